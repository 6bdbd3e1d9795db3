import { describe, expect, it } from 'vitest';
import { checkBuilding, checkLoads } from '../../src/index.ts';
import { degrees, SHINGLE_ROOF, TILE_ROOF, TILE_ROW } from '../support/buildings.ts';
import { screen } from '../support/command.ts';

const tile = (change) => checkBuilding({ ...TILE_ROOF, ...change });
const shingle = (change) => checkBuilding({ ...SHINGLE_ROOF, ...change });

describe('open water', () => {
  it.each([
    [{ coastDistanceFt: 600 }, 'D'],
    [{ coastDistanceFt: 601 }, 'CD'],
    [{ coastDistanceFt: 1000, heightFt: 50 }, 'D'],
    [{ coastDistanceFt: 1499 }, 'CD'],
    [{ coastDistanceFt: 1500 }, 'B'],
    [{ coastDistanceFt: 2000, heightFt: 31 }, 'CD'],
    [{ coastDistanceFt: 50, edition: '7-05' }, 'CD'],
    [{ coastDistanceFt: 50, edition: '7-05', exposure: 'C' }, 'C'],
    [{ coastDistanceFt: 50, edition: '7-98' }, 'C'],
    [{ inlandWaterDistanceFt: 50 }, 'D'],
    [{ exposureDDistanceFt: [1000] }, 'C'],
    [{ coastDistanceFt: 900, exposure: 'C', heightFt: undefined, stories: 4 }, 'CD'],
    [{ z0: 0.009 }, 'CD'],
    [{ z0: 0.01 }, 'C'],
    [{ z0: 0.35 }, 'B'],
    [{ z0: 0.35, exposure: 'D' }, 'BCD'],
  ])('makes a stated Exposure B with %j into %s', (change, exposures) => {
    expect(tile(change).situation.exposure.values.join('')).toBe(exposures);
  });
});

describe('the height', () => {
  it.each([
    [{ eaveHeightFt: 20, widthFt: 40, slopeDeg: degrees(6) }, 20, 25],
    [{ eaveHeightFt: 20, widthFt: 40, slopeDeg: degrees(6), roofShape: undefined }, 20, 30],
    [{ eaveHeightFt: 20, stories: 2 }, 20, 34],
    [{ ridgeHeightFt: 50, stories: 2 }, 25, 50],
  ])('of %j runs from %d to %d ft', (change, minFt, maxFt) => {
    expect(tile({ heightFt: undefined, ...change }).site.height).toMatchObject({
      minFt,
      maxFt: expect.closeTo(maxFt),
      isOpen: false,
    });
  });

  it('is open above an eave that is higher than its stories would be', () => {
    expect(tile({ heightFt: undefined, eaveHeightFt: 21, stories: 1, windMph: 100 }).missing).toEqual(['height_ft']);
  });
});

describe('two facts that disagree', () => {
  it.each([
    [{ stories: 10 }, 'stories'],
    [{ buildingHeightFt: 100, windMph: 200 }, 'height_ft'],
    [{ heightFt: undefined, ridgeHeightFt: 30, buildingHeightFt: 120 }, 'building_height_ft'],
    [{ heightFt: undefined, stories: 2, storiesMin: 1, storiesMax: 1, exposure: 'C' }, 'stories'],
    [{ roofShape: 'flat', windMph: 110 }, 'roof_shape'],
    [{ kzt: 1, hillSlopePct: 30 }, 'kzt'],
    [{ shingleClass: 'D' }, 'cover'],
    [{ cover: 'shingle', shingleClass: 'H', attachment: '1-nail-clip' }, 'cover'],
    [{ tileFactorFt3: 2 }, 'tile_factor_ft3'],
  ])('%j give no verdict where only one of them would pass', (change, column) => {
    const verdict = tile(change);
    expect(verdict.status).toBe('undetermined');
    expect(verdict.missing[0]).toBe(column);
    expect(verdict.conflicts).toContainEqual({
      severity: 'warning',
      column,
      message: expect.stringContaining('Both are checked'),
    });
  });

  it('give the verdict that holds for both, with bounds over both', () => {
    const [low, high] = [tile({}).utilization, tile({ heightFt: 50 }).utilization];
    const both = { buildingHeightFt: 50, heightFt: 25 };
    expect(tile(both)).toMatchObject({ status: 'pass', utilizationMin: low, utilization: high });
    expect(high / low).toBeCloseTo(0.81 / 0.7, 9);
    expect(tile({ ...both, windMph: 220 }).status).toBe('fail');
  });

  it('reject a tile roof, but not a roof of unknown cover', () => {
    expect(['tile', undefined].map((cover) => tile({ cover, laying: 'mortar' }).status)).toEqual([
      'error',
      'undetermined',
    ]);
  });

  it('are both checked between a row and its product', async () => {
    const rows = [{ ...TILE_ROW, tile_id: 'big', tile_length_in: 14, tile_width_in: '' }];
    const files = { 'tiles.csv': 'id,tile_length_in,tile_width_in\nbig,20,11\n' };
    const [row] = (await screen(rows, ['--tiles', 'tiles.csv'], files)).rows;
    expect(row).toMatchObject({ status: 'undetermined', missing: 'tile_length_in' });
    expect(row.utilization / row.utilization_min).toBeCloseTo((20 / 14) ** 2, 3);
  });
});

