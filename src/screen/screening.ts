import { groupBy } from '../facts/group.ts';
import { PROBLEM_COLUMNS, type Problem } from '../ingest/problems.ts';
import type { Table } from '../ingest/table/table.ts';
import { csvLine, problemLines } from '../output/csv.ts';
import type { Output } from '../output/folder.ts';
import { parseRecord } from '../output/json.ts';
import type { ChunkResult, Directions } from './chunk.ts';
import { PARTS, type Part } from './collector.ts';
import { keyHashHigh, keyHashLow } from './hash.ts';
import type { Match } from './inspected.ts';
import { KEY_WORDS, KeyIndex, UNSIGNED } from './key-index.ts';
import type { Listed } from './listed.ts';
import type { Picked, Selection } from './picked.ts';
import type { Plan } from './plan.ts';
import type { ProjectRows } from './projects.ts';
import { type Amendment, type Description, settleKey } from './repeats.ts';
import { Spool } from './spool.ts';
import { addTally, blankTally, type Tally } from './tally.ts';
import type { Threads } from './threads.ts';

/** After this many chunks, the number of rows in the file can be estimated. */
const SAMPLE_CHUNKS = 8;

/**
 * One portfolio on its way through the threads. The first pass screens every row as if it were the only one of its
 * location. What only the whole file can show (repeats, the worst roofs) sends just the chunks concerned round again,
 * so memory holds keys and no rows.
 */
export class Screening {
  readonly keys = new KeyIndex();
  readonly #table: Table;
  readonly #threads: Threads;
  readonly #output: Output;
  readonly #spools: Record<Part, Spool>;
  readonly #hasWeakKey: boolean;
  readonly #firstRows: number[] = [];
  /** By chunk, what is settled about repeats. */
  readonly #repeats = new Map<number, Required<Pick<Directions, 'merged' | 'amendments'>>>();

