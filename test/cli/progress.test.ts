import { expect, it } from 'vitest';
import { startProgress } from '../../src/cli/progress.ts';

function shown(isTTY, moments) {
  const writes = [];
  let clock = 0;
  const progress = startProgress('Printing', 'PDFs', { isTTY, write: (text) => writes.push(text) }, () => clock);
  for (const [ms, count] of moments) {
    clock = ms;
    progress.update(count, count / 400);
  }
  progress.finish();
  return writes;
}

it('draws a bar with rate and time left on a terminal, and clears it', () => {
  expect(shown(true, [[10_000, 100]])).toEqual([
    `\r\x1b[KPrinting ${'█'.repeat(5)}${'░'.repeat(15)} 25%, 100 PDFs, 10/s, 30 s left`,
    '\r\x1b[K',
  ]);
});

it('writes occasional plain lines otherwise, and nothing for short work', () => {
  expect(
    shown(false, [
      [500, 5],
      [10_000, 100],
      [10_500, 105],
      [20_000, 200],
    ]),
  ).toEqual(['Printing: 25%, 100 PDFs, 10/s, 30 s left\n', 'Printing: 50%, 200 PDFs, 10/s, 20 s left\n']);
});
