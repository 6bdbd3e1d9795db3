import type { Outcome } from '../checks/outcome.ts';
import { OUTLOOKS } from '../checks/outlook.ts';
import { wordsOf } from '../explain/words.ts';
import type { Building } from '../facts/columns/building.ts';
import { isAbroad } from '../facts/jurisdiction.ts';
import { toUltimateMph } from '../facts/wind.ts';
import { isOutside } from './priority.ts';
import type { Screened } from './result-line.ts';
import { addSum, sumsUnder, type Tally } from './tally.ts';

/** The first label of each key in a tally's breakdown. */
export type Dimension =
  | 'state'
  | 'outlook'
  | 'region'
  | 'area'
  | 'source'
  | 'tall'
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
  Exposure: (b) => b.exposure ?? b.roughness ?? b.z0,
  'Height or stories': (b) => b.heightFt ?? b.stories ?? b.storiesMin ?? b.buildingHeightFt ?? b.eaveHeightFt,
  'Roof shape': (b) => b.roofShape,
  'Roof slope or its band': (b) => b.slopeDeg ?? b.slopeMinDeg ?? b.slopeMaxDeg,
  'Year built, or age of the roof': (b) => b.roofYear ?? b.roofAge ?? b.yearBuilt,
  Position: (b) => b.latitude,
  'Insured value': (b) => b.insuredValue,
};

export function knownFacts(building: Building): string[] {
  return Object.keys(FACTS).filter((name) => FACTS[name]?.(building) !== undefined);
}

export const CURVE_MPH = { min: 60, max: 260 } as const;

/** Editions differ in the basis of their speeds, so the summary puts them all at the ultimate level. */
function ultimateMph({ situation }: Outcome, mph: number | undefined): number | undefined {
  return situation && mph !== undefined ? toUltimateMph(situation.wind, mph) : undefined;
}

function needOf({ cover }: Building, { needsAsShingle: least, needsAsTile: passing }: Outcome): string | undefined {
  const as = (name: string) => (cover ? name : `Cover unknown; if ${name.toLowerCase()}`);
  if (least) return `${as('Shingle')}: ${least === 'none' ? 'more than class H' : `class ${least}`}`;
  if (typeof passing !== 'object') return undefined;
  return `${as('Tile')}: ${passing.length === 0 ? 'more than any' : 'a'} Table 7 attachment`;
}

/** Adds a building to the figures of the summary report, and its position and outlook to `points`. */
export function addToBreakdown(tally: Tally, points: number[], screened: Screened, known: readonly string[]): void {
  const {
    row,
    evidence: { building, place },
    outcome,
    outlook,
  } = screened;
  const { insuredValue, currency = '' } = building;
  const { status, missing } = outcome;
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
  const windMph = ultimateMph(outcome, outcome.situation?.wind.speed?.max);
  const state = isAbroad(building, place) ? 'abroad' : (place?.state ?? 'not known');
  // After a storm the summary is about its footprint alone.
  const shown = isOutside(screened) ? 'unknown' : outlook.outlook;
  add('state', state, status);
  add('outlook', shown, status);
  add('region', state, `${outlook.outlook} ${status}`);
  if (shown === 'high' && outlook.isTall) add('tall', '');
  add('source', outlook.source);
  if (shown === 'high' || shown === 'watch')
    add('area', place?.countyName ? `${place.countyName}, ${state}` : state, shown);
  add('cover', building.cover ?? 'unknown', status);
  add('wind', windMph === undefined ? 'unknown' : Math.max(100, Math.min(180, Math.floor(windMph / 10) * 10)), status);
  add('capacity', onCurve(ultimateMph(outcome, outcome.maxWindMph)));
  add('best capacity', onCurve(ultimateMph(outcome, outcome.maxWindBestMph)));
  for (const name of known) add('known', name);
  for (const remark of outcome.remarks) if (remark.code === 'assumed') add('assumption', wordsOf(remark));
  add('needs', needOf(building, outcome));
  if (status === 'undetermined') {
    add('first missing', missing[0]);
    if (missing.length === 1) add('only missing', missing[0]);
  }
  if (status === 'fail' || status === 'pass')
    tally.ranked[status].push([row, outcome.utilization ?? outcome.utilizationMin ?? 1]);
  if (place?.position && !place.abroad)
    points.push(place.position.longitude, place.position.latitude, OUTLOOKS.indexOf(shown));
}
