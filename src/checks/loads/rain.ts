import type { Situation } from '../../facts/situation.ts';
import { rainLoadPsf } from '../../standards/ibc/rain.ts';
import type { Remark } from '../remarks.ts';

export interface RainResult {
  rain?: { staticHeadIn: number; hydraulicHeadIn: number; psf: number };
  remarks: Remark[];
}

export function checkRain({ rain: { staticHeadIn, hydraulicHeadIn } }: Situation): RainResult {
  if (staticHeadIn === undefined || hydraulicHeadIn === undefined) return { remarks: [{ code: 'rain-lacking' }] };
  return { rain: { staticHeadIn, hydraulicHeadIn, psf: rainLoadPsf(staticHeadIn, hydraulicHeadIn) }, remarks: [] };
}
