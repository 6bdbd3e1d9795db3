import type { Building, BuildingKey } from './columns/building.ts';
import type { Evidence } from './evidence.ts';
import { blanked } from './inquiry.ts';
import { KINDRED } from './offers.ts';
import type { FactRemark } from './remarks.ts';
import { situate } from './situate.ts';

/** What inspections found of one building. */
export interface Findings {
  values: Building;
  /** For each value, the name of the file that gave it. */
  files: Partial<Record<BuildingKey, string>>;
}

/** Other ways to say one thing. Finding one puts the file's others out of date, whether or not they would agree. */
const SAME_FACT: readonly (readonly BuildingKey[])[] = [
  ['slopeDeg', 'slopeMinDeg', 'slopeMaxDeg'],
  ['stories', 'storiesMin', 'storiesMax'],
  ['heightFt', 'heightMinFt', 'heightMaxFt'],
  ['attachment', 'resistanceFtlbf'],
  ['shingleClass', 'shingleId', 'shingleStandard'],
  ['roofYear', 'roofAge'],
];

/** The assumption that a format made about a column. */
const OF_FORMATS: Partial<Record<FactRemark['code'], BuildingKey>> = {
  'simcenter-asphalt': 'cover',
  'rms-value': 'insuredValue',
};

const kinOf = (groups: typeof SAME_FACT, keys: readonly BuildingKey[]): BuildingKey[] =>
  groups.filter((group) => group.some((key) => keys.includes(key))).flat();

/** The file's columns that cannot be true beside what was found. The terrain and the coast are never among them. */
function refuted(evidence: Evidence, found: readonly BuildingKey[]): BuildingKey[] {
  return situate(evidence).disputes.flatMap((dispute): BuildingKey[] => {
    if (dispute.code === 'flat-shingle') return found.includes('cover') ? ['roofShape', 'slopeDeg', 'slopeMaxDeg'] : [];
    if (dispute.code === 'exposure-refuted')
      return found.includes('exposure') ? dispute.others.filter((key) => key === 'z0') : [];
    const sides = [
      dispute.column,
      ...('others' in dispute && dispute.code !== 'terrain-refuted' ? dispute.others : []),
    ];
    return sides.some((key) => found.includes(key)) ? sides : [];
  });
}

/** The evidence with each found fact in place of the file's, and a remark for every change. */
export function withFindings(said: Evidence, { values, files }: Findings): Evidence {
  const found = Object.keys(values) as BuildingKey[];
  // A rating belongs to the cover that the file named.
  const isRecovered = values.cover !== undefined && (said.building.cover ?? values.cover) !== values.cover;
  const kin = [...found, ...kinOf(SAME_FACT, found), ...(isRecovered ? ['coverResistancePsf' as const] : [])];
  const answered = [...kin, ...kinOf(KINDRED, found)];
  const evidence: Evidence = {
    ...said,
    building: { ...said.building, ...blanked(kin), ...values },
    sources: { ...said.sources, ...Object.fromEntries(found.map((key) => [key, 'inspection'])) },
    unread: [
      ...(said.unread ?? []).filter((key) => !answered.includes(key)),
      ...found.filter((key) => values[key] === undefined),
    ],
  };
  for (;;) {
    const stale = refuted(evidence, found).filter(
      (key) => !found.includes(key) && evidence.building[key] !== undefined,
    );
    if (stale.length === 0) break;
    evidence.building = { ...evidence.building, ...blanked(stale) };
  }
  const columns = (Object.keys(said.building) as BuildingKey[]).filter(
    (key) => said.building[key] !== undefined && evidence.building[key] === undefined,
  );
  evidence.remarks = [
    ...(said.remarks ?? []).filter(({ code }) => !found.includes(OF_FORMATS[code] as BuildingKey)),
    ...found.map((key): FactRemark => {
      const was = String(said.building[key]) === String(values[key]) ? undefined : said.building[key];
      return { code: 'found', key, value: values[key], was, file: files[key] ?? '' };
    }),
    ...(columns.length > 0 ? [{ code: 'superseded', columns } as const] : []),
  ];
  return evidence;
}
