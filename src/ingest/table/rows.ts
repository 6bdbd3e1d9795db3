import { Fault } from '../problems.ts';
import { BrokenRow, type Chunk } from './chunk.ts';
import { isRule, type TableHead } from './head.ts';
import { headerKey } from './header.ts';
import { marksOf, withoutSpill } from './marks.ts';
import { isAlphanumeric, isBlank, isEmpty, type RowRoles, totalTest } from './totals.ts';

/** A row that holds nothing at all. It is counted as skipped, with no line in `problems.csv`. */
export const EMPTY_ROW = Symbol('empty row');

const FOOTNOTE = /^(?:[*†`]|# |\/\/|notes?\b|source\b|\(\d+ rows?|page \d|end of )|^\S+(?:\s+\S+){3}/i;

const skipped = (what: string): Fault => new Fault('skipped-row', `Skipped as ${what}.`, 'info');
const [TITLE, TOTAL_ROW, NOTE, HEADER, HEADER_PART, RULE] = [
  'a title above the header',
  'a total',
  'a note',
  'a repeat of the header',
  'a part of the header',
  'a rule',
].map(skipped);

export const isSkipped = (sorted: Fault | typeof EMPTY_ROW | undefined): boolean =>
  sorted === EMPTY_ROW || sorted?.code === 'skipped-row';

/** Programs that end every row with a separator, or only the header, give rows of another width throughout. */
function usualWidth({ header, sample }: TableHead): number {
  const named = header.findLastIndex((name) => name !== '') + 1;
  const rows = sample.filter((cells) => cells.filter((cell) => !isBlank(cell)).length > 1);
  const width = rows[0]?.length ?? 0;
  const isUsual =
    width >= named &&
    rows.length >= (width > header.length ? 2 : 1) &&
    rows.every((cells) => cells.length === width && cells.slice(header.length).every(isBlank));
  return isUsual ? width : header.length;
}

/**
 * Sorts the rows of a table. The function returns nothing for a row of data, `EMPTY_ROW`, an `info` for a row to skip,
 * or an `error` for one whose cells cannot be trusted. The header row itself is the caller's to pass over.
 */
export function rowSorter(
  head: TableHead,
  roles: RowRoles,
): (cells: readonly string[], row: number, chunk: Chunk) => Fault | typeof EMPTY_ROW | undefined {
  const { header, headerRow, lastHeaderRow, delimiter } = head;
  const { facts, keys = [], labels, details = [], amount } = roles;
  const read = [...labels, ...facts, ...details, ...(amount === undefined ? [] : [amount])];
  const isStatement = roles.isStatement === true && keys.length > 0;
  const isTotal = totalTest(roles);
  const width = usualWidth(head);
  const firstName = header.findIndex((name) => name !== '');
  const isHeader = (cells: readonly string[]) =>
    header.every((name, index) => headerKey(cells[index] ?? '') === headerKey(name));

  // A column that is not read may be filled on every row, as a counter is.
  const isRuled = (cells: readonly string[]) =>
    isStatement ? read.every((index) => isRule(cells[index] ?? '')) : cells.every(isRule);
  const isAlone = (cells: readonly string[], first: number) =>
    header.length > 1 &&
    (isStatement && read.includes(first) ? read : [...cells.keys()]).every(
      (index) => index === first || isBlank(cells[index]),
    );

  return (written, row, chunk) => {
    const marks = marksOf(chunk, row);
    const cells = marks ? withoutSpill(written, marks) : written;
    const first = cells.findIndex((cell) => !isBlank(cell));
    if (first < 0) return EMPTY_ROW;
    if (row < headerRow) return TITLE;
    if (row <= lastHeaderRow) return HEADER_PART;
    if (!isAlphanumeric(cells[first] as string) && isRule(cells[first] as string) && isRuled(cells)) return RULE;
    // Where each building is two merged rows tall, the second says nothing of its own.
    if (marks?.fromAbove && cells.every((cell, index) => isBlank(cell) || marks.fromAbove?.includes(index)))
      return EMPTY_ROW;
    if (cells instanceof BrokenRow) {
      return new Fault(
        'unclosed-quote',
        'A quotation mark opens a cell and is not closed. Close it, or double it if it is an inch mark.',
      );
    }
    if (cells[firstName]?.trim() === header[firstName] && isHeader(cells)) return HEADER;
    if (facts.every((index) => index === first || isEmpty(cells[index]))) {
      const text = (cells[first] as string).trim();
      if (isTotal(cells, first, row, chunk)) return TOTAL_ROW;
      if (isAlone(cells, first) && (FOOTNOTE.test(text) || (isStatement && /^\D*$|^[a-z]{3,} \S+/i.test(text))))
        return NOTE;
    }
    if (
      delimiter === undefined ||
      cells.length === header.length ||
      (cells.length === width && cells.slice(header.length).every(isBlank))
    )
      return undefined;
    const remedy =
      cells.length > header.length
        ? `Put quotation marks round any cell that contains "${delimiter}".`
        : 'Add a separator for each blank cell.';
    return new Fault(
      'misaligned-row',
      `The row has ${cells.length} cells and the header has ${header.length}. ${remedy}`,
    );
  };
}
