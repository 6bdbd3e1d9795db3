import { EAVE_HEIGHT_SLOPE_DEG, meanRoofHeightFt } from '../standards/florida/definitions.ts';
import { degreesToPitch, EPSILON } from '../standards/numbers.ts';
import type { BuildingKey } from './columns/building.ts';
import { blanked, Inquiry } from './inquiry.ts';
import { exceeds, isApart, isExact, type Range } from './range.ts';
import { narrowRoof, type Roof, SLOPE_COLUMNS } from './roof.ts';

/** The mean roof height in ft. */
export interface Height extends Range {
  basis: 'given' | 'stated range' | 'eave and ridge' | 'eave' | 'ridge' | 'building height' | 'stories' | 'nothing';
  /** Nothing bounds the height from above, so the range is only a working one and the roof cannot pass. */
  isOpen: boolean;
  eaveFt?: number;
  /** The top of the roof, where that and the eave give the height. */
  topFt?: number;
  stories?: { min: number; max: number };
}

const STORY_COLUMNS: readonly BuildingKey[] = ['stories', 'storiesMin', 'storiesMax'];
const OUTLINE: readonly BuildingKey[] = ['eaveHeightFt', 'ridgeHeightFt', 'buildingHeightFt'];
const BAND: readonly BuildingKey[] = ['heightMinFt', 'heightMaxFt'];
const MEASURES: readonly BuildingKey[] = ['heightFt', ...OUTLINE, ...BAND];
export const HEIGHT_COLUMNS: readonly BuildingKey[] = [...MEASURES, ...STORY_COLUMNS];
const BEARING: readonly BuildingKey[] = [...HEIGHT_COLUMNS, ...SLOPE_COLUMNS, 'roofShape', 'widthFt'];

const WORKING_FT = { min: 15, max: 60 };
/** n stories stand 8n + 2 to 12n + 10 ft high, the last ten being half the rise of the roof. */
const STORY_FT = { least: 7, low: 8, lowRoof: 2, high: 12, highRoof: 10 };
/** Two measures of one height agree within this; a chimney or parapet may stand so far above the ridge. */
const [SLACK_FT, CHIMNEY_FT] = [0.5, 5];

type Span = Pick<Height, 'min' | 'max' | 'basis'>;

const span = (min: number, max: number, basis: Height['basis']): Span => ({ min, max, basis });

const isLowSlope = ({ slope }: Roof): boolean => slope.max <= EAVE_HEIGHT_SLOPE_DEG + EPSILON;

/** A slope that may lie either side of 10° gives a range. */
function betweenEaveAndTop(eaveFt: number, topFt: number, { slope }: Roof): Span {
  return span(meanRoofHeightFt(eaveFt, topFt, slope.min), meanRoofHeightFt(eaveFt, topFt, slope.max), 'eave and ridge');
}

function narrowStories(inquiry: Inquiry): Height['stories'] {
  const { stories, storiesMin, storiesMax } = inquiry.building;
  if ((stories ?? storiesMin ?? storiesMax) === undefined) return undefined;
  if (exceeds(storiesMin, storiesMax))
    inquiry.reject({ code: 'swapped', column: 'storiesMin', others: ['storiesMax'] });
  else if (exceeds(storiesMin, stories) || exceeds(stories, storiesMax))
    inquiry.disagree(['stories'], ['storiesMin', 'storiesMax']);
  return { min: stories ?? storiesMin ?? 1, max: stories ?? storiesMax ?? 200 };
}

/** Rejects heights that stand in an impossible order. */
function checkOrder(inquiry: Inquiry, roof: Roof): void {
  const { heightFt, eaveHeightFt, ridgeHeightFt } = inquiry.building;
  if (exceeds(eaveHeightFt, ridgeHeightFt))
    inquiry.reject({ code: 'swapped', column: 'eaveHeightFt', others: ['ridgeHeightFt'] });
  else if (exceeds(eaveHeightFt, heightFt) || exceeds(heightFt, ridgeHeightFt)) {
    const other = exceeds(eaveHeightFt, heightFt) ? 'eaveHeightFt' : 'ridgeHeightFt';
    inquiry.reject({ code: 'height-outside', column: 'heightFt', others: [other] });
  } else if (heightFt !== undefined && eaveHeightFt !== undefined && ridgeHeightFt !== undefined) {
    const derived = betweenEaveAndTop(eaveHeightFt, ridgeHeightFt, roof);
    if (isApart(derived, { min: heightFt, max: heightFt }, SLACK_FT))
      inquiry.reject({ code: 'height-mismatch', column: 'heightFt', heightFt, derivedFt: derived.max });
  }
}

/** What the eave, the ridge and the whole building's height leave for the mean; with an eave alone, no upper end. */
function outline(inquiry: Inquiry, roof: Roof): Span | undefined {
  const { eaveHeightFt: eaveFt, ridgeHeightFt: ridgeFt, buildingHeightFt: wholeFt } = inquiry.building;
  if (wholeFt !== undefined) {
    const isTooLow = exceeds(ridgeFt ?? eaveFt, wholeFt + SLACK_FT);
    if (isTooLow || exceeds(wholeFt - CHIMNEY_FT, ridgeFt))
      inquiry.disagree(
        ['buildingHeightFt'],
        ['ridgeHeightFt', ...(exceeds(eaveFt, wholeFt) ? ['eaveHeightFt' as const] : [])],
      );
  }
  const topFt = ridgeFt ?? wholeFt;
  if (eaveFt !== undefined) {
    if (topFt !== undefined) return betweenEaveAndTop(eaveFt, Math.max(eaveFt, topFt), roof);
    return span(eaveFt, isLowSlope(roof) ? eaveFt : Number.POSITIVE_INFINITY, 'eave');
  }
  if (ridgeFt !== undefined) return span(ridgeFt / 2, ridgeFt, 'ridge');
  return wholeFt === undefined ? undefined : span(0.6 * wholeFt, wholeFt, 'building height');
}

