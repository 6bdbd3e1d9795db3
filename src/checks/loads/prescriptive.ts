import { fact } from '../../explain/section.ts';
import { type Building, groupKeys } from '../../facts/columns/building.ts';
import { type Answer, agreed } from '../../standards/answers.ts';
import { HILL_RULES, type HillRule, isHillExcluded } from '../../standards/ibc/hill-exclusion.ts';
import { exposureRange } from '../site/exposure.ts';
import { hillSite } from '../site/hill.ts';
import type { Site } from '../site/site.ts';
import { inWords, type LoadCheck } from './finding.ts';

export const HILL_INPUTS = groupKeys('hill').filter((key) => key !== 'kzt');

/** Whether the hill bars a method in every exposure that the site could have, or in none. */
export function hillExcludes(rule: HillRule, building: Building, { rules, height }: Site): Answer {
  const exposures = [
    exposureRange(building, rules.edition, height.minFt).best,
    exposureRange(building, rules.edition, height.maxFt).worst,
  ];
  return agreed(...exposures.map((exposure) => isHillExcluded(rule, hillSite(building, exposure))));
}

const OUTCOMES = {
  yes: 'The building is on the upper half of an isolated, steep hill: they may not be used.',
  no: 'The hill does not bar them.',
  unknown: 'Not settled: it turns on hill_height_ft, hill_upper_half, hill_slope_pct, hill_clear_ft and the exposure.',
};

export const PRESCRIPTIVE_CHECK: LoadCheck = {
  inputs: HILL_INPUTS,
  columns: { hill_exclusion: 'Whether the hill bars the prescriptive framing standards: `yes`, `no` or `unknown`' },
  run(building, site) {
    const isFlorida = site.rules.edition === '7-98';
    const rule = isFlorida ? HILL_RULES.florida : HILL_RULES.virginia;
    const excluded = inWords(hillExcludes(rule, building, site));
    const methods = isFlorida ? 'SSTD 10 and the AF&PA, FC&PA and WPPC guides' : 'ICC 600, AWC WFCM and AISI S230';
    const facts = [fact(methods, OUTCOMES[excluded], rule.clause)];
    if (exposureRange(building, site.rules.edition, site.height.maxFt).worst === 'D') {
      facts.push(
        fact(isFlorida ? 'Exposure' : 'ICC 600', 'Not permitted in Exposure D, hill or no hill.', rule.clause),
      );
    }
    return {
      cells: { hill_exclusion: excluded },
      assumptions: [],
      notes: excluded === 'yes' ? [`the hill bars prescriptive methods (${rule.clause})`] : [],
      conflicts: [],
      section: () => ({ title: 'Prescriptive methods on a hill', facts }),
    };
  },
};
