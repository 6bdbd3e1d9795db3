import type { Building } from '../../facts/columns/building.ts';
import { round } from '../../standards/numbers.ts';
import { missingHillColumns } from '../site/hill.ts';
import type { Site } from '../site/site.ts';
import { blankVerdict, type Status, type Verdict } from '../verdict.ts';
import { checkTile } from './check.ts';
import { brokenLimits } from './limits.ts';
import { checkRas127, usesRas127 } from './ras-127.ts';

const SEVERITY: readonly Status[] = ['pass', 'undetermined', 'fail'];

function checkByMoment(building: Building, site: Site, verdict: Verdict): void {
  const blanks = missingHillColumns(building);
  if (building.sideFastened && building.momentArmIn === undefined) {
    blanks.push('moment_arm_in');
    verdict.notes.push('a tile fastened only along its side needs a tested moment arm (IBC 1609.5.3)');
  }
  if (blanks.length === 0) checkTile(building, site, verdict);
  else verdict.missing.push(...blanks, ...(site.windMph === undefined ? ['wind_mph'] : []));
}

/** A row that gives both methods must pass both; the figures are those of the one that governs. */
function addRas127(building: Building, site: Site, verdict: Verdict): void {
  const ras = blankVerdict();
  checkRas127(building, site, ras);
  const describe = ({ status, utilization }: Verdict) =>
    `${status}${utilization === undefined ? '' : ` at ${round(utilization, 3)}`}`;
  verdict.notes.push(`both methods must pass: IBC moment ${describe(verdict)} and RAS 127 ${describe(ras)}`);
  verdict.ras = ras.ras;
  const lead = SEVERITY.indexOf(ras.status) - SEVERITY.indexOf(verdict.status);
  if (lead > 0 || (lead === 0 && (ras.utilization ?? 0) > (verdict.utilization ?? Number.POSITIVE_INFINITY))) {
    const { status, utilization, utilizationMin, governingLoad, governingZone, maFtlbf, resistanceFtlbf } = ras;
    Object.assign(verdict, {
      status,
      utilization,
      utilizationMin,
      governingLoad,
      governingZone,
      maFtlbf,
      resistanceFtlbf,
    });
    Object.assign(verdict, { maxWindMph: undefined, maxWindBestMph: undefined, required: [] });
  }
  verdict.missing = verdict.status === 'undetermined' ? [...new Set([...verdict.missing, ...ras.missing])] : [];
}

/** A tile roof: its limits first, then the method or methods that its columns ask for. */
export function checkTileRoof(building: Building, site: Site, verdict: Verdict): void {
  const broken = brokenLimits(building, site);
  if (broken.length > 0) {
    verdict.status = 'out-of-scope';
    verdict.notes.push(...broken);
  } else if (!usesRas127(building)) {
    checkByMoment(building, site, verdict);
  } else if (
    building.resistanceFtlbf === undefined &&
    !/^\d/.test(building.attachment ?? '') &&
    building.tornadoMph === undefined
  ) {
    checkRas127(building, site, verdict);
  } else {
    checkByMoment(building, site, verdict);
    addRas127(building, site, verdict);
  }
}
