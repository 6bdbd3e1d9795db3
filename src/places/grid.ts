/** A position this far from every outline is not in the United States. */
export const OFFSHORE_KM = 25;

/** Cells of half a degree, from American Samoa to the north of Alaska. */
export const GRID = { perDegree: 2, south: -16, columns: 720, rows: 178 } as const;

/** The cell of a position. One that is off the grid has a number that no cell has. */
export function gridCell(longitude: number, latitude: number): number {
  const column = Math.max(0, Math.min(GRID.columns - 1, Math.floor((longitude + 180) * GRID.perDegree)));
  return Math.floor((latitude - GRID.south) * GRID.perDegree) * GRID.columns + column;
}

export const RADIANS = Math.PI / 180;
export const KM_PER_DEGREE = 6371 * RADIANS;
