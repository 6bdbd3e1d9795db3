import type { Building } from '../../facts/columns/building.ts';
import { kzOf } from '../../standards/asce7/kz.ts';
import { LOW_RISE_FT } from '../../standards/asce7/roof-coefficients.ts';
import { EPSILON } from '../../standards/numbers.ts';
import { boundSite, reportSite } from '../site/bounds.ts';
import { heightToWidthOf } from '../site/roof.ts';
import { type Site, speedReaching } from '../site/site.ts';
import { decide, passes, rankMissing, type Spread, type Verdict } from '../verdict.ts';
import {
  loadMomentFtlbf,
  loadPressurePsf,
  requiredTornadoPsf,
  type TileLoad,
  tileLoad,
  zoneMomentFtlbf,
} from './demand.ts';
import { annotateTile } from './notes.ts';
import {
  type AttachmentOption,
  attachmentOptions,
  cellResistanceFtlbf,
  cellSpreads,
  extremeCell,
  gravityBoundFtlbf,
  leastResistanceFtlbf,
  type Table7Cell,
} from './resistance.ts';
import { boundRoofs } from './roofs.ts';
import { sizeSpreads, tileSize } from './size.ts';

/** The worst case of a tile roof. */
export interface TileCase {
  load: TileLoad;
  options: readonly AttachmentOption[];
  /** The Table 7 cell behind the resistance, unless the manufacturer's value is used or there is none. */
  cell?: Table7Cell;
}

/** A tile roof cannot pass while its height may exceed the method's limit. */
export function heightBarsTile({ height }: Site): boolean {
  return height.isOpen || height.maxFt > LOW_RISE_FT + EPSILON;
}

function noteNoResistance(
  { attachment, mounting }: Building,
  options: readonly AttachmentOption[],
  verdict: Verdict,
): void {
  const isUncounted = attachment === 'nails' || attachment === 'screws';
  verdict.missing.push(options.length > 0 && (!attachment || isUncounted) ? 'attachment' : 'resistance_ftlbf');
  if (options.length > 0 && !attachment) return;
  let subject = mounting === 'counter-batten' ? 'counter battens' : 'sheathing under 15/32 in';
  if (options.length > 0) subject = attachment === '2-ring-shank-4in-lap' ? 'the 4 in lap on battens' : `${attachment}`;
  verdict.notes.push(
    isUncounted && options.length > 0
      ? `${attachment} of unknown kind and number give no resistance`
      : `Table 7 has no value for ${subject}: give the manufacturer's resistance_ftlbf`,
  );
}

function passingAttachments(options: readonly AttachmentOption[], gravityFtlbf: number, maFtlbf: number): string[] {
  const names: string[] = [];
  for (const option of options) {
    const ftlbf = leastResistanceFtlbf(option, gravityFtlbf);
    if (ftlbf !== undefined && passes(maFtlbf / ftlbf)) names.push(option.attachment);
  }
  return names.length > 0 ? names : ['none'];
}

function capacityMph(load: TileLoad, resistanceFtlbf: number): number {
  const perUnitLoad = loadMomentFtlbf(load, loadPressurePsf(load, 1, 1), load.roof.zone.small);
  return speedReaching(load.site, resistanceFtlbf / perUnitLoad);
}

/** Bounds the uplift moment of a tile roof that breaks no limit, and compares it with the resistance. */
export function checkTile(building: Building, site: Site, verdict: Verdict): void {
  const { rules, height, windMph, windBestMph } = site;
  const maxFt = Math.min(height.maxFt, LOW_RISE_FT);
  const minFt = Math.min(height.minFt, maxFt);

  // The coefficients depend on the height only through h/B.
  const topRoofs = boundRoofs(rules, site.roof, heightToWidthOf(building, maxFt));
  const roofsAt = (heightFt: number) =>
    heightFt === maxFt || building.widthFt === undefined
      ? topRoofs
      : boundRoofs(rules, site.roof, heightFt / building.widthFt);
  const sites = boundSite(building, site, minFt, maxFt, (exposure, heightFt, worst) => {
    const roofs = roofsAt(heightFt);
    return kzOf(rules.kz, exposure, heightFt) * (worst ? roofs.worst : roofs.best).lift;
  });
  reportSite(building, site, sites, verdict);

  // A tornado design is required sooner in a milder exposure.
  const { worst: top, best: bottom } = sites;
  const worst = tileLoad(
    building,
    site,
    top,
    roofsAt(top.heightFt).worst,
    tileSize(building, true),
    requiredTornadoPsf(building, site, bottom.exposure),
  );
  const best = tileLoad(
    building,
    site,
    bottom,
    roofsAt(bottom.heightFt).best,
    tileSize(building, false),
    requiredTornadoPsf(building, site, top.exposure),
  );

  const options = attachmentOptions(building);
  const option =
    building.resistanceFtlbf === undefined ? options.find((one) => one.attachment === building.attachment) : undefined;
  const cells = option && option.cells.length > 0 ? option.cells : undefined;
  const lightFtlbf = gravityBoundFtlbf(building, true);
  const heavyFtlbf = gravityBoundFtlbf(building, false);
  const cell = cells && extremeCell(cells, lightFtlbf, true);
  const leastFtlbf = cell ? cellResistanceFtlbf(cell, lightFtlbf) : building.resistanceFtlbf;
  const mostFtlbf = cells ? cellResistanceFtlbf(extremeCell(cells, heavyFtlbf, false), heavyFtlbf) : leastFtlbf;

  const tile: TileCase = { load: worst, options, cell };
  verdict.tile = tile;
  verdict.kz = worst.kz;
  verdict.gcp = worst.roof.zone.small;
  verdict.governingZone = worst.roof.zone.name;
  verdict.resistanceFtlbf = leastFtlbf;

  if (windMph === undefined || windBestMph === undefined) verdict.missing.push('wind_mph');
  else {
    verdict.qhPsf = loadPressurePsf(worst, windMph);
    verdict.maFtlbf = zoneMomentFtlbf(worst, windMph);
    verdict.governingLoad = verdict.maFtlbf > loadMomentFtlbf(worst, verdict.qhPsf, verdict.gcp) ? 'tornado' : 'wind';
    verdict.required = passingAttachments(options, lightFtlbf, verdict.maFtlbf);
    if (leastFtlbf !== undefined && mostFtlbf !== undefined) {
      verdict.utilization = verdict.maFtlbf / leastFtlbf;
      verdict.utilizationMin = zoneMomentFtlbf(best, windBestMph) / mostFtlbf;
    }
  }
  if (leastFtlbf === undefined || mostFtlbf === undefined) noteNoResistance(building, options, verdict);
  else {
    verdict.maxWindMph = capacityMph(worst, leastFtlbf);
    verdict.maxWindBestMph = capacityMph(best, mostFtlbf);
  }
  if (option && !option.isOffered) verdict.notes.push('head lap under 4 in: the plain 2-ring-shank value is used');
  annotateTile(building, tile, verdict);

  decide(verdict, heightBarsTile(site));
  if (verdict.status !== 'undetermined') return;
  const spreads: Spread[] = [...sites.spreads(), ...topRoofs.spreads, ...sizeSpreads(worst.size, best.size)];
  if (cells && cell && leastFtlbf !== undefined) {
    spreads.push(...cellSpreads(cells), ['tile_weight_lb', cellResistanceFtlbf(cell, heavyFtlbf) / leastFtlbf]);
  }
  rankMissing(verdict, spreads, heightBarsTile(site));
}
