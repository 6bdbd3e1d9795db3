import { UserError } from '../errors.ts';
import { type Shapes, shapesOf } from '../places/contours.ts';
import type { Corner, Path } from '../places/segments.ts';
import { Fault, type Reporter } from './problems.ts';
import { type Geometry, projected, runsOf } from './table/features.ts';

/** Far above real use: a national map has some tens of thousands. */
export const MOST_VERTICES = 2_000_000;

const NO_SPEED = new Fault('missing-value', 'The contour has no speed. Give it one, or remove the line.');
const NO_CORNERS = new Fault('missing-value', 'The line or polygon has too few coordinates. Export the layer again.');

const partsOf = (geometry?: Geometry | null): Geometry[] =>
  Array.isArray(geometry?.geometries) ? geometry.geometries.filter(Boolean) : geometry ? [geometry] : [];

export const isShape = (geometry?: Geometry | null): boolean =>
  partsOf(geometry).some(({ type }) => /LineString|Polygon/.test(String(type)));
export const isArea = (geometry?: Geometry | null): boolean =>
  !partsOf(geometry).some(({ type }) => /LineString/.test(String(type)));

/** The contours and polygons of one map, as its features come in. */
export class ShapeBuilder {
  readonly #contours: Path[] = [];
  readonly #polygons: { rings: Corner[][]; mph: number }[] = [];
  #vertices = 0;

  #runs(path: string, coordinates: unknown, least: number, report: Reporter): Corner[][] {
    const runs = runsOf(coordinates).map((run) => run.map(([x, y]): Corner => [x > 180 ? x - 360 : x, y]));
    if (!runs.some((run) => run.length >= least)) report(NO_CORNERS, '');
    const stray = runs.flat().find(([x, y]) => !(Math.abs(x) <= 180 && Math.abs(y) <= 90));
    if (stray) throw projected(path, `it has the point ${stray.join(', ')}`);
    this.#vertices += runs.reduce((count, run) => count + run.length, 0);
    if (this.#vertices > MOST_VERTICES)
      throw new UserError(
        `${path} has more than the limit of ${MOST_VERTICES.toLocaleString('en-US')} vertices. Simplify it, or cut it to the portfolio's region.`,
      );
    return runs;
  }

  add(path: string, geometry: Geometry | null | undefined, mph: number | undefined, report: Reporter): void {
    for (const { type, coordinates } of partsOf(geometry)) {
      if (/LineString/.test(String(type))) {
        if (!mph) report(NO_SPEED, '');
        for (const corners of this.#runs(path, coordinates, 2, report)) this.#contours.push({ corners, tag: mph ?? 0 });
      } else if (/Polygon/.test(String(type))) {
        for (const polygon of type === 'MultiPolygon' && Array.isArray(coordinates) ? coordinates : [coordinates])
          this.#polygons.push({ rings: this.#runs(path, polygon, 3, report), mph: mph ?? 0 });
      }
    }
  }

  /** A polygon with no speed that names no edition or category is withheld from every map. */
  finish(common?: ShapeBuilder): Shapes | undefined {
    const withheld = common && common !== this ? common.#polygons.filter(({ mph }) => mph === 0) : [];
    return this.#vertices + withheld.length > 0
      ? shapesOf(this.#contours, [...this.#polygons, ...withheld])
      : undefined;
  }
}
