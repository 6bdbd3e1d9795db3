import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildingOutlook, checkBuilding } from '../../src/node.ts';
import { roofwind, screen } from '../support/command.ts';
import { readPdf } from '../support/pdf.ts';

/** Class D holds to 116 mph in the code's table, and Exposure C up to 60 ft has Ka = 1. */
const classD = (mph) => (mph / 116) ** 2;
const of = (building) => buildingOutlook(building, 2026);

describe('the speed', () => {
  it.each([
    [{ postalCode: '67202' }, 115, 'state', '20173'],
    [{ county: 'Lee', state: 'FL' }, 165, 'county', '12071'],
    [{ latitude: 25.77, longitude: -80.25 }, 175, 'county', '12086'],
    [{ latitude: 28.68, longitude: -81.3, county: 'Lee', state: 'FL' }, 165, 'county', '12071'],
    [{ state: 'AL' }, 160, 'state', undefined],
    [{ windMph: 150, postalCode: '67202' }, 150, 'row', '20173'],
    [{ edition: '7-05', county: 'Lee', state: 'FL' }, 165, 'county', '12071'],
  ])('of %j is %d', (building, mph, source, county) => {
    expect(of(building)).toMatchObject({ mph, source, county, utilization: expect.closeTo(classD(mph), 6) });
  });

  it('is at the ultimate level under an edition of service speeds', () => {
    expect(of({ edition: '7-05', windMph: 120 }).mph).toBeCloseTo(120 / Math.sqrt(0.6), 6);
  });

  it.each([{}, { country: 'MX', windMph: 150 }, { postalCode: '00000' }, { heightFt: -1, windMph: 150 }])(
    'is lacking for %j',
    (building) => {
      expect(of(building)).toMatchObject({ outlook: 'unknown', utilization: undefined });
    },
  );
});

it.each([
  [{ windMph: 116 }, 'low'],
  [{ windMph: 129 }, 'watch'],
  [{ windMph: 130 }, 'high'],
  [{ windMph: 130, yearBuilt: 2001 }, 'high'],
  [{ windMph: 130, yearBuilt: 2002 }, 'watch'],
  [{ windMph: 130, yearBuilt: 1950, roofYear: 2016 }, 'watch'],
  [{ windMph: 130, yearBuilt: 2010, roofYear: 2015 }, 'high'],
  [{ windMph: 130, roofAge: 3 }, 'watch'],
  [{ windMph: 200, roofAge: 3 }, 'high'],
  [{ windMph: 130, roofAge: 3, cover: 'metal' }, 'watch'],
  [{ windMph: 150, cover: 'shingle', shingleClass: 'G' }, 'low'],
  [{ state: 'FL', county: 'Lee', roofAge: 1, cover: 'shingle', shingleClass: 'G' }, 'high'],
  [{ windMph: 200, cover: 'tile', resistanceFtlbf: 200, exposure: 'C', heightFt: 20 }, 'low'],
])('%j is %s', (building, outlook) => expect(of(building).outlook).toBe(outlook));

it('works out the likely tile roof', () => {
  // Table 5A's tile, in zone 3 of a 5:12 gable under 7-10. Kz is 0.90 at 20 ft in C, and one screw holds 39.1 with
  // a gravity moment of 6.5, and a heavier tile earns no more.
  const qh = 0.00256 * 0.9 * 0.85 * 0.6 * 150 ** 2;
  const moment = qh * 0.2 * 1.407 * (1 + 2.6);
  const { utilization } = of({ cover: 'tile', edition: '7-10', windMph: 150 });
  expect(utilization).toBeCloseTo(moment / 39.1, 2);
});

it.each([
  [{ stories: 2 }, { heightFt: 26 }],
  [{ stories: 6 }, { heightFt: 60 }],
  [{ coastDistanceFt: 50 }, { exposure: 'D' }],
  [{ slopeMinDeg: 30 }, { slopeDeg: 30 }],
  [{ attachment: 'screws' }, { attachment: '1-screw' }],
])('takes %j as %j', (bounded, exact) => {
  const base = { cover: 'tile', windMph: 150 };
  expect(of({ ...base, ...bounded }).utilization).toBeCloseTo(of({ ...base, ...exact }).utilization, 9);
});

it("keeps a rated roof's likely utilization within its verdict's bounds", () => {
  const facts = fc.record(
    {
      exposure: fc.constantFrom('B', 'C', 'D'),
      stories: fc.integer({ min: 1, max: 4 }),
      roofShape: fc.constantFrom('gable', 'hip', 'monoslope'),
      edition: fc.constantFrom('7-05', '7-10', '7-16', '7-22'),
      slopeMinDeg: fc.integer({ min: 12, max: 29 }),
    },
    { requiredKeys: [] },
  );
  const rated = fc.constantFrom(
    { cover: 'shingle', shingleClass: 'G' },
    { cover: 'tile', attachment: '2-screw' },
    { cover: 'tile', resistanceFtlbf: 40, tileLengthIn: 20 },
  );
  fc.assert(
    fc.property(facts, rated, fc.integer({ min: 90, max: 190 }), (known, cover, windMph) => {
      const building = { ...known, ...cover, windMph };
      const [{ utilization, utilizationMin }, likely] = [checkBuilding(building), of(building).utilization];
      return likely <= utilization + 1e-9 && likely >= utilizationMin - 1e-9;
    }),
    { seed: 2015, numRuns: 300 },
  );
});

it('never lets a regional speed reach a verdict or a report', async () => {
  const row = {
    id: 'a',
    cover: 'shingle',
    shingle_class: 'H',
    exposure: 'B',
    height_ft: 15,
    county: 'Lee',
    state: 'FL',
  };
  const { rows, summary, dir } = await screen([row]);
  expect(rows[0]).toMatchObject({ status: 'undetermined', wind_mph: '', utilization: '', missing: 'wind_mph' });
  expect(rows[0]).toMatchObject({ outlook: 'low', outlook_mph: '165', outlook_source: 'county' });
  expect(rows[0].outlook_why).toBe(
    'Estimate: at 165 mph (the regional speed of Lee, FL), this roof is likely to hold.',
  );
  expect(summary.by_outlook.low.count).toBe(1);
  expect((await roofwind(dir, ['screen', 'in.csv', '--pdf', 'all'])).code).toBe(0);
  expect((await readPdf(dir, 'out/reports/a.pdf')).text).not.toMatch(/165|regional|outlook/i);
});
