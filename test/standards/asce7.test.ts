import { describe, expect, it } from 'vitest';
import * as core from '../../src/index.ts';
import { kzHasDagger } from '../../src/standards/asce7/kz.ts';
import { round } from '../../src/standards/numbers.ts';

const rules = core.editionRules;
const firstValues = (edition, shape, slopeDeg, heightToWidth) =>
  core
    .roofBand(rules(edition), shape, slopeDeg)
    ?.zones(slopeDeg, heightToWidth)
    .map(({ name, small }) => `${name}:${Number(small.toFixed(2))}`)
    .join(' ');

const EARLY_FLAT = '1:-1 2:-1.8 3:-2.8';
const LATE_FLAT = '1:-1.7 2:-2.3 3:-3.2';
const EARLY_STEEP = '1:-1 2:-1.2 3:-1.2';
const LOW_MONOSLOPE = "1:-1.1 2:-1.3 2':-1.6 3:-1.8 3':-2.6";

describe('roof coefficients at and just over each slope boundary', () => {
  const early = ['7-05', '7-10'].flatMap((edition) => [
    [edition, 'gable', 7, EARLY_FLAT, '1:-0.9 2:-1.7 3:-2.6'],
    [edition, 'gable', 27, '1:-0.9 2:-1.7 3:-2.6', EARLY_STEEP],
    [edition, 'hip', 7, EARLY_FLAT, '1:-0.9 2:-1.7 3:-1.7'],
    [edition, 'hip', 25, '1:-0.9 2:-1.7 3:-1.7', '1:-0.9 2:-1.7 3:-2.6'],
    [edition, 'hip', 27, '1:-0.9 2:-1.7 3:-2.6', EARLY_STEEP],
    [edition, 'gable', 45, EARLY_STEEP, undefined],
  ]);
  const monoslope = core.EDITIONS.flatMap((edition) => [
    [edition, 'monoslope', 3, ['7-16', '7-22'].includes(edition) ? LATE_FLAT : EARLY_FLAT, LOW_MONOSLOPE],
    [edition, 'monoslope', 10, LOW_MONOSLOPE, '1:-1.3 2:-1.6 3:-2.9'],
    [edition, 'monoslope', 30, '1:-1.3 2:-1.6 3:-2.9', undefined],
  ]);
  it.each([
    ...early,
    ...monoslope,
    ['7-98', 'gable', 10, EARLY_FLAT, '1:-0.9 2:-2.1 3:-2.1'],
    ['7-98', 'hip', 30, '1:-0.9 2:-2.1 3:-2.1', EARLY_STEEP],
    ['7-98', 'hip', 45, EARLY_STEEP, undefined],
    ['7-16', 'gable', 7, LATE_FLAT, '1:-2 2e:-2 2n:-3 2r:-3 3e:-3 3r:-3.6'],
    ['7-16', 'gable', 20, '1:-2 2e:-2 2n:-3 2r:-3 3e:-3 3r:-3.6', '1:-1.5 2e:-1.5 2n:-2.5 2r:-2.5 3e:-2.5 3r:-3.6'],
    [
      '7-16',
      'gable',
      27,
      '1:-1.5 2e:-1.5 2n:-2.5 2r:-2.5 3e:-2.5 3r:-3.6',
      '1:-1.8 2e:-1.8 2n:-2 2r:-1.8 3e:-3.2 3r:-2',
    ],
    ['7-16', 'hip', 7, LATE_FLAT, '1:-1.8 2e:-2.6 2r:-2.4 3:-2.6'],
    ['7-16', 'hip', 20, '1:-1.8 2e:-2.6 2r:-2.4 3:-2.6', '1:-1.4 2e:-2 2r:-2 3:-2'],
    ['7-16', 'hip', 27, '1:-1.4 2e:-2 2r:-2 3:-2', '1:-1.16 2e:-1.61 2r:-1.21 3:-1.67'],
    ['7-16', 'hip', 45, '1:-1.52 2e:-2.81 2r:-2.69 3:-3.61', undefined],
    ['7-22', 'gable', 7, LATE_FLAT, '1:-2 2:-2.7 3:-3.6'],
    ['7-22', 'gable', 20, '1:-2 2:-2.7 3:-3.6', '1:-1.5 2:-2.5 3:-3'],
    ['7-22', 'gable', 27, '1:-1.5 2:-2.5 3:-3', '1:-1.8 2:-2 3:-2.5'],
    ['7-22', 'hip', 7, LATE_FLAT, '1:-1.8 2:-2.4 3:-2.6'],
    ['7-22', 'hip', 20, '1:-1.8 2:-2.4 3:-2.6', '1:-1.4 2:-2 3:-2'],
    ['7-22', 'hip', 45, '1:-1.5 2:-1.8 3:-2.4', undefined],
  ])('%s %s at %d°', (edition, shape, slopeDeg, at, over) => {
    expect(firstValues(edition, shape, slopeDeg)).toBe(at);
    expect(firstValues(edition, shape, slopeDeg + 0.001)).toBe(over);
  });

  it('interpolates a 7-22 hip in slope, and a 7-16 hip in h/B', () => {
    expect(firstValues('7-22', 'hip', 36)).toBe('1:-1.45 2:-1.9 3:-2.2');
    expect([0.4, 0.5, 0.65, 0.8, 2].map((ratio) => firstValues('7-16', 'hip', 15, ratio).split(' ').at(-1))).toEqual([
      '3:-1.8',
      '3:-1.8',
      '3:-2.2',
      '3:-2.6',
      '3:-2.6',
    ]);
  });

  it('names the highest-numbered zone on a tie, and the ridge where it governs', () => {
    const governing = (edition, ratio) =>
      core.governingZone(core.roofBand(rules(edition), 'hip', 15).zones(15, ratio)).name;
    expect([governing('7-10'), governing('7-16'), governing('7-16', 0.4)]).toEqual(['3', '3', '2r']);
  });

  it('is linear in the logarithm of the area, and flat outside', () => {
    const curve = { small: -3.6, large: -1.8, fromFt2: 4, toFt2: 50 };
    expect([1, 4, Math.sqrt(200), 50, 500].map((area) => round(core.gcpAtArea(curve, area), 6))).toEqual([
      -3.6, -3.6, -2.7, -1.8, -1.8,
    ]);
  });
});

