import { UserError } from '../errors.ts';
import { grouped } from '../explain/format.ts';

/** What a run holds in memory for the whole portfolio. Each is far above real use. */
export const RUN_LIMITS = {
  buildings: 40_000_000,
  differing: 3_000_000,
  currencies: 500,
  projects: 5_000_000,
} as const;

const WORDS: Record<keyof typeof RUN_LIMITS, string> = {
  buildings: 'rows. Split it into several files.',
  differing:
    'rows that share their id with a row that differs. Check that its id tells buildings apart, or split it into several files.',
  currencies:
    'currencies. Its column of currency probably holds something else: rename it, or name the right one with --map currency=Header.',
  projects: 'projects. Split it into several files.',
};

export function checkRunLimit(path: string, what: keyof typeof RUN_LIMITS, count: number): void {
  if (count > RUN_LIMITS[what])
    throw new UserError(`${path} has more than the limit of ${grouped(RUN_LIMITS[what])} ${WORDS[what]}`);
}
