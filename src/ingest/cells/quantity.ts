import { type Column, describeValues, isInRange } from '../../facts/columns/schema.ts';
import { MILE_FT, UNITS, type UnitName } from '../../standards/units.ts';
import { Fault } from '../problems.ts';
import { EXCEL_REMEDY, mangledPair, mangledTime } from './dates.ts';
import { type DecimalMark, plainNumber, plainText, typedNumber } from './number.ts';
import { isUnknown } from './unknown.ts';

/** Each spelling of a unit, with how many US units it is. */
type Spellings = readonly (readonly [RegExp, number])[];

const perSi = (unit: UnitName, index = 0): number => 1 / (UNITS[unit].si[index]?.perUs ?? Number.NaN);

const LENGTHS_FT: Spellings = [
  [/^(ft|feet|foot|')$/, 1],
  [/^(in|ins|inch(es)?|")$/, 1 / 12],
  [/^(m|met(er|re)s?)$/, perSi('ft')],
  [/^cm$/, perSi('ft') / 100],
  [/^mm$/, perSi('ft') / 1000],
  [/^km$/, perSi('ft') * 1000],
  [/^(mi|miles?)$/, MILE_FT],
];

const SPELLINGS: Record<UnitName, Spellings> = {
  ft: LENGTHS_FT,
  in: LENGTHS_FT.map(([pattern, feet]) => [pattern, feet * 12]),
  mph: [
    [/^(mph|mi\/hr?|milesperhour)$/, 1],
    [/^(m\/s|ms|mps)$/, perSi('mph')],
    [/^(km\/hr?|kmh|kph)$/, perSi('mph', 1)],
    [/^(kts?|kn|knots?)$/, 1.852 * perSi('mph', 1)],
  ],
  lb: [
    [/^(lbs?|pounds?|#)$/, 1],
    [/^kgs?$/, perSi('lb')],
  ],
  lbf: [
    [/^(lbf|lbs?)$/, 1],
    [/^n$/, perSi('lbf')],
  ],
  ftlbf: [
    [/^(ftlb[fs]?|lbf?ft)$/, 1],
    [/^nm$/, perSi('ftlbf')],
    [/^nmm$/, perSi('ftlbf', 1)],
  ],
  ft2: [
    [/^(ft2|sqft|sf)$/, 1],
    [/^(m2|sqm)$/, perSi('ft2')],
  ],
  ft3: [
    [/^(ft3|cuft)$/, 1],
    [/^m3$/, perSi('ft3')],
  ],
  psf: [
    [/^(psf|lbf?\/ft2)$/, 1],
    [/^(kpa|kn\/m2)$/, perSi('psf')],
    [/^(pa|n\/m2)$/, perSi('psf', 1)],
  ],
  lbf_in2: [
    [/^lbf?in2$/, 1],
    [/^nmm2$/, perSi('lbf_in2')],
  ],
};

const MULTIPLES: Spellings = [
  [/^k$/, 1e3],
  [/^(mm?|mil|million)$/, 1e6],
  [/^(bn?|billion)$/, 1e9],
];

/** Words that may follow the number of a column that has no unit of measure. */
const LABELS: Record<string, Spellings> = {
  insuredValue: MULTIPLES,
  stories: [[/^(stor(y|ey|ies|eys)|floors?|sty)$/, 1]],
  latitude: [
    [/^°?n?$/, 1],
    [/^°?s$/, -1],
  ],
  longitude: [
    [/^°?e?$/, 1],
    [/^°?w$/, -1],
  ],
};

const CURRENCY =
  /(?:us|ca?|au?|nz|hk|mx|r)?\$|[€£¥]|\b(?:usd|eur|gbp|cad|aud|nzd|jpy|chf|mxn)(?![a-z])|(?<=\d)(?:usd|eur|gbp|cad)\b/i;
const CURRENCY_CODES: Record<string, string> = {
  '€': 'EUR',
  '£': 'GBP',
  '¥': 'JPY',
  us$: 'USD',
  c$: 'CAD',
  ca$: 'CAD',
  a$: 'AUD',
  au$: 'AUD',
  nz$: 'NZD',
  hk$: 'HKD',
  mx$: 'MXN',
  r$: 'BRL',
};

/** The currency that an amount names. A bare dollar sign names none. */
export function currencyOf(text: string): string | undefined {
  const mark = CURRENCY.exec(text)?.[0].toLowerCase();
  return mark === undefined || mark === '$' ? undefined : (CURRENCY_CODES[mark] ?? mark.toUpperCase());
}

export interface QuantityForm {
  key: string;
  column: Column;
  unit?: UnitName;
  /** The unit of a bare number in this column, where it is not the US one. */
  si?: { symbol: string; perUs: number };
}

/** Conversion leaves binary noise that could carry a value across a limit: 18.288 m must be 60 ft. */
const tidy = (value: number): number => Number(value.toPrecision(12));

function spellingsFor({ key, unit }: QuantityForm): Spellings {
  if (unit) return SPELLINGS[unit];
  if (key.endsWith('Deg')) return [[/^(°|deg(rees?)?)$/, 1]];
  return key.endsWith('Pct') ? [[/^%$/, 1]] : (LABELS[key] ?? []);
}

/** In US units; undefined if the text is no quantity of this kind. */
function typedQuantity(raw: string, form: QuantityForm, mark: DecimalMark): number | Fault | undefined {
  const isMoney = form.key === 'insuredValue';
  const text = isMoney ? plainText(raw).replace(CURRENCY, '').trim() : plainText(raw);
  if (isMoney && text === '-') return 0;
  const feetAndInches =
    form.unit === 'ft' || form.unit === 'in'
      ? /^(\d+) ?(?:'|ft\.?|feet)[ -]*(\d[\d ./-]*?) ?(?:"|in\.?|inches)?$/.exec(text)
      : null;
  if (feetAndInches) {
    const inches = typedNumber(feetAndInches[2] ?? '', 'point');
    return typeof inches === 'number' && inches < 12
      ? tidy((Number(feetAndInches[1]) * 12 + inches) / (form.unit === 'ft' ? 12 : 1))
      : undefined;
  }
  const [, digits = '', suffix = ''] =
    /^(.*?[\d)][.,]?)(?:(?<=[.,])-|[ -]?((?:[a-df-z°"'%#]|e(?![-+]?\d)).*))?$/.exec(
      text.replace(/(?<=\d)'(?=\d{3})/g, ' '),
    ) ?? [];
  const value = typedNumber(digits, raw.includes('$') ? (mark ?? 'point') : mark, isMoney);
  if (typeof value !== 'number') return value;
  if (suffix === '') return form.si ? tidy(value / form.si.perUs) : value;
  const unit = suffix.replace(/[-. ·*^]/g, '');
  const factor = spellingsFor(form).find(([pattern]) => pattern.test(unit))?.[1];
  return factor === undefined ? undefined : tidy(value * factor);
}

function unreadable(text: string, { unit, si }: QuantityForm): Fault {
  if (mangledPair(text) || mangledTime(text))
    return new Fault(
      'spreadsheet-date',
      `This is a date or time, which a spreadsheet has probably made from a fraction. ${EXCEL_REMEDY}`,
    );
  if (text.startsWith('#'))
    return new Fault(
      'unreadable-value',
      'The cell holds a spreadsheet error, or a formula with no saved result. Recalculate and save the file.',
    );
  const symbol = si?.symbol ?? (unit && UNITS[unit].symbol);
  return new Fault(
    'unreadable-value',
    `This is not a number${symbol ? ` in ${symbol}` : ''}. Give one value, or leave the cell blank if it is unknown.`,
  );
}

/** Reads the cells of a number column into US units. */
export function quantityReader(form: QuantityForm, mark: DecimalMark): (text: string) => number | Fault | undefined {
  const { column, si, unit } = form;
  const symbol = si?.symbol ?? (unit && UNITS[unit].symbol);
  const range = `${describeValues(column, si?.perUs)}${symbol ? ` ${symbol}` : ''}`;
  const impossible = new Fault(
    'impossible-value',
    `This is outside the possible range, ${range}. Check the value and its unit, or leave the cell blank if it is unknown.`,
  );
  // Where the point may group thousands, only the full reader can tell.
  const trustsPoint = mark === 'point' || (mark === undefined && form.key !== 'insuredValue');
  return (text) => {
    let value: number | Fault | undefined = trustsPoint ? plainNumber(text) : Number.NaN;
    if (Number.isNaN(value) || value <= -999) {
      if (isUnknown(text)) return undefined;
      value = text.length > 100 ? undefined : typedQuantity(text, form, mark);
      if (typeof value !== 'number') return value ?? unreadable(text, form);
    } else if (si) value = tidy(value / si.perUs);
    return isInRange(column, value) ? value : impossible;
  };
}
