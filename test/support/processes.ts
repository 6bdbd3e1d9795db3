import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { pdfsIn, readCsv, readText } from './command.ts';

/** The state and parent of a process, on Linux. */
function statusOf(pid) {
  try {
    const [state, parent] = readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ');
    return { state, parent: Number(parent) };
  } catch {
    return undefined;
  }
}

export const isRunning = (pid) => (statusOf(pid)?.state ?? 'Z') !== 'Z';

/** The one child of a run that is printing: its browser. */
export function browserOf(pid) {
  return readdirSync('/proc')
    .map(Number)
    .find((other) => statusOf(other)?.parent === pid && isRunning(other));
}

export function expectWholePdfs(dir) {
  for (const file of pdfsIn(dir, 'out/reports'))
    expect(readText(dir, 'out/reports', file).trimEnd().endsWith('%%EOF'), file).toBe(true);
}

/** The folder holds a whole report for every row of the results, and nothing else. */
export function expectAllReports(dir, count) {
  const named = readCsv(dir, 'out/results.csv').map(({ report }) => report.replace('reports/', ''));
  expect(named).toHaveLength(count);
  expect(readdirSync(`${dir}/out/reports`).sort()).toEqual(named.sort());
  expectWholePdfs(dir);
}
