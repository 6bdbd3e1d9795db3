import { statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { launchBrowser } from '../../src/print/browser/launch.ts';
import { folder, readText, screen, until } from '../support/command.ts';

const HOSTILE = '=1+1</script><img src=x onerror="document.title=1">';
const ZIPS = ['33901', '67202', '33139'];
/** Long and distinct texts, so that the size of the page, and not the count of its rows, is what stops it. */
const ROWS = Array.from({ length: 6000 }, (_, index) => ({
  id: `b${index}`,
  name: index === 5997 ? HOSTILE : `Invented ${index} ${'é'.repeat(390)}`,
  project: `P${index % 2}`,
  postal_code: ZIPS[index % 3],
  insured_value: 1000 + index,
}));

let browser;
let page;
let dir;
const faults = [];
const column = (index) =>
  page.$$eval('#buildings tbody tr', (rows, at) => rows.map((row) => row.children[at].textContent), index);
const textOf = (selector) => page.$eval(selector, (node) => node.textContent);

beforeAll(async () => {
  ({ dir } = await screen(ROWS, ['--html']));
  browser = await launchBrowser({ profileDir: folder() });
  page = await browser.newPage();
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(pathToFileURL(join(dir, 'out/summary.html')).href);
});
afterAll(() => browser?.close());

it('stays under 5 MB by holding the first buildings and totals, and says so', async () => {
  expect(statSync(join(dir, 'out/summary.html')).size).toBeLessThan(5_000_000);
  expect(await textOf('#explorer')).toMatch(/holds the first [\d,]+ of 6,000 buildings/);
  await page.select('#state', 'KS');
  expect(await textOf('#count')).toMatch(/^0 buildings.*whole portfolio has 2,000 such/);
});

it('filters, sorts and zooms', async () => {
  await page.select('#state', 'FL');
  await page.select('#project', 'P1');
  await page.type('#search', 'lee b599');
  expect(await column(0)).toEqual(['b5997', 'b5991']);
  await page.click('#buildings thead th:first-child button');
  expect(await column(0)).toEqual(['b5991', 'b5997']);
  const width = () => page.$eval('#map', (map) => map.viewBox.baseVal.width);
  const before = await width();
  await page.click('#zoom-in');
  expect([await width(), await page.$$eval('#marks path', (marks) => marks.length)]).toEqual([before / 2, 2]);
});

it("shows a building's reasons, with its name as text", async () => {
  await page.click('#buildings tbody tr:last-child button');
  expect(await textOf('#reasons')).toContain(`${HOSTILE}Lee, FLOutlook high: Estimate: at 165 mph`);
  expect([await page.title(), await page.$('#explorer img')]).toEqual(['in.csv', null]);
});

it('downloads the filtered rows', async () => {
  const downloadPath = folder();
  await (await browser.target().createCDPSession()).send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath,
  });
  await page.click('#download');
  await until(() => statSync(join(downloadPath, 'buildings.csv'), { throwIfNoEntry: false })?.size, 'the download');
  expect(parse(readText(downloadPath, 'buildings.csv'), { columns: true })).toMatchObject([
    { id: 'b5991', insured_value: '6991', outlook: 'high' },
    { id: 'b5997', name: `'${HOSTILE}` },
  ]);
});

it('has no console error and no serious axe-core finding', async () => {
  expect(faults).toEqual([]);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  expect(violations.filter(({ impact }) => ['serious', 'critical'].includes(impact)).map(({ id }) => id)).toEqual([]);
});
