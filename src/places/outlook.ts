import type { Building } from '../facts/columns/building.ts';
import type { ShingleRecord } from '../facts/shingle/record.ts';
import { type BuildingOutlook, outlookOfVerdict } from '../library/outlook.ts';
import { checkBuilding } from '../library/verdict.ts';
import { placeOf } from './locate.ts';
import { regionalSpeed } from './regional.ts';

/** The outlook of a building, from its own speed or else that of its region. `asOf` is the year for its age. */
export function buildingOutlook(
  building: Building,
  asOf = new Date().getFullYear(),
  record?: ShingleRecord,
): BuildingOutlook & { county?: string } {
  const verdict = checkBuilding(building, record);
  const place = verdict.situation && placeOf(building);
  const regional = regionalSpeed(place);
  return { ...outlookOfVerdict(verdict, asOf, regional), county: regional?.county ?? place?.county };
}
