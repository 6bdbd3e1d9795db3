import { stateOf, type Table } from '../../explain/section.ts';
import type { Building } from '../../facts/columns/building.ts';
import { type Answer, allOf, holds, not } from '../../standards/answers.ts';
import { LOW_RISE_FT } from '../../standards/asce7/roof-coefficients.ts';
import { TILE_LIMITS, tileFactorFt3 } from '../../standards/ibc/tile.ts';
import { EPSILON, round } from '../../standards/numbers.ts';
import type { Site } from '../site/site.ts';

type Geometry = Pick<Site, 'height' | 'roof'>;

interface Limit {
  rule: string;
  clause: string;
  isMet(building: Building, geometry?: Geometry): Answer;
  /** The value that was found, for the message. */
  found?(building: Building, geometry?: Geometry): string;
}

const { lengthIn, widthIn, minSlopeDeg } = TILE_LIMITS;

const within = (value: number | undefined, min: number, max: number): Answer =>
  value === undefined ? undefined : value >= min - EPSILON && value <= max + EPSILON;

/** Met when a whole range lies inside the limits, broken when none of it does. */
function rangeWithin(from: number, to: number, min: number, max: number): Answer {
  if (from > max + EPSILON || to < min - EPSILON) return false;
  return (from >= min - EPSILON && to <= max + EPSILON) || undefined;
}

const span = (from: number, to: number, unit: string): string =>
  `${round(from, 2)}${from === to ? '' : ` to ${round(to, 2)}`}${unit}`;

const inches = (value = 0): string => `${round(value, 3)} in`;

function layingOf({ laying, attachment }: Building): Building['laying'] {
  if (laying || !attachment) return laying;
  return attachment === 'adhesive' || attachment === 'mortar' ? attachment : 'mechanical';
}

/** A tile factor that no tile within the limits could have breaks the limits on size. */
function isFactorPossible({ tileFactorFt3: factor, momentArmIn }: Building): boolean {
  if (factor === undefined) return true;
  const smallest = tileFactorFt3(lengthIn.min, widthIn.min, momentArmIn);
  return within(factor, smallest - 0.001, tileFactorFt3(lengthIn.max, widthIn.max, momentArmIn) + 0.001) === true;
}

