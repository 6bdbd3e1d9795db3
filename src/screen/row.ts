import { blankOutcome } from '../checks/outcome.ts';
import { outlookFor } from '../checks/outlook.ts';
import type { Status } from '../checks/status.ts';
import { messageOf } from '../errors.ts';
import type { Wording } from '../explain/words.ts';
import { usualName } from '../facts/columns/schema.ts';
import type { Evidence } from '../facts/evidence.ts';
import { withFindings } from '../facts/findings.ts';
import type { Statement } from '../ingest/building-reader.ts';
import type { Inspection } from '../ingest/findings.ts';
import { Fault, type Problem, type Reporter, toProblem } from '../ingest/problems.ts';
import type { RowMarks } from '../ingest/table/chunk.ts';
import { identify } from './identity.ts';
import type { Judgement } from './judge.ts';
import type { Plan, SheetPlan } from './plan.ts';
import type { Amendment } from './repeats.ts';
import type { Screened } from './result-line.ts';

const BLANK_ID = new Fault(
  'missing-id',
  'The id is blank, so the building is named after its row. Give it an id.',
  'warning',
);

/** One row of a portfolio on its way from cells to a verdict. */
export class Row {
  readonly row: number;
  readonly cells: readonly string[];
  id: string;
  /** Tells locations apart even where their ids read the same. */
  key: string;
  /** What reading the row, as against checking it, has to say. */
  readonly notes: string[] = [];
  problems: Problem[] = [];
  errors = 0;
  readonly statement: Statement;
  readonly #plan: Plan;
  readonly #sheet: SheetPlan;
  #uninspected: Status | undefined = undefined;

  readonly report: Reporter = (fault, column, value) => {
    if (fault.severity === 'error') this.errors++;
    const { head, offset } = this.#sheet;
    this.problems.push(toProblem(head.path, this.row - offset, this.id, fault, column, value));
  };

  /** With a `fault` in the row's structure, no cell is trusted: not even its key, which then joins no other row. */
  constructor(plan: Plan, sheet: SheetPlan, row: number, cells: readonly string[], fault?: Fault, marks?: RowMarks) {
    this.#plan = plan;
    this.#sheet = sheet;
    this.row = row;
    this.cells = cells;
    const {
      head,
      layout: { keyIndexes },
    } = sheet;
    const { id, key, isBlank } = identify(sheet, row, cells, fault !== undefined);
    this.id = id;
    this.key = key;
    if (fault) this.report(fault, '', cells.join(head.delimiter));
    else if (isBlank)
      this.report(BLANK_ID, head.header[keyIndexes.find((index) => !cells[index]?.trim()) ?? 0] ?? 'id');
    this.statement = fault ? { building: {}, remarks: [], unread: [] } : sheet.read(cells, marks, this.report);
  }

  amend({ fill, remarks, unread, disagreements, apart }: Amendment): void {
    if (apart) {
      this.id = `${this.id} (${apart.ordinal})`;
      this.key = apart.key;
      for (const problem of this.problems) problem.id = this.id;
      this.report(new Fault('shared-key', apart.message, 'warning'), '');
    }
    Object.assign(this.statement.building, fill);
    Object.assign(this.statement, { remarks, unread });
    for (const { column, severity, message } of disagreements)
      this.report(new Fault('repeat-disagrees', message, severity), column);
  }

  #notes(isShown: (problem: Problem) => boolean): string[] {
    return this.problems
      .filter(isShown)
      .map(({ column, value, message }) =>
        column && !message.includes(column) ? `${column}${value && ` "${value}"`}: ${message}` : message,
      );
  }

  #screened({ evidence, outcome, outlook, findings, written }: Omit<Judgement, 'said'>, said: Wording): Screened {
    const { row, cells } = this;
    return {
      row,
      sheet: this.#sheet,
      cells,
      evidence,
      outcome,
      outlook,
      uninspected: this.#uninspected,
      said,
      findings,
      written,
    };
  }

  #rejected(): Screened {
    const said = { assumptions: [], notes: this.#notes(({ severity }) => severity === 'error'), conflicts: [] };
    const [outcome, outlook] = [blankOutcome(undefined, 'error'), outlookFor('rejected')];
    return this.#screened({ evidence: this.statement, outcome, outlook, findings: [] }, said);
  }

  /** A calculation that throws rejects its own row, and gives no number. */
  failed(error: unknown): Screened {
    this.report(
      new Fault('failed-calculation', `The calculation failed: ${messageOf(error)} Please report this row.`),
      '',
    );
    return this.#rejected();
  }

  /** Puts what was found in place of the row's own cells. What was wrong with those no longer matters. */
  #inspect(inspection: Inspection): Evidence {
    const { complete, judge } = this.#plan;
    this.#uninspected = this.errors > 0 ? 'error' : judge.alone(complete(this.statement, () => {})).outcome.status;
    const { head, layout } = this.#sheet;
    const replaced = [...layout.sourced, ...layout.own].filter(({ form }) => form.key in inspection.values);
    const columns = [
      ...replaced.map(({ index }) => head.header[index]),
      ...Object.keys(inspection.values).map(usualName),
    ];
    this.problems = this.problems.filter(({ column }) => !columns.includes(column));
    this.errors = this.problems.filter(({ severity }) => severity === 'error').length;
    if (inspection.rejectedAt)
      this.report(
        new Fault('rejected-facts', `Its facts in ${inspection.rejectedAt} were rejected. Correct them there.`),
        '',
      );
    return withFindings(this.statement, inspection);
  }

  /** With `isWhole`, its evidence is complete enough to print a report from. */
  screen(isWhole: boolean): Screened {
    const { complete, judge, setup } = this.#plan;
    this.statement.building.id = this.id;
    const inspection = setup.inspections?.get(this.id);
    const stated = inspection ? this.#inspect(inspection) : this.statement;
    if (this.errors > 0) return this.#rejected();
    const offered = complete(stated, this.report);
    if (this.errors > 0) return this.#rejected();
    const judged = isWhole || inspection ? judge.alone(offered) : judge.judge(offered);
    let { said } = judged;
    if (this.problems.length > 0) {
      this.notes.push(...this.#notes(() => true));
      said = { ...said, notes: [...said.notes, ...this.notes] };
    }
    for (const { column, severity, message } of said.conflicts)
      this.report(new Fault('contradiction', message, severity), column);
    return this.#screened(judged, said);
  }
}
