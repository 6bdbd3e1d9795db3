import { type GridOptions, gridsOfTile, type MomentGrid } from '../checks/tables/moments.ts';
import { reasonsForNoTable } from '../explain/products.ts';
import type { Tile } from '../facts/columns/tile.ts';
import type { Edition } from '../standards/asce7/types.ts';

/** The required-moment grids of a tile in one edition: direct to deck, risk category II, Kzt 1, Ke 1 and the edition's Kd. */
export function momentGrids(tile: Tile, edition: Edition, options: GridOptions = {}): MomentGrid[] {
  const reasons = reasonsForNoTable(tile);
  if (reasons.length > 0) throw new RangeError(`This tile has no tables: ${reasons.join('; ')}.`);
  return gridsOfTile(tile, edition, options);
}
