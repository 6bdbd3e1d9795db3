import type { Building } from '../../facts/columns/building.ts';
import type { Verdict } from '../verdict.ts';
import { DECK_CHECK } from './deck-check.ts';
import type { Finding, LoadCheck } from './finding.ts';
import { FLORIDA_CHECK } from './florida.ts';
import { OPENINGS_CHECK } from './openings.ts';
import { PRESCRIPTIVE_CHECK } from './prescriptive.ts';
import { RAIN_CHECK } from './rain.ts';

/** The checks beside the roof covering, in the order of their result columns. */
export const LOAD_CHECKS: readonly LoadCheck[] = [
  DECK_CHECK,
  FLORIDA_CHECK,
  OPENINGS_CHECK,
  PRESCRIPTIVE_CHECK,
  RAIN_CHECK,
];

export function asksFor(check: LoadCheck, building: Building): boolean {
  return check.inputs.some((key) => building[key] !== undefined);
}

/**
 * Runs the checks that a building's columns ask for. Their assumptions, notes and warnings join the verdict's;
 * its status stays as it is.
 */
export function checkLoads(building: Building, verdict: Verdict, checks = LOAD_CHECKS, wanted = asksFor): Finding[] {
  const { site } = verdict;
  if (!site) return [];
  const findings = checks.filter((check) => wanted(check, building)).map((check) => check.run(building, site));
  const addNew = (list: string[], more: readonly string[]) => list.push(...more.filter((line) => !list.includes(line)));
  for (const { assumptions, notes, conflicts } of findings) {
    addNew(verdict.assumptions, assumptions);
    addNew(verdict.notes, [...notes, ...conflicts.map((conflict) => conflict.message)]);
    verdict.conflicts.push(...conflicts);
  }
  return findings;
}
