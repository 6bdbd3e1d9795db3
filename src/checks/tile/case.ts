import type { TileFacts } from '../../facts/tile.ts';
import type { TileLoad } from './demand.ts';
import type { AttachmentOption, Table7Cell } from './resistance.ts';

/** The worst case of a tile roof. */
export interface TileCase {
  facts: TileFacts;
  load: TileLoad;
  options: readonly AttachmentOption[];
  /** The Table 7 cell behind the resistance, unless the manufacturer's value is used or there is none. */
  cell?: Table7Cell;
}

/** The zones of a roof that was checked by Miami-Dade RAS 127. */
export interface RasCase {
  lambdaFt3: number;
  gravityFtlbf: number;
  resistanceFtlbf: number;
  zones: { name: string; suctionPsf: number; momentFtlbf: number }[];
}
