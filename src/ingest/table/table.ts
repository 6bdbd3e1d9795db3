import { isUtf8 } from 'node:buffer';
import { UserError } from '../../errors.ts';
import { type ByteSource, decodeText, openBytes, startsWithBytes, textBlocks, wideEncoding } from './bytes.ts';
import { type Chunk, chunkRows } from './chunk.ts';
import { CHUNK_BYTES, csvChunks } from './csv.ts';
import { countKnown, findDelimiter, findHeader, HEADER_WITHIN_ROWS, type IsKnown } from './header.ts';

export interface ReadOptions {
  encoding?: string;
  sheet?: string;
  /** Settles numbers such as `1,407` where the file does not. */
  decimal?: 'point' | 'comma';
}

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

const UNIT = /^[([]?(ft|feet|in|m|mm|cm|mph|km\/h|m\/s|lbf?|kg|psf|k?pa|deg|°|%|\$)[)\]]?$/;
const SAMPLE_ROWS = 200;
const XML_PER_TEXT = 5;
const SEPARATORS: Record<string, string> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs', '|': 'bars' };
const NOT_TABLES = {
  d0cf11e0: 'an old .xls or a password-protected workbook',
  '25504446': 'a PDF',
  '1f8b': 'a gzip archive',
};

async function firstRows(chunks: AsyncIterable<Chunk> | Iterable<Chunk>): Promise<string[][]> {
  const rows: string[][] = [];
  for await (const chunk of chunks) {
    rows.push(...chunkRows(chunk).slice(0, HEADER_WITHIN_ROWS + SAMPLE_ROWS));
    if (rows.length >= HEADER_WITHIN_ROWS + SAMPLE_ROWS) break;
  }
  return rows;
}

function headOf(path: string, rows: string[][], isKnown: IsKnown, hint: string): TableHead {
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

async function openWorkbook(source: ByteSource, isKnown: IsKnown, hint: string, options: ReadOptions): Promise<Table> {
  const { openSheets } = await import('./xlsx.ts');
  const sheets = await openSheets(source);
  const wanted = options.sheet?.toLowerCase();
  const candidates = [];
  for (const sheet of sheets.filter(({ name, isHidden }) => (wanted ? name.toLowerCase() === wanted : !isHidden))) {
    const rows = await firstRows(sheet.chunks());
    candidates.push({ sheet, rows, known: findHeader(rows, isKnown).known });
  }
  const [best] = candidates.sort((a, b) => b.known - a.known);
  const names = (list: typeof sheets) => list.map(({ name }) => `"${name}"`).join(', ');
  if (!best)
    throw new UserError(`${source.path} has no sheet "${options.sheet ?? ''}". Give --sheet one of ${names(sheets)}.`);
  const others = sheets.filter((sheet) => sheet !== best.sheet);
  return {
    head: { ...headOf(source.path, best.rows, isKnown, hint), decimal: options.decimal ?? 'point' },
    saved: `.xlsx, sheet "${best.sheet.name}"${others.length > 0 ? `; not read: ${names(others)} (see --sheet)` : ''}`,
    sizeBytes: best.sheet.sizeBytes / XML_PER_TEXT,
    shareRead: best.sheet.shareRead,
    chunks: best.sheet.chunks,
  };
}

async function openCsv(
  source: ByteSource,
  start: Buffer,
  isKnown: IsKnown,
  hint: string,
  options: ReadOptions,
): Promise<Table> {
  const { path } = source;
  const encoding = wideEncoding(start) ?? options.encoding;
  const [text = Buffer.alloc(0)] = textBlocks(source, encoding);
  if (text.subarray(0, 4096).filter((byte) => byte < 9).length > Math.min(text.length, 4096) / 50)
    throw new UserError(`${path} is not a text file. Save it as CSV or .xlsx.`);
  const delimiter = findDelimiter(decodeText(text.subarray(0, 64 * 1024)), isKnown);
  const chunks = (width: number, chunkBytes?: number) =>
    csvChunks(textBlocks(source, encoding), { path, delimiter, width }, chunkBytes);
  const head = headOf(path, await firstRows(chunks(0, 32 * 1024)), isKnown, hint);
  const wholeLines = text.subarray(0, Math.max(text.lastIndexOf(10), text.lastIndexOf(13)) + 1);
  return {
    head: { ...head, delimiter, decimal: options.decimal },
    saved: `CSV, ${encoding ?? (isUtf8(text.length < source.size - 3 ? wholeLines : text) ? 'UTF-8' : 'Windows-1252 unless --encoding says otherwise')}, ${SEPARATORS[delimiter]}`,
    sizeBytes: source.size,
    shareRead: (count) => (count * CHUNK_BYTES * (encoding?.startsWith('UTF-16') ? 2 : 1)) / source.size,
    chunks: () => chunks(head.header.length),
  };
}

/**
 * Opens a CSV or .xlsx file and finds its header: the row with the most names that `isKnown` accepts.
 * `hint` is the remedy for a file that has none.
 */
export async function openTable(
  path: string,
  isKnown: IsKnown,
  hint: string,
  options: ReadOptions = {},
): Promise<Table> {
  const source = openBytes(path);
  const [start = Buffer.alloc(0)] = source.blocks();
  const foreign = Object.entries(NOT_TABLES).find(([hex]) => startsWithBytes(start, hex));
  if (foreign) throw new UserError(`${path} is ${foreign[1]}. Save it as CSV or as a plain .xlsx.`);
  return startsWithBytes(start, '504b')
    ? openWorkbook(source, isKnown, hint, options)
    : openCsv(source, start, isKnown, hint, options);
}
