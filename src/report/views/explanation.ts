import { edgeStrip } from '../../checks/loads/deck.ts';
import { roofCases } from '../../checks/site/roof.ts';
import type { Verdict } from '../../checks/verdict.ts';
import { type Explanation, explainBuilding } from '../../explain/building.ts';
import { describeBand } from '../../explain/tile.ts';
import type { Building } from '../../facts/columns/building.ts';
import { round } from '../../standards/numbers.ts';
import { roofPlan } from '../figures/roof-plan.ts';

export interface ExplanationView extends Explanation {
  plan?: { svg: string; caption: string };
}

/** The plan of the tile check's worst roof; for another cover, of the roof itself if it lies in one band. */
function planOf(building: Building, { site, tile }: Verdict): ExplanationView['plan'] {
  if (!site) return undefined;
  const roofs = tile ? [tile.load.roof.roof] : roofCases(site.rules, site.roof, 0);
  const [roof] = roofs;
  if (!roof || roofs.some(({ band }) => band.layout !== roof.band.layout)) return undefined;
  const { svg, note } = roofPlan(roof.band.layout);
  const isKnown = site.roof.shape !== undefined && site.roof.minDeg === site.roof.maxDeg;
  const strip = edgeStrip(building, site);
  const width = strip
    ? `a = ${round(strip.stripFt, 1)} ft.`
    : 'That is the lesser of 10% of the least width and 40% of the height, but at least 4% of that width and 3 ft.';
  const which = tile || isKnown ? `: ${describeBand(roof)}${isKnown ? '' : ' (the worst case)'}` : '';
  return {
    svg,
    caption:
      `Zones under ASCE ${site.rules.edition}${which}; not to scale. ${note} ${roof.band.layout === 'perimeter-wide' ? '' : width}`.trim(),
  };
}

/** What the `explanation` partial prints. It touches no file, so the site's calculator uses it too. */
export function explanationView(building: Building, verdict: Verdict): ExplanationView {
  return { ...explainBuilding(building, verdict), plan: planOf(building, verdict) };
}
