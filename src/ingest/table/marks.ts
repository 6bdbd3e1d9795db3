import { STRUCK } from '../cells/unknown.ts';
import { Fault, type Reporter } from '../problems.ts';
import type { Chunk, RowMarks } from './chunk.ts';
import type { TableHead } from './head.ts';

export function marksOf(chunk: Chunk, row: number): RowMarks | undefined {
  return 'marks' in chunk ? chunk.marks?.[row - chunk.firstRow] : undefined;
}

/** A cell that is merged across belongs to its first column. */
export function withoutSpill(cells: readonly string[], { fromLeft }: RowMarks): readonly string[] {
  return fromLeft ? cells.map((cell, index) => (fromLeft.includes(index) ? '' : cell)) : cells;
}

const HIDDEN = new Fault(
  'hidden-row',
  'The row is hidden, and is read all the same. Delete it if it does not belong.',
  'warning',
);
const STRUCK_ROW = new Fault(
  'struck-out',
  'The row is struck out, and is read all the same. Delete it if it does not belong.',
  'warning',
);
const MERGED_VALUE = new Fault(
  'merged-value',
  'The value is merged with the row above, and is counted there.',
  'warning',
);

export interface MarkedColumns {
  head: TableHead;
  /** The column of value. */
  amount?: number;
}

/** Reports what a workbook shows of a row beside its text, and gives the cells to read. */
export function heedMarks(
  cells: readonly string[],
  marks: RowMarks | undefined,
  { head, amount }: MarkedColumns,
  report: Reporter,
): readonly string[] {
  if (!marks) return cells;
  const read = withoutSpill(cells, marks).slice();
  if (marks.isHidden) report(HIDDEN, '');
  if (marks.isStruck) report(STRUCK_ROW, '');
  for (const index of marks.struck ?? []) read[index] = STRUCK;
  if (amount !== undefined && read[amount] && marks.fromAbove?.includes(amount)) {
    report(MERGED_VALUE, head.header[amount] ?? '', read[amount]);
    read[amount] = '';
  }
  return read;
}