describe('velocity pressure', () => {
  it.each([
    ['7-10', 'B', 29, 0.7],
    ['7-10', 'B', 31, 0.706],
    ['7-05', 'B', 15, 0.7],
    ['7-16', 'B', 14, 0.57],
    ['7-16', 'B', 16, 0.58],
    ['7-16', 'C', 45, 1.065],
    ['7-22', 'B', 40, 0.74],
    ['7-22', 'C', 140, 1.34],
    ['7-16', 'D', 200, 1.61],
    ['7-16', 'D', 201, 2.01 * (201 / 700) ** (2 / 11.5)],
    ['7-22', 'B', 201, 2.41 * (201 / 3280) ** (2 / 7.5)],
    ['7-98', 'B', 10, 0.7006],
    ['7-98', 'C', 10, 2.01 * (15 / 900) ** (2 / 9.5)],
    ['7-16', 'C', 2000, 2.01],
  ])('Kz under %s in %s at %d ft', (edition, exposure, heightFt, kz) => {
    expect(core.exposureCoefficient(edition, exposure, heightFt)).toBeCloseTo(kz, 4);
  });

  it('marks every height that rests on a † value', () => {
    const marked = (edition, exposure, heights) => heights.filter((ft) => kzHasDagger(rules(edition).kz, exposure, ft));
    expect(marked('7-22', 'B', [15, 16, 29, 30, 40, 41, 79, 80, 100, 101])).toEqual([16, 29, 41, 79, 101]);
    expect(marked('7-05', 'B', [29, 30])).toEqual([29]);
    expect(marked('7-10', 'B', [29, 100, 101, 201])).toEqual([101]);
  });

  it('applies Ke from 7-16 on, and I before 7-10', () => {
    expect(core.EDITIONS.map((edition) => round(core.groundElevationFactor(rules(edition), 5000), 4))).toEqual([
      1, 1, 1, 0.8344, 0.8344,
    ]);
    expect(core.EDITIONS.map((edition) => core.importanceFactor(rules(edition), 'IV', 120))).toEqual([
      1.15, 1.15, 1, 1, 1,
    ]);
    expect(
      [
        [100, true],
        [100.1, true],
        [150, undefined],
      ].map((site) => core.importanceFactor(rules('7-05'), 'I', ...site)),
    ).toEqual([0.87, 0.77, 0.87]);
  });

  it('converts speeds, and gives no fastest mile outside its table', () => {
    expect([84.9, 85, 95, 150, 150.1].map(core.fastestMileMph)).toEqual([undefined, 70, 77.5, 130, undefined]);
    expect(core.ultimateSpeedMph(120, 1.15)).toBeCloseTo(166.13, 2);
  });

  it('rounds half away from zero', () => {
    expect([round(3.165, 2), round(-2.5), round(1.005, 2), round(-0.04, 1)]).toEqual([3.17, -3, 1.01, 0]);
  });
});

