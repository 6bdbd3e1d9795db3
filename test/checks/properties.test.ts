import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ATTACHMENTS, checkBuilding } from '../../src/index.ts';
import { roofs, shingleRoofs, tileRoofs } from '../support/buildings.ts';

const BOUNDED = [
  'exposure',
  'heightFt',
  'roofShape',
  'slopeDeg',
  'tileLengthIn',
  'tileWidthIn',
  'tileWeightLb',
  'tileProfile',
  'mounting',
  'sheathingIn',
  'hillShape',
  'hillDistanceFt',
  'hillSide',
];
const without = (roof, keys) => ({ ...roof, ...Object.fromEntries(keys.map((key) => [key, undefined])) });

it.each([
  ['windMph', 300],
  ['heightFt', 60],
  ['tileLengthIn', 21],
  ['tileWidthIn', 15],
])('demand never falls as %s grows, with Kzt and importance fixed', (key, most) => {
  fc.assert(
    fc.property(
      key.startsWith('tile') ? tileRoofs : fc.oneof(tileRoofs, shingleRoofs),
      fc.integer({ min: 0, max: 100 }),
      (any, percent) => {
        const roof = { ...any, hurricaneProne: false };
        const grown = { ...roof, [key]: Math.min(most, roof[key] + ((most - roof[key]) * percent) / 100) };
        expect(checkBuilding(grown).utilization).toBeGreaterThanOrEqual(checkBuilding(roof).utilization - 1e-12);
      },
    ),
  );
});

it('passes just under max_wind_mph and fails just over it', () => {
  fc.assert(
    fc.property(roofs, (roof) => {
      const { maxWindMph } = checkBuilding(roof);
      // The importance factor steps down at 100 mph, so a roof whose limit lies right there has two.
      fc.pre(maxWindMph < 349 && Math.abs(maxWindMph - 100) > 0.02);
      expect([-0.01, 0.01].map((by) => checkBuilding({ ...roof, windMph: maxWindMph + by }).status)).toEqual([
        'pass',
        'fail',
      ]);
    }),
  );
});

it('holds the true utilization within the bounds, whichever cells are blank', () => {
  fc.assert(
    fc.property(roofs, fc.subarray(BOUNDED), fc.boolean(), (roof, blanks, hasStories) => {
      const stories = hasStories ? Math.max(1, Math.ceil((roof.heightFt - 10) / 12)) : undefined;
      const truth = checkBuilding(roof);
      const bounded = checkBuilding({ ...without(roof, blanks), stories });
      expect(bounded.utilizationMin).toBeLessThanOrEqual(truth.utilization + 1e-7);
      expect(bounded.utilization).toBeGreaterThanOrEqual(truth.utilization - 1e-7);
      expect(bounded.maxWindMph).toBeLessThanOrEqual(truth.maxWindMph + 1e-4);
      if (bounded.status === 'undetermined') expect(bounded.missing).not.toEqual([]);
      else expect(bounded.status).toBe(truth.status);
    }),
    { numRuns: 2000 },
  );
});

it('requires exactly the attachments that pass the worst case', () => {
  fc.assert(
    fc.property(tileRoofs, fc.subarray(BOUNDED.filter((key) => key !== 'heightFt')), (known, blanks) => {
      const roof = without(known, blanks);
      const passing = ATTACHMENTS.filter((attachment) => checkBuilding({ ...roof, attachment }).status === 'pass');
      expect(checkBuilding(roof).required).toEqual(passing.length > 0 ? passing : ['none']);
    }),
  );
});
