import { basename } from 'node:path';
import { UserError } from '../errors.ts';
import { BUILDING_COLUMNS } from '../facts/columns/building.ts';
import { between, positive, type RecordOf } from '../facts/columns/schema.ts';
import { groupBy } from '../facts/group.ts';
import { countyKey, postalKey, stateCode } from '../places/names.ts';
import type { Layer, WindField } from '../places/wind-field.ts';
import { Fault, hasError, type Problem } from './problems.ts';
import { type Entry, type RecordFile, readRecords } from './records.ts';
import type { ReadOptions } from './table/sheet.ts';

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

type Columns = typeof WIND_FIELD_COLUMNS;

const ALIASES = {
  ...Object.fromEntries(['zip', 'zipcode', 'postcode', 'zcta'].map((alias) => [alias, 'postal_code'])),
  ...Object.fromEntries(['fips', 'countyfips', 'countyname', 'geoid', 'parish'].map((alias) => [alias, 'county'])),
  ...Object.fromEntries(['lon', 'lng', 'long'].map((alias) => [alias, 'longitude'])),
  ...Object.fromEntries(['windspeedmph', 'speedmph'].map((alias) => [alias, 'wind_mph'])),
  lat: 'latitude',
  st: 'state',
  peakgustmph: 'gust_mph',
};

/** The finest place that a row of the field names. */
function areaKey({ postalCode, county, state }: RecordOf<typeof WIND_FIELD_COLUMNS>): string | undefined {
  if (postalCode !== undefined) return `postal code ${postalKey(postalCode)}`;
  if (county !== undefined) return `county ${countyKey(county, state)}`;
  return state === undefined ? undefined : `state ${stateCode(state) ?? state.toUpperCase()}`;
}

function layerOf(file: RecordFile<Columns>, entries: readonly Entry<Columns>[], isEvent: boolean): Layer {
  const areas = new Map<string, number>();
  const points = new Map<string, [number, number, number]>();
  for (const entry of entries) {
    const { record } = entry;
    const mph = record.gustMph ?? record.windMph;
    if (!mph) continue;
    const isPoint = record.latitude !== undefined && record.longitude !== undefined;
    // A table of areas may carry their centres; it is still a table of areas.
    const key = record.postalCode === undefined && isPoint ? undefined : areaKey(record);
    const place = `${record.longitude} ${record.latitude}`;
    const earlier = key === undefined ? points.get(place)?.[2] : areas.get(key);
    if (earlier !== undefined && earlier !== mph)
      file.report(
        entry,
        new Fault('duplicate-id', 'This place is listed twice; the higher speed is used.', 'warning'),
        isEvent ? 'gust_mph' : 'wind_mph',
      );
    if (key !== undefined) areas.set(key, Math.max(mph, earlier ?? 0));
    if (isPoint)
      points.set(place, [record.longitude ?? 0, record.latitude ?? 0, Math.max(mph, points.get(place)?.[2] ?? 0)]);
    else if (key === undefined)
      file.report(
        entry,
        new Fault(
          'missing-value',
          'The row has a speed but no place. Give both coordinates, a postal code, a county or a state.',
        ),
        'latitude',
      );
  }
  const { edition, riskCategory } = entries[0]?.record ?? {};
  return { edition, riskCategory, areas, points: Float64Array.from([...points.values()].flat()) };
}

/** Reads a wind field. A bad row stops the run, since a coarser and perhaps lower speed would take its place. */
export async function readWindField(
  path: string,
  radiusKm: number,
  options: ReadOptions & { mapping?: Record<string, string> } = {},
): Promise<{ field: WindField; problems: Problem[] }> {
  const needs = [
    ['windMph', 'gustMph'],
    ['latitude', 'postalCode', 'county', 'state'],
  ] as const;
  const file = await readRecords(path, WIND_FIELD_COLUMNS, {
    ...options,
    sheet: undefined,
    kind: 'wind field',
    needs,
    aliases: ALIASES,
  });
  const isEvent = file.keys.has('gustMph');
  if (isEvent && file.keys.has('windMph'))
    throw new UserError(
      `${path} has both wind_mph and gust_mph. Keep design speeds and a storm's gusts in separate files.`,
    );

  const usable = file.entries.filter(({ isRejected }) => !isRejected);
  // A gust is the same under every edition.
  const maps = groupBy(usable, ({ record }) => (isEvent ? '' : `${record.edition} ${record.riskCategory}`));
  const layers = [...maps.values()].map((entries) => layerOf(file, entries, isEvent));
  if (hasError(file.problems)) {
    const { row, column, message } = file.problems.find(({ severity }) => severity === 'error') as Problem;
    throw new UserError(`${path}, row ${row}${column && `, column ${column}`}: ${message}`);
  }
  return { field: { name: basename(path), isEvent, radiusKm, layers }, problems: file.problems };
}
