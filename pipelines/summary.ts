import { mapData, mapSquares } from '../src/report/figures/map.ts';
import type { PrintJob } from '../src/report/job.ts';
import { regionTotals, type SummaryInputs, summaryData } from '../src/report/summary-figures.ts';
import type { ExplorerData } from '../src/report/views/explorer.ts';
import type { Listed } from '../src/screen/listed.ts';
import type { Screening } from '../src/screen/screening.ts';

/** The summary, to print and to explore. */
export function summaryJobs(screening: Screening, inputs: Omit<SummaryInputs, 'map'>, explored: Listed[]): PrintJob[] {
  const summary = summaryData({ ...inputs, map: mapData(() => screening.points()) });
  const explorer: ExplorerData = {
    summary,
    buildings: explored,
    totals: regionTotals(inputs.tally, summary.currencies[0] ?? ''),
    squares: explored.length < summary.total.count ? mapSquares(screening.points()) : [],
  };
  return [
    { file: 'summary.pdf', template: 'summary', data: summary },
    { file: 'summary.html', template: 'explorer', data: explorer },
  ];
}
