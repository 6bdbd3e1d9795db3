import type { Building } from '../../facts/columns/building.ts';

/** The standard that a class is written with, as in `ASTM D3161 Class D`, where that is not the usual one. */
export function standardIn(text: string): Building['shingleStandard'] {
  return text.includes('3161') ? 'd3161' : undefined;
}
