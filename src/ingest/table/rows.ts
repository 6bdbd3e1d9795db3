import { Fault } from '../problems.ts';
import { BrokenRow } from './chunk.ts';
import type { TableHead } from './head.ts';
import { headerKey } from './header.ts';

/** A row that holds nothing at all. It is counted as skipped, with no line in `problems.csv`. */
export const EMPTY_ROW = Symbol('empty row');

export interface RowRoles {
  /** Columns in which a total or footnote would have its label. */
  labels: readonly number[];
  /** Columns that a total never fills. A row that fills one is data, whatever it is called. */
  facts: readonly number[];
  /**
   * For a statement of values, its column of value. There a value with no label and no fact is a total, and a lone cell
   * with no digit is a note.
   */
  amount?: number;
}

const TOTAL =
  /^(?:(?:grand|sub|portfolio)[ -]?)?totals?(?:\s*[:(].*| (?:tiv|insured|values?|all|for|of|buildings?|locations?)\b.*)?$|^sum:?$|\s(?:sub-?)?totals?:?$/i;
/** Behind a key of its own, only the bare word marks a total: "Route 9 Total" may be a filling station. */
const BARE_TOTAL = /^\s*(?:(?:grand|sub)[ -]?)?totals?:?\s*$/i;
const FOOTNOTE = /^(?:[*†`]|# |\/\/|notes?\b|source\b|\(\d+ rows?|page \d|end of )|^\S+(?:\s+\S+){3}/i;

const skipped = (what: string): Fault => new Fault('skipped-row', `Skipped as ${what}.`, 'info');
const [TITLE, TOTAL_ROW, NOTE, HEADER] = [
  'a title above the header',
  'a total',
  'a note',
  'a repeat of the header',
].map(skipped);

// The second test is for the end-of-file mark of old DOS programs.
const isBlank = (cell: string | undefined): boolean => !cell || cell.trim() === '' || cell === '\x1a';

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
  { labels, facts, amount }: RowRoles,
): (cells: readonly string[], row: number) => Fault | typeof EMPTY_ROW | undefined {
  const { header, headerRow, delimiter } = head;
  const width = usualWidth(head);
  const firstName = header.findIndex((name) => name !== '');
  const isHeader = (cells: readonly string[]) =>
    header.every((name, index) => headerKey(cells[index] ?? '') === headerKey(name));

  return (cells, row) => {
    const first = cells.findIndex((cell) => !isBlank(cell));
    if (first < 0) return EMPTY_ROW;
    if (row < headerRow) return TITLE;
    if (cells instanceof BrokenRow) {
      return new Fault(
        'unclosed-quote',
        'A quotation mark opens a cell and is not closed. Close it, or double it if it is an inch mark.',
      );
    }
    if (cells[firstName]?.trim() === header[firstName] && isHeader(cells)) return HEADER;
    if (facts.every((index) => index === first || isBlank(cells[index]))) {
      const text = (cells[first] as string).trim();
      if (TOTAL.test(text) || labels.some((index) => BARE_TOTAL.test(cells[index] ?? ''))) return TOTAL_ROW;
      if (
        amount !== undefined &&
        !isBlank(cells[amount]) &&
        labels.every((index) => isBlank(cells[index])) &&
        !facts.includes(first)
      )
        return TOTAL_ROW;
      const isAlone = header.length > 1 && cells.every((cell, index) => index === first || isBlank(cell));
      if (isAlone && (FOOTNOTE.test(text) || (amount !== undefined && !/\d/.test(text)))) return NOTE;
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