describe('Kzt', () => {
  const ridge = { shape: 'ridge', heightFt: 100, halfLengthFt: 400, distanceFt: 150, side: 'downwind' };
  const kzt = (hill, exposure = 'C') => core.topographicFactor({ ...ridge, ...hill }, exposure, 30).kzt;

  it('multiplies K1, K2 and K3', () => {
    expect(kzt({})).toBeCloseTo((1 + 1.45 * 0.25 * 0.75 * Math.exp(-0.225)) ** 2, 9);
    expect(kzt({ shape: 'escarpment' }, 'D')).toBeCloseTo(
      (1 + 0.95 * 0.25 * (1 - 150 / 1600) * Math.exp(-0.1875)) ** 2,
      9,
    );
    expect(kzt({ shape: 'hill', halfLengthFt: 100 }, 'B')).toBeCloseTo((1 + 0.95 * 0.5 * 0.5 * Math.exp(-0.6)) ** 2, 9);
  });

  it.each([
    [{ halfLengthFt: 500 }, { halfLengthFt: 501 }, 'C'],
    [{ heightFt: 60, halfLengthFt: 200 }, { heightFt: 59.9, halfLengthFt: 200 }, 'B'],
    [{ heightFt: 15, halfLengthFt: 50, distanceFt: 0 }, { heightFt: 14.9, halfLengthFt: 50, distanceFt: 0 }, 'C'],
    [{ distanceFt: 599 }, { distanceFt: 600 }, 'C'],
    [{ shape: 'escarpment', distanceFt: 700 }, { shape: 'escarpment', distanceFt: 700, side: 'upwind' }, 'C'],
  ])('speeds the wind up at %j and not at %j', (inside, outside, exposure) => {
    expect(kzt(inside, exposure)).toBeGreaterThan(1);
    expect(kzt(outside, exposure)).toBe(1);
  });
});

it.each([
  ['B', 100, 60],
  ['B', 140, 70],
  ['C', 140, 84],
  ['D', 140, 93.8],
])('needs a tornado design in Exposure %s at %d mph from %d mph', (exposure, windMph, fromMph) => {
  expect([fromMph - 0.1, fromMph].map((mph) => core.isTornadoRequired(mph, windMph, exposure))).toEqual([false, true]);
});

it('takes KvT by zone on each side of 7°', () => {
  expect([7, 7.1].map((slopeDeg) => ['1', '2', '3'].map((zone) => core.verticalWindFactor(zone, slopeDeg)))).toEqual([
    [1.2, 1.05, 1.05],
    [1.2, 1.2, 1.3],
  ]);
});

it.each([
  [50, 30, 5],
  [100, 20, 8],
  [300, 20, 12],
  [20, 30, 3],
])('gives a building %d ft wide and %d ft high an edge strip of %d ft', (widthFt, heightFt, stripFt) => {
  expect(core.edgeStripFt(widthFt, heightFt)).toBeCloseTo(stripFt, 9);
});
