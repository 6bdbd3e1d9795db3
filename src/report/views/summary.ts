import { compact, counted, grouped } from '../../explain/format.ts';
import { type Fact, fact, type Section, type Table } from '../../explain/section.ts';
import { lineChart } from '../figures/chart.ts';
import { portfolioMap } from '../figures/map.ts';
import type { Page } from '../page.ts';
import { inputHash } from './inputs.ts';
import type { Amount, Group, SummaryData } from './summary-data.ts';
import {
  amountTable,
  buildingTable,
  bySize,
  groupTable,
  inspectionTable,
  money,
  share,
  statusTable,
} from './summary-tables.ts';

export interface SummaryView extends Page {
  status: 'pass' | 'fail' | 'undetermined';
  headline: string;
  reasons: string[];
  figures: Fact[];
  sections: (Section & { svg?: string })[];
}

function findings(data: SummaryData, [pass, fail, undetermined]: readonly Amount[]): string[] {
  const worth = (amount?: Amount) =>
    amount && money(data, amount) ? `, insured for ${money(data, amount, ' and ')},` : '';
  const [first] = bySize(data.inspections);
  const [need] = data.needs.toSorted((a, b) => b.count - a.count);
  return [
    fail?.count ? `${counted(fail.count, 'roof')}${worth(fail)} would fail whatever the unknown facts are.` : '',
    undetermined?.count
      ? `${counted(undetermined.count, 'roof')}${worth(undetermined)} cannot be decided yet. Find out ${first?.label} first: it matters most for ${counted(first?.count ?? 0, 'building')}.`
      : '',
    pass?.count && data.assumptions.length === 0
      ? 'A pass holds for every value that the unknown facts could take, given the assumptions on its row.'
      : '',
    data.assumptions.length > 0 && need
      ? `The most common need is "${need.label}" (${counted(need.count, 'building')}); a roof with less than it needs does not pass.`
      : '',
    data.assumptions.length > 0
      ? `These verdicts rest on what was assumed for unknown cells, and not on inspection: ${data.assumptions.map(({ label, count }) => `${label.replace('assumed ', '')} (${counted(count, 'building')})`).join('; ')}.`
      : '',
  ].filter(Boolean);
}

/** The speeds by which the first roof, and half of them, are at capacity. */
function reached(curve: SummaryData['curves']['worst'], count: number): string {
  const [first, half] = [1, count / 2].map((least) => curve.find((point) => point.count >= least)?.mph);
  return first
    ? `In the worst case the first reaches its capacity by ${first} mph${half ? `, and half by ${half} mph` : ''}.`
    : '';
}

function curveSection(data: SummaryData): SummaryView['sections'] {
  const { withCapacity, curves, currencies, total } = data;
  if (withCapacity.count === 0) return [];
  const byValue = (withCapacity.values[0] ?? 0) > 0;
  const from = (curves.worst.find(({ count }) => count > 0)?.mph ?? 0) - 15;
  const to = (curves.best.find(({ count }) => count === withCapacity.count)?.mph ?? Number.POSITIVE_INFINITY) + 15;
  const points = (curve: SummaryData['curves']['worst']) =>
    curve
      .filter(({ mph }) => mph >= from && mph <= to)
      .map(({ mph, count, values }) => [mph, byValue ? (values[0] ?? 0) : count] as const);
  const [worst, best] = [points(curves.worst), points(curves.best)];
  const isSame = worst.every(([, y], index) => y === best[index]?.[1]);
  const measure = byValue ? `Insured value ${currencies[0] ?? ''}`.trim() : 'Buildings';
  const text = [
    `Covers the ${counted(withCapacity.count, 'building')} (${share(withCapacity.count, total.count)}) with a known or assumed resistance${byValue && currencies.length > 1 ? `, and only their value in ${currencies[0] || 'no stated currency'}` : ''}.`,
    reached(curves.worst, withCapacity.count),
    isSame ? '' : 'The truth lies between the two lines.',
  ];
  const series = isSame
    ? [{ name: 'At or above capacity', points: worst }]
    : [
        { name: 'Worst case', points: worst },
        { name: 'Best case', points: best, dash: '6 3' },
      ];
  const svg = lineChart({
    description: `${measure} at or above capacity against wind speed`,
    xLabel: 'Ultimate wind speed, mph',
    yLabel: measure,
    series,
    isStepped: true,
    formatY: (value) => (Number.isInteger(value) ? compact(value) : ''),
  });
  return [{ title: `${byValue ? 'Value' : 'Buildings'} at or above capacity`, text: [text.join(' ')], svg }];
}

