import { UserError } from '../../errors.ts';
import { type Chunk, chunkRows } from './chunk.ts';
import { countKnown, findHeader, HEADER_WITHIN_ROWS, type IsKnown } from './header.ts';
import type { ReadOptions } from './sheet.ts';

/** What is known of a file once its header is found. It is plain data, so that it can go to another thread. */
export interface TableHead {
  path: string;
  header: string[];
  headerRow: number;
  /** The first rows under the header. */
  sample: string[][];
  /** Absent for a workbook, whose cells cannot slip out of line. */
  delimiter?: string;
  decimal?: ReadOptions['decimal'];
}

const UNIT = /^[([]?(ft|feet|in|m|mm|cm|mph|km\/h|m\/s|lbf?|kg|psf|k?pa|deg|°|%|\$)[)\]]?$/;
const SAMPLE_ROWS = 200;

export async function firstRows(chunks: AsyncIterable<Chunk> | Iterable<Chunk>): Promise<string[][]> {
  const rows: string[][] = [];
  for await (const chunk of chunks) {
    rows.push(...chunkRows(chunk).slice(0, HEADER_WITHIN_ROWS + SAMPLE_ROWS));
    if (rows.length >= HEADER_WITHIN_ROWS + SAMPLE_ROWS) break;
  }
  return rows;
}

export function headOf(path: string, rows: string[][], isKnown: IsKnown, hint: string): TableHead {
  const filled = rows.find((cells) => cells.some((cell) => cell.trim() !== ''));
  if (!filled) throw new UserError(`${path} is empty. It needs a header and at least one row.`);
  const { index, known } = findHeader(rows, isKnown);
  if (
    countKnown(
      rows.map((cells) => cells[0] ?? ''),
      isKnown,
    ) > Math.max(2, known)
  ) {
    throw new UserError(
      `${path} has its column names down the first column. Transpose it, so that they run along one row.`,
    );
  }
  if (known === 0) {
    const start = JSON.stringify(filled.join(', ').slice(0, 80));
    throw new UserError(`${path} has no header that is recognised; it starts with ${start}. ${hint}`);
  }
  const below = rows[index + 1]?.map((cell) => cell.trim()).filter(Boolean) ?? [];
  if (below.filter((cell) => UNIT.test(cell)).length >= 2 && below.every((cell) => !/^[-+$]?\d/.test(cell))) {
    throw new UserError(
      `${path}, row ${index + 2}, is a row of units. Remove it, and put each unit in its header, as in height_m.`,
    );
  }
  const header = (rows[index] as string[]).map((cell) => cell.trim());
  return { path, header: [...header], headerRow: index + 1, sample: rows.slice(index + 1, index + 1 + SAMPLE_ROWS) };
}
