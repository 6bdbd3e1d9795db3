import { basename } from 'node:path';
import { around, distance } from 'geokdbush';
import KDBush from 'kdbush';
import { UserError } from '../errors.ts';
import { BUILDING_COLUMNS, type Building } from '../facts/columns/building.ts';
import { between, positive, type RecordOf } from '../facts/columns/schema.ts';
import { countyKey, postalKey, stateCode } from '../places/names.ts';
import { round } from '../standards/numbers.ts';
import { Fault, hasError, type Problem } from './problems.ts';
import { readRecords } from './records.ts';
import type { ReadOptions } from './table/table.ts';

const { postalCode, county, state, latitude, longitude } = BUILDING_COLUMNS;

export const WIND_FIELD_COLUMNS = {
  windMph: positive(350, 'Design speed, for the edition and risk category of the buildings. Fills blank speeds'),
  gustMph: between(0, 350, "A storm's 3-second gust at 33 ft in open terrain. Replaces every speed; 0 is no data"),
  latitude,
  longitude,
  postalCode,
  county,
  state,
};

const ALIASES = {
  ...Object.fromEntries(['zip', 'zipcode', 'postcode', 'zcta'].map((alias) => [alias, 'postal_code'])),
  ...Object.fromEntries(['fips', 'countyfips', 'countyname', 'geoid', 'parish'].map((alias) => [alias, 'county'])),
  ...Object.fromEntries(['lon', 'lng', 'long'].map((alias) => [alias, 'longitude'])),
  ...Object.fromEntries(['windspeedmph', 'speedmph'].map((alias) => [alias, 'wind_mph'])),
  lat: 'latitude',
  st: 'state',
  peakgustmph: 'gust_mph',
};

/** Plain data, so that it can go to another thread. */
export interface WindField {
  name: string;
  /** A storm's footprint, as against design speeds. */
  isEvent: boolean;
  radiusKm: number;
  areas: Map<string, number>;
  /** Longitude, latitude and speed of each point in turn. */
  points: Float64Array;
}

/** The finest place that a row of the field names. */
function areaKey({ postalCode, county, state }: RecordOf<typeof WIND_FIELD_COLUMNS>): string | undefined {
  if (postalCode !== undefined) return `postal code ${postalKey(postalCode)}`;
  if (county !== undefined) return `county ${countyKey(county, state)}`;
  return state === undefined ? undefined : `state ${stateCode(state) ?? state.toUpperCase()}`;
}

/** Reads a wind field. A bad row stops the run, since a coarser and perhaps lower speed would take its place. */
export async function readWindField(
  path: string,
  radiusKm: number,
  options: ReadOptions = {},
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

  const areas = new Map<string, number>();
  const points = new Map<string, [number, number, number]>();
  for (const entry of file.entries.filter(({ isRejected }) => !isRejected)) {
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
  if (hasError(file.problems)) {
    const { row, column, message } = file.problems.find(({ severity }) => severity === 'error') as Problem;
    throw new UserError(`${path}, row ${row}${column && `, column ${column}`}: ${message}`);
  }
  return {
    field: { name: basename(path), isEvent, radiusKm, areas, points: Float64Array.from([...points.values()].flat()) },
    problems: file.problems,
  };
}

export type WindLookup = (building: Building) => { mph: number; source: string } | undefined;

/** The speed at a building: its postal code, else the nearest point within the radius, else its county or state. */
export function windLookup({ name, areas, points, radiusKm }: WindField): WindLookup {
  const index = new KDBush(points.length / 3);
  for (let at = 0; at < points.length; at += 3) index.add(points[at] as number, points[at + 1] as number);
  index.finish();
  const hasCounties = [...areas.keys()].some((key) => key.startsWith('county'));

  const inArea = (key: string | undefined, kind: string) => {
    const mph = key === undefined ? undefined : areas.get(`${kind} ${key}`);
    return mph === undefined ? undefined : { mph, source: `${name} by ${kind}` };
  };
  const atPoint = ({ longitude, latitude }: Building) => {
    if (longitude === undefined || latitude === undefined || points.length === 0) return undefined;
    const [found] = around(index, longitude, latitude, 1, radiusKm);
    if (found === undefined) return undefined;
    const [pointLongitude = 0, pointLatitude = 0, mph = 0] = points.subarray(found * 3);
    return {
      mph,
      source: `${name} at a point ${round(distance(longitude, latitude, pointLongitude, pointLatitude), 1)} km away`,
    };
  };
  return (building) => {
    const { postalCode, county } = building;
    const state = building.state ?? (building.country === 'US' ? undefined : building.country);
    return (
      inArea(postalCode && postalKey(postalCode), 'postal code') ??
      atPoint(building) ??
      (hasCounties && county
        ? (inArea(countyKey(county, state), 'county') ?? inArea(countyKey(county), 'county'))
        : undefined) ??
      inArea(state && (stateCode(state) ?? state.toUpperCase()), 'state')
    );
  };
}
