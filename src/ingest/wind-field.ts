import { basename } from 'node:path';
import { UserError } from '../errors.ts';
import { BUILDING_COLUMNS } from '../facts/columns/building.ts';
import { between, columnName, positive, type RecordOf } from '../facts/columns/schema.ts';
import type { WindField } from '../places/wind-field.ts';
import { type Form, formsOf } from './cells/forms.ts';
import type { Binding } from './fields.ts';
import { namedColumn } from './layout.ts';
import { suggestion } from './nearest.ts';
import { Fault, type Problem, type Reporter, toProblem } from './problems.ts';
import { bindSchema, eachSchemaRow, fileProblems } from './schema-rows.ts';
import type { Geometry } from './table/features.ts';
import type { TableHead } from './table/head.ts';
import { headerKey } from './table/header.ts';
import type { ReadOptions } from './table/sheet.ts';
import { openTable, type Table } from './table/table.ts';
import { LayerBuilder } from './wind-layer.ts';
import { isArea, isShape } from './wind-shapes.ts';

const { postalCode, county, state, latitude, longitude, edition, riskCategory } = BUILDING_COLUMNS;

export const WIND_FIELD_COLUMNS = {
  windMph: positive(350, 'Design speed, for the edition and risk category of the buildings. Fills blank speeds'),
  gustMph: between(
    0,
    350,
    "A storm's 3-second gust at 33 ft in open terrain. Each roof is checked in it; 0 is no data",
  ),
  latitude,
  longitude,
  postalCode,
  county,
  state,
  edition: { ...edition, about: 'The edition that the speed is for. It fills a blank one', unknown: 'any' },
  riskCategory: { ...riskCategory, about: 'The risk category that the speed is for', unknown: 'any' },
};

const ALIASES: Record<string, string> = {
  ...Object.fromEntries(['zip', 'zipcode', 'postcode', 'zcta'].map((alias) => [alias, 'postal_code'])),
  ...Object.fromEntries(['fips', 'countyfips', 'countyname', 'geoid', 'parish'].map((alias) => [alias, 'county'])),
  ...Object.fromEntries(['lon', 'lng', 'long'].map((alias) => [alias, 'longitude'])),
  ...Object.fromEntries(['windspeedmph', 'speedmph', 'vmph', 'mph', 'vult'].map((alias) => [alias, 'wind_mph'])),
  lat: 'latitude',
  st: 'state',
  peakgustmph: 'gust_mph',
};

const FORMS = formsOf(WIND_FIELD_COLUMNS);
const NEEDS = [
  ['windMph', 'gustMph'],
  ['latitude', 'postalCode', 'county', 'state'],
];
const either = (keys: readonly string[]): string => keys.map(columnName).join(' or ');
const REMEDY = 'Name its columns with --field-map, such as --field-map wind_mph=Speed.';

/** Far above real use: a storm's footprint has some hundreds of thousands. */
export const MOST_FIELD_ROWS = 5_000_000;
/** A grid that is listed twice would otherwise fill the memory with warnings. */
const MOST_PROBLEMS = 1000;
const NO_SPEED = new Fault(
  'missing-value',
  'This place has no speed, so its buildings take that of a wider one, which may be lower. Give its speed.',
  'warning',
);
const TWICE = new Fault('duplicate-id', 'This place is listed twice; the higher speed is used.', 'warning');

function mappedForm(column: string): Form {
  const form = FORMS.get(headerKey(column));
  if (form) return form;
  const names = [...FORMS.values()].map(({ name }) => name);
  throw new UserError(
    `--field-map names "${column}", which is not a column of a wind field.${suggestion(column, names)}`,
  );
}

/** A mapped header comes first, then our own names, then their aliases. */
function bind(head: TableHead, mapped: readonly (readonly [Form, string])[]): Binding[] {
  const bindings = mapped.map(([form, header]) => ({ form, index: namedColumn(head, header, '--field-map') }));
  // A speed that is mapped is the field's speed, of whichever kind.
  const taken = mapped.flatMap(([{ key }]) => (NEEDS[0]?.includes(key) ? NEEDS[0] : key));
  const isUnmapped = ({ key }: Form, index: number) =>
    !taken.includes(key) && !bindings.some((one) => one.index === index);
  bindings.push(...bindSchema(head, WIND_FIELD_COLUMNS, ALIASES, isUnmapped));
  const lacking = NEEDS.find((any) => !bindings.some(({ form }) => any.includes(form.key)));
  if (lacking)
    throw new UserError(
      `${head.path} has no column ${either(lacking)}, which a wind field file needs; it has ${head.header.slice(0, 8).join(', ')}. ${REMEDY}`,
    );
  return bindings;
}

/** Counting rows is much quicker than reading them, so a file that is large enough to have too many is counted first. */
async function refuseTooLong({ head, sizeBytes, chunks }: Table): Promise<void> {
  if (sizeBytes < MOST_FIELD_ROWS * 5) return;
  let rows = -head.lastHeaderRow;
  for await (const { rowCount } of chunks()) {
    rows += rowCount;
    if (rows > MOST_FIELD_ROWS)
      throw new UserError(
        `${head.path} has more than the limit of ${MOST_FIELD_ROWS.toLocaleString('en-US')} rows for a wind field. Cut it to the portfolio's region, or thin its grid.`,
      );
  }
}

