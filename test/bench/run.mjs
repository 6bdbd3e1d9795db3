// npm run bench [-- startup screen scale pdf]: measures each target beside its baseline, on seeded data.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { RESULT_COLUMNS } from '../../dist/src/screen/result-columns.js';
import { measure, sideBySide } from './measure.mjs';
import { writePortfolio } from './portfolio.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'roofwind-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));
const out = join(folder, 'out');

const portfolio = (rows, options) =>
  writePortfolio(join(folder, `${rows}${options ? '-blank' : ''}.csv`), rows, options);
const baseline = (...args) => measure([here('baselines.mjs'), ...args]);

async function screen(file, rows, pdf = 'none') {
  rmSync(out, { recursive: true, force: true });
  const result = await measure(
    [here('../../dist/bin/roofwind.js'), 'screen', file, '--pdf', pdf, '--out', out],
    pdf === 'none' ? 'process' : 'family',
  );
  const { buildings } = JSON.parse(readFileSync(join(out, 'summary.json')));
  const reports = pdf === 'none' ? rows : readdirSync(join(out, 'reports')).length;
  if (buildings !== rows || reports !== rows)
    throw new Error(`Expected ${rows} buildings, and got ${buildings} with ${reports} reports.`);
  return result;
}

function report(name, figure, { atMost = Number.POSITIVE_INFINITY, atLeast = 0 }, detail = '') {
  const target = atLeast ? `at least ${atLeast}` : Number.isFinite(atMost) ? `at most ${atMost}` : 'none';
  const outcome = target === 'none' ? '' : figure <= atMost && figure >= atLeast ? 'met' : 'MISSED';
  console.log(
    `| ${name} | ${figure ? figure.toFixed(figure < 50 ? 2 : 0) : 'not measured'} | ${target} | ${figure ? outcome : ''} | ${detail} |`,
  );
}

function ratio(name, a, b, target) {
  report(name, a.seconds / b.seconds, target, `${a.seconds.toPrecision(3)} s ÷ ${b.seconds.toPrecision(3)} s`);
}

const PARTS = {
  async startup() {
    const file = portfolio(50);
    const { bare, small } = await sideBySide(21, { bare: () => measure(['-e', '0']), small: () => screen(file, 50) });
    ratio('50 rows ÷ `node -e 0`', small, bare, { atMost: 6 });
  },
  async screen() {
    const [known, blank] = [portfolio(1e6), portfolio(1e6, { isBlank: true })];
    const times = await sideBySide(3, {
      reading: () => baseline('csv-parse', known),
      known: () => screen(known, 1e6),
      blank: () => screen(blank, 1e6),
      duckdb: () => baseline('duckdb', known, join(folder, 'duckdb.csv'), String(Object.keys(RESULT_COLUMNS).length)),
    });
    ratio('1,000,000 known rows ÷ csv-parse reading them', times.known, times.reading, { atMost: 0.6 });
    ratio('Exposure, shape and slope unknown ÷ known', times.blank, times.known, { atMost: 2 });
    ratio('1,000,000 known rows ÷ DuckDB', times.known, times.duckdb, {});
    report('Peak MiB at 1,000,000 rows', Math.max(times.known.mib, times.blank.mib), { atMost: 600 });
  },
  async scale() {
    const [small, large] = [await screen(portfolio(1e6), 1e6), await screen(portfolio(1e7), 1e7)];
    ratio('10,000,000 rows ÷ 1,000,000 (10 is linear)', large, small, { atMost: 11 });
    report('Peak MiB at 10,000,000 rows', large.mib, { atMost: 1229 });
  },
  async pdf() {
    const file = portfolio(500);
    const [pooled, fresh] = [
      await screen(file, 500, 'all'),
      await baseline('new-page', file, join(folder, 'new-page')),
    ];
    ratio('500 PDFs: a new page for each ÷ ours', fresh, pooled, { atLeast: 3 });
    report('Peak MiB printing them, browser included', pooled.mib, { atMost: 1536 });
  },
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!asked.every((name) => name in PARTS)) throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}.`);
console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}\n`);
console.log('| Measure | Figure | Target | Outcome | From |\n|---|---|---|---|---|');
for (const name of asked) await PARTS[name]();
