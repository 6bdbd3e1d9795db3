import type { ProblemGroup } from '../../ingest/problems.ts';
import type { Listed } from '../../screen/picked.ts';
import type { MapData } from '../figures/map.ts';

/** A number of buildings, and their value in each of the summary's `currencies`. */
export interface Amount {
  count: number;
  values: number[];
}

export interface Named extends Amount {
  label: string;
}

export interface Group extends Named {
  /** In the order of `STATUSES`. */
  byStatus: Amount[];
}

/** What a portfolio summary is made from. Its size does not depend on the number of buildings. */
export interface SummaryData {
  source: string;
  reading: { format: string; read: Record<string, string>; ignored: string[] };
  rows: { rowsRead: number; merged: number; skipped: number };
  /** That of the most buildings first; blank where the file names none. */
  currencies: string[];
  total: Group;
  byState: Group[];
  byCover: Group[];
  byWind: Group[];
  withCapacity: Amount;
  /** What is at or above its capacity at each ultimate speed. */
  curves: Record<'worst' | 'best', (Amount & { mph: number })[]>;
  needs: Named[];
  /** By the fact that matters most; `alone` is where nothing else is missing. */
  inspections: (Named & { alone: Amount })[];
  known: Named[];
  assumptions: Named[];
  worst: Listed[];
  unsettled: Listed[];
  /** The passing roofs with the least margin. */
  closest: Listed[];
  problems: ProblemGroup[];
  map?: MapData;
}
