import type { Tile } from '../../facts/columns/tile.ts';
import { TILE_LIMITS, tileFactorFt3 } from '../../standards/ibc/tile.ts';
import type { Spread } from '../verdict.ts';

/** One tile that the unknowns allow. The dimensions are absent when only a tile factor was given. */
export interface TileSize {
  factorFt3: number;
  lengthIn?: number;
  widthIn?: number;
}

/** The factor that both dimensions give, if both are known. */
export function factorFromDimensions({ tileLengthIn, tileWidthIn, momentArmIn }: Tile): number | undefined {
  return tileLengthIn === undefined || tileWidthIn === undefined
    ? undefined
    : tileFactorFt3(tileLengthIn, tileWidthIn, momentArmIn);
}

/** The largest or smallest tile within the method's limits. Of a stated factor and dimensions, the larger holds. */
export function tileSize(tile: Tile, worst: boolean): TileSize {
  const stated = tile.tileFactorFt3;
  if (stated !== undefined && stated >= (factorFromDimensions(tile) ?? 0)) {
    return { factorFt3: stated, lengthIn: undefined, widthIn: undefined };
  }
  const lengthIn = tile.tileLengthIn ?? (worst ? TILE_LIMITS.lengthIn.max : TILE_LIMITS.lengthIn.min);
  const widthIn = tile.tileWidthIn ?? (worst ? TILE_LIMITS.widthIn.max : TILE_LIMITS.widthIn.min);
  return { factorFt3: tileFactorFt3(lengthIn, widthIn, tile.momentArmIn), lengthIn, widthIn };
}

export function sizeSpreads(worst: TileSize, best: TileSize): Spread[] {
  const widthRatio = (worst.widthIn ?? 1) / (best.widthIn ?? 1);
  return [
    ['tile_length_in', worst.factorFt3 / best.factorFt3 / widthRatio],
    ['tile_width_in', widthRatio],
  ];
}
