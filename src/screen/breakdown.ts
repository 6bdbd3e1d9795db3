import { isAbroad } from '../checks/building.ts';
import { toUltimateMph } from '../checks/site/site.ts';
import { STATUSES, type Verdict } from '../checks/verdict.ts';
import type { Building } from '../facts/columns/building.ts';
import { remembered } from '../ingest/cells/remembered.ts';
import { stateCode } from '../places/names.ts';
import type { Screened } from './result-line.ts';
import { addSum, sumsUnder, type Tally } from './tally.ts';

/** The first label of each key in a tally's breakdown. */
export type Dimension =
  | 'state'
  | 'cover'
  | 'wind'
  | 'capacity'
  | 'best capacity'
  | 'first missing'
  | 'only missing'
  | 'needs'
  | 'known'
  | 'assumption';

/** The facts whose completeness the summary shows, and how to tell that a row gives each. */
export const FACTS: Record<string, (building: Building) => unknown> = {
  'Wind speed': (b) => b.windMph,
  'Roof cover': (b) => b.cover,
  'Fastening or shingle class': (b) =>
    b.resistanceFtlbf ?? b.shingleClass ?? b.shingleId ?? b.rasMfFtlbf ?? b.attachment?.match(/^\d/)?.[0],
  Exposure: (b) => b.exposure ?? b.roughness,
  'Height or stories': (b) => b.heightFt ?? b.stories ?? b.storiesMin ?? b.buildingHeightFt ?? b.eaveHeightFt,
  'Roof shape': (b) => b.roofShape,
  'Roof slope or its band': (b) => b.slopeDeg ?? b.slopeMinDeg ?? b.slopeMaxDeg,
  Position: (b) => b.latitude,
  'Insured value': (b) => b.insuredValue,
};

export function knownFacts(building: Building): string[] {
  return Object.keys(FACTS).filter((name) => FACTS[name]?.(building) !== undefined);
}

export const CURVE_MPH = { min: 60, max: 260 } as const;

const stateLabel = remembered((text) => stateCode(text) ?? 'other');

function placeLabel(building: Building): string {
  if (isAbroad(building)) return 'abroad';
  const territory =
    building.country !== undefined && /^(PR|VI|GU|AS|MP)$/i.test(building.country) ? building.country : undefined;
  const state = territory ?? building.state;
  return state === undefined ? 'not given' : stateLabel(state);
}

/** Editions differ in the basis of their speeds, so the summary puts them all at the ultimate level. */
function ultimateMph({ site }: Verdict, mph: number | undefined): number | undefined {
  return site && mph !== undefined ? toUltimateMph(site, mph) : undefined;
}

function needOf({ cover }: Building, { required: [first] }: Verdict): string | undefined {
  if (first === undefined) return undefined;
  if (cover === 'tile')
    return first === 'none' ? 'Tile: more than any Table 7 attachment' : 'Tile: a Table 7 attachment';
  const name = first.replace('if shingle: ', '');
  return `${cover ? 'Shingle' : 'Cover unknown; if shingle'}: ${name === 'none' ? 'more than class H' : `class ${name}`}`;
}

/** Adds a building to the figures of the summary report, and its position and status to `points`. */
export function addToBreakdown(
  tally: Tally,
  points: number[],
  { row, building, verdict }: Screened,
  known: readonly string[],
): void {
  const { insuredValue, currency = '' } = building;
  const { status, missing } = verdict;
  const add = (dimension: Dimension, label: string | number | undefined, more = '') => {
    if (label !== undefined)
      addSum(
        sumsUnder(tally, `${dimension}\t${label}\t${more}`),
        currency,
        1,
        insuredValue ?? 0,
        Number(insuredValue !== undefined),
      );
  };
  const onCurve = (mph?: number) =>
    mph === undefined ? undefined : Math.min(CURVE_MPH.max + 1, Math.ceil(mph - 1e-6));
  const windMph = ultimateMph(verdict, verdict.windMph);
  add('state', placeLabel(building), status);
  add('cover', building.cover ?? 'unknown', status);
  add('wind', windMph === undefined ? 'unknown' : Math.max(100, Math.min(180, Math.floor(windMph / 10) * 10)), status);
  add('capacity', onCurve(ultimateMph(verdict, verdict.maxWindMph)));
  add('best capacity', onCurve(ultimateMph(verdict, verdict.maxWindBestMph)));
  for (const name of known) add('known', name);
  for (const text of verdict.assumptions) if (text.startsWith('assumed ')) add('assumption', text);
  add('needs', needOf(building, verdict));
  if (status === 'undetermined') {
    add('first missing', missing[0]);
    if (missing.length === 1) add('only missing', missing[0]);
    tally.ranked.undetermined.push([row, insuredValue ?? verdict.utilization ?? 0]);
  }
  if (status === 'fail' || status === 'pass')
    tally.ranked[status].push([row, verdict.utilization ?? verdict.utilizationMin ?? 1]);
  if (building.latitude !== undefined && building.longitude !== undefined && !isAbroad(building)) {
    points.push(building.longitude, building.latitude, STATUSES.indexOf(status));
  }
}
