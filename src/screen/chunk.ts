import { requiredOf } from '../explain/words.ts';
import { Fault, groupProblems, type Problem, toProblem } from '../ingest/problems.ts';
import { type Chunk, eachRow } from '../ingest/table/chunk.ts';
import { textsOf } from '../ingest/table/head.ts';
import { marksOf } from '../ingest/table/marks.ts';
import { EMPTY_ROW, isSkipped } from '../ingest/table/rows.ts';
import { problemLines } from '../output/csv.ts';
import { CsvWriter } from '../output/csv-writer.ts';
import { fileStem } from '../output/names.ts';
import { addToBreakdown, knownFacts } from './breakdown.ts';
import { keyHashHigh, keyHashLow, signatureOf } from './hash.ts';
import { KEY_WORDS, UNSIGNED } from './key-index.ts';
import type { Listed, Picked, Selection } from './picked.ts';
import { type Plan, rowName, sheetOf } from './plan.ts';
import type { Amendment, Description } from './repeats.ts';
import { type Screened, writeResult } from './result-line.ts';
import { Row } from './row.ts';
import { addSum, blankTally, type Tally, trimRanked } from './tally.ts';
import { unreadIn } from './unread.ts';

/** What the whole file has shown about the rows of one chunk. The first pass has none of it. */
export interface Directions extends Selection<Set<number>> {
  /** Pairs of a repeating row and the first row of its location. */
  merged?: number[];
  amendments?: Map<number, Amendment>;
  /** No location has repeated so far, so the signatures, which only a repeat needs, may be left out. */
  isUnsigned?: boolean;
  /** Rows to return as they were read. */
  describe?: Set<number>;
}

export interface ChunkTask extends Directions {
  chunk: Chunk;
  /** Memory for the result lines. A new buffer for each chunk costs page faults, and collections in the main thread. */
  lent?: SharedArrayBuffer;
}

/** The parts of a chunk's result that wait on disk until the whole file is done. */
export const PARTS = ['results', 'problems', 'tally', 'points', 'picked'] as const;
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
  readonly picked: Picked[] = [];
  readonly listed: Listed[] = [];
  readonly #plan: Plan;
  readonly #task: ChunkTask;

  constructor(plan: Plan, task: ChunkTask) {
    this.#plan = plan;
    this.#task = task;
  }

  /** Keeps the row whole if it is asked for, and gives its link for the results. */
  #pick({ row, id, key, notes }: Row, { evidence, outcome: { status } }: Screened): string {
    const { statuses, rows, earlier, unlinked } = this.#task;
    const isWanted = statuses?.includes(status) || rows?.has(row) || false;
    if (status === 'error' || !(isWanted || earlier?.has(row))) return '';
    const link = this.#plan.setup.link.replace('*', fileStem(id, key));
    this.picked.push({ row, tag: [keyHashHigh(key), keyHashLow(key)], link, isOptional: !isWanted, evidence, notes });
    return isWanted && !unlinked?.has(row) ? link : '';
  }

  add(row: Row): void {
    const { setup, line } = this.#plan;
    const known = setup.withBreakdown ? knownFacts(row.statement.building) : undefined;
    let screened: Screened;
    try {
      screened = row.screen();
      writeResult(csv, screened, this.#pick(row, screened), line);
    } catch (error) {
      screened = row.failed(error);
      csv.dropLine();
      writeResult(csv, screened, '', line);
    }
    const { evidence, outcome } = screened;
    const { id, name, cover, insuredValue, currency } = evidence.building;
    if (row.problems.length > 0) this.problems.push(...row.problems);
    addSum(
      this.tally.byStatus[outcome.status],
      currency ?? '',
      1,
      insuredValue ?? 0,
      insuredValue === undefined ? 0 : 1,
    );
    if (known) addToBreakdown(this.tally, this.points, screened, known);
    if (this.#task.listed?.has(row.row)) {
      const { maxWindMph, utilization, utilizationMin, missing } = outcome;
      this.listed.push({
        row: row.row,
        id,
        name,
        cover,
        insuredValue,
        currency,
        windMph: outcome.situation?.wind.speed?.max,
        maxWindMph,
        utilization,
        utilizationMin,
        required: requiredOf(outcome),
        missing,
      });
    }
  }

  merge(row: Row, firstRow: number): void {
    this.tally.merged++;
    row.report(
      new Fault(
        'repeated-row',
        `Merged into ${rowName(this.#plan, firstRow)}, which has the same key; the value is counted once.`,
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
    tally.unread = unreadIn(this.problems);
    return {
      results: csv.take(this.#task.lent),
      problems: encoder.encode(problemLines(this.problems)),
      tally: encoder.encode(JSON.stringify(tally)),
      points: new Uint8Array(Float32Array.from(this.points).buffer),
      picked: encoder.encode(JSON.stringify(this.picked)),
    };
  }
}

/** Screens one chunk. The result depends on the plan and the task alone, so any thread gives the same bytes. */
export function screenChunk(plan: Plan, task: ChunkTask): ChunkResult {
  const { chunk, merged = [], amendments, describe } = task;
  const sheet = sheetOf(plan, chunk.firstRow);
  const { head, offset } = sheet;
  const headerRow = head.headerRow + offset;
  const inSheet = offset === 0 ? chunk : { ...chunk, firstRow: chunk.firstRow - offset };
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
    const fault = sheet.sort(cells, number - offset, inSheet);
    if (fault === EMPTY_ROW || (fault && isSkipped(fault))) {
      collector.tally.skipped++;
      if (fault !== EMPTY_ROW)
        collector.problems.push(toProblem(head.path, number - offset, '', fault, '', textsOf(cells).join(' ')));
      return;
    }
    const row = new Row(plan, sheet, number, cells, fault, marksOf(chunk, number));
    keys[keyWords++] = keyHashHigh(row.key);
    keys[keyWords++] = keyHashLow(row.key);
    keys[keyWords++] = task.isUnsigned ? UNSIGNED : signatureOf(row.statement, row.errors);
    keys[keyWords++] = number;
    if (describe) {
      if (describe.has(number))
        described.push({
          row: number,
          rowName: rowName(plan, number),
          key: row.key,
          ...row.statement,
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
