import { UserError } from '../errors.ts';
import { columnUnit } from '../facts/columns/schema.ts';
import type { Form } from './cells/forms.ts';
import { headerParts, isMeasured, isUnit, type StatedUnit, statedUnit } from './cells/labels.ts';
import { currencyOf, withoutCurrency } from './cells/money.ts';
import { decimalEvidence } from './cells/number.ts';
import { remembered } from './cells/remembered.ts';
import { isUnknown } from './cells/unknown.ts';
import type { Binding } from './fields.ts';
import { isRule, type TableHead, valuesUnder } from './table/head.ts';
import { headerKey } from './table/header.ts';
import { saysMetric, unitsInTitles } from './title-units.ts';

/** Where the bare numbers of a column get their unit. */
export interface ColumnUnit {
  index: number;
  key: string;
  /** From the header, the row under it or a title. */
  stated?: StatedUnit;
  /** The column that gives each row's own. */
  unitIndex?: number;
  /** The column writes 480000 as `480.000`, whatever the rest of the file does. */
  groupsByPoints?: boolean;
}

/** One statement from several, of which one may give the scale and another the currency. */
function agreed(units: readonly StatedUnit[], refuse: () => UserError): StatedUnit | undefined {
  const scaled = units.filter(({ suffix }) => suffix !== '');
  const currencies = new Set(units.flatMap(({ currency }) => currency ?? []));
  if (currencies.size > 1 || scaled.some(({ factor }) => Math.abs(factor / (scaled[0]?.factor ?? 1) - 1) > 1e-6))
    throw refuse();
  const first = scaled[0] ?? units[0];
  return first && { ...first, currency: [...currencies][0] };
}

