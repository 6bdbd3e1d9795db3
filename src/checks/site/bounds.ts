import type { Building } from '../../facts/columns/building.ts';
import { KZ_HEIGHTS_FT } from '../../standards/asce7/kz.ts';
import { type Hill, topographicFactor } from '../../standards/asce7/topography.ts';
import { EXPOSURES, type Exposure } from '../../standards/asce7/types.ts';
import type { Spread, Verdict } from '../verdict.ts';
import { exposureRange, harsher } from './exposure.ts';
import { heightAssumption } from './height.ts';
import { extremeHill } from './hill.ts';
import type { Site } from './site.ts';

/** One exposure and height that the unknowns allow. */
export interface SiteCase {
  exposure: Exposure;
  heightFt: number;
  kzt: number;
  hill?: Hill;
  /** Kzt times the check's own weight for this exposure and height. */
  load: number;
}

export interface SiteBounds {
  worst: SiteCase;
  best: SiteCase;
  /** Worked out only when asked for, since most rows do not need it. */
  spreads(): Spread[];
}

/** How strongly a check's demand depends on exposure and height. It must not fall as either rises. */
export type Weight = (exposure: Exposure, heightFt: number, worst: boolean) => number;

function siteCase(building: Building, weigh: Weight, exposure: Exposure, heightFt: number, worst: boolean): SiteCase {
  const hill = extremeHill(building, exposure, heightFt, worst);
  const kzt = hill ? topographicFactor(hill, exposure, heightFt).kzt : (building.kzt ?? 1);
  return { exposure, heightFt, kzt, hill, load: kzt * weigh(exposure, heightFt, worst) };
}

/** On a hill Kzt falls with height while Kz rises, so the extreme can lie anywhere: search between Kz's break points. */
function extremeOverHeight(at: (heightFt: number) => SiteCase, minFt: number, maxFt: number, worst: boolean): SiteCase {
  const pick = (a: SiteCase, b: SiteCase) => (b.load > a.load === worst ? b : a);
  const breaks = [minFt, ...KZ_HEIGHTS_FT.filter((ft) => ft > minFt && ft < maxFt), maxFt];
  let extreme = at(minFt);
  for (let index = 1; index < breaks.length && minFt < maxFt; index++) {
    let [lowFt, highFt] = [breaks[index - 1] as number, breaks[index] as number];
    // Ka steps up just past 60 ft, so each stretch is also tried just inside its lower end.
    extreme = pick(pick(extreme, at(lowFt + 1e-9)), at(highFt));
    while (highFt - lowFt > 1e-3) {
      const [left, right] = [at(lowFt + (highFt - lowFt) / 3), at(highFt - (highFt - lowFt) / 3)];
      extreme = pick(pick(extreme, left), right);
      if (pick(left, right) === left) highFt = right.heightFt;
      else lowFt = left.heightFt;
    }
  }
  return extreme;
}

/** The worst and best site over the unknown exposure, hill facts and the heights from `minFt` to `maxFt`. */
export function boundSite(building: Building, site: Site, minFt: number, maxFt: number, weigh: Weight): SiteBounds {
  const { edition } = site.rules;
  const low = exposureRange(building, edition, minFt);
  const high = minFt === maxFt ? low : exposureRange(building, edition, maxFt);
  // A tall building needs a longer fetch for D, so the harsher end is not always the upper one.
  const mildest = harsher(low.best, high.best) === low.best ? high.best : low.best;
  const harshest = harsher(low.worst, high.worst);
  const at = (exposure: Exposure, heightFt: number, worst: boolean) =>
    siteCase(building, weigh, exposure, heightFt, worst);
  const search = (worst: boolean) =>
    EXPOSURES.filter((exposure) => exposure >= mildest && exposure <= harshest)
      .map((exposure) => extremeOverHeight((heightFt) => at(exposure, heightFt, worst), minFt, maxFt, worst))
      .reduce((a, b) => (b.load > a.load === worst ? b : a));

  const isOnHill = building.hillHeightFt !== undefined;
  const worst = isOnHill ? search(true) : at(harshest, maxFt, true);
  const best = isOnHill ? search(false) : at(mildest, minFt, false);

  const spreads = (): Spread[] => {
    const list: Spread[] = [];
    if (low.best !== low.worst || high.best !== high.worst) {
      list.push(['exposure', worst.load / at(mildest, worst.heightFt, true).load]);
    }
    if (minFt < maxFt) {
      const lowest = Math.min(at(low.worst, minFt, true).load, at(high.worst, maxFt, true).load);
      list.push(['height_ft', Math.max(worst.load / lowest, at(mildest, maxFt, false).load / best.load)]);
    }
    if (isOnHill) {
      const column =
        building.hillDistanceFt === undefined ? 'hill_distance_ft' : building.hillShape ? 'hill_side' : 'hill_shape';
      list.push([column, worst.kzt / at(worst.exposure, worst.heightFt, false).kzt]);
    }
    if (site.windMph !== site.windBestMph)
      list.push(['elevation_ft', ((site.windMph ?? 1) / (site.windBestMph ?? 1)) ** 2]);
    return list;
  };
  return { worst, best, spreads };
}

/** Copies the worst site to the verdict, with what it assumed. */
export function reportSite(building: Building, site: Site, { worst, best }: SiteBounds, verdict: Verdict): void {
  verdict.exposure = worst.exposure;
  verdict.heightFt = worst.heightFt;
  verdict.kzt = worst.kzt;
  const { assumptions } = verdict;
  if (!worst.hill && building.kzt === undefined) assumptions.push('Kzt 1 (no hill)');
  if (worst.hill && (!building.hillShape || !building.hillSide || building.hillDistanceFt === undefined)) {
    assumptions.push('hill shape, side and distance bounded where not given');
  }
  if (worst.exposure !== best.exposure) assumptions.push(`exposure bounded over ${best.exposure} to ${worst.exposure}`);
  const height = heightAssumption(site.height);
  if (height) assumptions.push(height);
}
