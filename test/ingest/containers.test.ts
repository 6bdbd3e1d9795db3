import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, it } from 'vitest';
import { folder, ROOT, readText, screen, toCsv } from '../support/command.ts';
import { screenHere, workbook } from '../support/sheets.ts';

const ROWS = Array.from({ length: 4500 }, (_, index) => ({
  id: `b${index % 4400}`,
  name: `Invented "${index % 4400}" } ], é`,
  cover: ['shingle', 'tile', undefined][(index % 4400) % 3],
  wind_mph: 120.5 + (index % 50),
  height_ft: 20,
  shingle_class: (index % 4400) % 3 === 0 ? 'G' : undefined,
  insured_value: 1000 * (index % 4400),
  latitude: 26.5 + (index % 100) / 1000,
  longitude: -81.8,
})).map((row) => ({ ...row, latitude: Number(row.latitude.toFixed(3)) }));
const NAMES = Object.keys(ROWS[0]);
const CSV = toCsv(ROWS);

const feature = ({ latitude, longitude, ...properties }) => ({
  type: 'Feature',
  properties,
  geometry: { type: 'Point', coordinates: [longitude, latitude] },
});
const collection = (features, more = {}) =>
  JSON.stringify({ type: 'FeatureCollection', bbox: [1, 2, 3, 4], features, ...more });
const parquet = (columnData, more = {}) => Buffer.from(parquetWriteBuffer({ columnData, ...more }));

it('gives one portfolio the same results in every container', async () => {
  const columnData = NAMES.map((name) => ({
    name,
    data: ROWS.map((row) => row[name] ?? null),
    type: typeof ROWS[0][name] === 'number' ? 'DOUBLE' : 'STRING',
  }));
  const files = [
    await workbook({ Sheet: [NAMES, ...ROWS.map((row) => NAMES.map((name) => row[name]))] }),
    parquet(columnData, { rowGroupSize: 1700 }),
    collection(ROWS.map(feature)),
    ROWS.map((row) => JSON.stringify(feature(row))).join('\n'),
    Buffer.concat([gzipSync(CSV.slice(0, 9999)), gzipSync(CSV.slice(9999))]),
    gzipSync(parquet(columnData)),
  ];
  const expected = await screen(CSV);
  expect(expected.summary).toMatchObject({ buildings: 4400, merged: 100 });
  for (const file of files) {
    const { dir, stderr } = await screen(file);
    expect(readText(dir, 'out/results.csv'), stderr).toBe(readText(expected.dir, 'out/results.csv'));
  }

  const [dir, temporary] = [folder(), folder()];
  const args = [join(ROOT, 'dist/bin/roofwind.js'), 'screen', '-', '--pdf', 'none'];
  const piped = spawnSync(process.execPath, args, {
    cwd: dir,
    input: gzipSync(CSV),
    env: { ...process.env, TMPDIR: temporary },
  });
  expect(String(piped.stderr)).toContain('standard input: roofwind columns (gzip of CSV');
  expect(readText(dir, 'out/results.csv')).toBe(readText(expected.dir, 'out/results.csv'));
  expect(readdirSync(temporary)).toEqual([]);
});

it("reads Parquet's types without binary noise", async () => {
  const { rows } = await screenHere(
    parquet([
      { name: 'id', data: [9_007_199_254_740_993n], type: 'INT64' },
      { name: 'insured_value', data: [60.1], type: 'FLOAT' },
      { name: 'year_built', data: [new Date('1987-06-01')], type: 'TIMESTAMP' },
    ]),
  );
  expect(rows).toMatchObject([{ id: '9007199254740993', insured_value: '60.1', year_built: '1987' }]);
});

it('takes the middle of a footprint, and the id of a feature that has no other', async () => {
  const ring = [
    [-81.8, 26.5],
    [-81.7, 26.5],
    [-81.7, 26.6],
    [-81.8, 26.5],
  ];
  const features = [{ type: 'Feature', id: 'f', properties: null, geometry: { type: 'Polygon', coordinates: [ring] } }];
  const { rows } = await screenHere(collection(features), { withPosition: true });
  expect(rows).toMatchObject([{ id: 'f', longitude: '-81.75', latitude: '26.55', county: 'Lee' }]);
});

describe('refuses, with the remedy,', () => {
  const hex = (start) => Buffer.concat([Buffer.from(start, 'hex'), Buffer.alloc(600)]);
  const one = feature(ROWS[0]);
  it.each([
    ['an old workbook', hex('d0cf11e0a1b11ae1'), /old \.xls.*Save it as/],
    ['a shapefile', hex('0000270a'), /shapefile\. Export it as GeoJSON/],
    ['a web page named .xls', '<html><table><tr><td>id</td></tr></table></html>', /web page or XML/],
    ['cut gzip', gzipSync(CSV).subarray(0, 500), /damaged gzip/],
    ['gzip that unpacks too far', gzipSync(Buffer.alloc(40 * 2 ** 20, 'a\n')), /past the limit of 200 times/],
    ['a long cell in gzip', gzipSync(`id,name\na,${'x'.repeat(300_000)}\n`), /row 2, has a cell longer/],
    ['a long cell in GeoJSON', collection([feature({ id: 'x'.repeat(300_000) })]), /row 2, has a cell longer/],
    [
      'a long cell in Parquet',
      parquet([{ name: 'id', data: ['x'.repeat(300_000)], type: 'STRING' }]),
      /row 2, has a cell longer/,
    ],
    ['cut Parquet', parquet([{ name: 'id', data: ['a'], type: 'STRING' }]).subarray(0, 40), /not a readable Parquet/],
    ['cut GeoJSON', collection([one, one]).slice(0, -30), /ends early, after 1 features/],
    ['a broken feature', collection([one, one]).replace('"Point"', 'Point'), /not valid GeoJSON \(feature 1/],
    ['other JSON', '{"buildings": []}', /neither a FeatureCollection nor a Feature/],
    [
      'a projection by name',
      collection([one], { crs: { properties: { name: 'EPSG:2236' } } }),
      /projected coordinates \(EPSG:2236/,
    ],
    [
      'a projection by its numbers',
      collection([feature({ id: 1, latitude: 8e5, longitude: 7e5 })]),
      /projected coordinates/,
    ],
  ])('%s', (_, content, message) => expect(screenHere(content)).rejects.toThrow(message));
});
