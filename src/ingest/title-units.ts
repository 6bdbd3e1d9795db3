import { columnName } from '../facts/columns/schema.ts';
import { isUnit, type StatedUnit, statedUnit } from './cells/labels.ts';

/** What a title may say that a unit is for, with the names of the columns that this covers. */
const SUBJECTS: readonly (readonly [RegExp, RegExp])[] = [
  [/\bheights?\b/i, /height/],
  [/\b(speeds?|gusts?)\b/i, /mph$/],
  [/\b(elevation|altitude)s?\b/i, /elevation/],
  [/\b(distances?|fetch)\b/i, /distance|fetch|clear/],
  [/\bwidths?\b/i, /width/],
  [/\bareas?\b/i, /ft2$/],
  [/\b(weights?|mass(es)?)\b/i, /weight/],
  [/\b(slopes?|pitch(es)?)\b/i, /slope/],
  [/\b(deductibles?|premiums?|loss(es)?|revenues?|payroll|rents?)\b/i, /^$/],
];

/** Where a unit can start: at the start, after `in` or a mark, or at a currency. */
const OPENING = /^|\b(?:in|In|IN|and)\b|[([:=;]|,(?!\d)|(?=[$€£]|\b[A-Z]{3}\b)/g;
/** What may follow a unit. So "in Thousand Oaks" and "in Knots Landing" state none. */
const CLOSING = /^\s*($|[).,;:\]|/–—]|- |(and|unless|except|as|at|for|only|above)\b)/i;
const WORD = /[^\s()[\];]+?(?=[.,]?(?:[\s()[\];]|$))/g;
const MOST_WORDS = 5;
/** A sum such as a deductible, and the abbreviations of Indiana, Minnesota and Mississippi. */
const NO_UNIT = /^[^a-zA-Z\d]*[1-9][\d,.]*$|^(IN|MN|MS|MI|["'°%])$/;

/** The longest run of words at the start of a text that is a unit, and where it ends. */
function unitAtStart(text: string): { words: string; end: number } | undefined {
  return [...text.matchAll(WORD)]
    .slice(0, MOST_WORDS)
    .map(({ index, 0: word }) => ({ words: text.slice(0, index + word.length).trim(), end: index + word.length }))
    .findLast(({ words, end }) => !NO_UNIT.test(words) && isUnit(words) && CLOSING.test(text.slice(end)));
}

/** Each unit that a title names, with the words before it. */
function statements(title: string): { subject: string; words: string }[] {
  const found = [];
  let from = 0;
  for (const { index, 0: opening } of title.matchAll(OPENING)) {
    const start = index + opening.length;
    const unit = index >= from ? unitAtStart(title.slice(start)) : undefined;
    if (!unit) continue;
    found.push({
      subject:
        title
          .slice(from, index)
          .split(/[.;|] /)
          .at(-1) ?? '',
      words: unit.words,
    });
    from = start + unit.end;
  }
  return found;
}

const SI_UNITS = /\b(SI|[Mm]etric|METRIC) (units?|UNITS?)\b|\b[Uu]nits?:? (are )?(SI|[Mm]etric)\b/;

export const saysMetric = (titles: readonly string[]): boolean => titles.some((title) => SI_UNITS.test(title));

/** What the titles of a sheet state for a property. One that names its subject outranks one about everything. */
export function unitsInTitles(titles: readonly string[], key: string): StatedUnit[] {
  const stated = titles.flatMap(statements).flatMap(({ subject, words }) => {
    const unit = statedUnit(words, key);
    const subjects = SUBJECTS.filter(([names]) => names.test(subject));
    const isNamed = subjects.some(([, columns]) => columns.test(columnName(key)));
    // A lone letter may be a block's name. An m is millions where the title speaks of money, and else metres.
    const isOfMoney = /\b(values?|amounts?|figures?|tiv|sums?)\b[^a-z]*(are|shown|stated)?[^a-z]*$/i.test(subject);
    const isOfMeasures = isNamed || /\b(units?|dimensions|measurements|lengths)\b/i.test(subject);
    const isMisplaced = /^([a-z]|mm)$/i.test(words) && !(key === 'insuredValue' ? isOfMoney : isOfMeasures);
    return unit && !isMisplaced && (isNamed || subjects.length === 0) ? [{ unit, isNamed }] : [];
  });
  const named = stated.filter(({ isNamed }) => isNamed);
  return (named.length > 0 ? named : stated).map(({ unit }) => unit);
}
