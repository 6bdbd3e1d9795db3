import { STATUSES } from '../../checks/status.ts';
import { compact, fixed, grouped } from '../../explain/format.ts';
import type { Table } from '../../explain/section.ts';
import type { Listed } from '../../screen/picked.ts';
import { round } from '../../standards/numbers.ts';
import type { Amount, Group, Named, SummaryData } from './summary-data.ts';

/** Past these, a table says how many more there are, so that the summary stays short. */
const MOST_GROUPS = 12;
const MOST_CURRENCIES = 4;

const STATUS_NAMES = ['Pass', 'Fail', 'Undetermined', 'Out of scope', 'Rejected'];

/** The value in each currency, a line each. Currencies are never added. */
export function money({ currencies }: SummaryData, { values }: Amount, separator = '\n'): string {
  const lines = currencies.flatMap((currency, index) =>
    values[index]
      ? [`${compact(values[index])} ${currency || (currencies.length > 1 ? '(unstated)' : '')}`.trim()]
      : [],
  );
  const more = lines.length > MOST_CURRENCIES ? [`and ${lines.length - MOST_CURRENCIES} more currencies`] : [];
  return [...lines.slice(0, MOST_CURRENCIES), ...more].join(separator);
}

const both = (data: SummaryData, amount?: Amount): string =>
  amount?.count ? [grouped(amount.count), money(data, amount)].filter(Boolean).join('\n') : '–';

export function share(part: number, whole: number): string {
  const pct = (100 * part) / (whole || 1);
  if (pct > 0 && pct < 1) return '<1%';
  return pct > 99 && pct < 100 ? '>99%' : `${Math.round(pct)}%`;
}

/** Largest first: by value in the leading currency, then by number. */
export function bySize<T extends Amount>(amounts: readonly T[]): T[] {
  return amounts.toSorted((a, b) => (b.values[0] ?? 0) - (a.values[0] ?? 0) || b.count - a.count);
}

function sum(amounts: readonly (Amount | undefined)[]): Amount {
  const add = (a: Amount, b?: Amount) => ({
    count: a.count + (b?.count ?? 0),
    values: (b ?? a).values.map((value, index) => value + (a.values[index] ?? 0)),
  });
  return amounts.reduce<Amount>(add, { count: 0, values: [] });
}

export function groupTable(data: SummaryData, heading: string, groups: readonly Group[]): Table {
  const rest = groups.slice(MOST_GROUPS);
  const others = {
    label: `${rest.length} others`,
    ...sum(rest),
    byStatus: STATUSES.map((_, index) => sum(rest.map(({ byStatus }) => byStatus[index]))),
  };
  const shown = rest.length > 1 ? [...groups.slice(0, MOST_GROUPS), others] : groups;
  return {
    caption: `By ${heading.toLowerCase()}: buildings${data.currencies.length > 0 ? ', and insured value beneath' : ''}`,
    head: [heading, 'All', ...STATUS_NAMES],
    rows: shown.map((group) => [group.label, both(data, group), ...group.byStatus.map((amount) => both(data, amount))]),
  };
}

/** Leaves out the columns of value when the file has none. */
function withValues(data: SummaryData, table: Table): Table {
  const isShown = (index: number) => data.currencies.length > 0 || !/value/i.test(table.head[index] ?? '');
  return {
    ...table,
    head: table.head.filter((_, index) => isShown(index)),
    rows: table.rows.map((row) => row.filter((_, index) => isShown(index))),
  };
}

export function amountTable(data: SummaryData, caption: string, heading: string, rows: readonly Named[]): Table {
  return withValues(data, {
    caption,
    head: [heading, 'Buildings', 'Share', 'Insured value'],
    rows: rows.map((row) => [
      row.label,
      grouped(row.count),
      share(row.count, data.total.count),
      money(data, row) || '–',
    ]),
  });
}

export function statusTable(data: SummaryData): Table {
  const rows = data.total.byStatus.map((amount, index) => ({ ...amount, label: STATUS_NAMES[index] ?? '' }));
  return amountTable(data, 'By status', 'Status', [...rows, data.total]);
}

/** How each fact is usually found out. */
const WAYS: Record<string, string> = {
  cover: 'aerial imagery, or the permit record',
  wind_mph: 'the building official, or a --wind-field file',
  shingle_class: 'the product label or the invoice',
  attachment: 'lift a tile, or the permit record',
  resistance_ftlbf: "the manufacturer's approval",
  exposure: 'a map of the terrain upwind',
  height_ft: 'a measurement, or the number of stories',
  roof_shape: 'aerial imagery',
  roof_slope: 'a pitch gauge',
  shim_in: 'a retest by the manufacturer',
};

export function inspectionTable(data: SummaryData): Table {
  return withValues(data, {
    caption: 'Undetermined buildings, by the fact that matters most',
    head: ['Find out', 'From', 'Buildings', 'Insured value', 'Settled by this alone'],
    rows: bySize(data.inspections)
      .slice(0, MOST_GROUPS)
      .map((row) => [
        row.label,
        WAYS[row.label] ?? 'an inspection, or the product data',
        grouped(row.count),
        money(data, row) || '–',
        both(data, row.alone),
      ]),
  });
}

function fixOf({ cover, required }: Listed): string {
  if (required[0] === 'none')
    return cover === 'shingle' ? 'more than class H: a tested product' : 'more than Table 7: a tested system';
  return cover === 'shingle' && required[0] ? `class ${required[0]}` : required.join(', ');
}

const LAST_COLUMNS = {
  Fix: fixOf,
  'Find out first': ({ missing }: Listed) => missing.slice(0, 2).join(', '),
  'Holds to, mph': ({ maxWindMph }: Listed) => (maxWindMph === undefined ? '–' : String(Math.floor(maxWindMph))),
};

export function buildingTable(
  data: SummaryData,
  caption: string,
  buildings: readonly Listed[],
  last: keyof typeof LAST_COLUMNS,
): Table {
  const short = (text = '') => ([...text].length > 48 ? `${[...text].slice(0, 47).join('')}…` : text);
  const range = ({ utilization, utilizationMin }: Listed) =>
    [...new Set([utilizationMin, utilization].flatMap((value) => (value === undefined ? [] : [fixed(value, 2)])))].join(
      '–',
    );
  return withValues(data, {
    caption,
    head: ['Building', 'Cover', 'Wind, mph', 'Utilization', 'Insured value', last],
    rows: buildings.map((one) => [
      [short(one.id), short(one.name)].filter(Boolean).join(' '),
      one.cover ?? 'unknown',
      one.windMph === undefined ? '–' : String(round(one.windMph)),
      range(one) || '–',
      one.insuredValue === undefined ? '–' : `${compact(one.insuredValue)} ${one.currency ?? ''}`,
      LAST_COLUMNS[last](one),
    ]),
  });
}
