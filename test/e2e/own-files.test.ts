import { appendFileSync, readdirSync, readFileSync, statSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { markOf } from '../../src/output/marks.ts';
import { manyRows } from '../support/buildings.ts';
import { folder, ROOT, readCsv, readText, roofwind, sample, toCsv } from '../support/command.ts';

const SCREEN = ['screen', 'in.csv', '--pdf', 'none'];
const IN = { 'in.csv': toCsv(manyRows(2)) };
const filesIn = (dir) =>
  readdirSync(join(dir, 'out'), { recursive: true }).filter(
    (file) => !file.startsWith('.') && statSync(join(dir, 'out', file)).isFile(),
  );
const snapshot = (dir) =>
  Object.fromEntries(filesIn(dir).map((file) => [file, readFileSync(join(dir, 'out', file), 'base64')]));
const keptIn = (dir) => filesIn(dir).filter((file) => file.includes('.kept'));

describe.concurrent('a file that roofwind did not write', () => {
  it.each([
    [
      [...SCREEN, '--xlsx', '--html'],
      ['results.csv', 'results.xlsx', 'problems.csv', 'summary.json', 'summary.html'],
    ],
    [
      ['screen', 'in.csv', '--pdf', 'all'],
      ['summary.pdf', 'reports/b0.pdf'],
    ],
    [
      ['tables', '--pdf', 'none'],
      ['tables.csv', 'tables.xlsx', 'florida/table-1606-2a.csv'],
    ],
    [
      ['shingles', sample('shingles.csv'), '--readings', sample('readings.csv'), '--pdf', 'none'],
      ['classes.csv', 'forces.csv'],
    ],
    [['verify'], ['verification.json']],
  ])('is moved aside once by %j', async (args, files) => {
    const dir = folder({ ...IN, ...Object.fromEntries(files.map((file) => [`out/${file}`, `my ${file}`])) });
    const run = await roofwind(dir, args);
    expect(run.code, run.stderr).toBe(0);
    for (const file of files) {
      const kept = file.replace('.', '.kept.');
      expect([readText(dir, 'out', kept), readText(dir, 'out', file) === `my ${file}`]).toEqual([`my ${file}`, false]);
      expect(run.stderr).toContain(`moved aside to ${join('out', kept)}`);
    }
    writeFileSync(join(dir, 'in.csv'), toCsv(manyRows(3)));
    expect((await roofwind(dir, args)).stderr).not.toContain('moved aside');
    expect(keptIn(dir)).toHaveLength(files.length);
  });

  it('may be a result that the user has edited, time and again, or a link', async () => {
    const dir = folder({ ...IN, 'elsewhere.json': 'mine' });
    for (const remark of ['first', 'second']) {
      await roofwind(dir, SCREEN);
      appendFileSync(join(dir, 'out/results.csv'), remark);
    }
    symlinkSync(join(dir, 'elsewhere.json'), join(dir, 'out/results.geojson'));
    await roofwind(dir, [...SCREEN, '--geojson']);
    const texts = ['results.kept.csv', 'results.kept-2.csv', 'results.kept.geojson', '../elsewhere.json'];
    expect(texts.map((file) => readText(dir, 'out', file).split('\n').at(-1))).toEqual([
      'first',
      'second',
      'mine',
      'mine',
    ]);
  });
});

it('knows a very large file by its size and time', () => {
  const path = join(folder({ large: 'a' }), 'large');
  const hash = markOf(path);
  truncateSync(path, 65 * 2 ** 20);
  const stamp = markOf(path);
  expect([stamp, markOf(path, stamp)]).toEqual([expect.stringMatching(/^68157440@/), stamp]);
  expect(markOf(path, hash)).toMatch(/^[\w-]{22}$/);
  appendFileSync(path, 'b');
  expect(markOf(path, stamp)).not.toBe(stamp);
});

describe.concurrent('an input in the output folder', () => {
  it.each([
    [['screen', 'out/results.xlsx', '--pdf', 'none'], 'results.xlsx'],
    [['screen', 'link/results.geojson', '--pdf', 'none'], 'results.geojson'],
    [[...SCREEN, '--facts', 'out/inspect.xlsx'], 'inspect.xlsx'],
  ])('is not removed as outdated by %j', async (args, file) => {
    const dir = folder({ 'in.csv': 'id,state,cover\na,FL,tile\n' });
    await roofwind(dir, [...SCREEN, '--xlsx', '--geojson']);
    symlinkSync(join(dir, 'out'), join(dir, 'link'));
    const before = snapshot(dir);
    expect((await roofwind(dir, args)).code).toBeLessThan(2);
    expect(snapshot(dir)[file]).toBe(before[file]);
  });

  it('is moved aside if it is a settings file or a logo, and refused if it is a table', async () => {
    const settings = '{ "logo": "summary.html" }';
    const dir = folder({ ...IN, 'out/summary.json': settings, 'out/summary.html': readText(sample('logo.svg')) });
    expect((await roofwind(dir, [...SCREEN, '--html', '--settings', 'out/summary.json'])).code).toBe(0);
    expect([readText(dir, 'out/summary.kept.json'), readText(dir, 'out/summary.kept.html')]).toEqual([
      settings,
      readText(sample('logo.svg')),
    ]);
    const before = snapshot(dir);
    expect(await roofwind(dir, ['screen', 'out/results.csv', '--pdf', 'none'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('is an input of this run'),
    });
    expect(snapshot(dir)).toEqual(before);
  });
});

it("keeps each command's lines in problems.csv until that command runs again", async () => {
  const dir = folder({
    'in.csv': 'id,wind_mph\n"two\nlines é",fast\n',
    'tiles.csv': 'id,tile_length_in,tile_width_in\nlong,30,12\n',
    'shingles.csv': `${readText(sample('shingles.csv')).split('\n')[0]}\nshort,row\n`,
  });
  const after = async (...args) => {
    await roofwind(dir, [...args, '--pdf', 'none']);
    return [...new Set(readCsv(dir, 'out/problems.csv').map(({ file }) => file))].sort();
  };
  expect(await after('screen', 'in.csv')).toEqual(['in.csv']);
  expect(await after('tables', '--tiles', 'tiles.csv')).toEqual(['in.csv', 'tiles.csv']);
  expect(await after('shingles', 'shingles.csv')).toEqual(['in.csv', 'shingles.csv', 'tiles.csv']);
  expect(await after('tables')).toEqual(['in.csv', 'shingles.csv']);
  expect(readCsv(dir, 'out/problems.csv').filter(({ file }) => file === 'in.csv')).toMatchObject([
    { id: 'two\nlines é' },
  ]);
  writeFileSync(join(dir, 'in.csv'), IN['in.csv']);
  expect([await after('screen', 'in.csv'), keptIn(dir)]).toEqual([['shingles.csv'], []]);
});

it.concurrent.each([
  ['results.xlsx', 'write'],
  ['problems.csv', 'write'],
  ['inspect.xlsx', 'write'],
  ['results.geojson', 'remove the outdated'],
  ['summary.html', 'remove the outdated'],
])('changes nothing while another program holds %s, and says so', async (file, action) => {
  const dir = folder(IN);
  await roofwind(dir, [...SCREEN, '--xlsx', '--geojson', '--html']);
  appendFileSync(join(dir, 'out/results.csv'), 'my remark');
  writeFileSync(join(dir, 'in.csv'), toCsv(manyRows(3).map((row) => ({ ...row, project: 'new' }))));
  const before = snapshot(dir);
  const args = [...SCREEN, '--xlsx', '--html'];
  const env = { HELD_OPEN: file, NODE_OPTIONS: `--import ${JSON.stringify(join(ROOT, 'test/support/held-open.mjs'))}` };
  expect(await roofwind(dir, args, { env })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(
      `Cannot ${action} ${join('out', file)}: another program has it open. Close that program. Nothing was replaced.`,
    ),
  });
  expect(snapshot(dir)).toEqual(before);
  expect((await roofwind(dir, args)).code).toBe(0);
  expect([readCsv(dir, 'out/results.csv').length, keptIn(dir)]).toEqual([3, ['results.kept.csv']]);
});