/** What a row of units may say under a measured column without naming a unit. */
const DESCRIPTION =
  /^[([]?(#|no\.?|n\/a|number|numeric|decimal|integer|amount|value|ratio|rise ?[:/] ?run|units?|required|optional)[)\]]?$/i;

function unitOf(head: TableHead, { index, form }: Binding): StatedUnit | undefined {
  const { path, header, units, titles, lastHeaderRow } = head;
  const name = header[index] as string;
  const label = units[index] ?? '';
  const isOwnName = headerKey(name) === headerKey(form.name) && form.name !== 'roof_slope';
  const inName = headerParts(name).unit ?? (isOwnName ? form.name.split('_').at(-1) : undefined);
  const [inHeader, inRow] = [inName, label].map((text) => (text ? statedUnit(text, form.key) : undefined));
  if (!inRow && !isRule(label) && !DESCRIPTION.test(label))
    throw new UserError(
      `${path}, row ${lastHeaderRow}, is a row of units, and "${label}" under ${name} is no unit of that column. Correct it or leave it blank.`,
    );
  const near = agreed(
    [inHeader, inRow].flatMap((unit) => unit ?? []),
    () =>
      new UserError(
        `${path}, row ${lastHeaderRow}, is a row of units, and "${label}" disagrees with the header ${name}. Correct one of them.`,
      ),
  );
  const isMoney = form.key === 'insuredValue';
  if (!isMoney && (near || (isOwnName && columnUnit(form.key)))) return near;
  if (near?.suffix && near.currency) return near;
  const refuse = () =>
    new UserError(`${path} has titles that leave the unit of ${name} in doubt. Put it in that header.`);
  const far = agreed(unitsInTitles(titles, form.key), refuse);
  if (isMoney)
    return (
      (near ?? far) && {
        ...((near?.suffix ? near : (far ?? near)) as StatedUnit),
        currency: near?.currency ?? far?.currency,
      }
    );
  if (far || !saysMetric(titles) || form.key === 'slopeDeg') return far;
  // A metric speed may be in m/s or km/h, and a tile's size in mm or cm.
  if (columnUnit(form.key) !== 'ft') throw refuse();
  return statedUnit('m', form.key);
}

const UNIT_WORD = /units?(of ?measure(ment)?)?(code)?|uom|scale|multiplier/g;

/** The column that holds a unit for each row: by a header that names both, or by standing next and holding units. */
function unitColumn(head: TableHead, { index, form }: Binding, taken: ReadonlySet<number>): number | undefined {
  const own = headerKey(headerParts(head.header[index] ?? '').name);
  const ranks = head.header.map((header, at) => {
    const key = headerKey(header);
    const subject = key.replace(UNIT_WORD, '');
    if (taken.has(at) || (subject === key && at !== index + 1)) return 0;
    const values = valuesUnder(head, at);
    const fitting = values.filter((text) => statedUnit(text, form.key)).length;
    const isNamed =
      subject !== key && subject.length > 2 && (own.includes(subject) || headerKey(form.name).includes(subject));
    // "Building Units" counts flats.
    if (isNamed) return fitting > 0 || !values.some((text) => /^\d+$/.test(text)) ? 3 : 0;
    if (fitting <= values.length / 2) return 0;
    if (subject === key) return key === '' ? 2 : 0;
    // One column of units for several of measures gives metres, never millions.
    return subject !== '' ? 0 : at === index + 1 ? 2 : Number(form.key !== 'insuredValue');
  });
  const best = Math.max(0, ...ranks);
  return best > 0 ? ranks.indexOf(best) : undefined;
}

function groupsByPoints(head: TableHead, index: number): boolean {
  const values = valuesUnder(head, index);
  if (values.some((text) => /,\d{3}/.test(text) || /\d{4}\.\d{3}$/.test(text))) return false;
  // A workbook never gives a stored number with these zeros, so they were typed.
  return values.some(
    (text) => decimalEvidence(text) === 'comma' || (!head.delimiter && /^\D*\d{1,3}\.000\D*$/.test(text)),
  );
}

/** The measured columns whose unit or scale is stated outside their cells. `taken` are the columns that are read. */
export function columnUnits(head: TableHead, bindings: readonly Binding[], taken: ReadonlySet<number>): ColumnUnit[] {
  const isItsOwn = (unit: StatedUnit, { key, si, name }: Form) =>
    key === 'insuredValue'
      ? unit.suffix === '' && !unit.currency
      : name !== 'roof_slope' && Math.abs(unit.factor * (si?.perUs ?? 1) - 1) < 1e-6;
  return bindings.flatMap((binding) => {
    const { index, form } = binding;
    if (!isMeasured(form.key)) return [];
    const unit = unitOf(head, binding);
    const found: ColumnUnit = {
      index,
      key: form.key,
      stated: unit && !isItsOwn(unit, form) ? unit : undefined,
      unitIndex: unitColumn(head, binding, taken),
      groupsByPoints: form.key === 'insuredValue' && groupsByPoints(head, index),
    };
    return found.stated || found.unitIndex !== undefined || found.groupsByPoints ? [found] : [];
  });
}

/** Whether the unit of a column is stated anywhere, so that a header such as `Wind` is enough. */
export function hasUnit(head: TableHead, binding: Binding): boolean {
  const { index, form } = binding;
  const labels = [headerParts(head.header[index] ?? '').unit, head.units[index]];
  const suffixes = valuesUnder(head, index).map((text) => text.replace(/^[\d.,\s]+/, ''));
  return (
    labels.some((label) => label && statedUnit(label, form.key)) ||
    (labels.every((label) => !label || !isUnit(label)) &&
      (unitsInTitles(head.titles, form.key).length > 0 ||
        unitColumn(head, binding, new Set([index])) !== undefined ||
        (suffixes.length > 0 && suffixes.every((suffix) => statedUnit(suffix, form.key)))))
  );
}

const BARE = /^[-+<>≤≥~(]? ?\d[\d.,' ]*((-|–|\/| to ) ?\d[\d.,/]*)*\)?\+?$|^[.,]\d+$/;

/** Makes the function that writes a column's unit into one of its cells, as a person would have typed it. */
export function unitWriter({
  index,
  key,
  stated,
  unitIndex,
  groupsByPoints,
}: ColumnUnit): (cells: readonly string[]) => string {
  const isMoney = key === 'insuredValue';
  // A label that is no unit goes into the cell as it is, and makes it unreadable.
  const ofRow = remembered((label): StatedUnit | undefined =>
    isUnknown(label) ? undefined : (statedUnit(label, key) ?? { suffix: ` (${label})`, factor: Number.NaN }),
  );
  return (cells) => {
    let text = cells[index]?.trim() ?? '';
    if (isUnknown(text)) return text;
    if (groupsByPoints) text = text.replace(/^(\D*[1-9]\d{0,2})\.(\d{3}\D*)$/, '$1$2');
    const own = unitIndex === undefined ? undefined : ofRow(cells[unitIndex]?.trim() ?? '');
    const suffix = own?.suffix || (stated?.suffix ?? '');
    // 4/12 has its unit, and 16-1/2 has not.
    const isBare =
      BARE.test(isMoney ? withoutCurrency(text).trim() : text) && !(key === 'slopeDeg' && /[-/]\s?12$/.test(text));
    const currency = isMoney && /\d/.test(text) && !currencyOf(text) && (own?.currency ?? stated?.currency);
    return `${currency ? `${currency} ` : ''}${text}${isBare ? suffix : ''}`;
  };
}
