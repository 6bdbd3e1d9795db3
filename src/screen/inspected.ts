import { distance } from 'fastest-levenshtein';
import type { Status } from '../checks/status.ts';
import { counted, grouped } from '../explain/format.ts';
import type { Inspections } from '../ingest/findings.ts';
import { Fault, type Problem, toProblem } from '../ingest/problems.ts';

/** A building that had findings: its id, and its status without them and with them. */
export type Inspected = [id: string, before: Status, after: Status];

/** What the inspections came to. */
export interface Settlements {
  buildings: number;
  /** Had no pass or fail without them. */
  settled: number;
  pass: number;
  fail: number;
  undetermined: number;
  unmatched: number;
}

const isDecided = (status: Status): boolean => status === 'pass' || status === 'fail';

export function unmatchedIds(inspections: Inspections, inspected: readonly Inspected[]): string[] {
  const matched = new Set(inspected.map(([id]) => id));
  return [...inspections.keys()].filter((id) => !matched.has(id));
}

export function settlementsOf(inspections: Inspections, inspected: readonly Inspected[]): Settlements {
  const count = (status: Status) => inspected.filter(([, , after]) => after === status).length;
  return {
    buildings: inspected.length,
    settled: inspected.filter(([, before, after]) => isDecided(after) && !isDecided(before)).length,
    pass: count('pass'),
    fail: count('fail'),
    undetermined: count('undetermined'),
    unmatched: unmatchedIds(inspections, inspected).length,
  };
}

export function settlementWords({ buildings, settled, pass, fail, undetermined, unmatched }: Settlements): string {
  const lost = unmatched > 0 ? ` ${counted(unmatched, 'id')} matched no building.` : '';
  return `Inspections of ${counted(buildings, 'building')} settled ${grouped(settled)}: now ${grouped(pass)} pass, ${grouped(fail)} fail and ${grouped(undetermined)} undetermined.${lost}`;
}

/** Each is compared with every id of the portfolio, so only so many get their nearest. */
export const MOST_SOUGHT = 50;

export type Match = [id: string, edits: number];

/** A spreadsheet drops the leading zeros of an id, so those count for nothing. */
const plain = (id: string): string =>
  id
    .slice(0, 200)
    .toLowerCase()
    .replace(/(?<!\d)0+(?=\d)/g, '');

/** Makes the function that keeps in `matches`, for each id that is sought, the nearest of those that it is shown. */
export function matcher(sought: readonly string[], matches: Match[]): (id: string) => void {
  const plains = sought.map(plain);
  return (id) => {
    const own = plain(id);
    for (const [index, other] of plains.entries()) {
      const least = matches[index]?.[1] ?? Number.POSITIVE_INFINITY;
      const edits = Math.abs(own.length - other.length) < least ? distance(own, other) : least;
      if (edits < least) matches[index] = [id, edits];
    }
  };
}

/** The findings that match no building, with `matches` for the first of them, and those that match several. */
export function idProblems(
  inspections: Inspections,
  inspected: readonly Inspected[],
  matches: readonly Match[],
): Problem[] {
  const problem = (id: string, code: 'unknown-id' | 'duplicate-id', message: string) => {
    const { file = '', row = 0 } = inspections.get(id) ?? {};
    return toProblem(file, row, id, new Fault(code, message), 'id', id);
  };
  const seen = new Set<string>();
  const shared = new Set(inspected.flatMap(([id]) => (seen.size === seen.add(id).size ? [id] : [])));
  return [
    ...unmatchedIds(inspections, inspected).map((id, index) => {
      const remedy = matches[index] ? `Did you mean "${matches[index][0]}"?` : 'Give the id that results.csv has.';
      return problem(id, 'unknown-id', `No building has this id, so its facts are not used. ${remedy}`);
    }),
    ...[...shared].map((id) =>
      problem(id, 'duplicate-id', 'Several buildings have this id, and each took its facts. Give each its own.'),
    ),
  ];
}
