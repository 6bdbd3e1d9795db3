import { UserError } from '../errors.ts';
import { between, choice, positive, type RecordOf, text } from '../facts/columns/schema.ts';
import { cellReader, formsOf } from '../ingest/cells/forms.ts';
import { decimalEvidence } from '../ingest/cells/number.ts';
import { Fault } from '../ingest/problems.ts';
import { type RecordFile, readRecords } from '../ingest/records.ts';
import { headerKey } from '../ingest/table/header.ts';
import type { ReadOptions } from '../ingest/table/sheet.ts';
import { EDITIONS, EXPOSURES } from '../standards/asce7/types.ts';

const PRINTED_COLUMNS = {
  tileId: text('The tile'),
  edition: choice(EDITIONS, 'Edition'),
  table: text('5A to 5D, or a name from tables.csv'),
  zone: text('Zone'),
  exposure: choice(EXPOSURES, 'Exposure'),
  // The first row of a printed table reads 0-15, so the height is text until that is dealt with.
  heightFt: text('Mean roof height'),
  windMph: positive(350, 'Basic speed'),
  maFtlbf: between(0, 10_000, 'Required moment'),
};

const HEIGHT = { heightFt: positive(60, 'Mean roof height') };

export interface PrintedCell extends Omit<RecordOf<typeof PRINTED_COLUMNS>, 'heightFt'> {
  row: number;
  heightFt?: number;
}

export interface PrintedTable extends Pick<RecordFile<typeof PRINTED_COLUMNS>, 'problems' | 'report'> {
  cells: PrintedCell[];
}

/**
 * Reads a table of moments: either a row for each cell, as in `tables.csv`, or as printed, with a column for each
 * speed. In the printed layout a blank table name or exposure continues the one above.
 */
export async function readPrintedTable(path: string, options: ReadOptions = {}): Promise<PrintedTable> {
  const aliases = { mrh: 'height_ft', height: 'height_ft', meanroofheight: 'height_ft', ma: 'ma_ftlbf' };
  const file = await readRecords(path, PRINTED_COLUMNS, {
    ...options,
    kind: 'moment table',
    needs: [['exposure'], ['heightFt']],
    aliases,
  });
  const speeds = file.head.header.flatMap((header, index) =>
    /^\d{2,3}( ?mph)?$/i.test(header) ? [{ windMph: Number.parseInt(header, 10), index, header }] : [],
  );
  const isLong = file.keys.has('maFtlbf') && file.keys.has('windMph');
  if (!isLong && speeds.length === 0)
    throw new UserError(
      `${path} has neither the columns wind_mph and ma_ftlbf, nor a column for each speed. Add one or the other.`,
    );
  const mark = file.head.sample.flat().some((cell) => decimalEvidence(cell) === 'comma') ? 'comma' : 'point';
  const reader = (schema: typeof HEIGHT | typeof PRINTED_COLUMNS, name: string) =>
    cellReader(formsOf(schema).get(headerKey(name)) as never, mark);
  const [readHeight, readMoment] = [reader(HEIGHT, 'height_ft'), reader(PRINTED_COLUMNS, 'ma_ftlbf')];

  const cells: PrintedCell[] = [];
  let above: Pick<PrintedCell, 'table' | 'exposure'> = {};
  for (const entry of file.entries.filter(({ isRejected }) => !isRejected)) {
    const { row, record } = entry;
    const read = (reading: typeof readHeight, column: string, cell = ''): number | undefined => {
      const value = reading(cell.trim());
      if (value instanceof Fault) file.report(entry, value, column, cell);
      return typeof value === 'number' ? value : undefined;
    };
    const heightFt = read(readHeight, 'height_ft', record.heightFt?.replace(/^(0\s*(-|–|to)|≤|<=)\s*/, ''));
    if (isLong) cells.push({ ...record, row, heightFt });
    else {
      above = { table: record.table ?? above.table, exposure: record.exposure ?? above.exposure };
      cells.push(
        ...speeds.map(({ windMph, index, header }) => ({
          ...record,
          ...above,
          row,
          heightFt,
          windMph,
          maFtlbf: read(readMoment, header, entry.cells[index]),
        })),
      );
    }
  }
  return { cells, problems: file.problems, report: file.report };
}
