import { isUtf8 } from 'node:buffer';
import { UserError } from '../../errors.ts';
import { type ByteSource, decodeText, openBytes, startsWithBytes, textBlocks, wideEncoding } from './bytes.ts';
import { CHUNK_BYTES, csvChunks } from './csv.ts';
import { findDelimiter, type IsKnown } from './header.ts';
import type { Container, ReadOptions, Sheet } from './sheet.ts';

const SEPARATORS: Record<string, string> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs', '|': 'bars' };
const NOT_TABLES = {
  d0cf11e0: 'an old .xls or a password-protected workbook',
  '25504446': 'a PDF',
  '1f8b': 'a gzip archive',
};

function openCsv(source: ByteSource, start: Buffer, isKnown: IsKnown, options: ReadOptions): Container {
  const { path } = source;
  const encoding = wideEncoding(start) ?? options.encoding;
  const [text = Buffer.alloc(0)] = textBlocks(source, encoding);
  if (text.subarray(0, 4096).filter((byte) => byte < 9).length > Math.min(text.length, 4096) / 50)
    throw new UserError(`${path} is not a text file. Save it as CSV or .xlsx.`);
  const delimiter = findDelimiter(decodeText(text.subarray(0, 64 * 1024)), isKnown);
  const wholeLines = text.subarray(0, Math.max(text.lastIndexOf(10), text.lastIndexOf(13)) + 1);
  const sheet: Sheet = {
    delimiter,
    sizeBytes: source.size,
    shareRead: (count) => (count * CHUNK_BYTES * (encoding?.startsWith('UTF-16') ? 2 : 1)) / source.size,
    chunks: (width = 0) =>
      csvChunks(textBlocks(source, encoding), { path, delimiter, width }, width === 0 ? 32 * 1024 : undefined),
  };
  return {
    saved: `CSV, ${encoding ?? (isUtf8(text.length < source.size - 3 ? wholeLines : text) ? 'UTF-8' : 'Windows-1252 unless --encoding says otherwise')}, ${SEPARATORS[delimiter]}`,
    sheets: [sheet],
  };
}

/** Tells the kind of a file from its first bytes, and opens it. `isKnown` helps to find the separator of a CSV file. */
export async function openContainer(path: string, isKnown: IsKnown, options: ReadOptions): Promise<Container> {
  const source = openBytes(path);
  const [start = Buffer.alloc(0)] = source.blocks();
  const foreign = Object.entries(NOT_TABLES).find(([hex]) => startsWithBytes(start, hex));
  if (foreign) throw new UserError(`${path} is ${foreign[1]}. Save it as CSV or as a plain .xlsx.`);
  if (!startsWithBytes(start, '504b')) return openCsv(source, start, isKnown, options);
  return { saved: '.xlsx', sheets: await (await import('./xlsx/sheets.ts')).openSheets(source) };
}
