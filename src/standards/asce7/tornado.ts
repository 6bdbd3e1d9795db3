import { EPSILON } from '../numbers.ts';
import type { Exposure, RiskCategory } from './types.ts';
import { AIR_CONSTANT } from './velocity-pressure.ts';

// ASCE 7-22 chapter 32. Every value in this file is †.

const SHARE_OF_BASIC_SPEED = { B: 0.5, C: 0.6, D: 0.67 } as const;

/** The internal pressure coefficient of a roof deck in a tornado. */
export const TORNADO_GCPI = 0.55;

export function isTornadoCategory(riskCategory: RiskCategory): boolean {
  return riskCategory === 'III' || riskCategory === 'IV';
}

/** The tornado speed in mph under which no tornado design is required. */
export function tornadoThresholdMph(windMph: number, exposure: Exposure): number {
  return Math.max(60, SHARE_OF_BASIC_SPEED[exposure] * windMph);
}

/** Whether a tornado speed is high enough, beside the basic speed, to need a design. */
export function isTornadoRequired(tornadoMph: number, windMph: number, exposure: Exposure): boolean {
  return tornadoMph >= tornadoThresholdMph(windMph, exposure) - EPSILON;
}

/** qhT in psf, up to a height of 200 ft. */
export function tornadoPressurePsf(tornadoMph: number, ke = 1): number {
  return AIR_CONSTANT * ke * tornadoMph * tornadoMph;
}

/** KvT, the adjustment for vertical winds. A zone such as 3' counts as zone 3. */
export function verticalWindFactor(zoneName: string, slopeDeg: number): number {
  if (zoneName.startsWith('1')) return 1.2;
  if (slopeDeg <= 7 + EPSILON) return 1.05;
  return zoneName.startsWith('2') ? 1.2 : 1.3;
}

/** KdT for a roof deck. */
export function tornadoDirectionality(riskCategory: RiskCategory): number {
  return riskCategory === 'IV' ? 1 : 0.75;
}

/** Tornado suction on a roof deck in psf (VCC 1609.6.1). */
export function tornadoDeckPressurePsf(qhtPsf: number, kdt: number, kvt: number, gcp: number): number {
  return qhtPsf * (kdt * kvt * gcp - TORNADO_GCPI);
}
