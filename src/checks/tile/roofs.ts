import { isExact, sole } from '../../facts/range.ts';
import type { Roof } from '../../facts/roof.ts';
import { governingZone } from '../../standards/asce7/roof-coefficients.ts';
import type { EditionRules, Zone } from '../../standards/asce7/types.ts';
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

// A portfolio repeats a handful of slope bands a million times.
const byBand = new Map<string, RoofBounds>();

/** The roofs, within the tile method's slopes, that lift a tile most and least. The slope limit must not be broken. */
export function boundRoofs(rules: EditionRules, range: Roof, heightToWidth?: number): RoofBounds {
  const ratio = rules.edition === '7-16' ? heightToWidth : undefined;
  if (isExact(range.slope) || ratio !== undefined) return bound(rules, range, ratio);
  const key = `${rules.edition} ${sole(range.shape)} ${range.slope.min} ${range.slope.max}`;
  let bounds = byBand.get(key);
  if (!bounds) {
    if (byBand.size > 1000) byBand.clear();
    bounds = bound(rules, range);
    byBand.set(key, bounds);
  }
  return bounds;
}