describe('the arm', () => {
  const ratio = (change) =>
    tile({ momentArmIn: 10, ...change }).maFtlbf /
    tile({ ...change, sideFastened: undefined, momentArmIn: undefined }).maFtlbf;

  it.each([
    [{}, 1],
    [{ mounting: 'batten' }, 10 / 12.54],
    [{ mounting: 'counter-batten' }, 10 / 12.54],
    [{ sideFastened: true }, 10 / 12.54],
    [{ momentArmIn: 14 }, 14 / 12.54],
    [{ tileWidthIn: undefined, tileFactorFt3: 1.05 }, 12.54 / 10],
  ])('of 10 in with %j scales the moment by %d', (change, expected) => {
    expect(ratio(change)).toBeCloseTo(expected, 9);
  });

  it('goes with its own mounting where that is unknown', () => {
    const each = ['direct-deck', 'batten'].map((mounting) => tile({ momentArmIn: 10, mounting }).utilization);
    expect(tile({ momentArmIn: 10, mounting: undefined })).toMatchObject({
      utilization: Math.max(...each),
      utilizationMin: Math.min(...each),
    });
  });
});

describe('a special wind region', () => {
  it.each([
    [{ state: 'Virginia' }, 142],
    [{ state: 'Va.' }, 142],
    [{ state: 'West Virginia' }, undefined],
    [{ country: 'PR' }, undefined],
    [{ state: 'CO', windMph: 110 }, 110],
  ])('with %j has the speed %s', (place, mph) => {
    expect(shingle({ windMph: undefined, specialWindRegion: true, elevationFt: 5000, ...place }).windMph).toBe(mph);
  });

  it('takes no speed from a wind field or an assumption outside Virginia', async () => {
    const rows = [{ id: 'a', state: 'CO', special_wind_region: 'yes' }];
    const run = await screen(rows, ['--wind-field', 'f.csv', '--assume', 'wind_mph=120'], {
      'f.csv': 'state,wind_mph\nCO,115\n',
    });
    expect(run.rows[0]).toMatchObject({ wind_mph: '', notes: expect.stringContaining('building official') });
  });
});

describe('a wind field that names its basis', () => {
  const field = 'state,edition,risk_category,wind_mph\nFL,7-05,II,110\nFL,7-16,II,150\nFL,7-16,IV,165\n';
  const rows = [
    {},
    { edition: '7-05' },
    { risk_category: 'IV' },
    { edition: '7-22' },
    { risk_category: 'III' },
    { tornado_mph: 90 },
  ].map((row, id) => ({ id, state: 'FL', ...row }));
  const served = async (...args) =>
    (await screen(rows, ['--wind-field', 'f.csv', ...args], { 'f.csv': field })).rows.map((row) =>
      `${row.edition} ${row.wind_mph}`.trim(),
    );

  it('serves only the buildings that match, and fills a blank edition with its latest', async () => {
    expect(await served()).toEqual(['7-16 150', '7-05 110', '7-16 165', '7-22', '7-22', '7-22']);
  });

  it('prefers the assumed edition, and matches the assumed category', async () => {
    expect((await served('--assume', 'edition=7-05'))[0]).toBe('7-05 110');
    expect((await served('--assume', 'risk_category=IV'))[0]).toBe('7-16 165');
  });
});

