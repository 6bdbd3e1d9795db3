import { basename } from 'node:path';
import { UserError } from '../errors.ts';
import { BUILDING_COLUMNS, type BuildingKey, groupKeys } from '../facts/columns/building.ts';
import type { Findings } from '../facts/findings.ts';
import { unguarded } from '../output/csv.ts';
import { formsOf } from './cells/forms.ts';
import { isPortfolioHeader } from './layout.ts';
import type { Glossary } from './plain-cells.ts';
import { Fault, hasError, type Problem, type Reporter, toProblem } from './problems.ts';
import { sheetReader } from './sheet-reader.ts';
import { eachRow } from './table/chunk.ts';
import type { TableHead } from './table/head.ts';
import { headerKey } from './table/header.ts';
import { marksOf } from './table/marks.ts';
import { EMPTY_ROW } from './table/rows.ts';
import type { ReadOptions } from './table/sheet.ts';
import { openTable } from './table/table.ts';

export interface Inspection extends Findings {
  /** Where its latest row is. */
  file: string;
  row: number;
  /** Where a row of it was rejected, which leaves the building's facts in doubt. */
  rejectedAt?: string;
}

/** By the id of the building. It is plain data. */
export type Inspections = Map<string, Inspection>;

/** Far above real use: they are held in memory, by every thread. */
export const MOST_INSPECTIONS = 200_000;

const HINT = 'A facts file needs the column id, as inspect.csv has it, and the columns that were found.';
const NO_ID = new Fault(
  'missing-id',
  'The row has facts but no id. Give the id that results.csv has for the building.',
);
const AGES: readonly BuildingKey[] = ['yearBuilt', 'roofYear', 'roofAge'];

/** In our own list, the columns that find a building are copies, which must not overwrite a newer portfolio's. */
function withoutCopies(head: TableHead): TableHead {
  const keys = head.header.map(headerKey);
  if (!keys.includes('outlookwhy')) return head;
  const isCopy = (key: string) => {
    const property = formsOf(BUILDING_COLUMNS).get(key)?.key as BuildingKey;
    return (
      key.startsWith('outlook') ||
      (property !== 'id' && groupKeys('identity').includes(property) && !AGES.includes(property))
    );
  };
  return { ...head, titles: [], header: head.header.map((name, index) => (isCopy(keys[index] as string) ? '' : name)) };
}

async function addFile(
  into: Inspections,
  name: string,
  translate: Record<string, Glossary>,
  options: ReadOptions,
): Promise<Problem[]> {
  const table = await openTable(name, isPortfolioHeader({}), HINT, options);
  const { path } = table;
  const { head, layout, sort, read, problems } = sheetReader(withoutCopies(table.head), { mapping: {}, translate }, []);
  if (layout.keyIndexes.length === 0) throw new UserError(`${path} has no column id. ${HINT}`);
  problems.push(...table.problems.filter(({ severity }) => severity !== 'info'));
  for await (const chunk of table.chunks()) {
    let next = chunk.firstRow;
    eachRow(chunk, (cells) => {
      const row = next++;
      const fault = row === head.headerRow ? EMPTY_ROW : sort(cells, row, chunk);
      if (fault === EMPTY_ROW) return;
      const id = layout.keyIndexes
        .map((index) => unguarded(cells[index]?.trim() ?? ''))
        .filter(Boolean)
        .join('/');
      const own: Problem[] = [];
      const report: Reporter = (one, column, value) => own.push(toProblem(path, row, id, one, column, value));
      if (fault) report(fault, '');
      const { building = {}, unread = [] } = fault ? {} : read(cells, marksOf(chunk, row), report);
      // What was found but cannot be read still shows that the file's value is not to be trusted.
      const found = Object.entries(building).filter(
        ([key, value]) => value !== undefined || unread.includes(key as BuildingKey),
      );
      if (found.length > 0 && id === '') report(NO_ID, 'id');
      problems.push(...own);
      if (id === '' || (found.length === 0 && !hasError(own))) return;
      const earlier = into.get(id);
      into.set(id, {
        values: { ...earlier?.values, ...Object.fromEntries(found) },
        files: { ...earlier?.files, ...Object.fromEntries(found.map(([key]) => [key, basename(path)])) },
        file: path,
        row,
        rejectedAt: hasError(own) ? `${path}, row ${row}` : earlier?.rejectedAt,
      });
      if (into.size > MOST_INSPECTIONS)
        throw new UserError(
          `${path} takes the facts past the limit of ${MOST_INSPECTIONS.toLocaleString('en-US')} buildings. Join them to the portfolio instead.`,
        );
    });
  }
  return problems;
}

/** Reads what inspections found. A later row or file replaces an earlier one's facts, and keeps the rest. */
export async function readInspections(
  files: readonly string[],
  translate: Record<string, Glossary>,
  options: ReadOptions,
): Promise<{ inspections: Inspections; problems: Problem[] }> {
  const inspections: Inspections = new Map();
  let problems: Problem[] = [];
  for (const file of files) problems = problems.concat(await addFile(inspections, file, translate, options));
  return { inspections, problems };
}
