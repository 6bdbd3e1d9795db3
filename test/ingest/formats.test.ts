import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import excel from 'exceljs';
import { describe, expect, it } from 'vitest';
import { readText, screen } from '../support/command.ts';

// Every fixture here is invented.

const ASSUMED = ['wind_mph=150', 'tile_factor_ft3=1.407', 'resistance_ftlbf=30', 'shingle_class=G'].flatMap((pair) => [
  '--assume',
  pair,
]);
const pick = (rows, ...columns) => rows.map((row) => columns.map((column) => row[column]).join(' '));

describe('OED and CEDE', () => {
  const roofs = [
    ['US', 1, 3, 2, 3, 0, 2],
    ['US', 3, 3, 3, 2, 10, 0],
    ['US', 3, 2, 1, 3, 0, 1],
    ['PR', 12, 5, 0, 4, -999, -1],
    ['US', 11, 0, 0, 0, 0, -3],
    ['US', 7, 1, 1, 1, 0, 0],
    ['GB', 3, 2, 2, 3, 0, 1],
  ];
  const file = (header, metres) =>
    `${header},RoofCover,RoofGeometry,RoofPitch,TerrainRoughness,BuildingHeight\n${roofs.map(([country, ...codes], index) => ['K', index, country, metres, codes.at(-1), ...codes.slice(0, -1)]).join('\n')}\n`;

  it('decode their shared codes alike', async () => {
    const oed = await screen(file('AccNumber,LocNumber,CountryCode,BuildingHeightUnit,NumberOfStoreys', 2), ASSUMED);
    const cede = await screen(
      file('ContractID,LocationID,CountryISO,BuildingHeightUnitCode,NumberOfStories', 'M'),
      ASSUMED,
    );
    const columns = ['status', 'cover', 'worst_exposure', 'worst_height_ft', 'gcp'];
    expect(pick(oed.rows, ...columns)).toEqual([
      'pass shingle C 34 ',
      'pass tile B 32.808 -2.4',
      'out-of-scope tile   ',
      'undetermined shingle D 46 ',
      'undetermined    ',
      'out-of-scope other B 60 -3.6',
      'out-of-scope tile   ',
    ]);
    expect(pick(cede.rows, ...columns, 'utilization')).toEqual(pick(oed.rows, ...columns, 'utilization'));
    expect([oed.summary.format, cede.summary.format]).toEqual(['OED location file', 'Verisk CEDE']);
  });

  it('take a FlexiLoc speed, and give no resistance for "nails"', async () => {
    const run = await screen(
      'AccNumber,LocNumber,RoofCover,RoofCoverAttachment,FlexiLocWindMph,YearBuilt,Latitude,Longitude\nA,1,3,2,140,1990,0,0\n',
      ['--geojson', '--assume', 'attachment=2-screw'],
    );
    expect(run.rows[0]).toMatchObject({ wind_mph: '140', status: 'undetermined', resistance_ftlbf: '', latitude: '' });
    expect(run.stderr).toContain('OED location file');
  });
});

it('reads a SimCenter inventory', async () => {
  const text =
    ',BldgID,DSWII,DWSIV,RoofShape,RoofSlope,RoofCover,MeanRoofHt,z0,NumberofStories0,Terrain,occupancy\r1,N1,130,150,Gable,0.25,5702,20,0.03,3102,42,RES1\r2,N2,130,150,Hip,0,5701,20,0.35,3102,42,\r3,N3,130,150,Flat,0,5702,20,1,3102,42,\r';
  const run = await screen(text);
  expect(pick(run.rows, 'id', 'status', 'edition', 'wind_mph', 'worst_exposure', 'gcp')).toEqual([
    'N1 undetermined 7-16 130 C -3.6',
    'N2 undetermined 7-16 130 B ',
    'N3 out-of-scope 7-16 130  ',
  ]);
  expect(run.byId.N2.assumptions).toContain('5701 taken as asphalt');
  expect((await screen(text, ['--assume', 'risk_category=IV'])).byId.N1.wind_mph).toBe('150');
});

