import { basename, join } from 'node:path';
import { STATUSES } from '../src/checks/status.ts';
import { sayTally, sayUnread } from '../src/cli/findings.ts';
import { startProgress } from '../src/cli/progress.ts';
import { say, warn, warnOfProblems } from '../src/cli/terminal.ts';
import { choiceList, wholeNumber } from '../src/cli/values.ts';
import { grouped } from '../src/explain/format.ts';
import { groupProblems, hasError } from '../src/ingest/problems.ts';
import { type Output, withOutput } from '../src/output/folder.ts';
import { buildingJobs } from '../src/report/building-jobs.ts';
import type { Printer, PrintJob } from '../src/report/job.ts';
import type { Selection } from '../src/screen/picked.ts';
import { Screening } from '../src/screen/screening.ts';
import { summaryJson } from '../src/screen/summary.ts';
import { countOf, LISTED_COUNT, type Tally, totalOf, WORST_COUNT } from '../src/screen/tally.ts';
import { startThreads } from '../src/screen/threads.ts';
import { openPortfolio, type Portfolio, type PortfolioOptions } from './portfolio.ts';
import { isComplete, type Prepared, prepareReports, type Reporting, type ReportOptions } from './reports.ts';

export interface ScreenOptions extends PortfolioOptions, ReportOptions {
  xlsx?: boolean;
  failOn?: string;
  queue?: string;
  queueWait?: string;
  /** With no --pdf, a portfolio of up to this many buildings gets a report for each. */
  reportAllUpTo?: number;
}

function selectReports({ pdf, reportAllUpTo = 0 }: ScreenOptions, tally: Tally): Selection {
  const listed = Object.values(tally.ranked).flatMap((ranked) => ranked.slice(0, LISTED_COUNT).map(([row]) => row));
  const mode = pdf ?? (countOf(totalOf(Object.values(tally.byStatus))) <= reportAllUpTo ? 'all' : 'worst');
  if (mode === 'worst') return { listed, rows: tally.ranked.fail.map(([row]) => row) };
  return { listed, statuses: mode === 'all' ? STATUSES : mode === 'failing' ? ['fail'] : undefined };
}

/** Stages `results.csv`, and the other formats that are made from it. */
async function stageResults(
  output: Output,
  csvPath: string,
  { plan }: Portfolio,
  { xlsx, geojson }: ScreenOptions,
): Promise<void> {
  for (const [format, isWanted] of Object.entries({ xlsx, geojson })) {
    if (!isWanted) continue;
    const { writeResultsGeoJson, writeResultsXlsx } = await import('../src/screen/exports.ts');
    const path = output.tempPath();
    await (format === 'xlsx' ? writeResultsXlsx : writeResultsGeoJson)(csvPath, plan.results, path);
    output.stageFile(`results.${format}`, path, {});
  }
  output.stageFile('results.csv', csvPath);
}

