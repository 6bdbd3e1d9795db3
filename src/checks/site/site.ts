import type { Building } from '../../facts/columns/building.ts';
import { editionRules } from '../../standards/asce7/editions.ts';
import { asdSpeedMph, ultimateSpeedMph } from '../../standards/asce7/speeds.ts';
import type { EditionRules, RiskCategory } from '../../standards/asce7/types.ts';
import {
  groundElevationFactor,
  HURRICANE_IMPORTANCE_MPH,
  importanceFactor,
} from '../../standards/asce7/velocity-pressure.ts';
import { specialRegionSpeedMph } from '../../standards/ibc/special-wind-region.ts';
import type { Verdict } from '../verdict.ts';
import { statedExposure, terrainExposure, usesFloridaExposure } from './exposure.ts';
import { type HeightRange, heightRange } from './height.ts';
import { type RoofRange, roofRange } from './roof.ts';

/** What every check of a building shares. */
export interface Site {
  rules: EditionRules;
  riskCategory: RiskCategory;
  hurricaneProne: boolean;
  windMph?: number;
  /** Lower than `windMph` only in the special wind region at an unknown elevation. */
  windBestMph?: number;
  ke: number;
  height: HeightRange;
  roof: RoofRange;
}

function applySpecialRegion(building: Building, site: Site, verdict: Verdict): void {
  const { elevationFt, windMph: givenMph = 0 } = building;
  site.windMph = Math.max(givenMph, specialRegionSpeedMph(elevationFt ?? Number.POSITIVE_INFINITY));
  site.windBestMph = Math.max(givenMph, specialRegionSpeedMph(elevationFt ?? 0));
  if (site.windMph === givenMph) return;
  const replaced = givenMph ? ` replaces the lower wind_mph of ${givenMph}` : '';
  verdict.notes.push(`special wind region: ${site.windMph} mph${replaced} (VCC 1609.3)`);
  if (elevationFt === undefined) verdict.assumptions.push('elevation unknown: speed bounded on both sides of 4000 ft');
}

function noteExposure(building: Building, { rules, height }: Site, verdict: Verdict): void {
  if (building.exposure === 'A') verdict.notes.push('Exposure A is checked as B');
  const terrain = terrainExposure(building, rules.edition, height.maxFt);
  if (!terrain) return;
  const stated = statedExposure(building);
  const isFlorida = usesFloridaExposure(building, rules.edition);
  if (stated && terrain.best > stated) {
    const florida = building.hvhz ? 'hvhz' : 'coast_distance_ft and the other Florida columns';
    const columns = isFlorida ? florida : 'roughness, fetch_ft and exposure_d_distance_ft';
    const message = `exposure is ${building.exposure}, but by ${columns} it is ${terrain.best}, which is used. Correct one of them.`;
    verdict.conflicts.push({ severity: 'warning', column: 'exposure', message });
  } else if (!stated && isFlorida) {
    verdict.assumptions.push(`Exposure ${terrain.worst} by FBC 1606.1.8: facts not given are taken not to raise it`);
  } else if (!stated && terrain.best === terrain.worst) {
    verdict.notes.push(`Exposure ${terrain.worst} from roughness and fetch (VCC 1609.4)`);
  }
}

/** Settles the edition, speed and height of a building, and lists on the verdict what that assumed. */
export function resolveSite(building: Building, verdict: Verdict): Site {
  const rules = editionRules(building.edition ?? '7-22');
  const roof = roofRange(building);
  const site: Site = {
    rules,
    riskCategory: building.riskCategory ?? 'II',
    hurricaneProne: building.hurricaneProne ?? false,
    windMph: building.windMph,
    windBestMph: building.windMph,
    ke: groundElevationFactor(rules, building.elevationFt),
    height: heightRange(building, roof),
    roof,
  };
  if (!building.edition) verdict.assumptions.push('edition 7-22');
  if (!building.riskCategory) verdict.assumptions.push('risk category II');
  if (building.specialWindRegion) applySpecialRegion(building, site, verdict);
  noteExposure(building, site, verdict);
  return site;
}

export function importanceAt(site: Site, windMph: number): number {
  return importanceFactor(site.rules, site.riskCategory, windMph, site.hurricaneProne);
}

/** The lowest basic speed at which V²·I reaches `load`. I can step down as V passes 100 mph. */
export function speedReaching(site: Site, load: number): number {
  const mph = Math.sqrt(load / importanceAt(site, 0));
  return mph <= HURRICANE_IMPORTANCE_MPH ? mph : Math.sqrt(load / importanceAt(site, mph));
}

/** A speed of this edition at the ultimate level. */
export function toUltimateMph(site: Site, windMph: number): number {
  return site.rules.basis === 'service' ? ultimateSpeedMph(windMph, importanceAt(site, windMph)) : windMph;
}

/** A speed of this edition at the service (ASD) level. */
export function toAsdMph(site: Site, windMph: number): number {
  return site.rules.basis === 'service' ? windMph : asdSpeedMph(windMph);
}
