import type { Building } from '../../facts/columns/building.ts';
import { DECK } from './deck.ts';
import type { Topic } from './finding.ts';
import { FLORIDA } from './florida.ts';
import { HILL } from './hill.ts';
import { OPENINGS } from './openings.ts';
import { RAIN } from './rain.ts';

/** The checks beside the roof covering, in the order of their result columns. */
export const TOPICS: readonly Topic[] = [DECK, FLORIDA, OPENINGS, HILL, RAIN];

export function asksFor({ inputs }: Pick<Topic, 'inputs'>, building: Building): boolean {
  return inputs.some((key) => building[key] !== undefined);
}
