import { ASCE_7_05 } from './7-05.ts';
import { ASCE_7_10 } from './7-10.ts';
import { ASCE_7_16 } from './7-16.ts';
import { ASCE_7_22 } from './7-22.ts';
import { ASCE_7_98 } from './7-98.ts';
import { kzOf } from './kz.ts';
import { EDITIONS, type Edition, type EditionRules, type Exposure } from './types.ts';

const RULES = new Map([ASCE_7_98, ASCE_7_05, ASCE_7_10, ASCE_7_16, ASCE_7_22].map((rules) => [rules.edition, rules]));

/** An edition's factors, Kz and roof coefficients, which other functions take as `rules`. */
export function editionRules(edition: Edition): EditionRules {
  const rules = RULES.get(edition);
  if (!rules) throw new RangeError(`ASCE ${edition} is not covered. Use one of ${EDITIONS.join(', ')}.`);
  return rules;
}

/** Kz of an edition at a mean roof height in ft. */
export function exposureCoefficient(edition: Edition, exposure: Exposure, heightFt: number): number {
  return kzOf(editionRules(edition).kz, exposure, heightFt);
}
