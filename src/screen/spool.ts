import { closeSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';

/** A temporary file of one piece for each chunk. A chunk that is screened again replaces its piece. */
export class Spool {
  readonly #path: string;
  readonly #header: Uint8Array;
  readonly #pieces: { at: number; length: number }[] = [];
  #descriptor: number;
  #size = 0;

  constructor(path: string, header = '') {
    this.#path = path;
    this.#header = Buffer.from(header);
    this.#descriptor = openSync(path, 'w+');
    this.#append(this.#header);
  }

  #append(bytes: Uint8Array): void {
    writeFileSync(this.#descriptor, bytes);
    this.#size += bytes.length;
  }

  set(index: number, bytes: Uint8Array): void {
    this.#pieces[index] = { at: this.#size, length: bytes.length };
    this.#append(bytes);
  }

  /** Forgets every piece. */
  clear(): void {
    this.close();
    // Some disks write a truncated file out at once when it is closed.
    rmSync(this.#path);
    this.#descriptor = openSync(this.#path, 'w+');
    this.#pieces.length = this.#size = 0;
    this.#append(this.#header);
  }

  *pieces(): Generator<Buffer> {
    for (const { at, length } of this.#pieces) {
      const bytes = Buffer.alloc(length);
      readSync(this.#descriptor, bytes, 0, length, at);
      yield bytes;
    }
  }

  /**
   * A file of the header and the pieces in order. That is the spool itself if no piece was replaced and `isLast` says
   * that none will be; otherwise a copy at `copyPath`.
   */
  assemble(copyPath: string, isLast: boolean): string {
    if (isLast && this.#pieces.reduce((size, { length }) => size + length, this.#header.length) === this.#size) {
      this.close();
      return this.#path;
    }
    const copy = openSync(copyPath, 'w');
    const store = Buffer.allocUnsafe(this.#pieces.reduce((most, { length }) => Math.max(most, length), 0));
    try {
      writeFileSync(copy, this.#header);
      for (const { at, length } of this.#pieces)
        writeFileSync(copy, store.subarray(0, readSync(this.#descriptor, store, 0, length, at)));
    } finally {
      closeSync(copy);
    }
    return copyPath;
  }

  close(): void {
    if (this.#descriptor >= 0) closeSync(this.#descriptor);
    this.#descriptor = -1;
  }
}
