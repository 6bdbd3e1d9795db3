import type { Building } from '../../facts/columns/building.ts';
import { gravityMomentFtlbf, LIGHTEST_TILE_LB } from '../../standards/esr-2015p/table-6.ts';
import {
  ATTACHMENTS,
  type Attachment,
  adjustedResistanceFtlbf,
  GENERIC_GRAVITY_FTLBF,
  LONG_LAP_IN,
  MOUNTINGS,
  PROFILES,
  type Profile,
  SHEATHINGS,
  type Sheathing,
  sheathingClass,
  type Table7Row,
  table7Row,
} from '../../standards/esr-2015p/table-7.ts';
import { EPSILON } from '../../standards/numbers.ts';
import type { Spread } from '../verdict.ts';
import { allowsTable7 } from './limits.ts';

/** One cell of Table 7 that the unknown mounting, sheathing and profile allow. */
export interface Table7Cell {
  row: Table7Row;
  sheathing: Sheathing;
  profile: Profile;
  tableFtlbf: number;
  genericFtlbf: number;
}

export interface AttachmentOption {
  attachment: Attachment;
  /** False for the 4 in lap on a tile whose lap is less; its cells are then the plain ring-shank ones. */
  isOffered: boolean;
  /** Empty where Table 7 has no value. */
  cells: readonly Table7Cell[];
}

function listOptions(
  { mounting, tileProfile }: Building,
  sheathing: Sheathing | undefined,
  isShortLap: boolean,
): AttachmentOption[] {
  return ATTACHMENTS.map((attachment) => {
    const isOffered = !(isShortLap && attachment === '2-ring-shank-4in-lap');
    const cells = MOUNTINGS.filter((one) => !mounting || one === mounting).flatMap((oneMounting) =>
      (sheathing ? [sheathing] : SHEATHINGS).flatMap((oneSheathing) => {
        const row = table7Row(oneMounting, isOffered ? attachment : '2-ring-shank', oneSheathing);
        const genericFtlbf = GENERIC_GRAVITY_FTLBF[oneMounting];
        const profiles = tileProfile ? [tileProfile] : PROFILES;
        return row
          ? profiles.map((profile) => ({
              row,
              sheathing: oneSheathing,
              profile,
              tableFtlbf: row[profile],
              genericFtlbf,
            }))
          : [];
      }),
    );
    return { attachment, isOffered, cells };
  });
}

const listed = new Map<number, readonly AttachmentOption[]>();

/** Every Table 7 attachment with the cells that could apply; none where the table cannot be used at all. */
export function attachmentOptions(building: Building): readonly AttachmentOption[] {
  const { mounting, sheathingIn, tileProfile, headLapIn } = building;
  const sheathing = sheathingIn === undefined ? undefined : sheathingClass(sheathingIn);
  if (mounting === 'counter-batten' || (sheathingIn !== undefined && !sheathing) || !allowsTable7(building)) return [];
  const isShortLap = headLapIn !== undefined && headLapIn < LONG_LAP_IN - EPSILON;
  const key =
    (mounting ? MOUNTINGS.indexOf(mounting) : 3) * 64 +
    (sheathing ? SHEATHINGS.indexOf(sheathing) : 3) * 16 +
    (tileProfile ? PROFILES.indexOf(tileProfile) : 3) * 4 +
    Number(isShortLap);
  let options = listed.get(key);
  if (!options) {
    options = listOptions(building, sheathing, isShortLap);
    listed.set(key, options);
  }
  return options;
}

/** Mg of the lightest or the heaviest tile that the row allows. */
export function gravityBoundFtlbf({ tileWeightLb }: Building, worst: boolean): number {
  return gravityMomentFtlbf(tileWeightLb ?? (worst ? LIGHTEST_TILE_LB : Number.POSITIVE_INFINITY));
}

export function cellResistanceFtlbf(cell: Table7Cell, gravityFtlbf: number): number {
  return adjustedResistanceFtlbf(cell.tableFtlbf, cell.genericFtlbf, gravityFtlbf);
}

/** The weakest or the strongest of one or more cells. */
export function extremeCell(cells: readonly Table7Cell[], gravityFtlbf: number, worst: boolean): Table7Cell {
  let extreme = cells[0] as Table7Cell;
  let extremeFtlbf = cellResistanceFtlbf(extreme, gravityFtlbf);
  for (let index = 1; index < cells.length; index++) {
    const cell = cells[index] as Table7Cell;
    const ftlbf = cellResistanceFtlbf(cell, gravityFtlbf);
    if (worst ? ftlbf < extremeFtlbf : ftlbf > extremeFtlbf) {
      extreme = cell;
      extremeFtlbf = ftlbf;
    }
  }
  return extreme;
}

/** The least resistance that an attachment has over the row's unknowns; undefined where it is not on offer. */
export function leastResistanceFtlbf(option: AttachmentOption, gravityFtlbf: number): number | undefined {
  if (!option.isOffered || option.cells.length === 0) return undefined;
  return cellResistanceFtlbf(extremeCell(option.cells, gravityFtlbf, true), gravityFtlbf);
}

const CELL_FACTS: Record<string, (cell: Table7Cell) => string> = {
  mounting: (cell) => cell.row.mounting,
  sheathing_in: (cell) => cell.sheathing,
  tile_profile: (cell) => cell.profile,
};

const spreadsOfCells = new WeakMap<readonly Table7Cell[], Spread[]>();

/** For each fact, the widest ratio between two cells that differ in that fact alone. */
export function cellSpreads(cells: readonly Table7Cell[]): readonly Spread[] {
  let spreads = spreadsOfCells.get(cells);
  if (!spreads) {
    spreads = Object.keys(CELL_FACTS).map((column) => {
      const others = Object.entries(CELL_FACTS).filter(([other]) => other !== column);
      const ratios = cells.flatMap((a) =>
        cells.filter((b) => others.every(([, fact]) => fact(a) === fact(b))).map((b) => a.tableFtlbf / b.tableFtlbf),
      );
      return [column, Math.max(1, ...ratios)];
    });
    spreadsOfCells.set(cells, spreads);
  }
  return spreads;
}
