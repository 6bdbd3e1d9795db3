import type { Building } from '../../facts/columns/building.ts';
import { HILL_SHAPES, type Hill, topographicFactor } from '../../standards/asce7/topography.ts';
import type { Exposure } from '../../standards/asce7/types.ts';
import type { HillSite } from '../../standards/ibc/hill-exclusion.ts';

/** The column by which a row says that it stands on a hill, if it does. */
export function hillColumn(building: Building): string | undefined {
  if (building.hillHeightFt !== undefined) return 'hill_height_ft';
  if (building.hillHalfLengthFt !== undefined) return 'hill_half_length_ft';
  if (building.hillDistanceFt !== undefined) return 'hill_distance_ft';
  return building.hillShape && 'hill_shape';
}

/** Kzt has no bound without the hill's two dimensions. */
export function missingHillColumns(building: Building): string[] {
  if (building.kzt !== undefined || !(hillColumn(building) || building.hillUpperHalf)) return [];
  return [
    ...(building.hillHeightFt === undefined ? ['hill_height_ft'] : []),
    ...(building.hillHalfLengthFt === undefined ? ['hill_half_length_ft'] : []),
  ];
}

/** The hill, of those that the unknown shape, side and distance allow, that gives the highest or lowest Kzt. */
export function extremeHill(
  building: Building,
  exposure: Exposure,
  roofHeightFt: number,
  worst: boolean,
): Hill | undefined {
  const { hillHeightFt: heightFt, hillHalfLengthFt: halfLengthFt, hillShape } = building;
  if (heightFt === undefined || halfLengthFt === undefined) return undefined;
  const distanceFt = building.hillDistanceFt ?? (worst ? 0 : Number.POSITIVE_INFINITY);
  const side = building.hillSide ?? (worst ? 'downwind' : 'upwind');
  const kztOf = (hill: Hill) => topographicFactor(hill, exposure, roofHeightFt).kzt;
  return (hillShape ? [hillShape] : HILL_SHAPES)
    .map((shape) => ({ shape, heightFt, halfLengthFt, distanceFt, side }))
    .reduce((a, b) => (kztOf(b) > kztOf(a) === worst ? b : a));
}

/** What the hill exclusions need, with the two facts that the dimensions can settle. */
export function hillSite(building: Building, exposure: Exposure): HillSite {
  const { hillHeightFt: heightFt, hillHalfLengthFt: halfLengthFt, hillDistanceFt: distanceFt } = building;
  const upperSlopePct = heightFt !== undefined && halfLengthFt !== undefined ? (50 * heightFt) / halfLengthFt : 0;
  const isWithin = distanceFt !== undefined && halfLengthFt !== undefined ? distanceFt <= halfLengthFt : undefined;
  // Lh is measured upwind; downwind, and on the plateau of an escarpment, the ground may stay high for longer.
  const isBelow = isWithin === false && building.hillSide === 'upwind';
  return {
    exposure,
    shape: building.hillShape,
    heightFt,
    onUpperHalf: building.hillUpperHalf ?? (isWithin || (isBelow ? false : undefined)),
    slopePct: building.hillSlopePct ?? (upperSlopePct > 10 ? upperSlopePct : undefined),
    clearFt: building.hillClearFt,
  };
}
