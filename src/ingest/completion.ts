import type { Building, BuildingKey } from '../facts/columns/building.ts';
import type { Tile } from '../facts/columns/tile.ts';
import type { Evidence } from '../facts/evidence.ts';
import { type Offer, settle } from '../facts/offers.ts';
import { TILE_KEYS } from '../facts/product.ts';
import type { FactRemark } from '../facts/remarks.ts';
import type { ShingleRecord } from '../facts/shingle/record.ts';
import type { Located } from '../places/locate.ts';
import type { FieldSpeed, WindField, WindLookup } from '../places/wind-field.ts';
import { EDITIONS } from '../standards/asce7/types.ts';
import { type Catalog, findProduct, usable } from './catalog.ts';
import { rowPlacer } from './placing.ts';
import { Fault, type Reporter } from './problems.ts';

/** What the user supplies beside the portfolio. */
export interface Supplements {
  assumptions: readonly Offer[];
  tiles?: Catalog<Tile>;
  shingles?: Catalog<ShingleRecord>;
  wind?: { field: WindField; lookUp: WindLookup };
}

/** No edition maps a basic speed this low, so such a number is probably in m/s. */
const LOWEST_MAPPED_MPH = 85;
const LOW_SPEED = new Fault(
  'doubtful-value',
  `No edition maps a basic speed under ${LOWEST_MAPPED_MPH} mph. If this is in m/s, name the column wind_ms.`,
  'warning',
);

/** The properties that completing a building may set. */
export function completedKeys({ assumptions, tiles, wind }: Supplements): BuildingKey[] {
  const products = tiles ? usable(tiles) : [];
  const ofTiles = TILE_KEYS.filter((key) => products.some((tile) => tile[key] !== undefined));
  const assumed = assumptions.flatMap(({ values }) => Object.keys(values) as BuildingKey[]);
  return [...assumed, ...ofTiles, ...(wind ? (['windMph', 'edition'] as const) : [])];
}

/** A speed belongs to an edition and a risk category. One that names them serves only a building that matches. */
function serves(speed: FieldSpeed, building: Building, assumed: Building): boolean {
  const riskCategory =
    building.riskCategory ?? assumed.riskCategory ?? (building.tornadoMph === undefined ? 'II' : undefined);
  return (
    (speed.edition ?? building.edition) === (building.edition ?? speed.edition) &&
    (speed.riskCategory ?? riskCategory) === riskCategory
  );
}

/** The finest place first; then the assumed edition, the latest, and the higher speed. */
function byPreference({ edition: assumed }: Building): (a: FieldSpeed, b: FieldSpeed) => number {
  const turn = ({ edition }: FieldSpeed) =>
    edition === assumed ? EDITIONS.length : EDITIONS.indexOf(edition ?? '7-22');
  return (a, b) => a.coarseness - b.coarseness || turn(b) - turn(a) || b.mph - a.mph;
}

const noting = (evidence: Evidence, remark: FactRemark): Evidence => ({
  ...evidence,
  remarks: [...(evidence.remarks ?? []), remark],
});

const HIGHEST_TAKEN = new Fault(
  'places-disagree',
  "The row's places lie in different counties, so the wind field's highest speed among them is taken. Correct the one that is wrong.",
  'warning',
);

