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

function isBlankUpTo(bytes: Uint8Array, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (bytes[at] !== SPACE && bytes[at] !== TAB) return false;
  return true;
}

/**
 * Finds the end of the record at `start`, by the quoting rules that csv-parse is given, and writes it to `span`.
 * `bytes` must reach the end of the file or at least a row limit and a cell limit past `start`.
 * `width` is the header's, or 0 while that is unknown.
 */
export function scanRecord(bytes: Uint8Array, start: number, delimiter: number, width: number, span: RecordSpan): void {
  const limit = Math.min(bytes.length, start + FILE_LIMITS.rowBytes + 1);
  let at = start;
  let cellStart = start;
  let cells = 1;
  let longest = 0;
  span.isLoose = false;
  span.isBroken = false;
  for (; at < limit; at++) {
    const byte = bytes[at] as number;
    if (byte === delimiter) {
      if (at - cellStart > longest) longest = at - cellStart;
      cellStart = at + 1;
      cells++;
    } else if (byte <= QUOTE) {
      if (byte === LF || byte === CR) break;
      if (byte !== QUOTE) continue;
      if (at !== cellStart) span.isLoose = true;
      if (!isBlankUpTo(bytes, cellStart, at)) continue;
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
  else if (Math.max(longest, at - cellStart) > FILE_LIMITS.cellBytes) span.excess = 'cell';
  else span.excess = at - start > FILE_LIMITS.rowBytes ? 'row' : undefined;
}

export function blankSpan(): RecordSpan {
  return { end: 0, cells: 0, ending: 0, isLoose: false, isBroken: false, excess: undefined };
}
