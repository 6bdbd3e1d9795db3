/** Each building takes four words here and in a chunk's `keys`: two of key hash, its signature and its row. */
export const KEY_WORDS = 4;
/** In place of a signature that was not worked out. */
export const UNSIGNED = 0;
const MOST_FULL = 0.7;

/** The first row of every location, in an open-addressed table of 16 bytes a slot. A Map would take ten times that. */
export class KeyIndex {
  #slots = new Uint32Array(1024 * KEY_WORDS);
  #count = 0;

  /** The slot that holds this hash, or the empty one where it belongs. Row numbers start at 1, so 0 marks empty. */
  #find(high: number, low: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let at = (low * KEY_WORDS) & mask;
    while (slots[at + 3] !== 0 && (slots[at] !== high || slots[at + 1] !== low)) at = (at + KEY_WORDS) & mask;
    return at;
  }

  #put(slot: number, from: Uint32Array, at: number): void {
    for (let word = 0; word < KEY_WORDS; word++) this.#slots[slot + word] = from[at + word] as number;
  }

  /** Makes room for so many locations at once, which saves growing step by step. */
  reserve(count: number): void {
    const old = this.#slots;
    const words = 2 ** Math.ceil(Math.log2((count * KEY_WORDS) / MOST_FULL));
    if (!(words > old.length)) return;
    this.#slots = new Uint32Array(words);
    for (let at = 0; at < old.length; at += KEY_WORDS) {
      if (old[at + 3] !== 0) this.#put(this.#find(old[at] as number, old[at + 1] as number), old, at);
    }
  }

  /** Adds a chunk's keys, and calls back for each row whose location has been seen before. Unsigned rows are not the same. */
  add(keys: Uint32Array, onRepeat: (row: number, firstRow: number, isSame: boolean) => void): void {
    // Writing to every home slot first lets the processor fetch them all at once; the search would wait for each in turn.
    const slots = this.#slots;
    for (let at = 0; at < keys.length; at += KEY_WORDS) {
      const home = ((keys[at + 1] as number) * KEY_WORDS) & (slots.length - 1);
      slots[home] = (slots[home] as number) | 0;
    }
    for (let at = 0; at < keys.length; at += KEY_WORDS) {
      const slot = this.#find(keys[at] as number, keys[at + 1] as number);
      const firstRow = this.#slots[slot + 3] as number;
      if (firstRow !== 0) {
        const signature = keys[at + 2];
        onRepeat(keys[at + 3] as number, firstRow, signature !== UNSIGNED && signature === this.#slots[slot + 2]);
      } else {
        this.#put(slot, keys, at);
        if (++this.#count * KEY_WORDS > this.#slots.length * MOST_FULL) this.reserve(this.#count);
      }
    }
  }

  rowOf(high: number, low: number): number | undefined {
    return this.#slots[this.#find(high, low) + 3] || undefined;
  }
}
