import type { ShingleFacts } from '../../facts/shingle/rating.ts';
import type { SiteCase } from '../site/bounds.ts';
import type { SpeedResult } from './record.ts';

/** The worst case of a shingle roof. `at.load` is Ka. */
export interface ShingleRoofCase extends ShingleFacts {
  at: SiteCase;
  ultimateMph?: number;
  result?: SpeedResult;
}
