import { UserError } from '../errors.ts';
import { columnName, type RecordOf, type Schema } from '../facts/columns/schema.ts';
import { type Form, formsOf } from './cells/forms.ts';
import { columnUnits } from './column-units.ts';
import { type Binding, nearMisses, ownBindings, readFields, toFields } from './fields.ts';
import { cellRewriter } from './plain-cells.ts';
import { type Fault, hasError, type Problem, toProblem } from './problems.ts';
import { chunkRows } from './table/chunk.ts';
import type { TableHead } from './table/head.ts';
import { headerKey, knownKey } from './table/header.ts';
import { heedMarks, marksOf } from './table/marks.ts';
import { EMPTY_ROW, isSkipped, rowSorter } from './table/rows.ts';
import type { ReadOptions } from './table/sheet.ts';
import { openTable } from './table/table.ts';
import { bindingsWithUnits } from './unit-headers.ts';

export interface Entry<S extends Schema> {
  row: number;
  record: RecordOf<S>;
  /** The row has an error, so its record may be incomplete and must not be calculated. */
  isRejected: boolean;
  cells: readonly string[];
}

export interface RecordFile<S extends Schema> {
  head: TableHead;
  /** The properties that the file has a column for. */
  keys: ReadonlySet<string>;
  bindings: readonly Binding[];
  entries: Entry<S>[];
  problems: Problem[];
  /** Adds a problem about a row. */
  report(entry: Pick<Entry<S>, 'row' | 'record'>, fault: Fault, column: string, value?: string): void;
}

export interface RecordOptions<S extends Schema> extends ReadOptions {
  /** What the file should be, for messages. */
  kind: string;
  /** The file must have a column of each list. */
  needs: readonly (readonly (keyof S & string)[])[];
  /** Other headers for a column, by their keys. */
  aliases?: Record<string, string>;
}

function bind(head: TableHead, schema: Schema, aliases: Record<string, string>): Binding[] {
  const bindings = ownBindings(head, schema);
  const isFree = (form: Form, index: number) =>
    !bindings.some((bound) => bound.form.key === form.key || bound.index === index);
  for (const [index, header] of head.header.entries()) {
    const key = knownKey(header, (one) => Object.hasOwn(aliases, one));
    const form = key === undefined ? undefined : formsOf(schema).get(headerKey(aliases[key] ?? ''));
    if (form && isFree(form, index)) bindings.push({ index, form });
  }
  return [...bindings, ...bindingsWithUnits(head, schema, isFree)];
}

/** Reads a whole file of one schema into memory: tiles, shingle records, readings, tables and wind fields. */
export async function readRecords<S extends Schema>(
  path: string,
  schema: S,
  options: RecordOptions<S>,
): Promise<RecordFile<S>> {
  const { kind, needs, aliases = {} } = options;
  const describe = (keys: readonly string[]) => keys.map(columnName).join(' or ');
  const isKnown = (key: string) => formsOf(schema).has(key) || Object.hasOwn(aliases, key);
  const table = await openTable(
    path,
    isKnown,
    `A ${kind} file needs the columns ${needs.map(describe).join(', ')}.`,
    options,
  );
  const { head } = table;
  const bindings = bind(head, schema, aliases);
  const keys = new Set(bindings.map(({ form }) => form.key));
  const lacking = needs.find((any) => !any.some((key) => keys.has(key)));
  if (lacking)
    throw new UserError(
      `${path} has no column ${describe(lacking)}, which a ${kind} file needs. Check the file and its header.`,
    );

  const fields = toFields(head, bindings);
  const indexes = (isText: boolean) =>
    bindings.filter(({ form }) => (form.column.kind === 'text') === isText).map(({ index }) => index);
  const sort = rowSorter(head, {
    labels: indexes(true),
    facts: bindings.filter(({ form }) => form.column.kind === 'choice').map(({ index }) => index),
  });
  const idIndex = fields.find(({ key }) => key === 'id')?.index ?? -1;
  const bound = new Set(bindings.map(({ index }) => index));
  const units = columnUnits(head, bindings, bound);
  const rewrite = cellRewriter(units);
  const problems = [...table.problems, ...nearMisses(head, schema, bound)];
  const entries: Entry<S>[] = [];
  for await (const chunk of table.chunks()) {
    for (const [offset, cells] of chunkRows(chunk).entries()) {
      const row = chunk.firstRow + offset;
      const sorted = row === head.headerRow ? EMPTY_ROW : sort(cells, row, chunk);
      if (sorted === EMPTY_ROW) continue;
      const id = cells[idIndex]?.trim() || undefined;
      const record: Record<string, unknown> = id === undefined ? {} : { id };
      const found: Problem[] = [];
      const report = (fault: Fault, column: string, value?: string) =>
        found.push(toProblem(path, row, id ?? '', fault, column, value));
      if (sorted) report(sorted, '');
      else
        readFields(
          fields,
          rewrite(heedMarks(cells, marksOf(chunk, row), { head, used: bound }, report)),
          record,
          report,
        );
      problems.push(...found);
      if (!isSkipped(sorted)) entries.push({ row, record: record as RecordOf<S>, isRejected: hasError(found), cells });
    }
  }
  if (entries.length === 0) throw new UserError(`${path} has a header but no rows. Add at least one.`);
  const report: RecordFile<S>['report'] = ({ row, record }, fault, column, value) =>
    problems.push(toProblem(path, row, String(record.id ?? ''), fault, column, value));
  return { head, keys, bindings, entries, problems, report };
}
