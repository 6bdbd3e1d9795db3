import type { Building } from '../../facts/columns/building.ts';
import { roofBands } from '../../standards/asce7/roof-coefficients.ts';
import type { EditionRules, RoofBand, RoofShape, Zone } from '../../standards/asce7/types.ts';
import { EPSILON } from '../../standards/numbers.ts';

/** The shape, if known, and the slopes that a roof could have. */
export interface RoofRange {
  shape?: RoofShape;
  minDeg: number;
  maxDeg: number;
}

/** One roof that the unknowns allow. */
export interface RoofCase {
  shape: RoofShape;
  slopeDeg: number;
  band: RoofBand;
  zones: readonly Zone[];
}

const ANY_SHAPE: readonly RoofShape[] = ['gable', 'hip', 'monoslope'];

/** A roof called flat cannot be steeper than the highest low-slope band of any edition. */
export function isSteepFlatRoof({ roofShape, slopeDeg, slopeMinDeg }: Building): boolean {
  return roofShape === 'flat' && (slopeDeg === undefined ? (slopeMinDeg ?? 0) >= 10 : slopeDeg > 10);
}

export function roofRange(building: Building): RoofRange {
  if (isSteepFlatRoof(building)) return { shape: undefined, minDeg: 0, maxDeg: 90 };
  const { roofShape: shape, slopeDeg, slopeMinDeg = 0, slopeMaxDeg } = building;
  if (slopeDeg !== undefined) return { shape, minDeg: slopeDeg, maxDeg: slopeDeg };
  const maxDeg = shape === 'flat' ? Math.min(10, slopeMaxDeg ?? Math.max(7, slopeMinDeg)) : (slopeMaxDeg ?? 90);
  return { shape, minDeg: slopeMinDeg, maxDeg };
}

/**
 * The roofs at both ends of every coefficient band that the range touches, from `fromDeg` up. Within a band each
 * coefficient is constant or linear in the slope, so its extremes lie among these.
 */
export function roofCases(rules: EditionRules, roof: RoofRange, fromDeg: number, heightToWidth?: number): RoofCase[] {
  const cases: RoofCase[] = [];
  const minDeg = Math.max(roof.minDeg, fromDeg);
  for (const shape of roof.shape ? [roof.shape] : ANY_SHAPE) {
    for (const band of roofBands(rules, shape)) {
      const isAbove = band.overDeg > 0 && roof.maxDeg <= band.overDeg + EPSILON;
      if (isAbove || minDeg > Math.min(band.upToDeg, roof.maxDeg) + EPSILON) continue;
      const lowDeg = band.overDeg > 0 && minDeg <= band.overDeg + EPSILON ? band.overDeg + 2 * EPSILON : minDeg;
      const highDeg = Math.min(roof.maxDeg, band.upToDeg);
      cases.push({ shape, slopeDeg: lowDeg, band, zones: band.zones(lowDeg, heightToWidth) });
      if (highDeg > lowDeg) cases.push({ shape, slopeDeg: highDeg, band, zones: band.zones(highDeg, heightToWidth) });
    }
  }
  return cases;
}

export function heightToWidthOf({ widthFt }: Building, heightFt: number): number | undefined {
  return widthFt === undefined ? undefined : heightFt / widthFt;
}