/** Makes the function that adds to a row what a wind field has for it: a storm's gust, or offers of a design speed. */
function fieldReader({ field: { name, isEvent }, lookUp }: NonNullable<Supplements['wind']>, assumed: Building) {
  const preference = byPreference(assumed);
  // One remark serves every row that was found in the same way, so it is worded once.
  const remarks = new Map<string | undefined, Map<string, FactRemark>>();
  function remarkOf({ place, edition }: FieldSpeed): FactRemark {
    const known = remarks.get(edition) ?? (remarks.set(edition, new Map()).get(edition) as Map<string, FactRemark>);
    let remark = known.get(place);
    if (!remark) {
      remark = isEvent
        ? { code: 'field-gust', field: name, place }
        : { code: 'field-speed', field: name, place, edition };
      known.set(place, remark);
    }
    return remark;
  }
  const offerOf = (speed: FieldSpeed): Offer => {
    const { mph: windMph, edition } = speed;
    return {
      key: 'windMph',
      values: edition ? { windMph, edition } : { windMph },
      source: 'field',
      remark: remarkOf(speed),
    };
  };
  return (row: Evidence, located: Located, report: Reporter): [Evidence, Offer[]] => {
    if (!isEvent && row.building.windMph !== undefined) return [row, []];
    const found = lookUp(located);
    const speeds = found.filter(({ mph }) => mph > 0);
    // Nothing that is assumed for the rest of a map may stand in where the map withholds its speed.
    if (!isEvent && speeds.length === 0 && found.length > 0)
      return [
        { ...noting(row, { code: 'field-withheld', field: name }), unread: [...(row.unread ?? []), 'windMph'] },
        [],
      ];
    // Places in different states have had their warning.
    if (located.place.states.length === 1 && speeds.some(({ isDisputed }) => isDisputed))
      report(HIGHEST_TAKEN, row.building.county === undefined ? 'postal_code' : 'county');
    const said =
      speeds.length === 0 && located.unread.length > 0
        ? noting(row, { code: 'field-unplaced', field: name, columns: located.unread })
        : row;
    const [first] = speeds;
    if (isEvent) {
      const inStorm = { ...said, storm: { gustMph: first?.mph } };
      return [first ? noting(inStorm, remarkOf(first)) : inStorm, []];
    }
    const serving = speeds.filter((speed) => serves(speed, said.building, assumed));
    const offers = (serving.length > 1 ? serving.sort(preference) : serving).map(offerOf);
    return [first && offers.length === 0 ? noting(said, { code: 'field-mismatch', field: name }) : said, offers];
  };
}

/** The products that a building names. One that is not found is an error, unless the cover is another. */
function productsOf({ tileId, shingleId, cover }: Building, { tiles, shingles }: Supplements, report?: Reporter) {
  const find = <T extends object>(own: string, id: string | undefined, catalog: Catalog<T> | undefined) => {
    const product = id === undefined ? undefined : findProduct(catalog, id, `--${own}s`);
    if (!(product instanceof Fault)) return product;
    if ((cover ?? own) === own) report?.(product, `${own}_id`, id);
    return undefined;
  };
  return { tile: find('tile', tileId, tiles), record: find('shingle', shingleId, shingles) };
}

const lacks = ({ building, tile, record }: Evidence): boolean =>
  (building.tileId !== undefined && !tile) || (building.shingleId !== undefined && !record);

/** A row's own facts with its place and products, and what is offered for its blanks. */
export interface Offered {
  facts: Evidence;
  offers: readonly Offer[];
}

/** Makes the function that gives a row its place and products, and offers it the wind field's speed and the assumptions. */
export function buildingCompleter(supplements: Supplements): (said: Evidence, report: Reporter) => Offered {
  const assumptions = supplements.assumptions.map((offer) => ({ ...offer, ...productsOf(offer.values, supplements) }));
  const assumed: Building = Object.assign({}, ...assumptions.map(({ values }) => values));
  const readField = supplements.wind && fieldReader(supplements.wind, assumed);
  const place = rowPlacer(assumptions);
  const namesNone = assumptions.some(
    ({ values, tile, record }) => (values.tileId && !tile) || (values.shingleId && !record),
  );
  return (stated, report) => {
    const { said, located, offers: ofRun } = place(stated, report);
    const { windMph, tileId, shingleId } = said.building;
    if (windMph !== undefined && windMph < LOWEST_MAPPED_MPH) report(LOW_SPEED, 'wind_mph', String(windMph));
    const own = (tileId ?? shingleId) === undefined ? said : { ...said, ...productsOf(said.building, supplements) };
    const [facts, speeds] = readField?.(own, located, report) ?? [own];
    const offers = speeds?.length ? (ofRun.length > 0 ? [...speeds, ...ofRun] : speeds) : ofRun;
    if ((own !== said && lacks(facts)) || namesNone) {
      // Whether a product that is not found matters depends on the cover, which may be assumed.
      const { evidence } = settle(facts, offers);
      if (lacks(evidence)) productsOf(evidence.building, supplements, report);
    }
    return { facts, offers };
  };
}
