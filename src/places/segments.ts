/** Longitude and latitude. */
export type Corner = readonly [number, number];

/** A line or ring, with the number that its segments carry. */
export interface Path {
  corners: readonly Corner[];
  tag: number;
}

/** Segments in a tree of boxes. It is plain data in shared memory, so every thread has the one copy. */
export interface SegmentTree {
  /** Two ends, the tag, and which ends are those of an open line: 1 for the first and 2 for the second. */
  segments: Float64Array;
  /** West, south, east and north of each node. Node n has the children 2n + 1 and 2n + 2, which halve its segments. */
  boxes: Float64Array;
}

const WIDTH = 6;
const LEAF = 8;
const shared = (length: number) => new Float64Array(new SharedArrayBuffer(8 * length));

export function segmentTree(paths: readonly Path[]): SegmentTree {
  type Segment = [number, number, number, number, number, number];
  const all = paths.flatMap(({ corners, tag }) => {
    const isOpen = String(corners[0]) !== String(corners.at(-1));
    return corners.slice(1).map(([x, y], at): Segment => {
      const ends = isOpen ? Number(at === 0) + 2 * Number(at === corners.length - 2) : 0;
      return [corners[at]?.[0] ?? x, corners[at]?.[1] ?? y, x, y, tag, ends];
    });
  });
  const depth = Math.max(0, Math.ceil(Math.log2(all.length / LEAF)));
  const tree = { segments: shared(all.length * WIDTH), boxes: shared(4 * 2 ** (depth + 1)) };
  function build(node: number, from: number, own: Segment[]): void {
    let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const [x0, y0, x1, y1] of own)
      [west, south, east, north] = [
        Math.min(west, x0, x1),
        Math.min(south, y0, y1),
        Math.max(east, x0, x1),
        Math.max(north, y0, y1),
      ];
    tree.boxes.set([west, south, east, north], 4 * node);
    if (own.length <= LEAF) {
      tree.segments.set(own.flat(), from * WIDTH);
      return;
    }
    own.sort(east - west > north - south ? (a, b) => a[0] + a[2] - b[0] - b[2] : (a, b) => a[1] + a[3] - b[1] - b[3]);
    const half = own.length >> 1;
    build(2 * node + 1, from, own.slice(0, half));
    build(2 * node + 2, from + half, own.slice(half));
  }
  build(0, 0, all);
  return tree;
}

/** A point on a segment, with its distance in degrees of latitude. */
export interface Foot {
  x: number;
  y: number;
  distance: number;
  tag: number;
  /** The segment's direction. */
  dx: number;
  dy: number;
  /** It is the very end of an open line. */
  isEnd: boolean;
}

const at = (numbers: Float64Array, index: number): number => numbers[index] as number;

/** The nearest point of any segment, if one is within `reach`. The ground is taken as flat round the position. */
export function nearestFoot(
  { segments, boxes }: SegmentTree,
  x: number,
  y: number,
  reach = Infinity,
): Foot | undefined {
  const squeeze = Math.cos((y * Math.PI) / 180);
  let [least, found, along] = [reach * reach, -1, 0];
  function gap(node: number): number {
    const across = Math.max(at(boxes, 4 * node) - x, 0, x - at(boxes, 4 * node + 2)) * squeeze;
    const up = Math.max(at(boxes, 4 * node + 1) - y, 0, y - at(boxes, 4 * node + 3));
    return across * across + up * up;
  }
  function visit(node: number, from: number, count: number): void {
    if (count > LEAF) {
      const half = count >> 1;
      const [left, right] = [gap(2 * node + 1), gap(2 * node + 2)];
      if (left <= right && left < least) visit(2 * node + 1, from, half);
      if (right < least) visit(2 * node + 2, from + half, count - half);
      if (left > right && left < least) visit(2 * node + 1, from, half);
      return;
    }
    for (let index = from * WIDTH; index < (from + count) * WIDTH; index += WIDTH) {
      const ax = (at(segments, index) - x) * squeeze;
      const ay = at(segments, index + 1) - y;
      const dx = (at(segments, index + 2) - x) * squeeze - ax;
      const dy = at(segments, index + 3) - y - ay;
      const t = Math.max(0, Math.min(1, -(ax * dx + ay * dy) / (dx * dx + dy * dy || 1)));
      const squared = (ax + t * dx) ** 2 + (ay + t * dy) ** 2;
      if (squared < least) [least, found, along] = [squared, index, t];
    }
  }
  if (segments.length > 0 && gap(0) < least) visit(0, 0, segments.length / WIDTH);
  if (found < 0) return undefined;
  const [x0, y0, ends] = [at(segments, found), at(segments, found + 1), at(segments, found + 5)];
  const [dx, dy] = [at(segments, found + 2) - x0, at(segments, found + 3) - y0];
  const isEnd = (along === 0 && ends % 2 === 1) || (along === 1 && ends >= 2);
  return {
    x: x0 + along * dx,
    y: y0 + along * dy,
    distance: Math.sqrt(least),
    tag: at(segments, found + 4),
    dx,
    dy,
    isEnd,
  };
}

/**
 * Calls back for each segment that the ray from a point crosses, with how many steps of (dx, dy) along it does so. It
 * looks no further than `reach`, or than what the call returns.
 */
export function eachCrossing(
  { segments, boxes }: SegmentTree,
  [x, y]: Corner,
  [dx, dy]: Corner,
  reach: number,
  onCross: (steps: number, tag: number) => number | undefined,
): void {
  let limit = reach;
  /** Whether the ray meets a box. A ray along an axis gives NaN for a side that it lies on, which then bars nothing. */
  function meets(node: number): boolean {
    const [x0, x1] = [(at(boxes, 4 * node) - x) / dx, (at(boxes, 4 * node + 2) - x) / dx];
    const [y0, y1] = [(at(boxes, 4 * node + 1) - y) / dy, (at(boxes, 4 * node + 3) - y) / dy];
    return !(
      Math.max(0, Math.min(x0, x1), Math.min(y0, y1)) >
      Math.min(limit, Math.max(x0, x1), Math.max(y0, y1)) + 1e-9
    );
  }
  function visit(node: number, from: number, count: number): void {
    if (!meets(node)) return;
    if (count > LEAF) {
      visit(2 * node + 1, from, count >> 1);
      visit(2 * node + 2, from + (count >> 1), count - (count >> 1));
      return;
    }
    for (let index = from * WIDTH; index < (from + count) * WIDTH; index += WIDTH) {
      const [ax, ay] = [at(segments, index) - x, at(segments, index + 1) - y];
      const [bx, by] = [at(segments, index + 2) - x, at(segments, index + 3) - y];
      const [sideA, sideB] = [dx * ay - dy * ax, dx * by - dy * bx];
      // A corner on the ray counts for one side only, so that two segments which meet there are crossed once.
      if (sideA > 0 === sideB > 0) continue;
      const steps = (ax * by - ay * bx) / (sideB - sideA);
      if (steps >= 0 && steps <= limit) limit = onCross(steps, at(segments, index + 4)) ?? limit;
    }
  }
  if (segments.length > 0) visit(0, 0, segments.length / WIDTH);
}
