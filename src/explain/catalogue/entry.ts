/**
 * `assumption` goes under `assumptions`, and the rest under `notes`. A `dagger` names a † value. A `warning` or an
 * `error` is also a problem of the file.
 */
export type Kind = 'assumption' | 'note' | 'dagger' | 'warning' | 'error';

/** The words of one code. They hold no "; ", which joins the items of a list. */
export interface Entry<Values> {
  kind: Kind;
  words: string | ((values: Values) => string);
  /** The values with which the manual shows it. */
  example?: Values;
}

export type Entries<Codes> = { [Code in keyof Codes]: Entry<Codes[Code]> };

function maker(kind: Kind) {
  function entry(words: string): Entry<never> & { words: string; example?: undefined };
  function entry<Values>(words: (values: NoInfer<Values>) => string, example: NoInfer<Values>): Entry<Values>;
  function entry<Values>(words: Entry<Values>['words'], example?: Values): Entry<Values> {
    return { kind, words, example };
  }
  return entry;
}

export const [assumption, note, dagger, warning, error] = [
  maker('assumption'),
  maker('note'),
  maker('dagger'),
  maker('warning'),
  maker('error'),
];

/** `a`, `a and b`, `a, b and c`. */
export function inList(items: readonly string[], last = 'and'): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}` : (items[0] ?? '');
}
