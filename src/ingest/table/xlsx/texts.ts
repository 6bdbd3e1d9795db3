import { UserError } from '../../../errors.ts';
import { FILE_LIMITS, MIB } from '../limits.ts';
import type { Archive } from './archive.ts';
import { isOn } from './styles.ts';

const decodeEscapes = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

/** Collects the text of `t` and `v` elements. It leaves out phonetic guides, and an old value struck out beside the new. */
export class TextCollector {
  /** Whether all of the text last taken was struck out. */
  wasStruck = false;
  #live = '';
  #struck = '';
  #isInside = false;
  #isPhonetic = false;
  #isInStruckRun = false;

  open(name: string, { val = '1' }: Record<string, string>): void {
    if (name === 't' || name === 'v') this.#isInside = !this.#isPhonetic;
    else if (name === 'rPh') this.#isPhonetic = true;
    else if (name === 'strike') this.#isInStruckRun = isOn(val);
  }

  close(name: string): void {
    if (name === 't' || name === 'v') this.#isInside = false;
    else if (name === 'rPh') this.#isPhonetic = false;
    else if (name === 'r') this.#isInStruckRun = false;
  }

  readonly add = (piece: string): void => {
    if (!this.#isInside) return;
    if (this.#isInStruckRun) this.#struck += piece;
    else this.#live += piece;
  };

  take(): string {
    this.wasStruck = this.#struck !== '' && this.#live.trim() === '';
    const taken = this.wasStruck ? this.#struck : this.#live;
    this.#live = this.#struck = '';
    return taken.includes('_x') ? decodeEscapes(taken) : taken;
  }
}

export interface SharedTexts {
  texts: string[];
  /** The indexes of those that are struck out whole. */
  struck: Set<number>;
}

export async function readSharedTexts(archive: Archive, part: string, path: string): Promise<SharedTexts> {
  if ((archive.sizeOf(part) ?? 0) > FILE_LIMITS.sharedTextBytes)
    throw new UserError(
      `${path} is past the limit of ${FILE_LIMITS.sharedTextBytes / MIB} MiB of shared text. Save the sheet as CSV.`,
    );
  const shared: SharedTexts = { texts: [], struck: new Set() };
  const collector = new TextCollector();
  await archive.read(part, {
    open: (name, attributes) => collector.open(name, attributes),
    text: collector.add,
    close(name) {
      if (name !== 'si') return collector.close(name);
      shared.texts.push(collector.take());
      if (collector.wasStruck) shared.struck.add(shared.texts.length - 1);
    },
  });
  return shared;
}