async function screenInto(
  output: Output,
  screening: Screening,
  portfolio: Portfolio,
  options: ScreenOptions,
  reporting: Reporting,
  printer?: Printer,
): Promise<{ tally: Tally; isWhole: boolean }> {
  const { plan, reading } = portfolio;
  const progress = startProgress('Screening', 'rows');
  const tally = await screening.run(progress.update).finally(progress.finish);
  if (options.xlsx)
    (await import('../src/screen/exports.ts')).checkFitsExcel(countOf(totalOf(Object.values(tally.byStatus))));

  const earlier = output.ledger.tags().flatMap((tag) => screening.keys.rowOf(...tag) ?? []);
  const selection = { ...selectReports(options, tally), earlier };
  const listed = await screening.select(selection);
  const hasReports = selection.statuses !== undefined || selection.rows !== undefined;
  await stageResults(output, screening.assemble('results', !hasReports), portfolio, options);
  output.stageFile('problems.csv', screening.assemble('problems', !hasReports));
  output.stage('summary.json', summaryJson(tally, reading));
  output.commit();
  warnOfProblems([...groupProblems(portfolio.problems), ...tally.problems], join(output.dir, 'problems.csv'));
  sayUnread(tally);
  sayTally(tally);

  const summaries: PrintJob[] = [];
  if (plan.setup.withBreakdown) {
    const [{ summaryData }, { mapData }] = await Promise.all([
      import('../src/report/summary-figures.ts'),
      import('../src/report/figures/map.ts'),
    ]);
    summaries.push({
      file: 'summary.pdf',
      template: 'summary',
      data: summaryData(
        tally,
        basename(portfolio.name),
        reading,
        listed,
        mapData(() => screening.points()),
      ),
    });
  }
  function* jobs(): Generator<PrintJob> {
    yield* summaries;
    yield* buildingJobs(screening.picked(), basename(portfolio.name));
  }
  const outcome = await reporting.print(output, jobs, printer);
  if (!isComplete(outcome) && hasReports) {
    // The results must not point to a report that does not exist.
    const unlinked: number[] = [];
    for (const { link, row } of screening.picked()) if (!output.ledger.has(link)) unlinked.push(row);
    const rewrite = async () => {
      await screening.select({ ...selection, unlinked });
      await stageResults(output, screening.assemble('results', true), portfolio, options);
      output.commit();
    };
    await rewrite().catch(() =>
      warn('error: results.csv could not be updated, so it names reports that were not printed.'),
    );
  }
  const failing = countOf(tally.byStatus.fail);
  if (selection.rows && failing > WORST_COUNT)
    say(
      `  Reports cover the ${WORST_COUNT} worst of ${grouped(failing)} failing roofs; --pdf failing prints them all.`,
    );
  say(
    `Wrote ${['results.csv', 'summary.pdf', 'summary.html']
      .filter((file) => file.endsWith('.csv') || output.ledger.has(file))
      .map((file) => join(output.dir, file))
      .join(', ')}`,
  );
  return { tally, isWhole: isComplete(outcome) };
}

async function openQueue(
  { queue, queueWait = '30', pdf }: ScreenOptions,
  reporting: Reporting,
): Promise<Printer | undefined> {
  if (queue === undefined || pdf === 'none') return undefined;
  const [{ parseQueueUrl }, { QueuePrinter }] = await Promise.all([
    import('../src/print/queue/connection.ts'),
    import('../src/print/queue/printer.ts'),
  ]);
  return QueuePrinter.open(parseQueueUrl(queue), await reporting.kit(), {
    waitSeconds: wholeNumber('--queue-wait', queueWait, 1, 86_400),
    say: warn,
  });
}

export async function prepareScreen(file: string, options: ScreenOptions): Promise<Prepared> {
  const failOn = options.failOn === undefined ? [] : choiceList('--fail-on', [options.failOn], STATUSES);
  const reporting = await prepareReports(options);
  const portfolio = await openPortfolio(file, options, reporting);
  const inputs = [file, options.tiles, options.shingles, options.windField, ...(options.readings ?? [])];

  async function run(output: Output, printer?: Printer): Promise<number> {
    portfolio.describe();
    const threads = await startThreads(portfolio.plan, reporting.jobs, portfolio.table.sizeBytes);
    const screening = new Screening(portfolio.table, portfolio.plan, threads, output, portfolio.problems);
    try {
      const { tally, isWhole } = await screenInto(output, screening, portfolio, options, reporting, printer);
      const matches = [...failOn, 'error' as const].some((status) => countOf(tally.byStatus[status]) > 0);
      return matches || !isWhole || hasError(portfolio.problems) ? 1 : 0;
    } finally {
      screening.close();
      await threads.close();
    }
  }
  return async () => {
    const printer = await openQueue(options, reporting);
    return withOutput(options.out, 'screen', inputs, (output) => run(output, printer)).finally(() => printer?.close());
  };
}

export default async function screen([file]: [string], options: ScreenOptions): Promise<number> {
  return (await prepareScreen(file, options))();
}
