import { STATUSES } from '../checks/status.ts';
import type { Layout } from '../ingest/layout.ts';
import type { Table } from '../ingest/table/table.ts';
import { VERSION } from '../package.ts';
import { round } from '../standards/numbers.ts';
import { countOf, currenciesOf, type Sums, type Tally, totalOf } from './tally.ts';

/** How a file's columns were read. */
export interface Reading {
  format: string;
  saved: string;
  /** Our column for each header that was used. */
  read: Record<string, string>;
  ignored: string[];
}

export function readingOf({ head, saved }: Table, { formatName, used }: Layout): Reading {
  const read = Object.fromEntries(
    [...used].sort(([a], [b]) => a - b).map(([index, column]) => [head.header[index] as string, column]),
  );
  return {
    format: formatName,
    saved,
    read,
    ignored: head.header.filter((header, index) => header !== '' && !used.has(index)),
  };
}

/** The content of `summary.json`. A value is null where no building has one, or where currencies would be added. */
export function summaryJson(tally: Tally, { format, read, ignored }: Reading): string {
  const all = totalOf(Object.values(tally.byStatus));
  const currencies = currenciesOf(all);
  const only = currencies.length === 1 ? currencies[0] : undefined;
  const valueIn = (sums: Sums, currency?: string) =>
    currency === undefined ? null : round(sums[currency]?.[1] ?? 0, 2);
  const byStatus = (figures: (sums: Sums) => object) =>
    Object.fromEntries(STATUSES.map((status) => [status, figures(tally.byStatus[status])]));
  const inCurrency = (currency: string) => (sums: Sums) => ({
    count: sums[currency]?.[0] ?? 0,
    insured_value: valueIn(sums, currency),
  });
  const buildings = countOf(all);
  const summary = {
    rows_read: tally.rowsRead,
    buildings,
    merged: tally.merged,
    skipped: tally.skipped,
    insured_value: valueIn(all, only),
    currency: only || null,
    buildings_without_value: buildings - Object.values(all).reduce((count, [, , valued]) => count + valued, 0),
    by_status: byStatus((sums) => ({ count: countOf(sums), insured_value: valueIn(sums, only) })),
    by_currency: Object.fromEntries(
      currencies
        .sort()
        .map((currency) => [
          currency || 'unstated',
          { ...inCurrency(currency)(all), by_status: byStatus(inCurrency(currency)) },
        ]),
    ),
    format,
    columns: { read, ignored },
    version: VERSION,
  };
  return `${JSON.stringify(summary, null, 2)}\n`;
}