/** The highest mean that a roof can have over this eave: by its width and slope, else by the stories beneath it. */
function aboveEave(inquiry: Inquiry, eaveFt: number, roof: Roof, stories: Height['stories']): number {
  const { shape, slope, widthFt } = roof;
  if (widthFt !== undefined && slope.max < 90) {
    const riseFt = (widthFt * (shape.values.includes('monoslope') ? 1 : 0.5) * degreesToPitch(slope.max)) / 12;
    inquiry.note({ code: 'ridge-from-width', ridgeFt: eaveFt + riseFt });
    return eaveFt + riseFt / 2;
  }
  // An eave above where the stories would end shows that their range does not hold for this building.
  const wallsFt = STORY_FT.high * (stories?.max ?? 0);
  return eaveFt <= wallsFt ? wallsFt + STORY_FT.highRoof : Number.POSITIVE_INFINITY;
}

/** Narrows an outline by a stated range of the mean. An eave and a ridge say more than any range does. */
function withinBand(inquiry: Inquiry, outer: Span | undefined): Span | undefined {
  const { heightMinFt, heightMaxFt } = inquiry.building;
  if ((heightMinFt ?? heightMaxFt) === undefined) return outer;
  if (exceeds(heightMinFt, heightMaxFt))
    inquiry.reject({ code: 'swapped', column: 'heightMinFt', others: ['heightMaxFt'] });
  const max = heightMaxFt ?? Number.POSITIVE_INFINITY;
  const band = span(heightMinFt ?? Math.min(STORY_FT.least, max), max, 'stated range');
  if (!outer) return band;
  if (isApart(band, outer)) inquiry.disagree(BAND, OUTLINE);
  else if (outer.basis !== 'eave and ridge' && outer.min < outer.max)
    return span(Math.max(band.min, outer.min), Math.min(band.max, outer.max), band.basis);
  return outer;
}

function measuredSpan(inquiry: Inquiry, roof: Roof, stories: Height['stories']): Span | undefined {
  const { heightFt } = inquiry.building;
  const outer = withinBand(inquiry, outline(inquiry, roof));
  if (heightFt !== undefined) {
    const given = span(heightFt, heightFt, 'given');
    if (outer && !inquiry.isRejected && isApart(given, outer, SLACK_FT))
      inquiry.disagree(['heightFt'], MEASURES.slice(1));
    return given;
  }
  if (outer?.basis !== 'eave' || outer.max !== Number.POSITIVE_INFINITY) return outer;
  return span(outer.min, aboveEave(inquiry, outer.min, roof, stories), 'eave');
}

/** Measured heights come before the stories, unless they leave too little room for them. */
function spanOf(inquiry: Inquiry, roof: Roof, stories: Height['stories']): Span {
  checkOrder(inquiry, roof);
  const measured = measuredSpan(inquiry, roof, stories);
  if (!stories) return measured ?? span(0, Number.POSITIVE_INFINITY, 'nothing');
  const { least, low, lowRoof, high, highRoof } = STORY_FT;
  const byStories = span(low * stories.min + lowRoof, high * stories.max + highRoof, 'stories');
  if (!measured) return byStories;
  if ((measured.basis === 'eave' ? measured.min : measured.max) < least * (stories.min - 1))
    inquiry.disagree(STORY_COLUMNS, MEASURES);
  else if (measured.max > byStories.max || measured.max < byStories.min)
    inquiry.note({ code: 'stories-yield', minFt: byStories.min, maxFt: byStories.max });
  return measured;
}

/** The stories yield to a measured height, but not to an assumed one: that must lie within what the facts leave. */
function withinFacts(inquiry: Inquiry, assumed: readonly BuildingKey[], found: Span): Span {
  const facts = new Inquiry({ building: { ...inquiry.building, ...blanked(assumed) } });
  const known = spanOf(facts, narrowRoof(facts), narrowStories(facts));
  const isSettled = isExact({ ...known, source: 'cell' });
  for (const column of assumed) {
    const addsNothing = isSettled && HEIGHT_COLUMNS.includes(column) && column !== 'eaveHeightFt';
    if (addsNothing || isApart(known, found)) inquiry.overrule({ code: 'already-settled', column });
  }
  return isApart(known, found)
    ? known
    : span(Math.max(known.min, found.min), Math.min(known.max, found.max), found.basis);
}

export function narrowHeight(inquiry: Inquiry, roof: Roof): Height {
  const { eaveHeightFt: eaveFt, ridgeHeightFt, buildingHeightFt } = inquiry.building;
  const stories = narrowStories(inquiry);
  const found = spanOf(inquiry, roof, stories);
  const assumed = inquiry.assumed(BEARING);
  const { min, max, basis } = assumed.length > 0 ? withinFacts(inquiry, assumed, found) : found;
  const isOpen = max === Number.POSITIVE_INFINITY;
  return {
    min: basis === 'nothing' ? WORKING_FT.min : min,
    max: isOpen ? Math.max(WORKING_FT.max, min + STORY_FT.highRoof) : max,
    source: basis === 'nothing' ? 'unknown' : inquiry.sourceOfAll(HEIGHT_COLUMNS),
    basis,
    isOpen,
    eaveFt,
    topFt: basis === 'eave and ridge' ? (ridgeHeightFt ?? buildingHeightFt) : undefined,
    stories,
  };
}
