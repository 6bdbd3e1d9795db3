import { satisfies } from 'semver';
import { expect, it } from 'vitest';
import { sourceHash } from '../pipelines/source-hash.mjs';
import { folder, ROOT, readText, roofwind } from './support/command.ts';

const manifest = JSON.parse(readText(ROOT, 'package.json'));
const { packages } = JSON.parse(readText(ROOT, 'package-lock.json'));

it.concurrent.each([
  ['18.20.8', 2],
  ['20.3.0', 2],
  ['20.19.4', 2],
  ['20.19.5', 0],
  ['20.20.0', 0],
  ['21.7.3', 2],
  ['22.0.0', 0],
  ['24.1.0', 0],
])('on Node %s exits with %i', async (version, code) => {
  const dir = folder({ 'as.cjs': `Object.defineProperty(process.versions, 'node', { value: '${version}' });` });
  const stderr = code
    ? `roofwind: this is Node ${version}, and roofwind needs 20.19.5 or a later 20, or 22.0.0 or later. Install one of those.\n`
    : '';
  expect(await roofwind(dir, ['--help'], { env: { NODE_OPTIONS: '--require ./as.cjs' } })).toMatchObject({
    code,
    stderr,
  });
});

it('asks for a Node that every dependency accepts, in the README too', () => {
  const floors = manifest.engines.node.match(/\d+\.\d+\.\d+/g);
  const unmet = Object.entries(packages).filter(
    ([, { engines, dev, optional }]) =>
      !dev && !optional && engines?.node && !floors.every((floor) => satisfies(floor, engines.node)),
  );
  expect(unmet.map(([path, { engines }]) => `${path} ${engines.node}`)).toEqual([]);
  expect(readText(ROOT, 'README.md')).toContain(`Node ${floors[0]}`);
});

it('pins by dependencies, which reach an installed copy, and has one copy of each pinned package', () => {
  expect(manifest.overrides).toBeUndefined();
  for (const name of ['unifont', '@astrojs/sitemap'])
    expect(
      Object.keys(packages)
        .filter((path) => path.endsWith(`node_modules/${name}`))
        .map((path) => packages[path].version),
    ).toEqual([manifest.dependencies[name]]);
});

it('gives the same build id on Windows, and another for other source', () => {
  const linux = [
    ['src/a/b.ts', 'one\n'],
    ['src/aZ.ts', 'two\n'],
  ];
  expect(
    sourceHash([
      ['src\\aZ.ts', 'two\r\n'],
      ['src\\a\\b.ts', 'one\r\n'],
    ]),
  ).toBe(sourceHash(linux));
  expect(sourceHash([linux[0], ['src/aZ.ts', 'three\n']])).not.toBe(sourceHash(linux));
});
