import type { Building, BuildingKey } from '../../facts/columns/building.ts';

/** What a cell says when that is more than one property: the two ends of a range, or a cover and its fixing. */
export class Several {
  readonly values: Building;

  constructor(values: Building) {
    this.values = values;
  }
}

/** What the cells of a portfolio's column may set beside the column's own property. */
export const ALSO_SETS: Partial<Record<string, readonly BuildingKey[]>> = {
  cover: ['attachment', 'mounting'],
  roofShape: ['slopeMinDeg', 'slopeMaxDeg'],
  heightFt: ['heightMinFt', 'heightMaxFt'],
  buildingHeightFt: ['heightMinFt', 'heightMaxFt'],
  ridgeHeightFt: ['heightMinFt', 'heightMaxFt'],
  stories: ['storiesMin', 'storiesMax'],
  slopeDeg: ['slopeMinDeg', 'slopeMaxDeg'],
};
