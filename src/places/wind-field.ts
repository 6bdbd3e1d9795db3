import { around, distance } from 'geokdbush';
import KDBush from 'kdbush';
import type { Building } from '../facts/columns/building.ts';
import type { Edition, RiskCategory } from '../standards/asce7/types.ts';
import { round } from '../standards/numbers.ts';
import { countyKey, postalKey, stateCode } from './names.ts';

/** What the speeds of one map are for, where the field says. */
export interface Basis {
  edition?: Edition;
  riskCategory?: RiskCategory;
}

export interface Layer extends Basis {
  areas: Map<string, number>;
  /** Longitude, latitude and speed of each point in turn. */
  points: Float64Array;
}

/** Plain data, so that it can go to another thread. */
export interface WindField {
  name: string;
  /** A storm's footprint, as against design speeds. */
  isEvent: boolean;
  radiusKm: number;
  /** One for each edition and risk category that the field names. */
  layers: Layer[];
}

export interface FieldSpeed extends Basis {
  mph: number;
  /** How it was found, in words. */
  place: string;
  /** 0 for the finest kind of place. */
  coarseness: number;
}

/** The speed at a building in each layer that covers it. */
export type WindLookup = (building: Building) => FieldSpeed[];

const AREAS = { 'postal code': 0, county: 2, state: 3 };

/** The postal code, else the nearest point within the radius, else the county or state. */
function layerLookup({ areas, points, edition, riskCategory }: Layer, radiusKm: number) {
  const index = new KDBush(points.length / 3);
  for (let at = 0; at < points.length; at += 3) index.add(points[at] as number, points[at + 1] as number);
  index.finish();
  const hasCounties = [...areas.keys()].some((key) => key.startsWith('county'));

  const inArea = (key: string | undefined, kind: keyof typeof AREAS): FieldSpeed | undefined => {
    const mph = key === undefined ? undefined : areas.get(`${kind} ${key}`);
    return mph === undefined ? undefined : { mph, place: `by ${kind}`, coarseness: AREAS[kind], edition, riskCategory };
  };
  const atPoint = ({ longitude, latitude }: Building): FieldSpeed | undefined => {
    if (longitude === undefined || latitude === undefined || points.length === 0) return undefined;
    const [found] = around(index, longitude, latitude, 1, radiusKm);
    if (found === undefined) return undefined;
    const [pointLongitude = 0, pointLatitude = 0, mph = 0] = points.subarray(found * 3);
    const place = `at a point ${round(distance(longitude, latitude, pointLongitude, pointLatitude), 1)} km away`;
    return { mph, place, coarseness: 1, edition, riskCategory };
  };
  return (building: Building) => {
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

export function windLookup({ layers, radiusKm }: WindField): WindLookup {
  const lookups = layers.map((layer) => layerLookup(layer, radiusKm));
  return (building) => lookups.map((lookUp) => lookUp(building)).filter((speed) => speed !== undefined);
}