describe('a statement of values', () => {
  async function workbook() {
    const book = new excel.Workbook();
    book.addWorksheet('Cover').addRow(['Prepared for an invented client']);
    const sheet = book.addWorksheet('SOV');
    sheet.addRows([
      ['Statement of values'],
      [],
      [
        'Loc #',
        'Bldg #',
        'Zip',
        '# Of Stories',
        'Roof Construction',
        'Roof Pitch',
        'Occupancy',
        'Exposure',
        'Building Value',
        'TIV',
        'Sys',
      ],
      [1, 1, 802, 2, 'CLAY TILE', 252 / 1440, 'Office', 900_000, 400_000, 900_000, 'metal'],
      [
        1,
        2,
        802,
        1,
        { richText: [{ text: 'COMP ' }, { text: 'SHNGL' }] },
        new Date(Date.UTC(2026, 5, 12)),
        'Shop',
        1,
        { formula: '2*50000', result: 100_000 },
        1,
        'tile',
      ],
      [null, null, null, null, null, null, null, null, 500_000],
      ['Confidential'],
    ]);
    sheet.getColumn(3).numFmt = '00000';
    sheet.getCell('F4').numFmt = 'h:mm';
    return Buffer.from(await book.xlsx.writeBuffer());
  }

  it('is read from .xlsx as it is shown', async () => {
    const run = await screen(await workbook(), [
      '--keep',
      'Zip',
      '--assume',
      'edition=7-10',
      '--assume',
      'roof_shape=gable',
    ]);
    expect(pick(run.rows, 'id', 'row', 'cover', 'Zip', 'gcp', 'worst_height_ft')).toEqual([
      '1/1 4 tile 00802 -2.6 34',
      '1/2 5 shingle 00802  22',
    ]);
    expect(run.summary).toMatchObject({
      format: 'statement of values',
      insured_value: 500_000,
      rows_read: 6,
      skipped: 4,
    });
    expect(run.stderr).toContain('sheet "SOV"; not read: "Cover"');
  });

  it('takes mappings from the command line or a settings file', async () => {
    const settings = {
      'my.json': JSON.stringify({ map: { cover: 'Sys', insured_value: 'TIV' }, assume: { wind_mph: 120 } }),
    };
    const run = await screen(
      await workbook(),
      ['--settings', 'my.json', '--map', 'insured_value=Building Value'],
      settings,
    );
    expect(pick(run.rows, 'cover', 'insured_value', 'wind_mph')).toEqual(['metal 400000 120', 'tile 100000 120']);
  });
});

it('refuses a workbook that would unpack past the limit, and one that is damaged', async () => {
  const packed = deflateRawSync(Buffer.alloc(1000));
  const name = Buffer.from('xl/workbook.xml');
  const entry = Buffer.alloc(46);
  entry.writeUInt32LE(0x02014b50, 0);
  entry.writeUInt16LE(8, 10);
  entry.writeUInt32LE(packed.length, 20);
  entry.writeUInt32LE(3_000_000_000, 24);
  entry.writeUInt16LE(name.length, 28);
  const start = Buffer.concat([Buffer.from('504b0304', 'hex'), Buffer.alloc(26), packed]);
  const end = Buffer.from('504b050600000000010001000000000000000000000'.padEnd(44, '0'), 'hex');
  end.writeUInt32LE(entry.length + name.length, 12);
  end.writeUInt32LE(start.length, 16);
  expect(await screen(Buffer.concat([start, entry, name, end]))).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/unpacks to 2861 MiB, past the limit of 2048 MiB/),
  });
  expect(await screen(start)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^roofwind: in.csv is not a readable .xlsx file.*\n$/),
  });
});

it('writes .xlsx and GeoJSON in which text stays text', async () => {
  const run = await screen(
    'id,name,latitude,longitude,cover,wind_mph,Note\n007,=1+1,30.5,-93.25,tile,150,@cmd\nb,,,,,,\n',
    ['--xlsx', '--geojson', '--keep', 'Note'],
  );
  expect(run.rows[0]).toMatchObject({ name: "'=1+1", Note: "'@cmd" });
  const sheet = (await new excel.Workbook().xlsx.readFile(join(run.dir, 'out/results.xlsx'))).worksheets[0];
  const cell = (name) => sheet.getRow(2).getCell(sheet.getRow(1).values.indexOf(name)).value;
  expect(['id', 'name', 'wind_mph', 'utilization'].map(cell)).toEqual(['007', '=1+1', 150, null]);
  const { features } = JSON.parse(readText(run.dir, 'out/results.geojson'));
  expect(features).toMatchObject([
    { geometry: { coordinates: [-93.25, 30.5] }, properties: { id: '007', wind_mph: 150 } },
    { geometry: null },
  ]);
});