/** Visits each row in turn and keeps none, since a storm's footprint has hundreds of thousands. Returns the warnings. */
async function eachRecord(
  table: Table,
  bindings: readonly Binding[],
  visit: (record: RecordOf<typeof WIND_FIELD_COLUMNS>, report: Reporter, shape?: Geometry | null) => void,
): Promise<Problem[]> {
  const { head } = table;
  const problems = fileProblems(table, WIND_FIELD_COLUMNS, bindings);
  const speedHeaders = bindings
    .filter(({ form }) => NEEDS[0]?.includes(form.key))
    .map(({ index }) => head.header[index]);
  let row = 0;
  const stop: Reporter = ({ message }, column) => {
    throw new UserError(
      `${head.path}, ${table.features ? `feature ${row - 1}` : `row ${row}`}${column && `, column ${column}`}: ${message}`,
    );
  };
  const report: Reporter = (fault, column, value) => {
    if (fault.severity === 'error') stop(fault, column);
    if (problems.length < MOST_PROBLEMS) problems.push(toProblem(head.path, row, '', fault, column, value));
  };
  // A cell that a building could do without is a lost speed here.
  const reportCell: Reporter = (fault, column, value) =>
    (fault.recovered === undefined ? stop : report)(fault, column, value);
  const features = table.features?.();
  let [featureRow, geometry]: [number, Geometry | null | undefined] = [head.headerRow, undefined];
  await eachSchemaRow(table, bindings, (one) => {
    row = one.row;
    for (; features && featureRow < row; featureRow++) geometry = features.next().value?.geometry;
    const shape = isShape(geometry) ? geometry : undefined;
    if (one.fault && !shape) return report(one.fault, '');
    const record = {};
    // An area may have words such as "Special wind region" in place of a speed, or 0, and then gives none.
    const mayLackSpeed = (column: string, value = '') =>
      shape && isArea(shape) && speedHeaders.includes(column) && !/[1-9]/.test(value);
    one.read(record, (fault, column, value) => mayLackSpeed(column, value) || reportCell(fault, column, value));
    visit(record, report, shape);
  });
  features?.return(undefined);
  return problems;
}

/**
 * Reads a wind field. A bad row stops the run, since a coarser and perhaps lower speed would take its place.
 * `mapping` gives the header of a column.
 */
export async function readWindField(
  path: string,
  radiusKm: number,
  { mapping = {}, ...options }: ReadOptions & { mapping?: Record<string, string> } = {},
): Promise<{ field: WindField; problems: Problem[] }> {
  const mapped = Object.entries(mapping).map(([column, header]) => [mappedForm(column), header] as const);
  const headers = Object.values(mapping).map(headerKey);
  const isKnown = (key: string) => FORMS.has(key) || Object.hasOwn(ALIASES, key) || headers.includes(key);
  const hint = `A wind field file needs the columns ${NEEDS.map(either).join(', ')}. ${REMEDY}`;
  const table = await openTable(path, isKnown, hint, { ...options, sheet: undefined });
  const bindings = bind(table.head, mapped);
  const has = (key: string) => bindings.some(({ form }) => form.key === key);
  const isEvent = has('gustMph');
  if (isEvent && has('windMph'))
    throw new UserError(
      `${path} has both wind_mph and gust_mph. Keep design speeds and a storm's gusts in separate files.`,
    );
  await refuseTooLong(table);

  let hasSpeed = false;
  const maps = new Map<string, LayerBuilder>();
  const problems = await eachRecord(table, bindings, (record, report, shape) => {
    // A gust is the same under every edition.
    const key = isEvent ? '' : (record.edition ?? '') + (record.riskCategory ?? '');
    if (!maps.has(key)) maps.set(key, new LayerBuilder(record));
    const mph = record.gustMph ?? record.windMph;
    hasSpeed ||= Boolean(mph);
    if (shape) return maps.get(key)?.shapes.add(path, shape, mph, report);
    // A storm's footprint is blank wherever it did not blow.
    if (mph === undefined && !isEvent) report(NO_SPEED, 'wind_mph');
    const earlier = mph ? maps.get(key)?.add(record, mph, report) : undefined;
    if (earlier !== undefined && earlier !== mph) report(TWICE, isEvent ? 'gust_mph' : 'wind_mph');
  });
  if (maps.size === 0) throw new UserError(`${path} has a header but no rows. Add at least one.`);
  if (table.features && !hasSpeed) throw new UserError(`${path} has no feature with a speed. ${REMEDY}`);
  const slip = [...maps.values()].find((map) => map.slip)?.slip;
  if (slip) throw new UserError(`${path} has no point in the United States. Check whether ${slip}: west is negative.`);
  const layers = [...maps.values()].map((map) => map.finish(maps.get('')));
  return { field: { name: basename(path), isEvent, radiusKm, layers }, problems };
}
