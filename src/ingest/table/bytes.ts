import { isAscii, isUtf8 } from 'node:buffer';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { UserError } from '../../errors.ts';
import { requireDependency } from '../../package.ts';

const BLOCK_BYTES = 1024 * 1024;

// Node 20's own TextDecoder reads Windows-1252 as Latin-1, which loses quotes, dashes and the euro sign.
const iconv = (): typeof import('iconv-lite') => requireDependency('iconv-lite');

const START_BYTES = 4096;

/** A file that can be read from the start any number of times. */
export interface ByteSource {
  /** For messages. */
  path: string;
  /** Where its bytes are: a temporary file, if it came through a pipe or was packed. */
  file: string;
  size: number;
  /** Its first bytes, by which its kind is told. */
  start: Buffer;
  /** Each block is overwritten by the next. */
  blocks(): Generator<Buffer>;
  /** Pieces of these lengths, one after the other, the last at the end of the file. Each is overwritten by the next. */
  pieces(lengths: readonly number[]): Generator<Uint8Array>;
}

export function openBytes(file: string, path = file): ByteSource {
  const opened = statSync(file);
  function open(): number {
    const now = statSync(file);
    if (now.size !== opened.size || now.mtimeMs !== opened.mtimeMs)
      throw new UserError(`${path} changed while it was being read. Run the command again once it is saved.`);
    return openSync(file, 'r');
  }
  function* pieces(lengths: readonly number[]): Generator<Uint8Array> {
    let at = lengths.reduce((start, length) => start - length, opened.size);
    const descriptor = open();
    try {
      const store = new Uint8Array(lengths.reduce((most, length) => Math.max(most, length), 0));
      for (const length of lengths) {
        const piece = store.subarray(0, length);
        at += readSync(descriptor, piece, 0, length, at);
        yield piece;
      }
    } finally {
      closeSync(descriptor);
    }
  }
  function* blocks(blockBytes = BLOCK_BYTES): Generator<Buffer> {
    const descriptor = open();
    try {
      const block = Buffer.allocUnsafe(Math.min(blockBytes, opened.size + 1));
      for (let length = readSync(descriptor, block); length > 0; length = readSync(descriptor, block))
        yield block.subarray(0, length);
    } finally {
      closeSync(descriptor);
    }
  }
  const [start = Buffer.alloc(0)] = blocks(START_BYTES);
  return { path, file, size: opened.size, start, blocks, pieces };
}

export function startsWithBytes(head: Buffer, hex: string): boolean {
  return head.subarray(0, hex.length / 2).toString('hex') === hex;
}

const MARKS = { fffe0000: 'UTF-32LE', '0000feff': 'UTF-32BE', fffe: 'UTF-16LE', feff: 'UTF-16BE' };

/** The encoding, if it is one whose separators are not plain ASCII bytes. */
export function wideEncoding(head: Buffer): string | undefined {
  const marked = Object.entries(MARKS).find(([hex]) => startsWithBytes(head, hex));
  if (marked) return marked[1];
  const start = [...head.subarray(0, 200)];
  const zeros = (parity: number) =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length / (start.length / 2);
  if (zeros(1) > 0.7 && zeros(0) < 0.1) return 'UTF-16LE';
  return zeros(0) > 0.7 && zeros(1) < 0.1 ? 'UTF-16BE' : undefined;
}

/** The file's blocks without a byte-order mark; as UTF-8 if an encoding is named, otherwise as they are. */
export function* textBlocks(source: ByteSource, encoding?: string): Generator<Buffer> {
  const { encodingExists, getDecoder } = encoding ? iconv() : ({} as Partial<ReturnType<typeof iconv>>);
  if (encoding && !encodingExists?.(encoding))
    throw new UserError(`--encoding ${encoding} is not known. Try utf-8, utf-16le, windows-1252 or macintosh.`);
  const decoder = encoding ? getDecoder?.(encoding) : undefined;
  let isFirst = true;
  for (const block of source.blocks()) {
    if (decoder) yield Buffer.from(decoder.write(block));
    else yield isFirst && startsWithBytes(block, 'efbbbf') ? block.subarray(3) : block;
    isFirst = false;
  }
}

/** UTF-8, with any line that is not valid UTF-8 read as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (isAscii(buffer)) return buffer.toString('latin1');
  if (isUtf8(buffer)) return buffer.toString('utf8');
  return buffer.toString('latin1').replace(/[^\r\n]+/g, (line) => {
    const lineBytes = Buffer.from(line, 'latin1');
    return isUtf8(lineBytes) ? lineBytes.toString('utf8') : iconv().decode(lineBytes, 'windows-1252');
  });
}
