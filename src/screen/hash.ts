import type { RowMarks } from '../ingest/table/chunk.ts';

function mix(hash: number, word: number, multiplier: number): number {
  const product = Math.imul(hash ^ word, multiplier);
  return product ^ (product >>> 15);
}

function mixText(hash: number, text: string, multiplier: number): number {
  const { length } = text;
  let mixed = mix(hash, length, multiplier);
  for (let at = 1; at < length; at += 2)
    mixed = mix(mixed, text.charCodeAt(at - 1) | (text.charCodeAt(at) << 16), multiplier);
  return mix(mixed, length % 2 === 1 ? text.charCodeAt(length - 1) : 0, multiplier);
}

/** The two halves of a 64-bit hash of a building's key. Where two rows differ, their true keys are compared too. */
export const keyHashHigh = (key: string): number => mixText(0x811c9dc5, key, 0x9e3779b1) >>> 0;
export const keyHashLow = (key: string): number => mixText(0x2545f491, key, 0x85ebca6b) >>> 0;

/** A hash of the cells that are read, and of how a workbook shows them. Rows of one key and one signature are plain repeats. */
export function signatureOf(
  cells: readonly string[],
  columns: readonly number[],
  marks: RowMarks | undefined,
  sheet: number,
): number {
  let hash = marks ? mixText(sheet + 1, JSON.stringify(marks), 0xc2b2ae35) : sheet + 1;
  for (const column of columns) hash = mixText(hash, cells[column] ?? '', 0xc2b2ae35);
  return hash >>> 0;
}
