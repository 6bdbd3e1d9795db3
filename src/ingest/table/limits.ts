import { UserError } from '../../errors.ts';

export const MIB = 1024 * 1024;

/** Far above real use. A file past one of them is refused before it can use up time or memory. */
export const FILE_LIMITS = {
  cellBytes: 256 * 1024,
  rowBytes: MIB,
  columns: 5000,
  workbookBytes: 2048 * MIB,
  /** The part of a workbook that must be held in memory. */
  sharedTextBytes: 256 * MIB,
  /** Unpacked size over packed size, for a part of more than 32 MiB. Real sheets reach about 30. */
  packingRatio: 200,
} as const;

export function tooLarge(path: string, row: number, what: 'cell' | 'row' | 'columns'): UserError {
  const found = {
    cell: `a cell longer than the limit of ${FILE_LIMITS.cellBytes / 1024} KiB. Shorten it or remove its column`,
    row: `more than the limit of ${FILE_LIMITS.rowBytes / MIB} MiB. Remove the columns that are not needed`,
    columns: `more than the limit of ${FILE_LIMITS.columns} columns. Remove those that are not needed`,
  };
  return new UserError(`${path}, row ${row}, has ${found[what]}.`);
}
