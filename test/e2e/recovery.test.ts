import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { manyRows } from '../support/buildings.ts';
import { folder, pdfsIn, ROOT, readText, roofwind, start, startProcess, toCsv, until } from '../support/command.ts';
import { browserOf, expectAllReports, expectWholePdfs, isRunning } from '../support/processes.ts';

const COUNT = 40;
const ARGS = ['screen', 'in.csv', '--pdf', 'all'];

async function startPrinting() {
  const dir = folder({ 'in.csv': toCsv(manyRows(COUNT)) });
  const run = start(dir, ARGS);
  await until(() => pdfsIn(dir, 'out/reports').length >= 3, 'the first reports');
  return { dir, run, browser: browserOf(run.child.pid) };
}

// The browser's process is found through /proc.
describe.runIf(process.platform === 'linux')('a run that is cut short', () => {
  it.each(['SIGKILL', 'SIGINT'])(
    'by %s leaves whole files and no browser, and the same command finishes it',
    async (signal) => {
      const { dir, run, browser } = await startPrinting();
      expect(isRunning(browser)).toBe(true);
      process.kill(run.child.pid, signal);
      await run.done;
      await until(() => !isRunning(browser), 'the browser to exit');
      const done = pdfsIn(dir, 'out/reports').length;
      expect(done).toBeLessThan(COUNT);
      expectWholePdfs(dir);

      const again = await roofwind(dir, ARGS);
      expect(again.code).toBe(0);
      expect(Number(/(\d+) unchanged/.exec(again.stdout)[1])).toBeGreaterThanOrEqual(done);
      expectAllReports(dir, COUNT);
      expect(readdirSync(join(dir, 'out/.roofwind'))).toEqual(['screen.jsonl', 'shared.jsonl']);
    },
  );

  it('by the death of its browser starts another and prints every report', async () => {
    const { dir, run, browser } = await startPrinting();
    process.kill(browser, 'SIGKILL');
    expect(pdfsIn(dir, 'out/reports').length).toBeLessThan(COUNT);
    expect((await run.done).code).toBe(0);
    expectAllReports(dir, COUNT);
  });

  it('by a write that fails leaves the earlier results as they were', async () => {
    const dir = folder({ 'in.csv': toCsv(manyRows(5000)), 'out/results.csv': 'earlier' });
    // A limit on file size fails a write half way, as a full disk does.
    const limited = [
      '-c',
      'ulimit -f 200; exec "$@"',
      'sh',
      process.execPath,
      join(ROOT, 'dist/bin/roofwind.js'),
      'screen',
      'in.csv',
      '--pdf',
      'none',
    ];
    expect(await startProcess('sh', limited, { cwd: dir }).done).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/Cannot write to out.*run the same command again.\n$/),
    });
    expect([readdirSync(join(dir, 'out')), readText(dir, 'out/results.csv')]).toEqual([['results.csv'], 'earlier']);
  });

  it('does not mix with a second run into its folder', async () => {
    const { dir, run } = await startPrinting();
    process.kill(run.child.pid, 'SIGSTOP');
    const second = await roofwind(dir, ['screen', 'in.csv', '--pdf', 'none', '--assume', 'kzt=2']);
    process.kill(run.child.pid, 'SIGCONT');
    expect(second).toMatchObject({ code: 2, stderr: expect.stringContaining(`process ${run.child.pid}`) });
    expect((await run.done).code).toBe(0);
    expectAllReports(dir, COUNT);
  });
});