describe('an assumption', () => {
  it.each([
    [{ cover: 'zzqx' }, 'cover=shingle'],
    [{ roof_shape: 'mansard' }, 'roof_shape=hip'],
    [{ stories: 4 }, 'height_ft=25'],
    [{ stories: 10 }, 'eave_height_ft=10'],
    [{ height_ft: 50 }, 'stories=1'],
    [{ coast_distance_ft: 50 }, 'exposure=B'],
    [{ exposure: 'D' }, 'z0=0.5'],
    [{ hill_side: 'upwind' }, 'kzt=1'],
    [{ shingle_class: 'D' }, 'cover=tile'],
    [{ mounting: 'batten' }, 'cover=shingle'],
    [{ roof_shape: 'flat' }, 'cover=shingle'],
    [{ tornado_mph: 100 }, 'edition=7-10'],
    [{ tornado_mph: 100 }, 'risk_category=I'],
    [{ cover: 'tile', attachment: 'nails' }, 'attachment=2-screw'],
    [{ cover: 'tile', head_lap_in: 3 }, 'attachment=2-ring-shank-4in-lap'],
    [{ cover: 'tile', tile_length_in: 21 }, 'tile_factor_ft3=1'],
    [{ cover: 'tile', laying: 'mortar' }, 'attachment=1-screw'],
  ])('is refused by %j: %s', async (facts, assumption) => {
    const blank = facts.cover === 'tile' ? { cover: 'tile' } : {};
    const { rows, code } = await screen(
      [
        { id: 'facts', ...facts },
        { id: 'blank', ...blank },
      ],
      ['--assume', assumption],
    );
    expect([code, ...rows.map((row) => row.assumptions.includes(`assumed ${assumption}`))]).toEqual([0, false, true]);
  });

  it('does not make a simple roof of a complex one that a code names', async () => {
    const { rows } = await screen('AccNumber,LocNumber,RoofGeometry\n1,1,5\n1,2,0\n', ['--assume', 'roof_shape=hip']);
    expect(rows.map((row) => row.assumptions.includes('assumed'))).toEqual([false, true]);
  });
});

describe('the openings', () => {
  const COAST = { windMph: 150, hurricaneProne: true, coastDistanceFt: 3000 };
  const PANELS = { panelSpanFt: 4, panelThicknessIn: 0.5, occupancy: 'R-3' };

  it.each([
    [{ glazingProtected: true }, 'pass'],
    [{ glazingProtected: false }, 'fail'],
    [{}, 'undetermined'],
    [{ glazingProtected: false, hurricaneProne: undefined }, 'undetermined'],
    [{ glazingProtected: true, hurricaneProne: undefined }, 'pass'],
    [{ glazingProtected: false, windMph: 129 }, 'not-required'],
    [{ glazingProtected: false, riskCategory: 'I' }, 'not-required'],
    [{ glazingProtected: false, heightFt: 90, glazingHeightFt: 61, aggregateRoofFt: 0 }, 'not-required'],
    [{ glazingProtected: false, heightFt: 90, glazingHeightFt: 61 }, 'undetermined'],
    [PANELS, 'pass'],
    [{ ...PANELS, panelSpanFt: 8.1 }, 'fail'],
    [{ ...PANELS, occupancy: undefined }, 'undetermined'],
    [{ ...PANELS, windMph: 190 }, 'undetermined'],
    [{ ...PANELS, glazingProtected: false }, 'undetermined'],
  ])('with %j are %s', (change, status) => {
    const building = { ...SHINGLE_ROOF, ...COAST, ...change };
    expect(checkLoads(building, checkBuilding(building))[0].cells.opening_status).toBe(status);
  });

  it('leave their column name to a kept column that had it first', async () => {
    const rows = [{ id: 'a', wind_mph: 100, hurricane_prone: 'no', opening_status: 'mine' }];
    expect((await screen(rows, ['--keep', 'opening_status'])).rows[0]).toMatchObject({
      opening_status: 'mine',
      roofwind_opening_status: 'not-required',
    });
  });
});
