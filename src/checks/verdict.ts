import type { Edition, Exposure } from '../standards/asce7/types.ts';
import type { ShingleRoofCase } from './shingle/roof.ts';
import type { Site } from './site/site.ts';
import type { TileCase } from './tile/check.ts';
import type { RasCase } from './tile/ras-127.ts';

/** Every status that a verdict can have. */
export const STATUSES = ['pass', 'fail', 'undetermined', 'out-of-scope', 'error'] as const;
export type Status = (typeof STATUSES)[number];

/** Columns that disagree. An `error` rejects the row; a `warning` says which value was used. */
export interface Conflict {
  severity: 'error' | 'warning';
  column: string;
  message: string;
}

/** The result for one building. A number that could not be calculated is undefined. */
export interface Verdict {
  status: Status;
  /** Demand ÷ resistance in the worst case. */
  utilization?: number;
  /** The same in the best case. */
  utilizationMin?: number;
  /** The lowest speed at which the worst case reaches utilization 1. */
  maxWindMph?: number;
  /** The same for the best case. */
  maxWindBestMph?: number;
  edition?: Edition;
  windMph?: number;
  /** The values of the worst case. */
  exposure?: Exposure;
  heightFt?: number;
  kzt?: number;
  ka?: number;
  kz?: number;
  qhPsf?: number;
  gcp?: number;
  governingZone?: string;
  governingLoad?: 'wind' | 'tornado' | 'ras-127';
  maFtlbf?: number;
  resistanceFtlbf?: number;
  /** The attachments or least class that pass the worst case, or `none`. */
  required: string[];
  /** The unknown columns that keep the row undetermined, the weightiest first. */
  missing: string[];
  assumptions: string[];
  notes: string[];
  conflicts: Conflict[];
  /** The calculation behind the numbers, from which the printable steps are made. */
  site?: Site;
  tile?: TileCase;
  ras?: RasCase;
  shingle?: ShingleRoofCase;
}

/** Every property is set, so that all verdicts share one shape in the engine. */
export function blankVerdict(status: Status = 'undetermined'): Verdict {
  return {
    status,
    utilization: undefined,
    utilizationMin: undefined,
    maxWindMph: undefined,
    maxWindBestMph: undefined,
    edition: undefined,
    windMph: undefined,
    exposure: undefined,
    heightFt: undefined,
    kzt: undefined,
    ka: undefined,
    kz: undefined,
    qhPsf: undefined,
    gcp: undefined,
    governingZone: undefined,
    governingLoad: undefined,
    maFtlbf: undefined,
    resistanceFtlbf: undefined,
    required: [],
    missing: [],
    assumptions: [],
    notes: [],
    conflicts: [],
    site: undefined,
    tile: undefined,
    ras: undefined,
    shingle: undefined,
  };
}

/** At most 1, allowing for binary rounding alone. NaN never passes. */
export function passes(utilization: number): boolean {
  return utilization <= 1 + 1e-12;
}

/** An unknown column, and the factor by which knowing it could change the utilization. */
export type Spread = readonly [column: string, ratio: number];

/** Sets the status from the two bounds. With `heightBarsPass`, a roof that would pass stays undetermined. */
export function decide(verdict: Verdict, heightBarsPass: boolean): void {
  const { utilization, utilizationMin } = verdict;
  if (utilization === undefined || utilizationMin === undefined) return;
  if (utilizationMin > 1 && !passes(utilizationMin)) verdict.status = 'fail';
  else if (passes(utilization) && !heightBarsPass) verdict.status = 'pass';
}

/** Lists the unknowns of an undetermined row after those that stop the calculation, widest spread first. */
export function rankMissing(verdict: Verdict, spreads: readonly Spread[], heightBarsPass: boolean): void {
  const { missing, utilization } = verdict;
  // Where the numbers already pass, the height is all that is left to find out.
  if (heightBarsPass && utilization !== undefined && passes(utilization)) missing.push('height_ft');
  const ranked = spreads.filter(([, ratio]) => ratio > 1 + 1e-9).sort((a, b) => b[1] - a[1]);
  for (const [column] of ranked) if (!missing.includes(column)) missing.push(column);
  if (heightBarsPass && !missing.includes('height_ft')) missing.push('height_ft');
}
