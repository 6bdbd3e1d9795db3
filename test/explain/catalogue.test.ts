import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CATALOGUE, wordsOf } from '../../src/explain/words.ts';
import { ROOT, readText } from '../support/command.ts';

it('words every code in plain ASCII that cannot be taken for two items of a list', () => {
  const words = Object.entries(CATALOGUE).map(([code, { example }]) => wordsOf({ code, ...example }));
  expect(words.filter((text) => /undefined|NaN|\[object|; |[^ -~]/.test(text))).toEqual([]);
  expect(new Set(words).size).toBe(words.length);
});

it('has no entry that nothing raises', () => {
  const source = ['facts', 'checks', 'ingest', 'screen', 'explain/findings']
    .flatMap((layer) => readdirSync(join(ROOT, 'src', layer), { recursive: true }).map((file) => join(layer, file)))
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => readText(ROOT, 'src', file).match(/code: [^,}]+/g) ?? [])
    .join();
  expect(Object.keys(CATALOGUE).filter((code) => !source.includes(`'${code}'`))).toEqual([]);
});
