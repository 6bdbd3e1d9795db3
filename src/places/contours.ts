import {
  type Corner,
  eachCrossing,
  type Foot,
  nearestFoot,
  type Path,
  type SegmentTree,
  segmentTree,
} from './segments.ts';

/** The lines and polygons of a wind map. It is plain data. */
export interface Shapes {
  /** Every contour, tagged with its speed. */
  contours: SegmentTree;
  /** The same, for each speed from the lowest. */
  bySpeed: { mph: number; tree: SegmentTree }[];
  /** The convex hull of the contours. */
  hull: SegmentTree;
  /** The rings of every polygon, tagged with its index in `areaSpeeds`. */
  areas: SegmentTree;
  /** 0 for a polygon with no speed. */
  areaSpeeds: number[];
}

const KM_PER_DEGREE = 111.195;
const EAST: Corner = [1, 0];

function convexHull(corners: readonly Corner[]): Corner[] {
  const sorted = corners.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const turnsLeft = (a: Corner, b: Corner, c: Corner) => (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
  return [sorted, sorted.toReversed()].flatMap((run) => {
    const chain: Corner[] = [];
    for (const corner of run) {
      while (chain.length > 1 && !turnsLeft(chain.at(-2) as Corner, chain.at(-1) as Corner, corner)) chain.pop();
      chain.push(corner);
    }
    return chain;
  });
}

/** `contours` are tagged with their speeds. */
export function shapesOf(contours: readonly Path[], polygons: readonly { rings: Corner[][]; mph: number }[]): Shapes {
  const speeds = [...new Set(contours.map(({ tag }) => tag))].sort((a, b) => a - b);
  return {
    contours: segmentTree(contours),
    bySpeed: speeds.map((mph) => ({ mph, tree: segmentTree(contours.filter(({ tag }) => tag === mph)) })),
    hull: segmentTree([{ corners: convexHull(contours.flatMap(({ corners }) => corners)), tag: 0 }]),
    areas: segmentTree(
      polygons.flatMap(({ rings }, tag) => rings.map((ring) => ({ corners: [...ring, ...ring.slice(0, 1)], tag }))),
    ),
    areaSpeeds: polygons.map(({ mph }) => mph),
  };
}

/** The tags of the rings that hold a point: a ray from it crosses each an odd number of times. */
function holding(tree: SegmentTree, point: Corner): number[] {
  const tags = new Set<number>();
  eachCrossing(tree, point, EAST, Infinity, (_, tag) => void (tags.delete(tag) || tags.add(tag)));
  return [...tags];
}

/** Whether a point on a contour can be reached without crossing another, or going round the end of the `nearest`. */
function isInSight({ contours }: Shapes, [x, y]: Corner, foot: Foot, nearest: Foot): boolean {
  let isClear = true;
  eachCrossing(contours, [x, y], [foot.x - x, foot.y - y], 1, (_, tag) => {
    isClear &&= tag === foot.tag;
    return isClear ? undefined : -1;
  });
  const side = (px: number, py: number) => nearest.dx * (py - nearest.y) > nearest.dy * (px - nearest.x);
  return isClear && (!nearest.isEnd || side(x, y) === side(foot.x, foot.y));
}

/** The contour on the other side of a point from its nearest, if there is one. */
function facing(shapes: Shapes, point: Corner, nearest: Foot): { mph: number; distance: number } | undefined {
  const [x, y] = point;
  const rank = shapes.bySpeed.findIndex(({ mph }) => mph === nearest.tag);
  let ahead: { mph: number; distance: number } | undefined;
  eachCrossing(shapes.contours, point, [x - nearest.x, y - nearest.y], Infinity, (steps, mph) => {
    ahead = { mph, distance: steps * nearest.distance };
    return steps;
  });
  // Straight ahead may be the same contour again, as round a peninsula, or open sea. The next speeds may still be in sight.
  const isAhead = ahead !== undefined && ahead.mph !== nearest.tag;
  const candidates = shapes.bySpeed.filter(({ mph }, index) =>
    isAhead ? mph === ahead?.mph : Math.abs(index - rank) === 1,
  );
  const [seen] = candidates
    .flatMap(({ tree }) => nearestFoot(tree, x, y) ?? [])
    .filter((foot) => isInSight(shapes, point, foot, nearest))
    .sort((a, b) => a.distance - b.distance);
  return seen ? { mph: seen.tag, distance: seen.distance } : isAhead ? ahead : undefined;
}

function onContours(shapes: Shapes, point: Corner, radiusKm: number): { mph: number; how: string } | undefined {
  const isCovered =
    holding(shapes.hull, point).length > 0 || nearestFoot(shapes.hull, ...point, radiusKm / KM_PER_DEGREE + 1e-9);
  const nearest = isCovered ? nearestFoot(shapes.contours, ...point) : undefined;
  if (!nearest) return undefined;
  const other = nearest.distance < 1e-9 ? undefined : facing(shapes, point, nearest);
  if (!other) return { mph: nearest.tag, how: `by its ${nearest.tag} mph contour` };
  const mph = nearest.tag + ((other.mph - nearest.tag) * nearest.distance) / (nearest.distance + other.distance);
  const [low, high] = [Math.min(nearest.tag, other.mph), Math.max(nearest.tag, other.mph)];
  return { mph: Math.ceil(mph - 1e-6), how: `between its ${low} and ${high} mph contours` };
}

/**
 * The speed at a position. A polygon gives its own, the highest of several; one with no speed gives 0, whatever else is
 * there. Between two contours the speed is linear in the distance to each, and beyond the last it is that contour's.
 */
export function speedOnMap(shapes: Shapes, point: Corner, radiusKm: number): { mph: number; how: string } | undefined {
  const speeds =
    shapes.areaSpeeds.length > 0 ? holding(shapes.areas, point).map((index) => shapes.areaSpeeds[index] ?? 0) : [];
  if (speeds.length > 0) return { mph: speeds.includes(0) ? 0 : Math.max(...speeds), how: 'by its polygon' };
  return onContours(shapes, point, radiusKm);
}
