import { expect, it } from 'vitest';
import { checkFitsExcel } from '../../src/screen/exports.ts';
import { KeyIndex } from '../../src/screen/key-index.ts';
import { manyRows, TILE_ROW } from '../support/buildings.ts';
import { readText, screen, toCsv } from '../support/command.ts';

it('writes the same bytes for any number of jobs, with quoted line breaks and repeats far apart', async () => {
  const rows = manyRows(36_000).map((row, index) => ({
    ...row,
    name: index % 7 === 0 ? `Line one\r\nline "two", ${index}` : `Building ${index}`,
    wind_mph: index % 1001 === 0 ? 'fast' : 120 + (index % 120),
    insured_value: (index * 1234.57).toFixed(2),
  }));
  const repeats = [rows[3], rows[20_000], { ...rows[5], exposure: 'D' }];
  const text = `${toCsv([...rows, ...repeats])}late,"unclosed\n`;
  const [one, ...others] = await Promise.all([1, 2, 3].map((jobs) => screen(text, ['--jobs', String(jobs), '--html'])));
  expect(one.summary).toMatchObject({ buildings: 36_001, merged: 3, by_status: { error: { count: 38 } } });
  expect(one.rows.at(-1)).toMatchObject({ id: 'late', row: '36005' });
  for (const { dir } of others) {
    for (const file of ['results.csv', 'problems.csv', 'summary.json'])
      expect(readText(dir, 'out', file) === readText(one.dir, 'out', file), file).toBe(true);
  }
  expect(readText(one.dir, 'out/summary.html').length).toBeLessThan(5_000_000);
});

it('never adds currencies', async () => {
  const values = [
    ['USD', 100],
    ['usd', 50],
    ['EUR', 7],
    ['', '£9'],
    ['', ''],
  ];
  const { summary, dir } = await screen(
    values.map(([currency, insured_value], id) => ({ ...TILE_ROW, id, currency, insured_value })),
    ['--html'],
  );
  expect(summary).toMatchObject({
    insured_value: null,
    by_status: { pass: { count: 5, insured_value: null } },
    by_currency: { USD: { insured_value: 150 }, EUR: { insured_value: 7 }, GBP: { insured_value: 9 } },
  });
  expect(readText(dir, 'out/summary.html')).toContain('150 USD\n7 EUR\n9 GBP');
});

it('exits 1 when --fail-on matches, and 0 for any verdict otherwise', async () => {
  const rows = [TILE_ROW, { ...TILE_ROW, id: 'b', exposure: 'D' }];
  const codes = await Promise.all(
    [[], ['--fail-on', 'undetermined,fail'], ['--fail-on', 'out-of-scope']].map(
      async (args) => (await screen(rows, args)).code,
    ),
  );
  expect(codes).toEqual([0, 1, 0]);
});

it("refuses .xlsx past Excel's row limit", () => {
  expect(() => checkFitsExcel(1_048_575)).not.toThrow();
  expect(() => checkFitsExcel(1_048_576)).toThrow(/row limit/);
});

it('finds every first row after its index has grown', () => {
  const index = new KeyIndex();
  const keys = (firstRow) =>
    Uint32Array.from(
      Array.from({ length: 5000 }, (_, key) => [key, key * 64, key % 2 ? firstRow : 7, firstRow + key]).flat(),
    );
  const repeats = [];
  for (const firstRow of [1, 5001]) index.add(keys(firstRow), (...repeat) => repeats.push(repeat));
  expect(repeats).toEqual(Array.from({ length: 5000 }, (_, key) => [5001 + key, 1 + key, key % 2 === 0]));
});
