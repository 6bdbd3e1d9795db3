import { createHash } from 'node:crypto';
import { closeSync, lstatSync, openSync, readSync } from 'node:fs';

/** The bytes of a file from `start` up to `end`. Each block is overwritten by the next. */
export function* blocksOf(path: string, start = 0, end = Number.POSITIVE_INFINITY): Generator<Buffer> {
  const descriptor = openSync(path, 'r');
  const block = Buffer.allocUnsafe(256 * 1024);
  try {
    for (let at = start; at < end; ) {
      const length = readSync(descriptor, block, 0, Math.min(block.length, end - at), at);
      if (length === 0) return;
      at += length;
      yield block.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** To hash a larger file, once as it is written and once as it is replaced, would add a tenth to a run. */
const MOST_HASHED_BYTES = 64 * 1024 * 1024;

/**
 * What tells that a file is unchanged: a hash of its content, or for a large one its size and time. With `like`, it is
 * of the same sort as that mark. A link or folder has none.
 */
export function markOf(path: string, like?: string): string | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false, bigint: true });
  if (!stats?.isFile()) return undefined;
  if (like === undefined ? stats.size > MOST_HASHED_BYTES : like.includes('@')) return `${stats.size}@${stats.mtimeNs}`;
  const hash = createHash('sha256');
  for (const block of blocksOf(path)) hash.update(block);
  return hash.digest('base64url').slice(0, 22);
}
