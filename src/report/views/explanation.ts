import { assess } from '../../checks/building.ts';
import { edgeStrip } from '../../checks/loads/edge-strip.ts';
import type { Outcome } from '../../checks/outcome.ts';
import { roofCases } from '../../checks/site/roof.ts';
import { type Explanation, explain } from '../../explain/building.ts';
import { describeBand } from '../../explain/tile.ts';
import type { Evidence } from '../../facts/evidence.ts';
import { isExact, sole } from '../../facts/range.ts';
import { situate } from '../../facts/situate.ts';
import { round } from '../../standards/numbers.ts';
import { roofPlan } from '../figures/roof-plan.ts';

export interface ExplanationView extends Explanation {
  plan?: { svg: string; caption: string };
  utilization?: number;
}

/** The plan of the tile check's worst roof; for another cover, of the roof itself if it lies in one band. */
function planOf({ situation, tile }: Outcome): ExplanationView['plan'] {
  if (!situation) return undefined;
  const { rules } = situation.wind;
  const roofs = tile ? [tile.load.roof.roof] : roofCases(rules, situation.roof, 0);
  const [roof] = roofs;
  if (!roof || roofs.some(({ band }) => band.layout !== roof.band.layout)) return undefined;
  const { svg, note } = roofPlan(roof.band.layout);
  const isKnown = sole(situation.roof.shape) !== undefined && isExact(situation.roof.slope);
  const strip = edgeStrip(situation);
  const byRule =
    'That is the lesser of 10% of the least width and 40% of the height, but at least 4% of that width and 3 ft.';
  const isByHeight = roof.band.layout === 'perimeter-wide';
  let width = isByHeight ? '' : byRule;
  if (strip && isByHeight === (strip.widthFt === undefined))
    width = `${isByHeight ? '0.6h' : 'a'} = ${round(strip.stripFt, 1)} ft.`;
  const which = tile || isKnown ? `: ${describeBand(roof)}${isKnown ? '' : ' (the worst case)'}` : '';
  return { svg, caption: `Zones under ASCE ${rules.edition}${which}; not to scale. ${note} ${width}`.trim() };
}

/** What the `explanation` partial prints. It touches no file, so the site's calculator uses it too. */
export function explanationView(evidence: Evidence): ExplanationView {
  const situation = situate(evidence);
  const outcome = assess(situation);
  return { ...explain(evidence.building, situation, outcome), plan: planOf(outcome), utilization: outcome.utilization };
}
