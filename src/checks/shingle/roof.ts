import type { Building } from '../../facts/columns/building.ts';
import { kzHasDagger } from '../../standards/asce7/kz.ts';
import { isTornadoCategory } from '../../standards/asce7/tornado.ts';
import {
  CLASS_SPEEDS_MPH,
  type ClassLimits,
  classUtilization,
  isStandardExposure,
  SHINGLE_CLASSES,
  shingleHeightFactor,
} from '../../standards/astm-d7158/classes.ts';
import { pitchToDegrees } from '../../standards/numbers.ts';
import { boundSite, reportSite, type SiteBounds, type SiteCase } from '../site/bounds.ts';
import { missingHillColumns } from '../site/hill.ts';
import { type Site, speedReaching, toUltimateMph } from '../site/site.ts';
import { decide, passes, rankMissing, type Verdict } from '../verdict.ts';
import { INTERLOCK_NOTE, recordAssumptions } from './classify.ts';
import { evaluateRecord, recordLimits, type ShingleRecord, type SpeedResult, shortfall } from './record.ts';

/** The worst case of a shingle roof. `at.load` is Ka. */
export interface ShingleRoofCase {
  at: SiteCase;
  limits: ClassLimits;
  ultimateMph?: number;
  record?: ShingleRecord;
  result?: SpeedResult;
}

const LOW_SLOPE_DEG = pitchToDegrees(2);

/** The basic speed at which a roof with this Ka is loaded as the standard one is at `standardMph`. */
function capacityMph(site: Site, standardMph: number, ka: number): number {
  return speedReaching(site, (standardMph * standardMph * (site.rules.basis === 'service' ? 0.6 : 1)) / ka);
}

/** Every † value that the worst case uses. */
export function shingleDaggers(site: Site, { at, limits, record }: ShingleRoofCase): string[] {
  const daggers = limits === 'trade' && !record ? ['class limits of 116, 155 and 194 mph'] : [];
  const usesKz = !isStandardExposure(at.exposure, at.heightFt);
  return usesKz && kzHasDagger(site.rules.kz, at.exposure, at.heightFt) ? [...daggers, 'Kz'] : daggers;
}

function checkClass(classMph: number, site: Site, { worst, best }: SiteBounds, verdict: Verdict): void {
  verdict.maxWindMph = capacityMph(site, classMph, worst.load);
  verdict.maxWindBestMph = capacityMph(site, classMph, best.load);
  if (site.windMph === undefined || site.windBestMph === undefined) return;
  verdict.utilization = classUtilization(toUltimateMph(site, site.windMph), worst.load, classMph);
  verdict.utilizationMin = classUtilization(toUltimateMph(site, site.windBestMph), best.load, classMph);
}

function checkRecord(
  record: ShingleRecord,
  site: Site,
  { worst, best }: SiteBounds,
  roof: ShingleRoofCase,
  verdict: Verdict,
): void {
  verdict.assumptions.push(...recordAssumptions(record));
  const { passingMph, forceMph } = recordLimits(record);
  if (passingMph > 0) {
    verdict.maxWindMph = capacityMph(site, passingMph, worst.load);
    verdict.maxWindBestMph = capacityMph(site, passingMph, best.load);
    if (passingMph < forceMph - 0.01) verdict.notes.push('max_wind_mph is set by the shim of the test record');
  }
  if (roof.ultimateMph === undefined || site.windBestMph === undefined) return;
  const result = evaluateRecord(record, roof.ultimateMph, worst.load);
  roof.result = result;
  const mildest = evaluateRecord(record, toUltimateMph(site, site.windBestMph), best.load);
  if (!result.isShimEnough || result.status === 'undetermined') {
    const column = result.isShimEnough ? 'rb_lbf' : result.deflectionIn === undefined ? 'ei_lbf_in2' : 'shim_in';
    // A roof that fails at its best, on a shim that is thick enough there, fails whatever a thicker shim would show.
    if (mildest.isShimEnough && mildest.status === 'fail') verdict.status = 'fail';
    else verdict.missing.push(column);
    verdict.notes.push(`test record: ${shortfall(result)}`);
    if (mildest.isShimEnough && mildest.status !== 'undetermined') verdict.utilizationMin = mildest.utilization;
    return;
  }
  // Coefficients from several shims can pass at one speed and not at a lower one; that is no pass.
  const hasGap = result.status === 'pass' && roof.ultimateMph * Math.sqrt(worst.load) > passingMph + 1e-3;
  if (hasGap) {
    verdict.missing.push('shim_in');
    verdict.notes.push('test record: it does not pass at every lower speed, so check its coefficients at each shim');
    return;
  }
  verdict.utilization = result.utilization;
  if (mildest.status !== 'undetermined') verdict.utilizationMin = Math.min(mildest.utilization, result.utilization);
}

function annotate(building: Building, site: Site, roof: ShingleRoofCase, notes: string[]): void {
  if (roof.at.load !== 1 && !roof.record) {
    notes.push("Ka is not 1: scaling a class by Ka is our extension and D7158 asks for the product's own data");
  }
  if (building.tornadoMph !== undefined || (site.rules.edition === '7-22' && isTornadoCategory(site.riskCategory))) {
    notes.push('shingles have no tornado rule: wind alone is checked');
  }
  if (site.roof.maxDeg < LOW_SLOPE_DEG) notes.push('slope under 2:12 is low for shingles: confirm the cover');
  for (const dagger of shingleDaggers(site, roof)) notes.push(`† ${dagger}`);
}

/** A shingle roof, against its test record if it has one and otherwise against its class. */
export function checkShingleRoof(building: Building, site: Site, verdict: Verdict, record?: ShingleRecord): void {
  if (record?.reliesOnInterlock) {
    verdict.status = 'out-of-scope';
    verdict.notes.push(INTERLOCK_NOTE);
    return;
  }
  const hillBlanks = missingHillColumns(building);
  verdict.missing.push(...hillBlanks);
  if (site.windMph === undefined) verdict.missing.push('wind_mph');
  if (!record && !building.shingleClass) verdict.missing.push('shingle_class');
  if (hillBlanks.length > 0) return;

  const { rules, height } = site;
  const sites = boundSite(building, site, height.minFt, height.maxFt, (exposure, heightFt) =>
    shingleHeightFactor(rules, exposure, heightFt),
  );
  reportSite(building, site, sites, verdict);
  const ka = sites.worst.load;
  const limits = building.classLimits ?? 'astm';
  const ultimateMph = site.windMph === undefined ? undefined : toUltimateMph(site, site.windMph);
  const roof: ShingleRoofCase = { at: sites.worst, limits, ultimateMph, record, result: undefined };
  verdict.shingle = roof;
  verdict.ka = ka;

  const speeds = CLASS_SPEEDS_MPH[limits];
  if (ultimateMph !== undefined) {
    verdict.governingLoad = 'wind';
    verdict.required = [
      SHINGLE_CLASSES.find((name) => passes(classUtilization(ultimateMph, ka, speeds[name]))) ?? 'none',
    ];
  }
  if (record) checkRecord(record, site, sites, roof, verdict);
  else if (building.shingleClass) checkClass(speeds[building.shingleClass], site, sites, verdict);
  annotate(building, site, roof, verdict.notes);

  decide(verdict, height.isOpen);
  if (verdict.status === 'undetermined') rankMissing(verdict, sites.spreads(), height.isOpen);
}
