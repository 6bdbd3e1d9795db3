import { type Band, COUNTS, type NamedBand, SLOPE_BANDS, STORY_BANDS } from '../vocabulary/bands.ts';
import { phrasesOf } from '../vocabulary/lexicon.ts';
import { mangledPair } from './dates.ts';
import { plainText } from './number.ts';

/** Reads one end of a range, as its column reads a single value. */
type EndReader = (text: string) => unknown;

const JOINTS = / ?(?:-|~|&|;|\+|\.\.|, |\bto\b|\band\b|\bor\b|\bthru\b|\bthrough\b) ?/g;
const OPEN_ENDS: readonly (readonly [keyof Band, RegExp])[] = [
  ['max', /^(?:<=?|≤|up to|under|below|at most|(?:less|fewer) than(?: or equal to)?) ?(.+)$/],
  ['max', /^(.+?) (?:or|and) (?:less|fewer|under|below)( \D+)?$/],
  ['min', /^(?:>=?|≥|over|above|at least|(?:more|greater|steeper) than(?: or equal to)?) ?(.+)$/],
  ['min', /^(.+?) ?(?:\+|plus|(?:or|and) (?:more|greater|steeper|over|above|up))( \D+)?$/],
];

/** What follows the last number of `20-30 ft` or `4-6:12`, and so holds for the first as well. */
const UNIT = /(?: ?[:/] ?12| in 12|[^\d]+)$/;

/** The range in `20-30 ft`, `4:12 to 6:12`, `3+` or `under 4`. Undefined if the text is none. */
export function bandIn(raw: string, read: EndReader): Band | undefined {
  const text = plainText(raw.slice(0, 100)).replace(/^(?:between|from) /, '');
  for (const [end, pattern] of OPEN_ENDS) {
    const [, limit, unit = ''] = pattern.exec(text) ?? [];
    const value = limit && read(limit + unit);
    if (typeof value === 'number') return { [end]: value };
  }
  for (const { index, 0: joint } of text.matchAll(JOINTS)) {
    const [first, second] = [text.slice(0, index), text.slice(index + joint.length)];
    const isBare = /^[\d.,]+$/.test(first);
    const [min, max] = [read(isBare ? first + (UNIT.exec(second)?.[0] ?? '') : first), read(second)];
    if (typeof min === 'number' && typeof max === 'number' && min <= max) return { min, max };
  }
  return undefined;
}

function namedBand(bands: readonly NamedBand[], text: string): Band | undefined {
  const letters = (words: string) => words.replace(/[ -]/g, '');
  return bands.find(({ words }) => phrasesOf(words).some((phrase) => letters(phrase) === letters(text)));
}

/** Two whole numbers round a stroke are a range of heights or stories, and no fraction. */
export const strokeAsDash = (text: string): string => text.replace(/^(\d+) ?\/ ?(?=\d+\D*$)/, '$1-');

/** Half a story counts as none at the lower end, and as one at the upper. */
export function storyBand(raw: string, read: EndReader): Band | undefined {
  const text = plainText(raw)
    .replace(/\b(?:single|[a-z]{3,5})\b/g, (word) => String((word === 'single' ? 1 : COUNTS.indexOf(word) + 1) || word))
    .replace(/ and (?:a|1)[ -]half/, '.5');
  const [one, date] = [read(text), mangledPair(text)?.pair];
  let band = typeof one === 'number' ? { min: one, max: one } : namedBand(STORY_BANDS, text);
  band ??= date && Math.abs(date[0] - date[1]) <= 3 ? { min: Math.min(...date), max: Math.max(...date) } : undefined;
  band ??= bandIn(strokeAsDash(text), read);
  if (!band) return undefined;
  const isUnder = /^(?:<(?!=)|under|below|(?:less|fewer) than (?!or))/.test(text);
  const max = band.max && Math.max(1, Math.ceil(band.max) - Number(isUnder && Number.isInteger(band.max)));
  return { min: band.min && Math.floor(band.min), max };
}

export function slopeBand(raw: string, read: EndReader): Band | undefined {
  const text = plainText(raw).replace(/[ -](?:slope|pitch)(?:e?d)?$/, '');
  return namedBand(SLOPE_BANDS, text) ?? bandIn(text, read);
}
