import { columnName } from '../../facts/columns/schema.ts';
import { sha256 } from '../../output/names.ts';

const known = (record: object): [string, unknown][] =>
  Object.entries(record).filter(([, value]) => value !== undefined);

/** A hash of a report's inputs that does not depend on the order of a file's columns. */
export function inputHash(inputs: unknown): string {
  const sorted = (_: string, value: unknown) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(known(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return sha256(JSON.stringify(inputs, sorted)).slice(0, 16);
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return value.map((one) => (one === undefined ? '?' : shown(one))).join(' | ');
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'number'
    ? String(Number.isInteger(value) ? value : Number(value.toPrecision(7)))
    : String(value);
}

/** A record's known values under their column names. */
export function inputList(record: object, omitted: readonly string[]): { column: string; value: string }[] {
  return known(record).flatMap(([key, value]) =>
    omitted.includes(key) ? [] : [{ column: columnName(key), value: shown(value) }],
  );
}
