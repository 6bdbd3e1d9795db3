import { round } from '../../standards/numbers.ts';
import { columnName } from '../columns/schema.ts';
import type { ShingleRow } from '../columns/shingle.ts';
import type { Conflict } from '../conflict.ts';
import { groupBy } from '../group.ts';
import type { Laboratory } from './readings.ts';
import type { Coefficients, ShingleRecord } from './record.ts';

type Product = Omit<ShingleRow, keyof Coefficients>;
type Report = (column: string, message: string, severity?: Conflict['severity']) => void;

const POSITIONS = { front: 'dcp1', back: 'dcp2', between: 'dcp3' } as const;
const RESISTANCES = { '1A': 'raLbf', '1B': 'rbLbf', '2A': 'ra2Lbf', '2B': 'rb2Lbf' } as const;

/** Rows with one id are one product only when each gives another shim and they agree on all else. */
function mergeRows(rows: readonly ShingleRow[], report: Report): Product {
  const product: Record<string, unknown> = {};
  const shims = new Set(rows.map((row) => row.shimIn));
  if (rows.length > 1 && (shims.size < rows.length || shims.has(undefined))) {
    report(
      'id',
      `The id "${rows[0]?.id}" is a duplicate. Give each product its own, or each of its rows a different shim_in.`,
    );
  }
  for (const { shimIn: _shim, dcp1: _1, dcp2: _2, dcp3: _3, ...shared } of shims.size === rows.length
    ? rows
    : rows.slice(0, 1)) {
    for (const [key, value] of Object.entries(shared)) {
      if (value !== undefined && product[key] !== undefined && product[key] !== value) {
        report(
          columnName(key),
          `The id "${shared.id}" is a duplicate whose rows disagree on ${columnName(key)}. Make them agree, or give each product its own id.`,
        );
      }
      product[key] ??= value;
    }
  }
  return product;
}

/** Lift is negative as measured. A record that is negative throughout is read so; mixed signs are refused. */
function withLiftPositive(set: Partial<Coefficients>, report: Report): Partial<Coefficients> {
  const values = [set.dcp1, set.dcp2, set.dcp3].filter((value) => value !== undefined);
  if (!values.some((value) => value < 0)) return set;
  if (values.some((value) => value > 0))
    report('dcp1', 'The coefficients have mixed signs. Give lift as positive in dcp1, dcp2 and dcp3.');
  else report('dcp1', 'The coefficients are negative, as measured, and are taken as lift.', 'warning');
  const flip = (value?: number) => (value === undefined ? undefined : Math.abs(value));
  return { shimIn: set.shimIn, dcp1: flip(set.dcp1), dcp2: flip(set.dcp2), dcp3: flip(set.dcp3) };
}

function applyLaboratory(product: Product, laboratory: Laboratory, report: Report): void {
  const measured = laboratory.resistances.map(
    (set) => [RESISTANCES[`${set.stripe}${set.procedure}`], set.meanLbf] as const,
  );
  for (const [key, value] of laboratory.rigidity
    ? [...measured, ['eiLbfIn2', laboratory.rigidity.eiLbfIn2] as const]
    : measured) {
    const stated = product[key];
    if (stated !== undefined && Math.abs(stated / value - 1) > 0.01) {
      report(
        columnName(key),
        `${columnName(key)} is ${stated}, but the readings give ${round(value, 2)}, which is used.`,
        'warning',
      );
    }
    product[key] = value;
  }
}

function coefficientSets(
  rows: readonly ShingleRow[],
  laboratory: Laboratory | undefined,
  report: Report,
): Partial<Coefficients>[] {
  const stated = rows
    .filter((row) => (row.dcp1 ?? row.dcp2 ?? row.dcp3) !== undefined)
    .map(({ shimIn, dcp1, dcp2, dcp3 }) => withLiftPositive({ shimIn, dcp1, dcp2, dcp3 }, report));
  if (!laboratory?.coefficients.length) return stated.length > 0 ? stated : [{}];
  if (stated.length > 0)
    report('dcp1', 'The record has both coefficients and pressure readings. The readings are used.', 'warning');
  return [...groupBy(laboratory.coefficients, (set) => set.shimIn)].map(([shimIn, sets]) => ({
    shimIn,
    ...Object.fromEntries(sets.map(({ position, dcp }) => [POSITIONS[position], dcp])),
  }));
}

function checkComplete(product: Product, sets: readonly Partial<Coefficients>[], report: Report): void {
  const inEverySet = (key: keyof Coefficients) => (sets.every((set) => set[key] !== undefined) ? true : undefined);
  const blanks = (values: Record<string, unknown>) =>
    Object.keys(values).filter((column) => values[column] === undefined);
  const first = {
    l1_in: product.l1In,
    l2_in: product.l2In,
    dcp1: inEverySet('dcp1'),
    dcp2: inEverySet('dcp2'),
    ra_lbf: product.raLbf,
  };
  for (const column of blanks(first))
    report(
      column,
      `The record lacks ${column}. Fill it in${column.endsWith('_in') ? '' : ', or give its readings with --readings'}.`,
    );

  const second = blanks({
    l3_in: product.l3In,
    dcp3: inEverySet('dcp3'),
    ra2_lbf: product.ra2Lbf,
    rb2_lbf: product.rb2Lbf,
  });
  if (second.length > 0 && (second.length < 4 || sets.some((set) => set.dcp3 !== undefined))) {
    report(
      second[0] as string,
      `The second stripe is half filled: it lacks ${second.join(', ')}. Give all of l3_in, dcp3, ra2_lbf and rb2_lbf, or none.`,
    );
  }
  if (sets.some((set) => set.dcp1 === 0))
    report('dcp1', 'dcp1 is 0, but every shingle has lift in front of its sealant. Give the measured value.');
  if ((product.lIn ?? 0) > (product.l1In ?? Number.POSITIVE_INFINITY)) {
    report('l_in', 'l_in exceeds l1_in, but the front of the sealant cannot lie behind its centre. Check both.');
  }
  if ((product.rbLbf ?? Number.POSITIVE_INFINITY) < (product.raLbf ?? 0)) {
    report(
      'rb_lbf',
      'rb_lbf is below ra_lbf, which procedure B should never give. Check whether they are swapped.',
      'warning',
    );
  }
}

/** One product from its rows and reduced readings. There is no record when any fault is an error. */
export function assembleRecord(
  rows: readonly ShingleRow[],
  laboratory?: Laboratory,
): { record?: ShingleRecord; faults: Conflict[] } {
  const faults: Conflict[] = [];
  const report: Report = (column, message, severity = 'error') => faults.push({ severity, column, message });
  const product = mergeRows(rows, report);
  if (laboratory) applyLaboratory(product, laboratory, report);
  const coefficients = coefficientSets(rows, laboratory, report);
  checkComplete(product, coefficients, report);
  if (faults.some((fault) => fault.severity === 'error')) return { faults };
  return { record: { ...product, coefficients, laboratory } as ShingleRecord, faults };
}
