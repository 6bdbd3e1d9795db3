import type { Roof } from '../../facts/roof.ts';
import { roofBands } from '../../standards/asce7/roof-coefficients.ts';
import type { EditionRules, RoofBand, RoofShape, Zone } from '../../standards/asce7/types.ts';
import { EPSILON } from '../../standards/numbers.ts';

/** One roof that the unknowns allow. */
export interface RoofCase {
  shape: RoofShape;
  slopeDeg: number;
  band: RoofBand;
  zones: readonly Zone[];
}

/**
 * The roofs at both ends of every coefficient band that the range touches, from `fromDeg` up. Within a band each
 * coefficient is constant or linear in the slope, so its extremes lie among these.
 */
export function roofCases(
  rules: EditionRules,
  { shape: shapes, slope }: Roof,
  fromDeg: number,
  heightToWidth?: number,
): RoofCase[] {
  const cases: RoofCase[] = [];
  const minDeg = Math.max(slope.min, fromDeg);
  for (const shape of shapes.values) {
    for (const band of roofBands(rules, shape)) {
      const isAbove = band.overDeg > 0 && slope.max <= band.overDeg + EPSILON;
      if (isAbove || minDeg > Math.min(band.upToDeg, slope.max) + EPSILON) continue;
      const lowDeg = band.overDeg > 0 && minDeg <= band.overDeg + EPSILON ? band.overDeg + 2 * EPSILON : minDeg;
      const highDeg = Math.min(slope.max, band.upToDeg);
      cases.push({ shape, slopeDeg: lowDeg, band, zones: band.zones(lowDeg, heightToWidth) });
      if (highDeg > lowDeg) cases.push({ shape, slopeDeg: highDeg, band, zones: band.zones(highDeg, heightToWidth) });
    }
  }
  return cases;
}

export function heightToWidthOf({ widthFt }: Roof, heightFt: number): number | undefined {
  return widthFt === undefined ? undefined : heightFt / widthFt;
}
