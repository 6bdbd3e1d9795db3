import { glazingCountsAsOpen } from '../../facts/openings.ts';
import { sole } from '../../facts/range.ts';
import type { Situation } from '../../facts/situation.ts';
import { type Answer, agreed, anyOf, holds, not } from '../../standards/answers.ts';
import { LOW_RISE_FT } from '../../standards/asce7/roof-coefficients.ts';
import { HILL_RULES } from '../../standards/ibc/hill-exclusion.ts';
import { EPSILON, pitchToDegrees } from '../../standards/numbers.ts';
import { heightAtMost } from '../site/height.ts';
import { hillExcludes } from './hill.ts';

export type FloridaCondition =
  | 'shape'
  | 'slope'
  | 'height'
  | 'width'
  | 'enclosed'
  | 'symmetrical'
  | 'joints'
  | 'diaphragms'
  | 'frames'
  | 'glazing'
  | 'hill';

/** The conditions of the simplified method: a simple diaphragm building (1606.1.5) within the scope of 1606.2.1. */
export function simplifiedConditions(situation: Situation): Record<FloridaCondition, Answer> {
  const { wind, roof, enclosure, frame, openings } = situation;
  const slopeAtMost = (limitDeg: number) =>
    agreed(roof.slope.min <= limitDeg + EPSILON, roof.slope.max <= limitDeg + EPSILON);
  return {
    shape: holds(sole(roof.shape), (shape) => shape !== 'monoslope'),
    slope: slopeAtMost(45),
    height: heightAtMost(situation, LOW_RISE_FT),
    width: roof.widthFt === undefined ? undefined : heightAtMost(situation, roof.widthFt),
    enclosed: holds(sole(enclosure), (known) => known === 'enclosed'),
    symmetrical: frame.symmetrical,
    joints: not(frame.expansionJoints),
    diaphragms: frame.diaphragms,
    frames: anyOf(not(frame.momentFrames), slopeAtMost(pitchToDegrees(30, 100))),
    glazing: not(glazingCountsAsOpen(wind, openings)),
    hill: not(hillExcludes(HILL_RULES.floridaSimplified, situation)),
  };
}
