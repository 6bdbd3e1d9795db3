import { STATUSES } from '../checks/status.ts';
import { compact, counted, grouped } from '../explain/format.ts';
import type { Reading } from '../screen/summary.ts';
import { countOf, currenciesOf, type Sums, type Tally, totalOf } from '../screen/tally.ts';
import { columns, say, warn } from './terminal.ts';

const MOST_IGNORED = 25;

/** The format that was found, how its columns were read, and which were ignored. */
export function sayReading(path: string, { format, saved, read, ignored }: Reading): void {
  const readAs = Object.entries(read).map(([header, column]) =>
    header === column ? header : `${header} as ${column}`,
  );
  const more =
    ignored.length > MOST_IGNORED ? `, and ${ignored.length - MOST_IGNORED} more that summary.json lists` : '';
  warn(`${path}: ${format} (${saved})`);
  warn(`  Read: ${readAs.join(', ')}`);
  if (ignored.length > 0)
    warn(
      `  Ignored: ${ignored
        .slice(0, MOST_IGNORED)
        .map((header) => header.slice(0, 40))
        .join(', ')}${more}`,
    );
}

export function sayTally({ byStatus, rowsRead, merged, skipped }: Tally): void {
  const all = totalOf(Object.values(byStatus));
  const currencies = currenciesOf(all);
  const value = (sums: Sums) =>
    currencies
      .flatMap((currency) => (sums[currency]?.[1] ? [`${compact(sums[currency][1])} ${currency}`.trim()] : []))
      .slice(0, 4)
      .join(', ');
  const rest =
    merged + skipped > 0
      ? ` from ${counted(rowsRead, 'row')} (${grouped(merged)} merged, ${grouped(skipped)} skipped)`
      : '';
  const rows = STATUSES.map((status) => [
    status,
    grouped(countOf(byStatus[status])),
    value(byStatus[status]) && `insured for ${value(byStatus[status])}`,
  ]);
  say(`Screened ${counted(countOf(all), 'building')}${rest}:`, ...columns(rows));
}
