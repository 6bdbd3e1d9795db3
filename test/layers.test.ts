import { readdirSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT, readText } from './support/command.ts';

/** The top folder under src, or the package, of everything that a folder's files import. */
function importsOf(layer) {
  const dir = join(ROOT, 'src', layer);
  const files = readdirSync(dir, { recursive: true }).filter((file) => file.endsWith('.ts'));
  const targets = files.flatMap((file) =>
    [...readText(dir, file).matchAll(/(?:from |import\()'([^']+)'/g)].map(([, path]) =>
      path.startsWith('.') ? relative(join(ROOT, 'src'), join(dir, dirname(file), path)).split(sep)[0] : path,
    ),
  );
  return [...new Set(targets)].sort();
}

it('keeps the core free of Node, of packages and of the layers above it', () => {
  expect(importsOf('standards')).toEqual(['standards']);
  expect(importsOf('checks')).toEqual(['checks', 'explain', 'facts', 'standards']);
});

it.each(['ingest', 'print', 'output'])('keeps %s from importing the layers above it', (layer) => {
  expect(importsOf(layer).filter((target) => ['..', 'cli', 'screen', 'website', 'tables'].includes(target))).toEqual(
    [],
  );
});