const METHOD_LIMITS: readonly Limit[] = [
  {
    rule: 'Mean roof height at most 60 ft',
    clause: 'ESR-2015P Table 7',
    isMet(_, geometry) {
      if (!geometry) return undefined;
      const { minFt, maxFt, isOpen } = geometry.height;
      return rangeWithin(minFt, isOpen ? Number.POSITIVE_INFINITY : maxFt, 0, LOW_RISE_FT);
    },
    found: (_, geometry) => span(geometry?.height.minFt ?? 0, geometry?.height.maxFt ?? 0, ' ft'),
  },
  {
    rule: 'Slope from 2½:12 to 45° (30° for monoslope)',
    clause: 'ESR-2015P Tables 5A-5D',
    isMet(_, geometry) {
      if (!geometry) return undefined;
      const { shape, minDeg, maxDeg } = geometry.roof;
      const limitDeg = shape === 'monoslope' ? TILE_LIMITS.maxMonoslopeDeg : TILE_LIMITS.maxSlopeDeg;
      return rangeWithin(minDeg, maxDeg, minSlopeDeg, limitDeg);
    },
    found: (_, geometry) =>
      geometry?.roof.shape === 'flat'
        ? 'a flat roof'
        : span(geometry?.roof.minDeg ?? 0, geometry?.roof.maxDeg ?? 0, '°'),
  },
  {
    rule: 'Laid loose on battens, mechanically fastened, or set in mortar or adhesive',
    clause: 'IBC 1609.5.3 (1)',
    isMet: (building) => holds(layingOf(building), (laying) => laying !== 'other'),
  },
  {
    rule: 'Solid sheathing, designed as cladding',
    clause: 'IBC 1609.5.3 (2)',
    isMet: (building) => building.solidSheathing,
  },
  { rule: 'Underlayment to chapter 15', clause: 'IBC 1609.5.3 (3)', isMet: (building) => building.underlayment },
  { rule: 'Single-lapped and interlocking', clause: 'IBC 1609.5.3 (4)', isMet: (building) => building.interlocking },
  {
    rule: 'Head lap at least 2 in',
    clause: 'IBC 1609.5.3 (4)',
    isMet: ({ headLapIn, attachment }) =>
      within(headLapIn, TILE_LIMITS.minHeadLapIn, 99) ?? (attachment === '2-ring-shank-4in-lap' || undefined),
    found: (building) => inches(building.headLapIn),
  },
  {
    rule: 'Tile length 12 to 21 in',
    clause: 'IBC 1609.5.3 (5)',
    isMet: (building) => isFactorPossible(building) && within(building.tileLengthIn, lengthIn.min, lengthIn.max),
    found: (building) =>
      isFactorPossible(building)
        ? inches(building.tileLengthIn)
        : `a tile factor of ${building.tileFactorFt3} ft³, which no such tile has`,
  },
  {
    rule: 'Exposed width 8 to 15 in',
    clause: 'IBC 1609.5.3 (6)',
    isMet: (building) => within(building.tileWidthIn, widthIn.min, widthIn.max),
    found: (building) => inches(building.tileWidthIn),
  },
  {
    rule: 'Tail at most 1.3 in thick',
    clause: 'IBC 1609.5.3 (7)',
    isMet: (building) => within(building.tailThicknessIn, 0, TILE_LIMITS.maxTailIn),
    found: (building) => inches(building.tailThicknessIn),
  },
  {
    rule: 'Two thirds of the tile free of mortar or adhesive',
    clause: 'IBC 1609.5.3 (8)',
    isMet(building) {
      const laying = layingOf(building);
      const isDry = laying === 'mechanical' || laying === 'loose-on-battens';
      return within(building.bondedAreaPct, 0, TILE_LIMITS.maxBondedPct) ?? (isDry || undefined);
    },
    found: (building) => `${building.bondedAreaPct}% bonded`,
  },
];

/** These limit Table 7, not the moment, so a manufacturer's own resistance is free of them. */
const TABLE_7_LIMITS: readonly Limit[] = [
  { rule: 'January mean above 25 °F', clause: 'ESR-2015P 3.0', isMet: (building) => building.mildJanuary },
  { rule: 'No ice damming', clause: 'ESR-2015P 3.0', isMet: (building) => not(building.iceDamming) },
  {
    rule: 'The tile has its own current evaluation report',
    clause: 'ESR-2015P 4.1',
    isMet: (building) => building.evaluationReport,
  },
];

const ALL_LIMITS = [...METHOD_LIMITS, ...TABLE_7_LIMITS];

export function allowsTable7(building: Building): boolean {
  return allOf(building.mildJanuary, not(building.iceDamming), building.evaluationReport) !== false;
}

function limitsFor(building: Building): readonly Limit[] {
  const hasOwnResistance = (building.resistanceFtlbf ?? building.rasMfFtlbf) !== undefined;
  return hasOwnResistance ? METHOD_LIMITS : ALL_LIMITS;
}

/** A message for each limit that is known to be broken. Without `geometry`, only the tile itself is judged. */
export function brokenLimits(building: Building, geometry?: Geometry): string[] {
  const broken: string[] = [];
  for (const limit of limitsFor(building)) {
    if (limit.isMet(building, geometry) !== false) continue;
    const found = limit.found ? `, found ${limit.found(building, geometry)}` : '';
    broken.push(`limit broken: ${limit.rule}${found} (${limit.clause})`);
  }
  return broken;
}

export function limitsTable(building: Building, geometry?: Geometry): Table {
  return {
    caption: 'Each limit of the tile method, as met, broken or to be confirmed',
    head: ['Limit', 'Clause', 'State'],
    rows: limitsFor(building).map((limit) => [limit.rule, limit.clause, stateOf(limit.isMet(building, geometry))]),
  };
}
