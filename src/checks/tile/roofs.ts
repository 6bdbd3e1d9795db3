import { sole } from '../../facts/range.ts';
import type { Roof } from '../../facts/roof.ts';
import { governingZone } from '../../standards/asce7/roof-coefficients.ts';
import type { EditionRules, RoofShape, Zone } from '../../standards/asce7/types.ts';
import { TILE_LIMITS } from '../../standards/ibc/tile.ts';
import { type RoofCase, roofCases } from '../site/roof.ts';
import type { Spread } from '../status.ts';

export interface TileRoof {
  roof: RoofCase;
  zone: Zone;
  /** 1 − GCp of the governing zone. */
  lift: number;
}

export interface RoofBounds {
  worst: TileRoof;
  best: TileRoof;
  spreads: readonly Spread[];
}

const NO_SPREADS: readonly Spread[] = [];

function tileRoof(roof: RoofCase): TileRoof {
  const zone = governingZone(roof.zones);
  return { roof, zone, lift: 1 - zone.small };
}

function extremes(roofs: readonly TileRoof[]): { worst: TileRoof; best: TileRoof } {
  let worst = roofs[0] as TileRoof;
  let best = worst;
  for (const roof of roofs) {
    if (roof.lift > worst.lift) worst = roof;
    if (roof.lift < best.lift) best = roof;
  }
  return { worst, best };
}

function bound(rules: EditionRules, range: Roof, heightToWidth?: number): RoofBounds {
  const roofs = roofCases(rules, range, TILE_LIMITS.minSlopeDeg, heightToWidth).map(tileRoof);
  const { worst, best } = extremes(roofs);
  if (worst === best) return { worst, best, spreads: NO_SPREADS };
  let shapeRatio = 1;
  let slopeRatio = 1;
  for (const shape of new Set(roofs.map(({ roof }) => roof.shape))) {
    const ofShape = extremes(roofs.filter(({ roof }) => roof.shape === shape));
    shapeRatio = Math.max(shapeRatio, worst.lift / ofShape.worst.lift, ofShape.best.lift / best.lift);
    slopeRatio = Math.max(slopeRatio, ofShape.worst.lift / ofShape.best.lift);
  }
  return {
    worst,
    best,
    spreads: [
      ['roof_shape', shapeRatio],
      ['roof_slope', slopeRatio],
    ],
  };
}

/** By the lower and then the upper slope. */
type BySlope = Map<number, Map<number, RoofBounds>>;

// A portfolio repeats a few dozen slopes and bands a million times.
const known = new Map<EditionRules, Map<RoofShape | undefined, BySlope>>();
const MOST_SLOPES = 1000;

function under<K, K2, V>(maps: Map<K, Map<K2, V>>, key: K): Map<K2, V> {
  let map = maps.get(key);
  if (!map) {
    if (maps.size > MOST_SLOPES) maps.clear();
    map = new Map();
    maps.set(key, map);
  }
  return map;
}

/** The roofs, within the tile method's slopes, that lift a tile most and least. The slope limit must not be broken. */
export function boundRoofs(rules: EditionRules, roof: Roof, heightToWidth?: number): RoofBounds {
  if (rules.edition === '7-16' && heightToWidth !== undefined) return bound(rules, roof, heightToWidth);
  const byUpper = under(under(under(known, rules), sole(roof.shape)), roof.slope.min);
  let bounds = byUpper.get(roof.slope.max);
  if (!bounds) {
    if (byUpper.size > MOST_SLOPES) byUpper.clear();
    bounds = bound(rules, roof);
    byUpper.set(roof.slope.max, bounds);
  }
  return bounds;
}
