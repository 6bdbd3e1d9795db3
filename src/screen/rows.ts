import type { Fault } from '../ingest/problems.ts';
import { type Chunk, eachRow } from '../ingest/table/chunk.ts';
import { eachProjectedRow } from '../ingest/table/projection.ts';
import type { EMPTY_ROW } from '../ingest/table/rows.ts';
import { isAlphanumeric } from '../ingest/table/totals.ts';
import type { SheetPlan } from './plan.ts';

export type SortedVisitor = (
  row: number,
  cells: readonly string[],
  fault: Fault | typeof EMPTY_ROW | undefined,
) => void;

/** Visits the rows of a chunk with how each is sorted: all but the header, or `only` those named. */
export function eachSortedRow(
  sheet: SheetPlan,
  chunk: Chunk,
  only: ReadonlySet<number> | undefined,
  visit: SortedVisitor,
): void {
  const { head, offset, wanted, layout } = sheet;
  const inSheet = offset === 0 ? chunk : { ...chunk, firstRow: chunk.firstRow - offset };
  const isWanted = (row: number) => row !== head.headerRow + offset && (!only || only.has(row));
  let row = chunk.firstRow - 1;
  if (!wanted || !('bytes' in chunk) || chunk.regular?.width !== wanted.length) {
    eachRow(chunk, (cells) => {
      if (isWanted(++row)) visit(row, cells, sheet.sort(cells, row - offset, inSheet));
    });
    return;
  }
  const keyIndex = layout.keyIndexes.at(-1) ?? 0;
  /** Sorting such a row looks at no column that is left out: it is no rule, no header, and no lone or keyless cell. */
  const isPlain = (cells: readonly string[]) => {
    const first = cells[0] as string;
    if (!isAlphanumeric(first) || first.trimEnd() === head.header[0] || !isAlphanumeric(cells[keyIndex] as string))
      return false;
    return layout.keyIndexes.length > 0 && (keyIndex > 0 || cells.findLastIndex(isAlphanumeric) > 0);
  };
  eachProjectedRow(
    chunk,
    chunk.regular.ending,
    wanted,
    (some, whole) => {
      if (!isWanted(++row)) return;
      if (isPlain(some) && sheet.sort(some, row - offset, inSheet) === undefined) return visit(row, some, undefined);
      const cells = whole();
      visit(row, cells, sheet.sort(cells, row - offset, inSheet));
    },
    only && ((index) => only.has(chunk.firstRow + index)),
  );
}
