import { describe, expect, it } from 'vitest';
import { checkBuilding, evaluateRecord } from '../../src/index.ts';
import { degrees, SHINGLE_RECORD, TILE_ROOF } from '../support/buildings.ts';

const GENERIC = { ...TILE_ROOF, tileLengthIn: undefined, tileWidthIn: undefined, tileFactorFt3: 1.407 };

describe('the published tile examples', () => {
  it('1: a tile of 16.5 by 11 in', () => {
    const verdict = checkBuilding(TILE_ROOF);
    expect(verdict.qhPsf).toBeCloseTo(49.35, 2);
    expect(verdict.tile.load.size.factorFt3).toBeCloseTo(1.317, 3);
    expect(verdict.maFtlbf).toBeCloseTo(28.1, 1);
    expect(verdict.resistanceFtlbf).toBeCloseTo(38.3, 1);
    expect(verdict).toMatchObject({ status: 'pass', governingZone: '3', gcp: -2.6, kz: 0.7 });
    expect(verdict.required).toEqual(['2-nail-clip', '2-ring-shank', '2-ring-shank-4in-lap', '1-screw', '2-screw']);
  });

  it('2: the generic tile', () => {
    expect(checkBuilding(GENERIC).maFtlbf).toBeCloseTo(30.0, 1);
  });

  it('3: a 5 lb tile', () => {
    const verdict = checkBuilding({ ...GENERIC, tileWeightLb: 5 });
    expect(verdict.resistanceFtlbf).toBeCloseTo(35.8, 1);
    expect(verdict.status).toBe('pass');
  });

  it("the Tile Roofing Institute's: one screw on battens is 25.6, not the 39.1 of the shifted scan", () => {
    const verdict = checkBuilding({
      ...GENERIC,
      windMph: 120,
      exposure: 'C',
      heightFt: 25,
      roofShape: 'hip',
      slopeDeg: degrees(5),
      mounting: 'batten',
    });
    expect(verdict.maFtlbf).toBeCloseTo(13.4, 1);
    expect(verdict).toMatchObject({ status: 'pass', resistanceFtlbf: 25.6 });
  });
});

describe('the published shingle examples', () => {
  it.each([
    [190, 1, 5.61, 1.54, 7.15],
    [115, 1, 2.05, 0.56, 2.61],
    [120, 3.62, 8.1, 2.22, 10.32],
  ])('%d mph with Ka %d', (windMph, ka, front, back, total) => {
    const [{ ffLbf, fbLbf, ftLbf }] = evaluateRecord(SHINGLE_RECORD, windMph, ka).stripes;
    for (const difference of [ffLbf - front, fbLbf - back, ftLbf - total])
      expect(Math.abs(difference)).toBeLessThanOrEqual(0.03);
  });

  it('needs a 0.21 in shim at 190 mph, and has Ka 3.62 on the bluff', () => {
    expect(evaluateRecord(SHINGLE_RECORD, 190).deflectionIn).toBeCloseTo(0.21, 2);
    expect(checkBuilding({ cover: 'shingle', edition: '7-10', exposure: 'D', heightFt: 80, kzt: 2.62 }).ka).toBeCloseTo(
      3.62,
      2,
    );
  });
});
