import { expect, it } from 'vitest';
import { checkRunLimit } from '../../src/screen/limits.ts';
import { RepeatFinder } from '../../src/screen/repeat-finder.ts';
import { writePointField } from '../bench/cede.mjs';
import { folder, readCsv, roofwind, screen } from '../support/command.ts';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

it('takes 500 currencies, and refuses a column of 100,000 texts', async () => {
  const portfolio = (count) => `id,insured_value,currency\n${lines(count, (index) => `b${index},5,X${index}`)}`;
  expect(Object.keys((await screen(portfolio(500))).summary.by_currency)).toHaveLength(500);
  expect(await screen(portfolio(100_000))).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/in\.csv has more than the limit of 500 currencies.*--map currency=/),
  });
});

it.concurrent.each([
  ['--wind-field', () => `state,wind_mph\n${'FL,150\n'.repeat(5_000_001)}`, /limit of 5,000,000 rows for a wind field/],
  ['--tiles', () => `id,tile_factor_ft3\n${lines(200_100, (index) => `t${index},1.4`)}`, /limit of 200,000 rows/],
  ['--settings', () => `{${' '.repeat(17 * 2 ** 20)}}`, /limit of 16 MiB for settings/],
])('refuses %s past its limit', async (flag, content, message) => {
  const { code, stderr } = await screen('id\na\n', [flag, 'large'], { large: content() });
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});

it('counts the repeats that must be held for comparing, and not those that are alike', () => {
  const finder = new RepeatFinder(() => 0, false);
  const keys = (...rows) =>
    Uint32Array.from(rows.flatMap(([key, signature], index) => [key, key, signature, index + 1]));
  finder.add(keys([1, 7], [1, 7], [2, 7], [2, 8], [2, 9], [3, 7]));
  expect(finder.disputedCount).toBe(3);
  expect(() => checkRunLimit('p.csv', 'differing', 3_000_001)).toThrow(/p\.csv .* 3,000,000 rows that share their id/);
});

it('serves every thread from a field of 800,000 points under a heap of 256 MB', async () => {
  const dir = folder({
    'in.csv': `id,name,latitude,longitude\n${lines(20_000, (index) => `b${index},${'n'.repeat(120)},25.8,-80.3`)}`,
  });
  writePointField(`${dir}/field.csv`, 800_000);
  const args = ['screen', 'in.csv', '--wind-field', 'field.csv', '--pdf', 'none', '--jobs', '2'];
  const run = await roofwind(dir, args, { env: { NODE_OPTIONS: '--max-old-space-size=256' } });
  expect(run.code).toBe(0);
  // 105 + 75 ((-80.3 + 115 + 2.2 * 14.2) / 68)^2 is 175.5, and the grid is a twentieth of a degree.
  const speeds = [...new Set(readCsv(dir, 'out/results.csv').map((row) => Number(row.wind_mph)))];
  expect(speeds).toHaveLength(1);
  expect(Math.abs(speeds[0] - 175.5)).toBeLessThan(1);
});
