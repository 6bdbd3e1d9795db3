import { terrainExposure } from '../checks/site/exposure.ts';
import { heightRange } from '../checks/site/height.ts';
import { hillColumn } from '../checks/site/hill.ts';
import { isSteepFlatRoof, roofRange } from '../checks/site/roof.ts';
import { UserError } from '../errors.ts';
import { type Building, type BuildingKey, groupKeys } from '../facts/columns/building.ts';
import { TILE_PROPERTY_COLUMNS } from '../facts/columns/tile.ts';
import { cellReader } from './cells/forms.ts';
import { buildingForm } from './layout.ts';
import { Fault } from './problems.ts';

/** One `--assume column=value`. */
export interface Assumption {
  key: BuildingKey;
  value: unknown;
  /** What a row that used it says. */
  text: string;
  /** The cover that it matters to, if only one. */
  cover?: Building['cover'];
  /** Applied after the wind field and the tiles file have had their turn. */
  isLate: boolean;
}

/** The others depend on these, so they are filled first. */
const FIRST: readonly BuildingKey[] = ['cover', 'edition'];

export function parseAssumptions(assume: Record<string, string>): Assumption[] {
  const assumptions = Object.entries(assume).map(([column, text]): Assumption => {
    const form = buildingForm(column, '--assume');
    const key = form.key as BuildingKey;
    const value = text.trim() === '' || key === 'id' ? undefined : cellReader(form, 'point')(text.trim());
    if (value instanceof Fault) throw new UserError(`--assume ${column}=${text}: ${value.message}`);
    if (value === undefined)
      throw new UserError(`--assume ${column}=${text} assumes nothing. Give a value for a column other than id.`);
    const cover = (['tile', 'shingle'] as const).find((group) => groupKeys(group).includes(key));
    return {
      key,
      value,
      text: `assumed ${form.name}=${text.trim()}`,
      cover,
      isLate: key === 'windMph' || key in TILE_PROPERTY_COLUMNS,
    };
  });
  return assumptions.sort((a, b) => Number(FIRST.includes(b.key)) - Number(FIRST.includes(a.key)));
}

const heightOf = (building: Building) => heightRange(building, roofRange(building));
const hasSize = (building: Building) =>
  (building.tileLengthIn ?? building.tileWidthIn ?? building.tileFactorFt3) !== undefined;

/** An assumption fills what is unknown. It never overrides or contradicts what another column of the row says. */
const FITS: Partial<Record<BuildingKey, (building: Building, value: never) => boolean>> = {
  heightFt(building, value: number) {
    const { minFt, maxFt, source } = heightOf(building);
    return source === 'nothing' || (minFt < maxFt && value >= minFt && value <= maxFt);
  },
  stories: (building) => heightOf(building).source === 'nothing',
  buildingHeightFt: (building) => heightOf(building).source === 'nothing',
  slopeDeg: (building, value: number) =>
    value >= roofRange(building).minDeg &&
    value <= roofRange(building).maxDeg &&
    !isSteepFlatRoof({ ...building, slopeDeg: value }),
  roofShape: (building, value: 'flat') => !isSteepFlatRoof({ ...building, roofShape: value }),
  exposure(building, value: string) {
    const terrain = terrainExposure(building, building.edition ?? '7-22', heightOf(building).maxFt);
    return !terrain || (terrain.best !== terrain.worst && value >= terrain.best);
  },
  kzt: (building) => !hillColumn(building),
  tornadoMph: ({ edition = '7-22' }) => edition === '7-22',
  attachment: (building) => building.resistanceFtlbf === undefined,
  resistanceFtlbf: ({ attachment = '' }) => !/^\d/.test(attachment),
  shingleClass: (building) => building.shingleId === undefined,
  shingleId: (building) => building.shingleClass === undefined,
  tileId: (building) => !hasSize(building),
  tileFactorFt3: (building) => !hasSize(building),
  tileLengthIn: (building) => building.tileFactorFt3 === undefined,
  tileWidthIn: (building) => building.tileFactorFt3 === undefined,
};

/** Fills the unknown cells of a building, and adds to `used` each assumption that it took. */
export function applyAssumptions(assumptions: readonly Assumption[], building: Building, used: string[]): void {
  for (const { key, value, text, cover } of assumptions) {
    // "Nails" or "screws" of no stated number leave the attachment unknown, but rule out the other kind.
    const isUncounted =
      key === 'attachment' &&
      building.attachment === (String(value).includes('screw') ? 'screws' : /^\d/.test(String(value)) && 'nails');
    if (building[key] !== undefined && !isUncounted) continue;
    if (
      (cover && building.cover !== cover && !(building.cover === undefined && key === 'classLimits')) ||
      FITS[key]?.(building, value as never) === false
    )
      continue;
    (building as Record<string, unknown>)[key] = value;
    used.push(text);
  }
}
