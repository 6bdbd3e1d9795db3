import { basename } from 'node:path';
import type { Status } from '../checks/verdict.ts';
import { Fault, groupProblems, type Problem, toProblem } from '../ingest/problems.ts';
import { type Chunk, eachRow } from '../ingest/table/chunk.ts';
import { EMPTY_ROW } from '../ingest/table/rows.ts';
import { problemLines } from '../output/csv.ts';
import { CsvWriter } from '../output/csv-writer.ts';
import { fileStem } from '../output/names.ts';
import type { PrintJob } from '../report/job.ts';
import type { Listed } from '../report/views/summary-data.ts';
import { addToBreakdown, knownFacts } from './breakdown.ts';
import { keyHashHigh, keyHashLow, signatureOf } from './hash.ts';
import { KEY_WORDS } from './key-index.ts';
import type { Plan } from './plan.ts';
import type { Amendment, Description } from './repeats.ts';
import { type Screened, writeResult } from './result-line.ts';
import { Row } from './row.ts';
import { addSum, blankTally, type Tally, trimRanked } from './tally.ts';

/** What the whole file has shown about the rows of one chunk. The first pass has none of it. */
export interface Directions {
  /** Pairs of a repeating row and the first row of its location. */
  merged?: number[];
  amendments?: Map<number, Amendment>;
  /** Rows to return as they were read. */
  describe?: Set<number>;
  /** Rows that get a report: those with these statuses, and those named. */
  reportStatuses?: readonly Status[];
  reportRows?: Set<number>;
  /** Rows whose reports could not be made, and so must not be named in the results. */
  unprinted?: Set<number>;
  /** Rows that get no report now, but have one from an earlier run that may still hold. */
  earlierRows?: Set<number>;
  /** Rows that the summary lists. */
  listRows?: Set<number>;
}

export interface ChunkTask extends Directions {
  chunk: Chunk;
}

/** The parts of a chunk's result that wait on disk until the whole file is done. */
export const PARTS = ['results', 'problems', 'tally', 'points', 'jobs'] as const;
export type Part = (typeof PARTS)[number];

export interface ChunkResult extends Record<Part, Uint8Array> {
  keys: Uint32Array;
  described: Description[];
  listed: Listed[];
}

const encoder = new TextEncoder();
const csv = new CsvWriter();

/** Gathers the rows of one chunk into its result. */
class Collector {
  readonly problems: Problem[] = [];
  readonly tally: Tally = blankTally();
  readonly points: number[] = [];
  readonly jobs: PrintJob[] = [];
  readonly listed: Listed[] = [];
  readonly #plan: Plan;
  readonly #task: ChunkTask;

  constructor(plan: Plan, task: ChunkTask) {
    this.#plan = plan;
    this.#task = task;
  }

  /** Queues the row's report if it has one, and gives the path for the results. */
  #report({ row, id, key, record, assumptions, notes }: Row, { building, verdict }: Screened): string {
    const { reportStatuses, reportRows, earlierRows, unprinted } = this.#task;
    const isWanted = reportStatuses?.includes(verdict.status) || reportRows?.has(row) || false;
    if (verdict.status === 'error' || !(isWanted || earlierRows?.has(row))) return '';
    const file = `reports/${fileStem(id, key)}.pdf`;
    const data = { building, record, assumptions, notes, source: basename(this.#plan.setup.head.path) };
    this.jobs.push({
      file,
      template: 'building',
      data,
      row,
      tag: [keyHashHigh(key), keyHashLow(key)],
      isOptional: !isWanted,
    });
    return isWanted && !unprinted?.has(row) ? file : '';
  }

  add(row: Row): void {
    const { setup, line } = this.#plan;
    const known = setup.withBreakdown ? knownFacts(row.building) : undefined;
    let screened: Screened;
    try {
      screened = row.screen();
      writeResult(csv, screened, this.#report(row, screened), line);
    } catch (error) {
      screened = row.failed(error);
      csv.dropLine();
      writeResult(csv, screened, '', line);
    }
    const { building, verdict } = screened;
    const { id, name, cover, insuredValue, currency } = building;
    if (row.problems.length > 0) this.problems.push(...row.problems);
    addSum(
      this.tally.byStatus[verdict.status],
      currency ?? '',
      1,
      insuredValue ?? 0,
      insuredValue === undefined ? 0 : 1,
    );
    if (known) addToBreakdown(this.tally, this.points, screened, known);
    if (this.#task.listRows?.has(row.row)) {
      const { windMph, maxWindMph, utilization, utilizationMin, required, missing } = verdict;
      this.listed.push({
        row: row.row,
        id,
        name,
        cover,
        insuredValue,
        currency,
        windMph,
        maxWindMph,
        utilization,
        utilizationMin,
        required,
        missing,
      });
    }
  }

  merge(row: Row, firstRow: number): void {
    this.tally.merged++;
    row.report(
      new Fault(
        'repeated-row',
        `Merged into row ${firstRow}, which has the same key; the value is counted once.`,
        'info',
      ),
      '',
    );
    this.problems.push(...row.problems);
  }

  parts(): Record<Part, Uint8Array> {
    const { tally } = this;
    trimRanked(tally);
    tally.problems = groupProblems(this.problems);
    return {
      results: csv.take(),
      problems: encoder.encode(problemLines(this.problems)),
      tally: encoder.encode(JSON.stringify(tally)),
      points: new Uint8Array(Float32Array.from(this.points).buffer),
      jobs: encoder.encode(JSON.stringify(this.jobs)),
    };
  }
}

/** Screens one chunk. The result depends on the plan and the task alone, so any thread gives the same bytes. */
export function screenChunk(plan: Plan, task: ChunkTask): ChunkResult {
  const { path, headerRow } = plan.setup.head;
  const { chunk, merged = [], amendments, describe } = task;
  const firstRows = new Map<number, number>();
  for (let at = 0; at < merged.length; at += 2) firstRows.set(merged[at] as number, merged[at + 1] as number);
  const collector = new Collector(plan, task);
  const keys = new Uint32Array(chunk.rowCount * KEY_WORDS);
  const described: Description[] = [];
  collector.tally.rowsRead =
    chunk.rowCount - Number(headerRow >= chunk.firstRow && headerRow < chunk.firstRow + chunk.rowCount);
  let keyWords = 0;
  let number = chunk.firstRow - 1;

  eachRow(chunk, (cells) => {
    if (++number === headerRow) return;
    const fault = plan.sort(cells, number);
    if (fault === EMPTY_ROW || fault?.severity === 'info') {
      collector.tally.skipped++;
      if (fault !== EMPTY_ROW)
        collector.problems.push(toProblem(path, number, '', fault, '', cells.filter(Boolean).join(' ')));
      return;
    }
    const row = new Row(plan, number, cells, fault);
    keys[keyWords++] = keyHashHigh(row.key);
    keys[keyWords++] = keyHashLow(row.key);
    keys[keyWords++] = signatureOf(row.building, row.errors);
    keys[keyWords++] = number;
    if (describe) {
      if (describe.has(number))
        described.push({
          row: number,
          key: row.key,
          building: row.building,
          assumptions: row.assumptions,
          isRejected: row.errors > 0,
        });
      return;
    }
    const firstRow = firstRows.get(number);
    const amendment = amendments?.get(number);
    if (amendment) row.amend(amendment);
    if (firstRow === undefined) collector.add(row);
    else collector.merge(row, firstRow);
  });
  return { ...collector.parts(), keys: keys.slice(0, keyWords), described, listed: collector.listed };
}
