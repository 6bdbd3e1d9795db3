import type { Building } from '../../facts/columns/building.ts';
import { meanRoofHeightFt } from '../../standards/florida/definitions.ts';
import { round } from '../../standards/numbers.ts';
import type { RoofRange } from './roof.ts';

export interface HeightRange {
  minFt: number;
  maxFt: number;
  source: 'given' | 'eave and ridge' | 'eave' | 'ridge' | 'building height' | 'stories' | 'nothing';
  /** Nothing bounds the height from above, so the range is only a working one and the roof cannot pass. */
  isOpen: boolean;
}

const range = (minFt: number, maxFt: number, source: HeightRange['source'], isOpen = false): HeightRange => ({
  minFt,
  maxFt,
  source,
  isOpen,
});

const UNKNOWN_HEIGHT = range(15, 60, 'nothing', true);

/** The mean roof heights that an eave and a ridge allow; a slope that may lie either side of 10° gives a range. */
export function eaveAndRidgeHeight(eaveFt: number, ridgeFt: number, roof: RoofRange): HeightRange {
  const at = (slopeDeg: number) => meanRoofHeightFt(eaveFt, ridgeFt, slopeDeg);
  return range(at(roof.minDeg), at(roof.maxDeg), 'eave and ridge');
}

function storiesHeight({ stories, storiesMin, storiesMax }: Building): HeightRange | undefined {
  if ((stories ?? storiesMin ?? storiesMax) === undefined) return undefined;
  return range(8 * (stories ?? storiesMin ?? 1) + 2, 12 * (stories ?? storiesMax ?? 200) + 10, 'stories');
}

/** Mean roof height from the best columns that the row fills. */
export function heightRange(building: Building, roof: RoofRange): HeightRange {
  const { heightFt, eaveHeightFt, ridgeHeightFt, buildingHeightFt } = building;
  if (heightFt !== undefined) return range(heightFt, heightFt, 'given');
  if (eaveHeightFt !== undefined) {
    const topFt = ridgeHeightFt ?? buildingHeightFt;
    if (topFt !== undefined) return eaveAndRidgeHeight(eaveHeightFt, Math.max(eaveHeightFt, topFt), roof);
    if (meanRoofHeightFt(0, 1, roof.maxDeg) === 0) return range(eaveHeightFt, eaveHeightFt, 'eave');
    const byStories = storiesHeight(building);
    const isBounded = byStories !== undefined && byStories.maxFt > eaveHeightFt;
    return range(eaveHeightFt, isBounded ? byStories.maxFt : Math.max(eaveHeightFt, 60), 'eave', !isBounded);
  }
  if (ridgeHeightFt !== undefined) return range(ridgeHeightFt / 2, ridgeHeightFt, 'ridge');
  if (buildingHeightFt !== undefined) return range(0.6 * buildingHeightFt, buildingHeightFt, 'building height');
  return storiesHeight(building) ?? UNKNOWN_HEIGHT;
}

/** How a height that is not a single known value was bounded, for the list of assumptions. */
export function heightAssumption({ minFt, maxFt, source, isOpen }: HeightRange): string | undefined {
  if (minFt === maxFt && !isOpen) return undefined;
  const span = `${round(minFt, 1)} to ${round(maxFt, 1)} ft`;
  return isOpen ? `height unknown: taken as ${span} and never a pass` : `height ${span} from ${source}`;
}
