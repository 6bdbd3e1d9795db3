import { withoutCurrency } from '../cells/money.ts';
import { type DecimalMark, decimalEvidence, plainText, typedNumber } from '../cells/number.ts';
import { type Chunk, chunkRows } from './chunk.ts';

export interface RowRoles {
  /** The columns of the key. */
  keys?: readonly number[];
  /** Columns in which a total or footnote would have its label. */
  labels: readonly number[];
  /** Columns that a total never fills. A row that fills one is data, whatever it is called. */
  facts: readonly number[];
  /** Columns in which a digit shows one building, and no total: the address, the position, the year. */
  locators?: readonly number[];
  /** Other columns that describe a building. A total may add some of them up. */
  details?: readonly number[];
  /** The column of value. */
  amount?: number;
  /** In a statement of values, a value with no label and no fact is a total, and a lone cell of words is a note. */
  isStatement?: boolean;
}

const TOTAL =
  /^(?:(?:grand|sub|portfolio)[ -]?)?totals?(?:\s*[:(].*| (?:tiv|insured|values?|all|for|of|buildings?|locations?)\b.*)?$|^sum:?$|\s(?:sub-?)?totals?:?$/i;
/** Behind a key of its own, only the bare word marks a total: "Route 9 Total" may be a filling station. */
const BARE_TOTAL = /^\s*(?:(?:grand|sub)[ -]?)?totals?:?\s*$/i;
const SUBTOTAL = /\b(?:grand|sub)[ -]?totals?\b/i;
const TOTAL_WORD =
  /\b(?:(?:sub)?total(?:s|e|es)?|tot(?=\.)|ttl|subtot|sums?|aggregate|(?:zwischen)?summe|gesamt\w*|totaux|(?:carried|brought) forward)\b|[Σ∑]/i;

/** Whether a cell starts with a digit or a letter, as nearly every first cell does. */
export function isAlphanumeric(cell: string): boolean {
  const code = cell.charCodeAt(0);
  return (code >= 48 && code <= 57) || ((code | 32) >= 97 && (code | 32) <= 122);
}

// The last test is for the end-of-file mark of old DOS programs.
export const isBlank = (cell: string | undefined): boolean =>
  !cell || (!isAlphanumeric(cell) && (cell.trim() === '' || cell === '\x1a'));
export const isEmpty = (cell: string | undefined): boolean =>
  !cell || (!isAlphanumeric(cell) && (isBlank(cell) || /^\s*[-–—]+\s*$/.test(cell)));

function amountIn(cell = '', mark: DecimalMark = 'point'): number {
  const text = plainText(withoutCurrency(cell)).replace(/ ?[a-z]+$/, '');
  const value = typedNumber(text, mark, true);
  return typeof value === 'number' ? value : 0;
}

/** How many amounts in a row, walking from `start` by `step`, add up to `sum`; 0 if none do. */
function runAddingTo(sum: number, amounts: readonly (number | undefined)[], start: number, step: number): number {
  let [running, count] = [0, 0];
  for (let at = start; at >= 0 && at < amounts.length && running < sum; at += step) {
    const amount = amounts[at];
    if (amount === undefined) continue;
    running += amount;
    count++;
    // Rows that were rounded one by one miss their total by a little.
    if (Math.abs(running - sum) <= Math.min(count / 2, sum * 1e-3)) return count;
  }
  return 0;
}

/**
 * Makes the test for a total, of a row that has no fact. Its words may show it. In any other wording, it is a row with
 * no number and no place of its own, whose value is the sum of the rows above or below it in its chunk.
 */
export function totalTest({ keys = [], labels, facts, locators = [], details = [], amount, isStatement }: RowRoles) {
  type Cells = readonly string[];
  const hasWord = (cell = '') => cell.length < 200 && TOTAL_WORD.test(cell);
  const fills = (cells: Cells, columns: readonly number[]) => columns.some((index) => !isEmpty(cells[index]));
  const numbers = (cells: Cells, columns: readonly number[]) =>
    columns.some((index) => /\d/.test(cells[index] ?? '') && !hasWord(cells[index]));
  const isBuilding = (cells: Cells) =>
    fills(cells, facts) || numbers(cells, locators) || (numbers(cells, keys) && !cells.some(hasWord));
  let known: { chunk: Chunk; amounts: (number | undefined)[]; hasBuildings: boolean; mark: DecimalMark } | undefined;

  /** How many of the buildings next to a row add up to its value. */
  function addends(cells: Cells, row: number, chunk: Chunk, column: number): number {
    if (known?.chunk !== chunk) {
      const rows = chunkRows(chunk);
      const mark = rows.some((other) => decimalEvidence(other[column] ?? '') === 'comma') ? 'comma' : 'point';
      const hasBuildings = rows.some((other) => isBuilding(other) && amountIn(other[column]) > 0);
      const counts = (other: Cells) => (hasBuildings ? isBuilding(other) : !other.some(hasWord));
      const amounts = rows.map((other) => (counts(other) && amountIn(other[column], mark)) || undefined);
      known = { chunk, hasBuildings, amounts, mark };
    }
    if (!known.hasBuildings && !cells.some(hasWord)) return 0;
    const [sum, at] = [amountIn(cells[column], known.mark), row - chunk.firstRow];
    return Math.max(runAddingTo(sum, known.amounts, at - 1, -1), runAddingTo(sum, known.amounts, at + 1, 1));
  }

  return (cells: Cells, first: number, row: number, chunk: Chunk): boolean => {
    if (TOTAL.test((cells[first] as string).trim())) return true;
    const hasKey = fills(cells, keys);
    if (hasKey && !isStatement) return labels.some((index) => BARE_TOTAL.test(cells[index] ?? ''));
    if (labels.some((index) => BARE_TOTAL.test(cells[index] ?? '') || SUBTOTAL.test(cells[index] ?? ''))) return true;
    if (numbers(cells, locators)) return false;
    const isWorded = cells.some(hasWord);
    const lacksKey = keys.length > 0 && !hasKey;
    if (isWorded && isStatement && (lacksKey || keys.some((index) => hasWord(cells[index])))) return true;
    if (amount === undefined || isEmpty(cells[amount])) return false;
    if (isWorded) return addends(cells, row, chunk, amount) > 0;
    if (!isStatement || numbers(cells, keys)) return false;
    if (lacksKey && !fills(cells, labels) && !facts.includes(first)) return true;
    // One neighbour of the same value is no proof, unless the row has nothing else.
    return addends(cells, row, chunk, amount) >= (lacksKey && !fills(cells, details) ? 1 : 2);
  };
}
