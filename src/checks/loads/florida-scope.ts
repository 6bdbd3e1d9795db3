import type { Building } from '../../facts/columns/building.ts';
import { type Answer, agreed, anyOf, holds, not } from '../../standards/answers.ts';
import { HILL_RULES } from '../../standards/ibc/hill-exclusion.ts';
import { EPSILON, pitchToDegrees } from '../../standards/numbers.ts';
import type { Site } from '../site/site.ts';
import { glazingCountsAsOpen, resolveEnclosure } from './enclosure.ts';
import { heightAtMost } from './panels.ts';
import { HILL_INPUTS, hillExcludes } from './prescriptive.ts';

export interface Condition {
  rule: string;
  clause: string;
  isMet: Answer;
}

/** The conditions of the simplified method: a simple diaphragm building (1606.1.5) within the scope of 1606.2.1. */
export function simplifiedConditions(building: Building, site: Site): Condition[] {
  const { shape, minDeg, maxDeg } = site.roof;
  const slopeAtMost = (limitDeg: number) => agreed(minDeg <= limitDeg + EPSILON, maxDeg <= limitDeg + EPSILON);
  const { enclosure, isAssumed } = resolveEnclosure(building, site);
  const hasHill = HILL_INPUTS.some((key) => building[key] !== undefined) || (building.kzt ?? 1) > 1;
  const diaphragm = (rule: string, isMet: Answer) => ({ rule, clause: 'FBC 1606.1.5', isMet });
  const scope = (rule: string, isMet: Answer) => ({ rule, clause: 'FBC 1606.2.1', isMet });
  return [
    scope(
      'Flat, hip or gable roof',
      holds(shape, (known) => known !== 'monoslope'),
    ),
    { rule: 'Slope at most 45°', clause: 'FBC Table 1606.2A', isMet: slopeAtMost(45) },
    scope('Mean roof height at most 60 ft', heightAtMost(site, 60)),
    scope(
      'Mean roof height at most the least width',
      building.widthFt === undefined ? undefined : heightAtMost(site, building.widthFt),
    ),
    diaphragm('Enclosed', isAssumed ? undefined : enclosure === 'enclosed'),
    diaphragm('Cross section about symmetrical', building.symmetrical),
    diaphragm('No expansion joints or separations', not(building.expansionJoints)),
    diaphragm('Diaphragms carry the wind', building.diaphragms),
    diaphragm(
      'No moment frames, or a slope of at most 30%',
      anyOf(not(building.momentFrames), slopeAtMost(pitchToDegrees(30, 100))),
    ),
    scope('No glazing that counts as openings', not(glazingCountsAsOpen(building, site))),
    scope(
      'Not on the upper half of an isolated hill or escarpment',
      !hasHill || not(hillExcludes(HILL_RULES.floridaSimplified, building, site)),
    ),
  ];
}
