import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { beforeAll, describe, expect, it } from 'vitest';
import { BUILDING_COLUMNS } from '../../src/facts/columns/building.ts';
import { READING_COLUMNS, SHINGLE_COLUMNS } from '../../src/facts/columns/shingle.ts';
import { RESISTANCE_COLUMNS, TILE_COLUMNS } from '../../src/facts/columns/tile.ts';
import * as library from '../../src/index.ts';
import { PROBLEM_CODES } from '../../src/ingest/problems.ts';
import { SETTINGS_KEYS } from '../../src/ingest/settings.ts';
import { WIND_FIELD_COLUMNS } from '../../src/ingest/wind-field.ts';
import { folder, ROOT, readCsv, readText, roofwind } from '../support/command.ts';

const V1 = join(ROOT, 'test/released/v1');
const released = JSON.parse(readText(V1, 'interface.json'));
const lacking = (wanted, present) => wanted.filter((name) => !present.includes(name));

describe('the library of version 1', () => {
  it('has every export, and no function needs more arguments', () => {
    const exported = { ...library };
    const changed = Object.entries(released.exports).filter(([name, was]) =>
      typeof was === 'number' ? !(exported[name]?.length <= was) : typeof exported[name] !== was,
    );
    expect(changed).toEqual([]);
    expect(lacking(released.types, readText(ROOT, 'dist/src/index.d.ts').match(/\w+/g))).toEqual([]);
  });

  it.each(released.calls)('gives every property of a verdict, finding and explanation (%#)', (call) => {
    const verdict = library.checkBuilding(call.building, call.record);
    const findings = library.checkLoads(call.building, verdict);
    const absent = (from, paths) =>
      paths.filter((path) => path.split('.').reduce((value, key) => value?.[key], from) === undefined);
    expect(lacking(released.verdict, Object.keys(verdict))).toEqual([]);
    expect(absent(verdict, call.verdict)).toEqual([]);
    expect(absent(findings[0], call.finding)).toEqual([]);
    expect(absent(Object.assign({}, ...findings.map(({ cells }) => cells)), call.cells)).toEqual([]);
    expect(absent(library.explainBuilding(call.building, verdict), call.explanation)).toEqual([]);
    expect([...verdict.assumptions, ...verdict.notes].filter((line) => typeof line !== 'string')).toEqual([]);
  });

  it('lets a caller choose the checks beside the covering', () => {
    const building = { cover: 'metal', windMph: 130, heightFt: 20 };
    const isDeck = (check) => check.inputs.includes('enclosure');
    const findings = library.checkLoads(building, library.checkBuilding(building), undefined, isDeck);
    expect(findings.map((finding) => finding.section().title)).toEqual(['Roof deck pressure']);
  });
});

describe('the names of version 1', () => {
  it.each([
    ['building', BUILDING_COLUMNS],
    ['tile', TILE_COLUMNS],
    ['resistance', RESISTANCE_COLUMNS],
    ['shingle', SHINGLE_COLUMNS],
    ['reading', READING_COLUMNS],
    ['windField', WIND_FIELD_COLUMNS],
  ])('each %s column takes all that it took', (name, schema) => {
    const narrowed = Object.entries(released.columns[name]).filter(([key, was]) => {
      const { kind, values, min, over, max } = schema[key] ?? {};
      if (kind === 'number') return (min ?? over) > was[0] || max < was[1];
      return values ? lacking(was, values).length > 0 : kind !== was;
    });
    expect(narrowed).toEqual([]);
  });

  it.each(Object.entries(released.commands))('%s has its flags', async (usage, flags) => {
    const [name, ...args] = usage.split(' ');
    const { stdout } = await roofwind(folder(), [name, '--help']);
    expect([...args, ...flags].filter((flag) => !stdout.includes(flag))).toEqual([]);
  });

  it('keeps its problem codes and settings', () => {
    expect(lacking(released.problemCodes, Object.keys(PROBLEM_CODES))).toEqual([]);
    expect(lacking(released.settings, Object.keys(SETTINGS_KEYS))).toEqual([]);
  });
});

