import { STATUSES } from '../checks/status.ts';
import { CURVE_MPH, type Dimension, FACTS } from '../screen/breakdown.ts';
import type { Listed } from '../screen/picked.ts';
import type { Reading } from '../screen/summary.ts';
import { countOf, currenciesOf, LISTED_COUNT, type Ranked, type Sums, type Tally, totalOf } from '../screen/tally.ts';
import { series } from '../standards/numbers.ts';
import type { MapData } from './figures/map.ts';
import type { Amount, Group, SummaryData } from './views/summary-data.ts';

/** Turns the totals of a screening into what its summary report shows. */
export function summaryData(
  tally: Tally,
  source: string,
  reading: Reading,
  listed: readonly Listed[],
  map: MapData | undefined,
): SummaryData {
  const all = totalOf(Object.values(tally.byStatus));
  const currencies = currenciesOf(all).sort((a, b) => (all[b]?.[0] ?? 0) - (all[a]?.[0] ?? 0));
  const amount = (sums: Sums = {}): Amount => ({
    count: countOf(sums),
    values: currencies.map((currency) => sums[currency]?.[1] ?? 0),
  });
  const under = (dimension: Dimension, label: string | number, status = '') =>
    tally.breakdown[`${dimension}\t${label}\t${status}`];
  const labels = (dimension: Dimension) => [
    ...new Set(
      Object.keys(tally.breakdown)
        .filter((key) => key.startsWith(`${dimension}\t`))
        .map((key) => key.slice(dimension.length + 1, key.lastIndexOf('\t'))),
    ),
  ];
  const plain = (dimension: Dimension, names = labels(dimension)) =>
    names.map((label) => ({ label, ...amount(under(dimension, label)) }));
  const groups = (dimension: Dimension): Group[] =>
    labels(dimension).map((label) => {
      const sums = STATUSES.map((status) => under(dimension, label, status) ?? {});
      return { label, ...amount(totalOf(sums)), byStatus: sums.map(amount) };
    });
  const curve = (dimension: Dimension) => {
    const speeds = labels(dimension).map(Number);
    return series(CURVE_MPH.min, CURVE_MPH.max, 1).map((mph) => ({
      mph,
      ...amount(totalOf(speeds.filter((other) => other <= mph).map((other) => under(dimension, other) ?? {}))),
    }));
  };
  const rowsOf = (ranked: readonly Ranked[]) =>
    ranked.slice(0, LISTED_COUNT).flatMap(([row]) => listed.filter((one) => one.row === row));
  const { rowsRead, merged, skipped } = tally;
  return {
    source,
    reading: { format: reading.format, read: reading.read, ignored: reading.ignored },
    rows: { rowsRead, merged, skipped },
    currencies,
    total: { label: 'All', ...amount(all), byStatus: STATUSES.map((status) => amount(tally.byStatus[status])) },
    byState: groups('state'),
    byCover: groups('cover'),
    byWind: groups('wind'),
    withCapacity: amount(totalOf(labels('capacity').map((label) => under('capacity', label) ?? {}))),
    curves: { worst: curve('capacity'), best: curve('best capacity') },
    needs: plain('needs'),
    inspections: plain('first missing').map((first) => ({
      ...first,
      alone: amount(under('only missing', first.label)),
    })),
    known: plain('known', Object.keys(FACTS)),
    assumptions: plain('assumption'),
    worst: rowsOf(tally.ranked.fail),
    unsettled: rowsOf(tally.ranked.undetermined),
    closest: rowsOf(tally.ranked.pass),
    problems: tally.problems.filter(({ first }) => first.severity !== 'info'),
    map,
  };
}
