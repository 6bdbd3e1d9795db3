import { UserError } from '../../errors.ts';
import type { Chunk } from './chunk.ts';
import { openContainer } from './container.ts';
import { firstRows, headOf, type TableHead } from './head.ts';
import { findHeader, type IsKnown } from './header.ts';
import type { ReadOptions } from './sheet.ts';

export interface Table {
  head: TableHead;
  /** How the file is saved, in words. */
  saved: string;
  /** About how much text it holds. */
  sizeBytes: number;
  /** About what share of the file so many chunks are. */
  shareRead(chunks: number): number;
  /** Every row of the file from row 1, header included. Each call reads it again and gives the same chunks. */
  chunks(): AsyncIterable<Chunk> | Iterable<Chunk>;
}

/**
 * Opens a file and finds its header: the row with the most names that `isKnown` accepts.
 * `hint` is the remedy for a file that has none.
 */
export async function openTable(
  path: string,
  isKnown: IsKnown,
  hint: string,
  options: ReadOptions = {},
): Promise<Table> {
  const { saved, sheets } = await openContainer(path, isKnown, options);
  const wanted = options.sheet?.toLowerCase();
  const candidates = [];
  for (const sheet of sheets.filter(
    ({ name, isHidden }) => name === undefined || (wanted ? name.toLowerCase() === wanted : !isHidden),
  )) {
    const rows = await firstRows(sheet.chunks());
    candidates.push({ sheet, rows, known: findHeader(rows, isKnown).known });
  }
  const [best] = candidates.sort((a, b) => b.known - a.known);
  const names = (list: typeof sheets) => list.map(({ name }) => `"${name}"`).join(', ');
  if (!best)
    throw new UserError(`${path} has no sheet "${options.sheet ?? ''}". Give --sheet one of ${names(sheets)}.`);
  const { name, delimiter, sizeBytes, shareRead, chunks } = best.sheet;
  const others = sheets.filter((sheet) => sheet !== best.sheet);
  const head = headOf(path, best.rows, isKnown, hint);
  return {
    head: { ...head, delimiter, decimal: options.decimal ?? (delimiter ? undefined : 'point') },
    saved:
      name === undefined
        ? saved
        : `${saved}, sheet "${name}"${others.length > 0 ? `; not read: ${names(others)} (see --sheet)` : ''}`,
    sizeBytes,
    shareRead,
    chunks: () => chunks(head.header.length),
  };
}
