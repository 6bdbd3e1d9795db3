import type { Finding, Topic } from '../explain/findings/finding.ts';
import { asksFor, TOPICS } from '../explain/findings/topics.ts';
import { addWording } from '../explain/words.ts';
import type { Building } from '../facts/columns/building.ts';
import type { Site } from './site.ts';
import type { Verdict } from './verdict.ts';

/** A check beside the covering, as a caller may choose or supply one. */
export interface LoadCheck extends Pick<Topic, 'inputs' | 'columns'> {
  isReported?(building: Building, site: Site): boolean;
  run(building: Building, site: Site): Finding;
}

function ownChecks({ situation }: Verdict): LoadCheck[] {
  if (!situation) return [];
  return TOPICS.map(({ inputs, columns, isReported, find }) => ({
    inputs,
    columns,
    isReported: isReported && (() => isReported(situation)),
    run: () => find(situation),
  }));
}

/**
 * Runs the checks that a building's columns ask for. Their assumptions, notes and warnings join the verdict's;
 * its status stays as it is.
 */
export function checkLoads(
  building: Building,
  verdict: Verdict,
  checks: readonly LoadCheck[] = ownChecks(verdict),
  wanted: (check: LoadCheck, building: Building) => boolean = asksFor,
): Finding[] {
  const { site } = verdict;
  if (!site) return [];
  const findings = checks.filter((check) => wanted(check, building)).map((check) => check.run(building, site));
  for (const finding of findings) addWording(verdict, finding);
  return findings;
}
