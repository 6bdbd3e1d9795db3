import type { Building } from '../facts/columns/building.ts';
import type { Statement } from '../ingest/building-reader.ts';

const FLOAT = new Float64Array(1);
const WORDS = new Uint32Array(FLOAT.buffer);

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

/** A hash of every value of a building. Rows of one location with the same signature are plain repeats. */
export function signatureOf({ building, unread }: Statement, errors: number): number {
  let hash = errors + 1;
  for (const key of unread) hash = mixText(hash, key, 0xc2b2ae35);
  for (const key in building) {
    const value = building[key as keyof Building];
    if (typeof value === 'number') {
      FLOAT[0] = value;
      hash = mix(mix(hash, WORDS[0] as number, 0xc2b2ae35), WORDS[1] as number, 0xc2b2ae35);
    } else if (value === undefined) hash = mix(hash, 0x1_0001, 0xc2b2ae35);
    else hash = mixText(hash, typeof value === 'string' ? value : String(value), 0xc2b2ae35);
  }
  return hash >>> 0;
}