function windGroups(groups: readonly Group[]): Group[] {
  const name = (mph: number) => (mph <= 100 ? 'under 110' : mph >= 180 ? '180 and over' : `${mph} to ${mph + 9}`);
  const order = ({ label }: Group) => Number(label) || 1000;
  return groups
    .toSorted((a, b) => order(a) - order(b))
    .map((group) => ({ ...group, label: group.label === 'unknown' ? group.label : name(Number(group.label)) }));
}

function dataSection(data: SummaryData): Section {
  const { rows, total, reading, problems } = data;
  const problemTable: Table = {
    caption: 'Problems, all of which are in problems.csv',
    head: ['Kind', 'Column', 'Rows', 'First'],
    rows: problems
      .slice(0, 8)
      .map(({ first, count }) => [
        `${first.severity}: ${first.code}`,
        first.column.slice(0, 40),
        grouped(count),
        `Row ${first.row}: ${first.message.slice(0, 200)}`,
      ]),
  };
  return {
    title: 'The data',
    facts: [
      fact('Format', reading.format),
      fact(
        'Rows',
        `${grouped(rows.rowsRead)} read = ${grouped(total.count)} buildings + ${grouped(rows.merged)} merged + ${grouped(rows.skipped)} skipped`,
      ),
      fact(
        'Columns',
        `${Object.keys(reading.read).length} read and ${reading.ignored.length} ignored; summary.json lists them`,
      ),
    ],
    tables: [
      amountTable(data, 'Completeness: what the file itself gives', 'Fact', data.known),
      ...(problems.length > 0 ? [problemTable] : []),
    ],
  };
}

export function summaryView(data: SummaryData): SummaryView {
  const { total, map, worst, unsettled, closest, needs } = data;
  const [pass, fail, undetermined] = total.byStatus as [Amount, Amount, Amount];
  const when = <T>(isShown: unknown, item: () => T): T[] => (isShown ? [item()] : []);
  const needsTable = () =>
    amountTable(
      data,
      'What the roofs need in the worst case',
      'Need',
      needs.toSorted((a, b) => a.label.localeCompare(b.label, 'en')),
    );
  return {
    kind: 'Portfolio summary: roof coverings in their design wind',
    title: data.source,
    subtitle: [counted(total.count, 'building'), money(data, total, ' · ')].filter(Boolean).join(' · '),
    source: data.source,
    inputHash: inputHash(data),
    status:
      fail.count > 0 ? 'fail' : pass.count === total.count && data.assumptions.length === 0 ? 'pass' : 'undetermined',
    headline: `${grouped(fail.count)} fail, ${grouped(undetermined.count)} undetermined, ${grouped(pass.count)} pass`,
    reasons: [
      ...findings(data, total.byStatus),
      'A code check is not a prediction of damage. It compares design loads with rated resistance, and knows nothing of age, upkeep or workmanship.',
    ],
    figures: [],
    sections: [
      { title: 'Status', tables: [statusTable(data), ...when(needs.length, needsTable)] },
      ...when(undetermined.count, () => ({
        title: 'Inspections that would settle the most',
        tables: [
          inspectionTable(data),
          buildingTable(
            data,
            `Undetermined buildings to start with, by ${data.currencies.length > 0 ? `value${data.currencies.length > 1 ? ' in their own currency' : ''}` : 'worst-case utilization'}`,
            unsettled,
            'Find out first',
          ),
        ],
      })),
      ...when(worst.length, () => ({
        title: 'The worst roofs',
        tables: [
          buildingTable(
            data,
            `The ${worst.length} of ${grouped(fail.count)} with the highest utilization`,
            worst,
            'Fix',
          ),
        ],
      })),
      ...curveSection(data),
      ...when(closest.length, () => ({
        title: 'Passing with the least margin',
        text: data.assumptions.length > 0 ? ['Confirm the assumptions on these roofs first.'] : [],
        tables: [
          buildingTable(
            data,
            `The ${closest.length} of ${grouped(pass.count)} with the highest utilization`,
            closest,
            'Holds to, mph',
          ),
        ],
      })),
      ...(map
        ? [
            {
              title: 'Map',
              text: [
                `Each mark is the gravest status in its cell, sized by the number of buildings there.${map.offMap ? ` ${counted(map.offMap, 'building')} lie off the map.` : ''} Outlines: U.S. Census Bureau, through us-atlas.`,
              ],
              svg: portfolioMap(map),
            },
          ]
        : []),
      {
        title: 'Breakdown',
        tables: [
          groupTable(data, 'State', bySize(data.byState)),
          groupTable(data, 'Cover', bySize(data.byCover)),
          groupTable(data, 'Ultimate wind, mph', windGroups(data.byWind)),
        ],
      },
      dataSection(data),
    ],
  };
}
