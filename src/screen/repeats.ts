import { distinct } from '../checks/remarks.ts';
import { type Building, type BuildingKey, groupKeys } from '../facts/columns/building.ts';
import { usualName } from '../facts/columns/schema.ts';
import type { Statement } from '../ingest/building-reader.ts';
import type { Severity } from '../ingest/problems.ts';

/** A row as it was read, for comparing with the other rows of its location. */
export interface Description extends Statement {
  row: number;
  key: string;
  isRejected: boolean;
}

/** What the later rows of a location mean for its first. */
export interface Amendment extends Omit<Statement, 'building'> {
  /** Cells that the first row leaves blank and a later one fills. */
  fill: Building;
  disagreements: { column: string; severity: Severity; message: string }[];
}

/** Disagreement over these leaves the roof the same. The country is not one, since it decides the scope. */
const HARMLESS = new Set<string>(groupKeys('identity').filter((key) => key !== 'country'));

const shown = (value: unknown): string =>
  typeof value === 'number' ? String(Number(value.toPrecision(12))) : String(value);

/** Merges the rows of one location. A blank is no disagreement: a file with a row for each peril may describe the roof once. */
export function mergeRepeats(first: Description, repeats: readonly Description[]): Amendment {
  const amendment: Amendment = { fill: {}, remarks: first.remarks, unread: first.unread, disagreements: [] };
  const fill = amendment.fill as Record<string, unknown>;
  const disagree = (column: string, severity: Severity, message: string) => {
    if (!amendment.disagreements.some((other) => other.column === column))
      amendment.disagreements.push({ column, severity, message });
  };
  for (const { row, building, remarks, unread, isRejected } of repeats) {
    if (isRejected && !first.isRejected)
      disagree(
        '',
        'error',
        `Row ${row} is the same location and was rejected, so the rows may disagree about the roof. Correct that row.`,
      );
    amendment.remarks = distinct(amendment.remarks, remarks);
    amendment.unread = [...new Set([...amendment.unread, ...unread])];
    for (const [key, value] of Object.entries(building)) {
      const known = first.building[key as BuildingKey] ?? fill[key];
      if (value === undefined || (known !== undefined && shown(known).toLowerCase() === shown(value).toLowerCase()))
        continue;
      const column = usualName(key);
      const found = `${column} is ${shown(known)} here and ${shown(value)} in row ${row}`;
      if (known === undefined) fill[key] = value;
      else if (HARMLESS.has(key))
        disagree(
          column,
          'warning',
          `Rows of this location differ: ${found}. The first is used; if they are separate buildings, give each its own id.`,
        );
      else
        disagree(
          column,
          'error',
          `Rows of this location disagree about the roof: ${found}. Make them agree, or give each building its own id.`,
        );
    }
  }
  return amendment;
}
