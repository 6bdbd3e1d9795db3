import { csvNumber, csvText, decimalsFor } from './csv.ts';

const [NEWLINE, QUOTE, COMMA, MINUS, POINT] = [10, 34, 44, 45, 46];

/** For each number under 1000: up to three digits in the low bytes, and their count in the top one. */
function digitTable(spell: (digits: string) => string): Uint32Array {
  return Uint32Array.from({ length: 1000 }, (_, group) => {
    const digits = spell(String(group).padStart(3, '0'));
    return digits.charCodeAt(0) | (digits.charCodeAt(1) << 8) | (digits.charCodeAt(2) << 16) | (digits.length << 24);
  });
}

const PADDED = digitTable((digits) => digits);
const LEADING = digitTable((digits) => String(Number(digits)));
const TRAILING = digitTable((digits) => digits.replace(/0+$/, ''));

/** An item of a list, ready to copy. */
interface Phrase {
  bytes: Uint8Array;
  needsQuotes: boolean;
  /** It would need a guard if it stood first in a cell. */
  isFormula: boolean;
}

/** Results repeat a few dozen assumptions and notes a million times, so each is encoded once. */
const phrases = new Map<string, Phrase>();
const MOST_PHRASES = 5000;

function phraseOf(text: string): Phrase {
  let phrase = phrases.get(text);
  if (!phrase) {
    const cell = csvText(text);
    const needsQuotes = cell.startsWith('"');
    const bytes = new TextEncoder().encode(text.replaceAll('"', '""'));
    phrase = { bytes, needsQuotes, isFormula: cell[Number(needsQuotes)] === "'" };
    if (phrases.size >= MOST_PHRASES) phrases.clear();
    phrases.set(text, phrase);
  }
  return phrase;
}

/**
 * Writes the same cells as `csvText` and `csvNumber`, straight to bytes. Making a string of every number and joining
 * them took more time than reading and checking the rows. Each cell is followed by a comma until `endLine`.
 */
export class CsvWriter {
  #bytes = Buffer.allocUnsafeSlow(1 << 20);
  #view = new DataView(this.#bytes.buffer);
  #at = 0;
  #lineStart = 0;

  #reserve(length: number): void {
    if (this.#at + length <= this.#bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * (this.#at + length));
    larger.set(this.#bytes.subarray(0, this.#at));
    this.#bytes = larger;
    this.#view = new DataView(larger.buffer);
  }

  /** A cell that is already valid CSV. */
  raw(cell = ''): void {
    const { length } = cell;
    this.#reserve(3 * length + 1);
    const bytes = this.#bytes;
    let at = this.#at;
    for (let index = 0; index < length; index++) {
      const code = cell.charCodeAt(index);
      if (code > 127) {
        at = this.#at + bytes.write(cell, this.#at);
        break;
      }
      bytes[at++] = code;
    }
    bytes[at] = COMMA;
    this.#at = at + 1;
  }

  text(text: string | undefined): void {
    this.raw(csvText(text));
  }

  /** Copies the digits of a number under 1000. All four bytes are stored and only some counted, to save branching. */
  #digits(table: Uint32Array, group: number): void {
    const entry = table[group] as number;
    this.#view.setUint32(this.#at, entry, true);
    this.#at += entry >>> 24;
  }

  #whole(value: number): void {
    if (value < 1000) this.#digits(LEADING, value);
    else {
      this.#whole((value / 1000) | 0);
      this.#digits(PADDED, value % 1000);
    }
  }

  /** `millionths` is the part after the point. Trailing zeros are left out. */
  #decimal(whole: number, millionths: number, isNegative: boolean): void {
    this.#reserve(24);
    if (isNegative) this.#bytes[this.#at++] = MINUS;
    this.#whole(whole);
    if (millionths > 0) {
      const rest = millionths % 1000;
      this.#bytes[this.#at++] = POINT;
      this.#digits(rest > 0 ? PADDED : TRAILING, (millionths / 1000) | 0);
      this.#digits(TRAILING, rest);
    }
    this.#bytes[this.#at++] = COMMA;
  }

  number(value: number | undefined): void {
    const size = value === undefined ? 0 : Math.abs(value);
    if (!(size >= 0.01 && size < 2e6)) {
      this.raw(csvNumber(value));
      return;
    }
    const scale = decimalsFor(size) === 3 ? 1000 : 100_000;
    const units = (size * scale + 0.5) | 0;
    const whole = (units / scale) | 0;
    this.#decimal(whole, (units - whole * scale) * (scale === 1000 ? 1000 : 10), size !== value);
  }

  /** A number with every digit that it has. */
  exact(value: number | undefined): void {
    if (value !== undefined && value >= 0 && (value | 0) === value) this.#decimal(value, 0, false);
    else this.raw(value === undefined ? '' : String(value));
  }

  /** Items joined with `; `. */
  list(items: readonly string[]): void {
    const start = this.#at;
    let needsQuotes = false;
    for (let index = 0; index < items.length; index++) {
      const phrase = phraseOf(items[index] as string);
      if (index === 0 && (phrase.isFormula || phrase.bytes[0] === MINUS)) {
        this.text(items.join('; '));
        return;
      }
      this.#reserve(phrase.bytes.length + 5);
      if (index > 0) {
        this.#bytes[this.#at++] = 59;
        this.#bytes[this.#at++] = 32;
      }
      this.#bytes.set(phrase.bytes, this.#at);
      this.#at += phrase.bytes.length;
      needsQuotes ||= phrase.needsQuotes;
    }
    if (needsQuotes) {
      this.#bytes.copyWithin(start + 1, start, this.#at);
      this.#bytes[start] = this.#bytes[this.#at + 1] = QUOTE;
      this.#at += 2;
    }
    this.raw('');
  }

  endLine(): void {
    this.#bytes[this.#at - 1] = NEWLINE;
    this.#lineStart = this.#at;
  }

  /** Takes back a line that could not be finished. */
  dropLine(): void {
    this.#at = this.#lineStart;
  }

  /** The lines so far, in a buffer of their own. The writer is then empty. */
  take(): Uint8Array {
    const lines = Buffer.allocUnsafeSlow(this.#lineStart);
    this.#bytes.copy(lines);
    this.#at = this.#lineStart = 0;
    return lines;
  }
}