  constructor(table: Table, plan: Plan, threads: Threads, output: Output, fileProblems: readonly Problem[]) {
    this.#table = table;
    this.#threads = threads;
    this.#output = output;
    this.#hasWeakKey = plan.sheets.some(({ layout }) => layout.hasWeakKey);
    const headers: Partial<Record<Part, string>> = {
      results: csvLine(plan.results.header),
      problems: csvLine(PROBLEM_COLUMNS) + problemLines(fileProblems),
    };
    this.#spools = Object.fromEntries(
      PARTS.map((part) => [part, new Spool(output.tempPath(), headers[part])]),
    ) as Record<Part, Spool>;
  }

  #chunkOf(row: number): number {
    let [low, high] = [0, this.#firstRows.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.#firstRows[middle] as number) <= row) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  #byChunk(rows: Iterable<number> = []): Map<number, Set<number>> {
    return new Map(
      [...groupBy(rows, (row) => this.#chunkOf(row))].map(([index, ofChunk]) => [index, new Set(ofChunk)]),
    );
  }

  #repeatsOf(row: number) {
    const index = this.#chunkOf(row);
    const repeats = this.#repeats.get(index) ?? { merged: [] as number[], amendments: new Map<number, Amendment>() };
    this.#repeats.set(index, repeats);
    return repeats;
  }

  /** Reads the file once, screens the chunks that get directions, and takes their results in file order. */
  async #pass(
    direct: (index: number) => Directions | undefined,
    take: (index: number, result: ChunkResult) => void,
  ): Promise<void> {
    const underWay: [number, Promise<ChunkResult>][] = [];
    const takeOldest = async () => {
      const [index, result] = underWay.shift() as (typeof underWay)[number];
      take(index, await result);
    };
    let index = -1;
    for await (const chunk of this.#table.chunks()) {
      this.#firstRows[++index] = chunk.firstRow;
      const directions = direct(index);
      if (!directions) continue;
      const result = this.#threads.run({ ...directions, chunk });
      // A failure is raised when its turn comes.
      result.catch(() => {});
      underWay.push([index, result]);
      if (underWay.length >= this.#threads.window) await takeOldest();
    }
    while (underWay.length > 0) await takeOldest();
  }

  #store(index: number, result: ChunkResult): void {
    for (const part of PARTS) this.#spools[part].set(index, result[part]);
  }

  /** Reads again, without screening, the chunks that hold these rows. Gives the signature of each by its number. */
  async #signatures(rows: readonly number[]): Promise<Uint32Array> {
    const wanted = new Set(rows.map((row) => this.#chunkOf(row)));
    const signatures = new Uint32Array(rows.reduce((a, b) => Math.max(a, b), 0) + 1);
    await this.#pass(
      (index) => (wanted.has(index) ? { describe: new Set() } : undefined),
      (_, { keys }) => {
        for (let at = 0; at < keys.length; at += KEY_WORDS) signatures[keys[at + 3] as number] = keys[at + 2] as number;
      },
    );
    return signatures;
  }

  /** Compares the rows of each location whose rows are not all alike. `disputed` has the later rows by the first. */
  async #settle(disputed: Map<number, number[]>): Promise<void> {
    const wanted = this.#byChunk([...disputed].flat(2));
    const described = new Map<number, Description>();
    await this.#pass(
      (index) => (wanted.has(index) ? { describe: wanted.get(index) } : undefined),
      (_, result) => {
        for (const description of result.described) described.set(description.row, description);
      },
    );
    for (const rows of disputed) {
      // Grouping by the true key parts two locations whose hashes happen to collide.
      const ofKeys = groupBy(
        rows.flat().map((row) => described.get(row) as Description),
        ({ key }) => key,
      );
      for (const { row, amendment, repeats } of [...ofKeys.values()].flatMap((ofKey) =>
        settleKey(ofKey, this.#hasWeakKey),
      )) {
        this.#repeatsOf(row).amendments.set(row, amendment);
        for (const repeat of repeats) this.#repeatsOf(repeat).merged.push(repeat, row);
        const key = amendment.apart?.key;
        if (key) this.keys.add(Uint32Array.of(keyHashHigh(key), keyHashLow(key), UNSIGNED, row), () => {});
      }
    }
  }

  /** Screens every row and merges the repeats. `onProgress` gets the rows done so far, and their share of the file. */
  async run(onProgress: (rows: number, share: number) => void): Promise<Tally> {
    const disputed = new Map<number, number[]>();
    const unsure: number[] = [];
    let rows = 0;
    const sort = (row: number, firstRow: number, isSame: boolean | undefined) => {
      if (isSame === undefined) unsure.push(row, firstRow);
      else if (isSame) this.#repeatsOf(row).merged.push(row, firstRow);
      else if (disputed.has(firstRow)) disputed.get(firstRow)?.push(row);
      else disputed.set(firstRow, [row]);
    };
    await this.#pass(
      (index) => ({
        isUnsigned: index > this.#threads.window && this.#repeats.size + disputed.size + unsure.length === 0,
      }),
      (index, result) => {
        this.#store(index, result);
        if (index === SAMPLE_CHUNKS) this.keys.reserve(rows / this.#table.shareRead(index));
        rows += result.keys.length / KEY_WORDS;
        this.keys.add(result.keys, sort);
        onProgress(rows, this.#table.shareRead(index + 1));
      },
    );
    if (unsure.length > 0) {
      const signatures = await this.#signatures(unsure);
      for (let at = 0; at < unsure.length; at += 2) {
        const [row = 0, firstRow = 0] = unsure.slice(at, at + 2);
        sort(row, firstRow, signatures[row] === signatures[firstRow]);
      }
      for (const later of disputed.values()) later.sort((a, b) => a - b);
    }
    if (disputed.size > 0) await this.#settle(disputed);
    if (this.#repeats.size > 0)
      await this.#pass(
        (index) => this.#repeats.get(index),
        (index, result) => this.#store(index, result),
      );
    const tally = blankTally();
    for (const piece of this.#spools.tally.pieces()) addTally(tally, JSON.parse(piece.toString()));
    return tally;
  }

  /** Picks rows, and links them in the results. Returns those that are to be listed. */
  async select(selection: Selection): Promise<Listed[]> {
    const { statuses, isWhole } = selection;
    const [rows, earlier, toList, unlinked] = [
      selection.rows,
      selection.earlier,
      selection.listed,
      selection.unlinked,
    ].map((numbers) => this.#byChunk(numbers));
    const isPicked = (index: number) =>
      isWhole === true || statuses !== undefined || [rows, earlier].some((byChunk) => byChunk?.has(index));
    const isTouched = (index: number) => isPicked(index) || toList?.has(index);
    const listed: Listed[] = [];
    if (!this.#firstRows.some((_, index) => isTouched(index))) return listed;
    await this.#pass(
      (index) =>
        isTouched(index)
          ? {
              ...this.#repeats.get(index),
              statuses,
              isWhole,
              isListOnly: !isPicked(index),
              unlinked: unlinked?.get(index),
              rows: rows?.get(index),
              earlier: earlier?.get(index),
              listed: toList?.get(index),
            }
          : undefined,
      (index, result) => {
        if (isPicked(index)) this.#store(index, result);
        listed.push(...result.listed);
      },
    );
    return listed;
  }

  /** For each of these ids, the nearest that a building has. */
  async nearest(sought: readonly string[]): Promise<Match[]> {
    const best: Match[] = [];
    const take = (_: number, { matches }: ChunkResult) =>
      matches.forEach((match, at) => {
        if (match[1] < (best[at]?.[1] ?? Number.POSITIVE_INFINITY)) best[at] = match;
      });
    if (sought.length > 0) await this.#pass(() => ({ sought }), take);
    return best;
  }

  /** Lists problems that only the whole file could show, after those of its rows. */
  addProblems(problems: readonly Problem[]): void {
    this.#spools.problems.set(this.#firstRows.length, Buffer.from(problemLines(problems)));
  }

  /** The path of a whole `results.csv` or `problems.csv`. With `isLast`, nothing more may be selected. */
  assemble(part: 'results' | 'problems', isLast: boolean): string {
    return this.#spools[part].assemble(this.#output.tempPath(), isLast);
  }

  *picked(): Generator<Picked> {
    for (const piece of this.#spools.picked.pieces()) yield* parseRecord<Picked[]>(piece.toString());
  }

  *projects(): Generator<ProjectRows> {
    for (const piece of this.#spools.projects.pieces()) yield JSON.parse(piece.toString());
  }

  *priorities(): Generator<Float64Array> {
    for (const piece of this.#spools.priorities.pieces())
      yield new Float64Array(piece.buffer, piece.byteOffset, piece.length / 8);
  }

  /** Longitude, latitude and outlook index of each building in turn, a chunk at a time. */
  *points(): Generator<Float32Array> {
    for (const piece of this.#spools.points.pieces())
      yield new Float32Array(piece.buffer, piece.byteOffset, piece.length / 4);
  }

  close(): void {
    for (const part of PARTS) this.#spools[part].close();
  }
}
