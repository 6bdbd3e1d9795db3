import type { Building } from '../../facts/columns/building.ts';
import type { Edition, Exposure } from '../../standards/asce7/types.ts';
import { floridaExposure } from '../../standards/florida/exposure.ts';
import { type ExposureRange, type Sector, sectorExposure } from '../../standards/ibc/exposure.ts';

export const SECTOR_NAMES = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'] as const;

const ANY_EXPOSURE: ExposureRange = { best: 'B', worst: 'D' };

/** The letters sort in order of severity. */
export const harsher = (a: Exposure, b: Exposure): Exposure => (a > b ? a : b);

/** The eight sectors, or one that stands for them all; none when the row says nothing of the terrain. */
export function sectorsOf({ roughness, fetchFt, exposureDDistanceFt }: Building): Sector[] | undefined {
  if (!roughness && !fetchFt && !exposureDDistanceFt) return undefined;
  const count = Math.max(roughness?.length ?? 1, fetchFt?.length ?? 1, exposureDDistanceFt?.length ?? 1);
  const at = <T>(values: readonly T[] | undefined, index: number) => values?.[values.length === 1 ? 0 : index];
  return Array.from({ length: count }, (_, index) => ({
    roughness: at(roughness, index),
    fetchFt: at(fetchFt, index),
    exposureDDistanceFt: at(exposureDDistanceFt, index),
  }));
}

/** Florida's definition applies under 7-98, once the row gives a fact that it turns on. */
export function usesFloridaExposure(building: Building, edition: Edition): boolean {
  if (edition !== '7-98') return false;
  const distanceFt = building.coastDistanceFt ?? building.controlLineDistanceFt ?? building.inlandWaterDistanceFt;
  return distanceFt !== undefined || building.hvhz === true || building.barrierIsland === true;
}

/** The exposure that the terrain columns give. Cladding takes the worst direction. */
export function terrainExposure(building: Building, edition: Edition, heightFt: number): ExposureRange | undefined {
  const ranges = sectorsOf(building)?.map((sector) => sectorExposure(sector, heightFt));
  const byFlorida = usesFloridaExposure(building, edition) ? floridaExposure(building, heightFt) : undefined;
  const floor = byFlorida && { best: byFlorida, worst: byFlorida };
  if (!ranges) return floor;
  return ranges.reduce(
    (a, b) => ({ best: harsher(a.best, b.best), worst: harsher(a.worst, b.worst) }),
    floor ?? { best: 'B', worst: 'B' },
  );
}

export function statedExposure({ exposure }: Building): Exposure | undefined {
  return exposure === 'A' ? 'B' : exposure;
}

/** A stated exposure stands, unless the terrain columns prove a harsher one. */
export function exposureRange(building: Building, edition: Edition, heightFt: number): ExposureRange {
  const terrain = terrainExposure(building, edition, heightFt);
  const stated = statedExposure(building);
  if (!stated) return terrain ?? ANY_EXPOSURE;
  const exposure = terrain ? harsher(stated, terrain.best) : stated;
  return { best: exposure, worst: exposure };
}
