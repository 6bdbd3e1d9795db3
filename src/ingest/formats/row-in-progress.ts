import type { FactRemark } from '../../facts/remarks.ts';
import type { CellReader } from '../cells/forms.ts';
import { Fault, type Reporter } from '../problems.ts';
import { headerKey } from '../table/header.ts';
import type { Beside, RowContext } from './format.ts';

/** One context serves every row of a file, so that a row allocates none and each header is looked for once. */
export class RowInProgress implements RowContext {
  readonly #keys: readonly string[];
  readonly #readSpeed: CellReader;
  /** The positions of each set of columns, by its slot. */
  readonly #indexes: (number[] | undefined)[] = [];
  #cells: readonly string[] = [];
  #remarks: FactRemark[] = [];
  report: Reporter = () => undefined;

  constructor(header: readonly string[], readSpeed: CellReader) {
    this.#keys = header.map(headerKey);
    this.#readSpeed = readSpeed;
  }

  moveTo(cells: readonly string[], remarks: FactRemark[], report: Reporter): void {
    this.#cells = cells;
    this.#remarks = remarks;
    this.report = report;
  }

  #locate({ headers, slot }: Beside): number[] {
    const indexes = headers.map((header) => this.#keys.indexOf(headerKey(header))).filter((index) => index >= 0);
    this.#indexes[slot] = indexes;
    return indexes;
  }

  cell(columns: Beside): string {
    for (const index of this.#indexes[columns.slot] ?? this.#locate(columns)) {
      const text = this.#cells[index]?.trim();
      if (text) return text;
    }
    return '';
  }

  speed(columns: Beside): number | undefined {
    const text = this.cell(columns);
    const value = this.#readSpeed(text);
    if (!(value instanceof Fault)) return value as number | undefined;
    this.report(value, columns.headers[0] ?? '', text);
    return undefined;
  }

  assume(remark: FactRemark): void {
    this.#remarks.push(remark);
  }
}
