import { createHash } from 'node:crypto';
import {
  appendFileSync,
  closeSync,
  existsSync,
  lstatSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { isAbsolute, join } from 'node:path';

/** A file that a command wrote, and what it was made from. */
export interface LedgerEntry {
  file: string;
  /** Of the content, so that a file which someone has since replaced is known not to be ours. */
  hash: string;
  /** Covers everything that went into a report. */
  key?: string;
  /** The hash of the building's key, by which its row is found again. */
  tag?: [number, number];
}

function* blocksOf(path: string): Generator<Buffer> {
  const descriptor = openSync(path, 'r');
  const block = Buffer.allocUnsafe(256 * 1024);
  try {
    for (let length = readSync(descriptor, block); length > 0; length = readSync(descriptor, block))
      yield block.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

export function contentHash(blocks: Iterable<Uint8Array | string>): string {
  const hash = createHash('sha256');
  for (const block of blocks) hash.update(block);
  return hash.digest('base64url').slice(0, 22);
}

export function fileHash(path: string): string | undefined {
  return lstatSync(path, { throwIfNoEntry: false })?.isFile() ? contentHash(blocksOf(path)) : undefined;
}

function parseEntry(line: string): LedgerEntry | undefined {
  try {
    const entry: LedgerEntry = JSON.parse(line);
    return isAbsolute(entry.file) || entry.file.split(/[/\\]/).includes('..') ? undefined : entry;
  } catch {
    // A run that was killed may have left half a line.
    return undefined;
  }
}

/**
 * The list of files that one command has written to a folder, one JSON line each. A line is added before its file is
 * put in place, so the list never misses a file, and a file may have several lines until `prune` rewrites it.
 */
export class Ledger {
  readonly #dir: string;
  readonly #path: string;
  readonly #earlier = new Map<string, LedgerEntry[]>();
  readonly #current = new Map<string, LedgerEntry>();

  constructor(dir: string, path: string) {
    this.#dir = dir;
    this.#path = path;
    const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n') : [];
    for (const entry of lines.filter(Boolean).map(parseEntry)) {
      if (entry) this.#earlier.set(entry.file, [...(this.#earlier.get(entry.file) ?? []), entry]);
    }
  }

  #onDisk(file: string): LedgerEntry | undefined {
    const entries = this.#earlier.get(file);
    const hash = entries && fileHash(join(this.#dir, file));
    return entries?.findLast((entry) => entry.hash === hash);
  }

  /** Whether a file is still as an earlier run wrote it. */
  isOurs(file: string): boolean {
    return this.#onDisk(file) !== undefined;
  }

  /** The buildings that earlier runs left reports for. */
  tags(): [number, number][] {
    return [...this.#earlier.values()].flatMap((entries) => entries.flatMap(({ tag }) => (tag ? [tag] : [])));
  }

  /** Keeps an earlier file if it is untouched and was made from the same key. */
  keep(file: string, key: string): boolean {
    const entry = this.#earlier.get(file)?.some((one) => one.key === key) ? this.#onDisk(file) : undefined;
    if (entry?.key === key) this.#current.set(file, entry);
    return entry?.key === key;
  }

  has(file: string): boolean {
    return this.#current.has(file);
  }

  add(entry: LedgerEntry): void {
    appendFileSync(this.#path, `\n${JSON.stringify(entry)}`);
    this.#current.set(entry.file, entry);
  }

  /** Deletes the earlier files that this run has neither kept nor written, if they are still as we wrote them. */
  prune(tempPath: string, isInput: (file: string) => boolean): number {
    const stale = [...this.#earlier.keys()].filter(
      (file) => !this.#current.has(file) && this.#onDisk(file) && !isInput(file),
    );
    for (const file of stale) rmSync(join(this.#dir, file));
    this.#earlier.clear();
    if (this.#current.size === 0) rmSync(this.#path, { force: true });
    else {
      writeFileSync(tempPath, [...this.#current.values()].map((entry) => JSON.stringify(entry)).join('\n'));
      renameSync(tempPath, this.#path);
    }
    return stale.length;
  }
}
