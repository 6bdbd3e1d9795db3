import { importanceAt, toUltimateMph, type Wind } from '../../facts/wind.ts';
import {
  type ClassLimits,
  classUtilization,
  SHINGLE_CLASSES,
  type ShingleClass,
} from '../../standards/astm-d7158/classes.ts';
import { type ClassSpeed, classSpeed } from '../../standards/ibc/shingle.ts';
import { speedReaching } from '../site/speed.ts';
import { passes } from '../status.ts';

/** The code's table takes no credit for a low importance factor. */
const tableImportance = (wind: Wind): number => Math.max(1, importanceAt(wind, 0));

export function ratedUtilization(wind: Wind, windMph: number, ka: number, { mph, basis }: ClassSpeed): number {
  if (basis === 'service') return classUtilization(windMph, ka * tableImportance(wind), mph);
  return classUtilization(toUltimateMph(wind, windMph), ka, mph);
}

/** The basic speed at which a roof with this Ka is loaded as the standard one is at the rated speed. */
export function ratedCapacityMph(wind: Wind, ka: number, { mph, basis }: ClassSpeed): number {
  if (basis === 'service') return mph / Math.sqrt(ka * tableImportance(wind));
  return speedReaching(wind, (mph * mph * (wind.rules.basis === 'service' ? 0.6 : 1)) / ka);
}

/** The least class of D7158 that passes. */
export function leastClass(wind: Wind, windMph: number, ka: number, limits: ClassLimits): ShingleClass | 'none' {
  const speedOf = (name: ShingleClass) => classSpeed({ standard: 'd7158', class: name }, wind.rules.basis, limits);
  return SHINGLE_CLASSES.find((name) => passes(ratedUtilization(wind, windMph, ka, speedOf(name)))) ?? 'none';
}
