import { FILE_LIMITS } from './limits.ts';

const [TAB, LF, CR, SPACE, QUOTE] = [9, 10, 13, 32, 34];

/** What the scanner learns about one record, without making any string. */
export interface RecordSpan {
  /** Where the next record starts. */
  end: number;
  cells: number;
  /** 0 at the end of the file, else the line ending's bytes as a number: LF, CR or their sum. */
  ending: number;
  /** A quotation mark stands where strict CSV allows none. */
  isLoose: boolean;
  /** A quoted cell is never closed; the span is then the record's first line alone. */
  isBroken: boolean;
  excess?: 'cell' | 'row' | 'columns';
}

export const LINE_ENDINGS: Record<number, string> = { [LF]: '\n', [CR]: '\r', [LF + CR]: '\r\n' };

function lineEnd(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
  return at;
}

function endingAt(bytes: Uint8Array, at: number): number {
  if (at >= bytes.length) return 0;
  return bytes[at] === CR && bytes[at + 1] === LF ? CR + LF : (bytes[at] as number);
}

function nextLine(bytes: Uint8Array, at: number): number {
  return Math.min(bytes.length, at + (endingAt(bytes, at) === CR + LF ? 2 : 1));
}

/** The closing quotation mark of the cell that opens at `open`, or -1. */
function closingQuote(bytes: Uint8Array, open: number): number {
  const limit = Math.min(bytes.length, open + FILE_LIMITS.cellBytes + 2);
  for (let at = open + 1; at < limit; at++) {
    if (bytes[at] !== QUOTE) continue;
    if (bytes[at + 1] !== QUOTE) return at;
    at++;
  }
  return -1;
}

function countCells(bytes: Uint8Array, from: number, delimiter: number): number {
  let cells = 1;
  for (let at = from, end = lineEnd(bytes, from); at < end; at++) if (bytes[at] === delimiter) cells++;
  return cells;
}

/**
 * Whether a quoted cell that runs over a line break has swallowed other rows: it closes in the middle of a cell, or
 * the line on which it opens and the next are each a whole row by themselves.
 */
function swallowsRows(
  bytes: Uint8Array,
  start: number,
  open: number,
  close: number,
  delimiter: number,
  width: number,
): boolean {
  let after = close + 1;
  while (bytes[after] === SPACE) after++;
  if (after < bytes.length && bytes[after] !== delimiter && bytes[after] !== LF && bytes[after] !== CR) return true;
  const second = nextLine(bytes, lineEnd(bytes, open));
  return width > 1 && countCells(bytes, start, delimiter) >= width && countCells(bytes, second, delimiter) >= width;
}

/** Where the cell starts, if only blanks stand between that and the quotation mark at `at`; otherwise -1. */
function cellOpenedAt(bytes: Uint8Array, start: number, at: number, delimiter: number): number {
  let from = at;
  while (from > start && bytes[from - 1] !== delimiter && (bytes[from - 1] === SPACE || bytes[from - 1] === TAB))
    from--;
  return from === start || bytes[from - 1] === delimiter ? from : -1;
}

/** A quoted cell cannot be too long, since the search for its end gives up at the limit. */
function hasLongCell(bytes: Uint8Array, start: number, end: number, delimiter: number): boolean {
  let length = 0;
  for (let at = start; at < end && length <= FILE_LIMITS.cellBytes; at++)
    length = bytes[at] === delimiter ? 0 : length + 1;
  return length > FILE_LIMITS.cellBytes;
}

/** The top bit of each byte of a word that is zero. */
function zeroBytes(word: number): number {
  return ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word | 0x7f7f7f7f);
}

let viewed: Uint8Array | undefined;
let viewOfBytes: DataView;

/**
 * Finds the end of the record at `start`, by the quoting rules that csv-parse is given, and writes it to `span`.
 * `bytes` must reach the end of the file or at least a row limit and a cell limit past `start`.
 * `width` is the header's, or 0 while that is unknown.
 */
export function scanRecord(bytes: Uint8Array, start: number, delimiter: number, width: number, span: RecordSpan): void {
  const limit = Math.min(bytes.length, start + FILE_LIMITS.rowBytes + 1);
  let at = start;
  let cells = 1;
  if (viewed !== bytes) [viewed, viewOfBytes] = [bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.length)];
  const view = viewOfBytes;
  const separators = Math.imul(delimiter, 0x01010101);
  span.isLoose = false;
  span.isBroken = false;
  for (; at < limit; at++) {
    // Four bytes at a time, while none is a quotation mark or a control character.
    for (; at + 4 < limit; at += 4) {
      const word = view.getInt32(at, true);
      if (zeroBytes(word & 0xf0f0f0f0) | zeroBytes(word ^ 0x22222222)) break;
      cells += Math.imul(zeroBytes(word ^ separators) >>> 7, 0x01010101) >>> 24;
    }
    const byte = bytes[at] as number;
    if (byte === delimiter) cells++;
    else if (byte === QUOTE || byte === LF || byte === CR) {
      if (byte !== QUOTE) break;
      const cellStart = cellOpenedAt(bytes, start, at, delimiter);
      if (cellStart !== at) span.isLoose = true;
      if (cellStart < 0) continue;
      const close = closingQuote(bytes, at);
      const firstLineEnd = lineEnd(bytes, at);
      if (close < 0 || (close > firstLineEnd && swallowsRows(bytes, start, at, close, delimiter, width))) {
        span.isBroken = true;
        at = firstLineEnd;
        break;
      }
      const next = bytes[close + 1];
      if (next !== undefined && next !== delimiter && next !== LF && next !== CR) span.isLoose = true;
      at = close;
    }
  }
  span.cells = cells;
  span.ending = endingAt(bytes, at);
  span.end = nextLine(bytes, at);
  if (cells > FILE_LIMITS.columns) span.excess = 'columns';
  else if (at - start > FILE_LIMITS.cellBytes && hasLongCell(bytes, start, at, delimiter)) span.excess = 'cell';
  else span.excess = at - start > FILE_LIMITS.rowBytes ? 'row' : undefined;
}

export function blankSpan(): RecordSpan {
  return { end: 0, cells: 0, ending: 0, isLoose: false, isBroken: false, excess: undefined };
}
