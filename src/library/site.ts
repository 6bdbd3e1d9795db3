import type { Height } from '../facts/height.ts';
import { harshest, sole } from '../facts/range.ts';
import type { Situation } from '../facts/situation.ts';
import type { EditionRules, RiskCategory, RoofShape } from '../standards/asce7/types.ts';

/** The main ranges of a situation, flat, as a verdict's `site` gives them. */
export interface Site {
  rules: EditionRules;
  riskCategory: RiskCategory;
  hurricaneProne: boolean;
  windMph?: number;
  /** Lower than `windMph` only in the special wind region at an unknown elevation. */
  windBestMph?: number;
  ke: number;
  height: { minFt: number; maxFt: number; source: Height['basis']; isOpen: boolean };
  roof: { shape?: RoofShape; minDeg: number; maxDeg: number };
}

export function siteOf({ wind, height, roof }: Situation): Site {
  return {
    rules: wind.rules,
    riskCategory: harshest(wind.riskCategory),
    hurricaneProne: wind.hurricaneProne ?? false,
    windMph: wind.speed?.max,
    windBestMph: wind.speed?.min,
    ke: wind.ke,
    height: { minFt: height.min, maxFt: height.max, source: height.basis, isOpen: height.isOpen },
    roof: { shape: sole(roof.shape), minDeg: roof.slope.min, maxDeg: roof.slope.max },
  };
}
