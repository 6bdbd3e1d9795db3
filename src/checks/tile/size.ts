import { sole } from '../../facts/range.ts';
import type { TileFacts } from '../../facts/tile.ts';
import { MOMENT_ARM_RATIO, tileFactorFt3 } from '../../standards/ibc/tile.ts';
import type { Spread } from '../status.ts';

/** One tile that the unknowns allow. The dimensions are absent when a tile factor gives the size. */
export interface TileSize {
  factorFt3: number;
  lengthIn?: number;
  widthIn?: number;
  armIn?: number;
}

/** The tile's own arm is shorter than the one that holds direct to deck, where it turns about its head. */
export function hasBattenArm({ size: { armIn, sideFastened, length } }: TileFacts): boolean {
  return armIn !== undefined && !sideFastened && armIn < MOMENT_ARM_RATIO * length.max;
}

/** The largest or smallest tile within the method's limits. One whose mounting is unknown is taken direct to deck. */
export function tileSize(tile: TileFacts, worst: boolean): TileSize {
  const { length, width, armIn: ownIn, sideFastened, factorFt3: statedFt3, usesFactor } = tile.size;
  const lengthIn = worst ? length.max : length.min;
  const widthIn = worst ? width.max : width.min;
  const keepsOwn = ownIn !== undefined && (sideFastened || (sole(tile.mounting) ?? 'direct-deck') !== 'direct-deck');
  const armIn = keepsOwn ? ownIn : Math.max(ownIn ?? 0, MOMENT_ARM_RATIO * lengthIn);
  const factorFt3 = tileFactorFt3(lengthIn, widthIn, armIn);
  if (!usesFactor || statedFt3 === undefined) return { factorFt3, lengthIn, widthIn, armIn };
  // The stated factor may rest on the tile's own arm, so at worst it grows as the arm does.
  const grownFt3 = worst && ownIn !== undefined ? Math.min((statedFt3 * armIn) / ownIn, factorFt3) : 0;
  return { factorFt3: Math.max(statedFt3, grownFt3), lengthIn: undefined, widthIn: undefined, armIn: undefined };
}

export function sizeSpreads(worst: TileSize, best: TileSize): Spread[] {
  const widthRatio = (worst.widthIn ?? 1) / (best.widthIn ?? 1);
  return [
    ['tile_length_in', worst.factorFt3 / best.factorFt3 / widthRatio],
    ['tile_width_in', widthRatio],
  ];
}
