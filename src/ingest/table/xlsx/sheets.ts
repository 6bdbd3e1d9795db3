import { UserError } from '../../../errors.ts';
import type { ByteSource } from '../bytes.ts';
import type { SheetChunk } from '../chunk.ts';
import { FILE_LIMITS, tooLarge } from '../limits.ts';
import type { Sheet } from '../sheet.ts';
import { type Archive, openArchive } from './archive.ts';
import { type NumberStyle, numberStyle, numberText } from './shown.ts';

interface Workbook {
  strings: string[];
  styles: NumberStyle[];
  from1904: boolean;
}

const XML_PER_TEXT = 5;
const CHUNK_ROWS = 2000;
const EXCEL_ROWS = 1_048_576;

const decodeEscapes = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

/** Collects the text of `t` and `v` elements, leaving out phonetic guides. */
function textCollector() {
  let [text, isInside, isPhonetic] = ['', false, false];
  const toggle = (name: string, isOpen: boolean) => {
    if (name === 'rPh') isPhonetic = isOpen;
    else if (name === 't' || name === 'v') isInside = isOpen && !isPhonetic;
  };
  return {
    toggle,
    add(piece: string) {
      if (isInside) text += piece;
    },
    take(): string {
      const taken = text;
      text = '';
      return taken.includes('_x') ? decodeEscapes(taken) : taken;
    },
  };
}

async function readStrings(archive: Archive): Promise<string[]> {
  const strings: string[] = [];
  const collector = textCollector();
  await archive.read('xl/sharedStrings.xml', {
    open: (name) => collector.toggle(name, true),
    text: collector.add,
    close: (name) => (name === 'si' ? strings.push(collector.take()) : collector.toggle(name, false)),
  });
  return strings;
}

async function readStyles(archive: Archive): Promise<NumberStyle[]> {
  const codes = new Map<string | undefined, string | undefined>();
  const styles: NumberStyle[] = [];
  let isInCellStyles = false;
  await archive.read('xl/styles.xml', {
    open(name, { numFmtId, formatCode }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      else if (name === 'cellXfs') isInCellStyles = true;
      else if (name === 'xf' && isInCellStyles) styles.push(numberStyle(Number(numFmtId), codes.get(numFmtId)));
    },
    close(name) {
      if (name === 'cellXfs') isInCellStyles = false;
    },
  });
  return styles;
}

function columnIndex(reference: string): number {
  let index = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + reference.charCodeAt(at) - 64;
  return index - 1;
}

/** A formula gives its saved result. One that was never calculated is refused later, as an unreadable cell. */
function cellText(
  raw: string,
  cell: Record<string, string>,
  hasFormula: boolean,
  { strings, styles, from1904 }: Workbook,
): string {
  if (raw === '') return hasFormula && cell.t !== 'str' ? '#UNCALCULATED' : '';
  if (cell.t === 's') return strings[Number(raw)] ?? '';
  if (cell.t === 'b') return raw === '1' ? 'TRUE' : 'FALSE';
  return cell.t && cell.t !== 'n' ? raw : numberText(raw, styles[Number(cell.s)], from1904);
}

async function* sheetChunks(
  source: ByteSource,
  part: string,
  workbook: Workbook,
  read: { bytes: number },
): AsyncGenerator<SheetChunk> {
  const archive = await openArchive(source);
  const collector = textCollector();
  const rows: string[][] = [];
  let [firstRow, row, column, hasFormula] = [1, 0, 0, false];
  let cells: string[] = [];
  let cell: Record<string, string> = {};

  const open = (name: string, attributes: Record<string, string>) => {
    if (name === 'row') [row, column, cells] = [Number(attributes.r ?? row + 1), -1, []];
    else if (name === 'c')
      [cell, hasFormula, column] = [attributes, false, attributes.r ? columnIndex(attributes.r) : column + 1];
    else if (name === 'f') hasFormula = true;
    else collector.toggle(name, true);
  };
  const close = (name: string) => {
    if (name === 'c') {
      const text = cellText(collector.take(), cell, hasFormula, workbook);
      if (text === '') return;
      if (column >= FILE_LIMITS.columns) throw tooLarge(source.path, row, 'columns');
      if (text.length > FILE_LIMITS.cellBytes) throw tooLarge(source.path, row, 'cell');
      while (cells.length < column) cells.push('');
      cells[column] = text;
    } else if (name === 'row' && cells.length > 0) {
      if (!(row <= EXCEL_ROWS)) throw new Error(`row ${row} is past the end of a sheet`);
      while (firstRow + rows.length < row) rows.push([]);
      rows.push(cells);
    } else collector.toggle(name, false);
  };
  function* drain(leastRows: number): Generator<SheetChunk> {
    while (rows.length >= leastRows) {
      const taken = rows.splice(0, CHUNK_ROWS);
      yield { firstRow, rowCount: taken.length, rows: taken };
      firstRow += taken.length;
    }
  }
  try {
    for await (read.bytes of archive.stream(part, { open, text: collector.add, close })) yield* drain(CHUNK_ROWS);
    yield* drain(1);
  } finally {
    archive.close();
  }
}

/** The sheets of a workbook, in order. Each streams its rows as text, with the row numbers that Excel shows. */
export async function openSheets(source: ByteSource): Promise<Sheet[]> {
  const archive = await openArchive(source);
  try {
    if (!archive.sizeOf('xl/workbook.xml'))
      throw new UserError(
        `${source.path} is a zip archive but not an .xlsx workbook. Unpack it, or save the sheet as .xlsx or CSV.`,
      );
    const workbook: Workbook = {
      strings: await readStrings(archive),
      styles: await readStyles(archive),
      from1904: false,
    };
    const parts = new Map<string | undefined, string>();
    await archive.read('xl/_rels/workbook.xml.rels', {
      open: (_, { Id, Target = '' }) => parts.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`),
    });
    const sheets: Sheet[] = [];
    await archive.read('xl/workbook.xml', {
      open(name, attributes) {
        if (name === 'workbookPr') workbook.from1904 = ['1', 'true'].includes(attributes.date1904 ?? '');
        const part =
          name === 'sheet' && parts.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
        if (!part) return;
        const [sizeBytes, read] = [archive.sizeOf(part) ?? 0, { bytes: 0 }];
        sheets.push({
          name: attributes.name ?? '',
          isHidden: /hidden/i.test(attributes.state ?? ''),
          sizeBytes: sizeBytes / XML_PER_TEXT,
          shareRead: () => read.bytes / sizeBytes,
          chunks: () => sheetChunks(source, part, workbook, read),
        });
      },
    });
    return sheets;
  } finally {
    archive.close();
  }
}
