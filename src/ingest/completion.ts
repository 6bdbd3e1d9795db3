import type { ShingleRecord } from '../checks/shingle/record.ts';
import type { Building, BuildingKey } from '../facts/columns/building.ts';
import { columnName } from '../facts/columns/schema.ts';
import { TILE_PROPERTY_COLUMNS, type Tile } from '../facts/columns/tile.ts';
import { type Assumption, applyAssumptions } from './assumptions.ts';
import { type Catalog, findProduct } from './catalog.ts';
import { Fault, type Reporter } from './problems.ts';
import type { WindLookup } from './wind-field.ts';

/** What the user supplies beside the portfolio. */
export interface Supplements {
  assumptions: readonly Assumption[];
  tiles?: Catalog<Tile>;
  shingles?: Catalog<ShingleRecord>;
  wind?: { lookUp: WindLookup; isEvent: boolean };
}

const TILE_KEYS = Object.keys(TILE_PROPERTY_COLUMNS) as (keyof typeof TILE_PROPERTY_COLUMNS)[];

/** No edition maps a basic speed this low, so such a number is probably in m/s. */
const LOWEST_MAPPED_MPH = 85;
const LOW_SPEED = new Fault(
  'doubtful-value',
  `No edition maps a basic speed under ${LOWEST_MAPPED_MPH} mph. If this is in m/s, name the column wind_ms.`,
  'warning',
);

/** The properties that completing a building may set. */
export function completedKeys({ assumptions, tiles, wind }: Supplements): BuildingKey[] {
  const products = [...(tiles?.products.values() ?? [])].filter((tile) => typeof tile !== 'string');
  const ofTiles = TILE_KEYS.filter((key) => products.some((tile) => tile[key] !== undefined));
  return [...assumptions.map(({ key }) => key), ...ofTiles, ...(wind ? (['windMph'] as const) : [])];
}

function fillFromTile(building: Building, tile: Tile, report: Reporter): void {
  for (const key of TILE_KEYS) {
    const value = tile[key];
    if (value === undefined) continue;
    if (building[key] === undefined) (building as Record<string, unknown>)[key] = value;
    // The head lap belongs to the installation, so a roof may well have its own.
    else if (building[key] !== value && key !== 'headLapIn') {
      const message = `${columnName(key)} is ${building[key]}, but tile_id "${tile.id}" has ${value}. The row's value is used.`;
      report(new Fault('contradiction', message, 'warning'), columnName(key), String(building[key]));
    }
  }
}

function fillWind(
  building: Building,
  { lookUp, isEvent }: NonNullable<Supplements['wind']>,
  assumptions: string[],
): void {
  if (building.windMph !== undefined && !isEvent) return;
  const found = lookUp(building);
  building.windMph = found?.mph;
  if (isEvent) building.specialWindRegion = undefined;
  if (found) assumptions.push(`${isEvent ? 'storm gust' : 'wind speed'} from ${found.source}`);
}

/**
 * Makes the function that fills a building's unknowns from the assumptions, the wind field and the tiles file.
 * It returns the building's shingle record, if it has one.
 */
export function buildingCompleter({
  assumptions,
  tiles,
  shingles,
  wind,
}: Supplements): (building: Building, used: string[], report: Reporter) => ShingleRecord | undefined {
  const early = assumptions.filter(({ isLate }) => !isLate);
  const late = assumptions.filter(({ isLate }) => isLate);
  return (building, used, report) => {
    if (building.windMph !== undefined && building.windMph < LOWEST_MAPPED_MPH)
      report(LOW_SPEED, 'wind_mph', String(building.windMph));
    applyAssumptions(early, building, used);
    if (wind) fillWind(building, wind, used);
    const { cover, tileId, shingleId } = building;
    if (tileId !== undefined && (cover === 'tile' || cover === undefined)) {
      const tile = findProduct(tiles, tileId, '--tiles');
      if (tile instanceof Fault) report(tile, 'tile_id', tileId);
      else fillFromTile(building, tile, report);
    }
    applyAssumptions(late, building, used);
    if (shingleId === undefined || (cover !== 'shingle' && cover !== undefined)) return undefined;
    const record = findProduct(shingles, shingleId, '--shingles');
    if (record instanceof Fault) report(record, 'shingle_id', shingleId);
    else if (building.shingleClass) used.push('shingle_id is used in place of shingle_class');
    return record instanceof Fault ? undefined : record;
  };
}
