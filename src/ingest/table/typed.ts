import { centreOf, type Geometry, projected } from './features.ts';
import { headerKey } from './header.ts';

// GeoJSON and Parquet hold typed values under named columns. These make cells of them.

export function cellOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') return Number.isInteger(value) ? String(value) : String(Number(value.toPrecision(15)));
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : value.toISOString().slice(0, 10);
  if (value instanceof Uint8Array) return '';
  if (typeof value !== 'object') return String(value);
  return JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? String(part) : part));
}

const POSITION_HEADERS = [
  ['longitude', 'lon', 'long', 'lng'],
  ['latitude', 'lat'],
];

/** Adds the columns of the position to a header that lacks them, and makes the function that fills their blanks. */
export function positionFiller(path: string, header: string[]): (cells: string[], geometry?: Geometry | null) => void {
  const columns = POSITION_HEADERS.map((names) => {
    const index = header.findIndex((name) => names.includes(headerKey(name)));
    return index < 0 ? header.push(names[0] as string) - 1 : index;
  });
  return (cells, geometry) => {
    const centre = centreOf(geometry);
    if (!centre || columns.every((index) => cells[index])) return;
    if (Math.abs(centre[0]) > 360 || Math.abs(centre[1]) > 360)
      throw projected(path, `it has the point ${centre.slice(0, 2).join(', ')}`);
    for (const [axis, index] of columns.entries()) cells[index] = cellOf(centre[axis]);
  };
}
