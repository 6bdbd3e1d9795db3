import { expect, it } from 'vitest';
import { checkBuilding } from '../../src/index.ts';
import { SHINGLE_ROOF, TILE_ROOF } from '../support/buildings.ts';

const check = (change) => checkBuilding({ ...TILE_ROOF, ...change });

it('bounds an unknown exposure from B to D', () => {
  const verdict = check({ exposure: undefined });
  expect(verdict.utilization / verdict.utilizationMin).toBeCloseTo(1.16 / 0.7, 9);
  expect(verdict).toMatchObject({
    status: 'undetermined',
    missing: ['exposure'],
    required: ['2-ring-shank-4in-lap', '2-screw'],
  });
  expect([120, 220].map((windMph) => check({ exposure: undefined, windMph }).status)).toEqual(['pass', 'fail']);
});

it('checks every coefficient band of a slope band', () => {
  const verdict = check({ roofShape: 'hip', slopeDeg: undefined, slopeMinDeg: 10, slopeMaxDeg: 30 });
  // Neither end of the band is the worst: that is 25° to 27°, with GCp -2.6.
  expect(verdict.gcp).toBe(-2.6);
  expect(verdict.utilization / verdict.utilizationMin).toBeCloseTo(3.6 / 2.2, 9);
});

it('ranks what is missing by how much it could change', () => {
  // Length 3.06, exposure 1.66, mounting 1.53, weight 1.09.
  expect(
    check({ tileLengthIn: undefined, exposure: undefined, mounting: undefined, tileWeightLb: undefined }).missing,
  ).toEqual(['tile_length_in', 'exposure', 'mounting', 'tile_weight_lb']);
});

it.each([
  [{}, 'undetermined', 60],
  [{ stories: 4 }, 'pass', 58],
  [{ stories: 5 }, 'undetermined', 60],
  [{ buildingHeightFt: 60 }, 'pass', 60],
  [{ buildingHeightFt: 61 }, 'undetermined', 60],
  [{ eaveHeightFt: 12 }, 'undetermined', 60],
])('gives a strong tile roof whose height is known only as %j the status %s', (height, status, heightFt) => {
  const verdict = check({ windMph: 110, heightFt: undefined, ...height });
  expect(verdict).toMatchObject({ status, heightFt, missing: status === 'pass' ? [] : ['height_ft'] });
  expect(verdict.utilization).toBeLessThan(1);
});

it('can fail a roof of unknown height, and pass a tall shingle roof of known stories', () => {
  expect(check({ heightFt: undefined, windMph: 240 }).status).toBe('fail');
  expect(checkBuilding({ ...SHINGLE_ROOF, heightFt: undefined }).status).toBe('undetermined');
  expect(checkBuilding({ ...SHINGLE_ROOF, heightFt: undefined, stories: 6, shingleClass: 'H' }).status).toBe('pass');
});

it('never passes an unknown fastening, class, cover or speed, but says what it can', () => {
  expect(check({ attachment: undefined, windMph: 90 })).toMatchObject({
    status: 'undetermined',
    missing: ['attachment'],
    utilization: undefined,
  });
  expect(checkBuilding({ ...SHINGLE_ROOF, shingleClass: undefined })).toMatchObject({
    status: 'undetermined',
    missing: ['shingle_class'],
    required: ['G'],
  });
  expect(check({ cover: undefined })).toMatchObject({
    status: 'undetermined',
    missing: ['cover'],
    utilization: undefined,
  });
  const needs = (building) =>
    checkBuilding({ ...building, cover: undefined }).required.map((need) => need.split(':')[0]);
  expect([TILE_ROOF, SHINGLE_ROOF, { windMph: 140 }].map(needs)).toEqual([
    ['if tile'],
    ['if shingle'],
    ['if shingle', 'if tile'],
  ]);
  const calm = check({ windMph: undefined });
  expect(calm).toMatchObject({ status: 'undetermined', missing: ['wind_mph'], utilization: undefined });
  expect(calm.maxWindMph).toBeCloseTo(180 * Math.sqrt(38.297 / 28.081), 1);
});

it('lists its defaults', () => {
  expect(check({ edition: undefined }).assumptions.join('; ')).toMatch(/edition 7-22.*risk category II.*Kzt 1.*Kd 1.0/);
  const limits = { solidSheathing: true, underlayment: true, interlocking: true, headLapIn: 3, tailThicknessIn: 1 };
  const climate = { mildJanuary: true, iceDamming: false, evaluationReport: true };
  expect(check({ riskCategory: 'II', kzt: 1, ...limits, ...climate }).assumptions).toEqual([]);
});

it('takes the worst sector, and a harsher exposure than the one stated', () => {
  const terrain = { roughness: ['B', 'B', 'D', 'B', 'B', 'B', 'B', 'B'], fetchFt: [6000] };
  expect(check({ ...terrain, exposure: undefined })).toMatchObject({ exposure: 'D', missing: [] });
  expect(check(terrain).exposure).toBe('D');
  expect(check(terrain).conflicts[0].message).toMatch(/exposure is B.*roughness/);
  expect(check({ edition: '7-98', hvhz: true }).exposure).toBe('C');
  expect(check({ hvhz: true }).exposure).toBe('B');
  expect(check({ exposure: 'A' })).toMatchObject({
    exposure: 'B',
    notes: expect.arrayContaining(['Exposure A is checked as B']),
  });
});

it('fills or raises the speed only in the special wind region', () => {
  const speed = (windMph, specialWindRegion) =>
    check({ edition: '7-22', windMph, specialWindRegion, elevationFt: 4200 }).windMph;
  expect([speed(undefined, true), speed(115, true), speed(150, true), speed(undefined, undefined)]).toEqual([
    142,
    142,
    150,
    undefined,
  ]);
  const unknown = checkBuilding({ ...SHINGLE_ROOF, windMph: undefined, specialWindRegion: true });
  expect(unknown.utilization / unknown.utilizationMin).toBeCloseTo((142 / 116) ** 2, 9);
});

it.each([
  [{ kzt: 1.2, hillHeightFt: 100 }, /kzt and hill_height_ft/],
  [{ tornadoMph: 100 }, /tornado_mph.*edition 7-10/],
  [{ edition: '7-05', specialWindRegion: true }, /special_wind_region.*edition 7-05/],
  [{ eaveHeightFt: 20, ridgeHeightFt: 15 }, /eave_height_ft.*ridge_height_ft/],
  [{ eaveHeightFt: 28, ridgeHeightFt: 50 }, /height_ft.*eave_height_ft/],
  [{ momentArmIn: 17 }, /moment_arm_in.*tile_length_in/],
  [{ laying: 'mortar' }, /laying.*attachment/],
  [{ heightFt: Number.NaN }, /heightFt/],
  [{ windMph: 0 }, /windMph/],
  [{ exposure: 'E' }, /exposure/],
  [{ Kzt: 2 }, /Kzt is not a known property/],
])('rejects %j with no number', (change, message) => {
  const verdict = check(change);
  expect(verdict).toMatchObject({ status: 'error', utilization: undefined, maFtlbf: undefined });
  expect(verdict.notes.join()).toMatch(message);
});

it('leaves other covers and other countries out of scope, but not the territories', () => {
  expect(
    [{ cover: 'metal' }, { country: 'GB' }, { country: 'PR' }, { country: 'United States' }].map(
      (change) => check(change).status,
    ),
  ).toEqual(['out-of-scope', 'out-of-scope', 'pass', 'pass']);
});
