import { geoDistance } from 'd3-geo';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PointSet } from '../../src/places/point-set.ts';
import { nearestPoint, pointTree } from '../../src/places/point-tree.ts';

it('finds the point that measuring every great circle finds', () => {
  const step = fc.noBias(fc.integer({ min: 0, max: 60 }));
  const set = new PointSet();
  const points = fc
    .sample(fc.tuple(step, step), { numRuns: 1500, seed: 2 })
    .map(([x, y]) => [-150 + x / 20, 60 + y / 20]);
  for (const [x, y] of points) set.add(x, y, 100);
  expect(set.points).toHaveLength(3 * new Set(points.map(String)).size);
  const nearest = nearestPoint(pointTree(set.points), 50);
  for (const [x, y] of fc.sample(fc.tuple(step, step), { numRuns: 200, seed: 3 })) {
    const from = [-150.013 + x / 19, 60.007 + y / 21];
    expect(nearest(...from).km).toBeCloseTo(Math.min(...points.map((point) => geoDistance(from, point))) * 6371, 1);
  }
});

it('takes the higher of two as near, looks across the 180th meridian, and shares its memory', () => {
  const tree = pointTree(Float64Array.of(-80.25, 25, 140, -80.75, 25, 150, 179.99, 52, 160));
  const nearest = nearestPoint(tree, 30);
  expect([nearest(-80.5, 25)?.mph, nearest(-179.99, 52)?.mph, nearest(-82, 25)]).toEqual([150, 160, undefined]);
  expect(tree.buffer).toBeInstanceOf(SharedArrayBuffer);
});
