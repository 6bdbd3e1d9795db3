import type { Building } from '../../facts/columns/building.ts';
import { columnName } from '../../facts/columns/schema.ts';
import { rasRequiredMomentFtlbf } from '../../standards/florida/ras-127.ts';
import type { Site } from '../site/site.ts';
import { decide, rankMissing, type Verdict } from '../verdict.ts';
import { heightBarsTile } from './check.ts';

export interface RasCase {
  lambdaFt3: number;
  gravityFtlbf: number;
  resistanceFtlbf: number;
  zones: { name: string; suctionPsf: number; momentFtlbf: number }[];
}

const SUCTIONS = ['rasZone1Psf', 'rasZone2Psf', 'rasZone3Psf'] as const;
const APPROVAL = ['rasLambdaFt3', 'rasMgFtlbf', 'rasMfFtlbf'] as const;

/** A suction asks for the method. An approval alone asks for it only when the row has no other resistance. */
export function usesRas127(building: Building): boolean {
  if ((building.rasZone1Psf ?? building.rasZone2Psf ?? building.rasZone3Psf) !== undefined) return true;
  return building.rasMfFtlbf !== undefined && (building.attachment ?? building.resistanceFtlbf) === undefined;
}

/** Miami-Dade RAS 127. The suctions are inputs, so neither the speed nor the site enters. */
export function checkRas127(building: Building, site: Site, verdict: Verdict): void {
  const { rasLambdaFt3: lambdaFt3, rasMgFtlbf: gravityFtlbf, rasMfFtlbf: resistanceFtlbf } = building;
  // A suction of zero is a blank in disguise: no zone of a roof has none.
  const blanks = [
    ...APPROVAL.filter((key) => building[key] === undefined),
    ...SUCTIONS.filter((key) => !building[key]),
  ];
  const zones = SUCTIONS.flatMap((key, index) => {
    const suctionPsf = Math.abs(building[key] ?? 0);
    if (!suctionPsf || lambdaFt3 === undefined || gravityFtlbf === undefined) return [];
    return [
      { name: String(index + 1), suctionPsf, momentFtlbf: rasRequiredMomentFtlbf(suctionPsf, lambdaFt3, gravityFtlbf) },
    ];
  });
  if (zones.length > 0 && lambdaFt3 !== undefined && gravityFtlbf !== undefined && resistanceFtlbf !== undefined) {
    const governing = zones.reduce((a, b) => (b.momentFtlbf >= a.momentFtlbf ? b : a));
    verdict.ras = { lambdaFt3, gravityFtlbf, resistanceFtlbf, zones };
    verdict.governingLoad = 'ras-127';
    verdict.governingZone = governing.name;
    verdict.maFtlbf = governing.momentFtlbf;
    verdict.resistanceFtlbf = resistanceFtlbf;
    verdict.utilizationMin = Math.max(0, governing.momentFtlbf) / resistanceFtlbf;
    if (blanks.length === 0) verdict.utilization = verdict.utilizationMin;
    else if (verdict.utilizationMin > 1) verdict.status = 'fail';
  }
  verdict.notes.push('checked by Miami-Dade RAS 127 with the suctions given');
  decide(verdict, heightBarsTile(site));
  if (verdict.status !== 'undetermined') return;
  verdict.missing.push(...blanks.map(columnName));
  rankMissing(verdict, [], heightBarsTile(site));
}