describe('the data folder of version 1, with its templates as a user keeps them', () => {
  /** Sentences for people, whose wording is free to change. */
  const WORDED = ['assumptions', 'notes', 'florida_reason', 'report'];
  /** Results that have been corrected since, by building. */
  const CORRECTED = { b110: { edge_strip_ft: 0.6 * 22 }, b117: { edge_strip_ft: 0.6 * 31 } };
  /** Version 1 left the site and load blank for a cover that is neither tile nor shingle. */
  const isFilled = (row, column) =>
    ['b110', 'b117', 'b125'].includes(row.id) &&
    row[column] === '' &&
    /^(worst_|governing_|kzt?$|qh_psf$|gcp$)/.test(column);
  let dir;
  let build;

  beforeAll(async () => {
    // Version 1 held shingle classes to the speeds of D7158 itself, which this assumption still gives.
    const added = { templates: join(V1, 'templates'), assume: { class_limits: 'astm' } };
    const settings = { ...JSON.parse(readText(V1, 'data/settings.json')), ...added };
    dir = folder({ 'data/settings.json': JSON.stringify(settings) });
    cpSync(join(V1, 'data'), join(dir, 'data'), { recursive: true, force: false });
    build = await roofwind(dir, ['build', '--pdf', 'none', '--html']);
  });

  it('builds, with every file and every route of the site', () => {
    expect(build.code, build.stderr).toBe(0);
    const files = [...released.files, ...released.routes.map((route) => `site/${route}`)];
    expect(files.filter((file) => !existsSync(join(dir, 'out', file)))).toEqual([]);
  });

  it.each([
    'portfolio/results.csv',
    'shingles/classes.csv',
    'shingles/forces.csv',
    'tables/tables.csv.gz',
    'tables/max-wind.csv.gz',
    'tables/least-attachment.csv.gz',
  ])('gives the same %s', (path) => {
    const bytes = readFileSync(join(V1, 'results', path.split('/')[1]));
    const before = parse(path.endsWith('.gz') ? gunzipSync(bytes) : bytes, { columns: true });
    const now = readCsv(dir, 'out', path.replace('.gz', ''));
    expect(now).toHaveLength(before.length);
    const changes = before.flatMap((row, index) =>
      Object.entries(row).flatMap(([column, was]) => {
        const [is, corrected] = [now[index][column], path.includes('results') && CORRECTED[row.id]?.[column]];
        const isRight =
          typeof corrected === 'number'
            ? Math.abs(is - corrected) < 0.011
            : is === (corrected || was.replace('±', '+/-'));
        return isRight || ((WORDED.includes(column) || isFilled(row, column)) && is !== undefined)
          ? []
          : [`${row.id} ${column}: ${was} to ${is}`];
      }),
    );
    expect(changes).toEqual([]);
  });

  it('keeps the keys of summary.json', () => {
    const keysOf = (value, path = '') =>
      value?.constructor === Object ? Object.entries(value).flatMap(([key, v]) => keysOf(v, `${path}/${key}`)) : [path];
    const [before, now] = [join(V1, 'results'), join(dir, 'out/portfolio')].map((from) =>
      keysOf(JSON.parse(readText(from, 'summary.json'))),
    );
    expect(lacking(before, now)).toEqual([]);
  });

  it('fills those templates', () => {
    const text = (file) => readText(dir, 'out', file).replace(/<style>.*?<\/style>|<[^>]*>/gs, '');
    expect(text('tables/tile-example-1.html')).toMatch(/Length L.*Table 5A.*Least attachment.*Worked example/s);
    expect(text('shingles/shingle-example.html')).toMatch(/Class H.*14\.1\.12.*Prepared by/s);
    expect(text('portfolio/summary.html')).toMatch(/40 buildings.*By status.*Provenance/s);
  });

  it("fills them for a building's report", async () => {
    const args = ['data/buildings.csv', '--tiles', 'data/tiles.csv', '--settings', 'data/settings.json'];
    const one = readText(dir, 'data/buildings.csv').split('\n').slice(0, 2).join('\n');
    const own = folder({ 'data/buildings.csv': one });
    cpSync(join(dir, 'data'), join(own, 'data'), { recursive: true, force: false });
    await roofwind(own, ['screen', ...args, '--pdf', 'all', '--html']);
    expect(readText(own, 'out/reports/example-1.html').replace(/<[^>]*>/g, '')).toMatch(
      /covering passes.*What to install.*One #8 screw.*Design criteria.*49\.35.*Assumptions.*Inputs.*wind_mph: 180/s,
    );
  });

  it('compares its stored results with new ones', async () => {
    const run = await roofwind(dir, ['diff', join(V1, 'results/results.csv'), 'out/portfolio/results.csv']);
    expect(run).toMatchObject({ code: 0, stdout: expect.stringContaining('40 buildings') });
  });
});

it('reads the ledger of version 1, and so removes a file that it wrote and that is now outdated', async () => {
  const dir = folder({ 'in.csv': 'id,cover\nnew,tile\n' });
  cpSync(join(V1, 'output'), join(dir, 'out'), { recursive: true });
  expect((await roofwind(dir, ['screen', 'in.csv', '--pdf', 'none'])).code).toBe(0);
  expect(readCsv(dir, 'out/results.csv').map(({ id }) => id)).toEqual(['new']);
  expect(existsSync(join(dir, 'out/results.geojson'))).toBe(false);
  // That version did not list its CSV files, so they cannot be told from a user's.
  expect(readText(dir, 'out/results.kept.csv')).toBe(readText(V1, 'output/results.csv'));
});
