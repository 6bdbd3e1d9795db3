import { type Fact, fact, quantity, type Section, stateOf, step, type Table } from '../../explain/section.ts';
import { type Building, groupKeys } from '../../facts/columns/building.ts';
import { columnName } from '../../facts/columns/schema.ts';
import { allOf } from '../../standards/answers.ts';
import { INTERNAL_PRESSURE, minimumPressurePsf, withMinimum } from '../../standards/asce7/cladding.ts';
import { kzOf } from '../../standards/asce7/kz.ts';
import { LOW_RISE_FT } from '../../standards/asce7/roof-coefficients.ts';
import { FRAME_COLUMNS, type FrameColumn, frameLoadCases } from '../../standards/florida/main-frame.ts';
import {
  baseKz,
  type CladdingPressure,
  heightExposureCoefficient,
  overhangPsf,
  roofCladdingPsf,
  wallCladdingPsf,
} from '../../standards/florida/simplified.ts';
import { round } from '../../standards/numbers.ts';
import { exposureRange } from '../site/exposure.ts';
import { importanceAt, type Site } from '../site/site.ts';
import { edgeStrip } from './deck.ts';
import { resolveEnclosure } from './enclosure.ts';
import { type Finding, inWords, type Labelled, type LoadCheck, notComputed } from './finding.ts';
import { simplifiedConditions } from './florida-scope.ts';

const TITLE = 'Florida simplified method';
const FRAME_KEYS = Object.keys(FRAME_COLUMNS) as FrameColumn[];
const psf = (value: number) => quantity(value, 1, 'psf');

function bothWays(pressures: readonly CladdingPressure[]): Labelled {
  return pressures.flatMap(({ zone, positivePsf, negativePsf }) => [
    [`${zone} positive`, positivePsf] as const,
    [`${zone} negative`, negativePsf] as const,
  ]);
}

/** The tables times the 2D coefficient and I (FBC 1606.2.2.1), for the worst exposure and height that the row allows. */
function addPressures(
  building: Building,
  site: Site,
  windMph: number,
  finding: Finding,
  section: Required<Section>,
): void {
  const heightFt = Math.min(site.height.maxFt, LOW_RISE_FT);
  const exposure = exposureRange(building, '7-98', heightFt).worst;
  const coefficient = heightExposureCoefficient(exposure, heightFt);
  const importance = importanceAt(site, windMph);
  const adjustment = coefficient * importance;
  const slopeDeg = site.roof.maxDeg;
  const areaFt2 = building.effectiveAreaFt2 ?? 10;
  const adjust = (tablePsf: number) => withMinimum(tablePsf * adjustment, minimumPressurePsf(site.rules));
  const adjusted = (rows: CladdingPressure[]) =>
    rows.map((row) => ({ zone: row.zone, positivePsf: adjust(row.positivePsf), negativePsf: adjust(row.negativePsf) }));
  const roof = adjusted(roofCladdingPsf(windMph, slopeDeg, areaFt2));
  const walls = adjusted(wallCladdingPsf(windMph, areaFt2));
  const overhangs = overhangPsf(windMph, slopeDeg, areaFt2).map(
    ({ zone, negativePsf }) => [zone, adjust(negativePsf)] as const,
  );
  const frames = frameLoadCases(windMph, slopeDeg, adjustment);
  const strip = edgeStrip(building, site);

  Object.assign(finding.cells, {
    florida_coefficient: coefficient,
    florida_frame_psf: frames.flatMap(({ name, pressuresPsf }) =>
      FRAME_KEYS.map((key) => [`${name} ${key}`, pressuresPsf[key]]),
    ),
    florida_roof_psf: bothWays(roof),
    florida_wall_psf: bothWays(walls),
    florida_overhang_psf: overhangs,
    florida_end_zone_ft: strip && 2 * strip.stripFt,
  });
  if (building.effectiveAreaFt2 === undefined) finding.assumptions.push('Florida tables: effective area 10 ft²');
  if ((building.kzt ?? 1) > 1 || building.hillHeightFt !== undefined)
    finding.notes.push('the Florida tables include no Kzt');

  const terms = {
    K_z: kzOf(site.rules.kz, exposure, heightFt),
    K_z30: baseKz(),
    λ: coefficient,
    I: importance,
    a: strip?.stripFt ?? 0,
  };
  const why = `Exposure ${exposure} at ${round(heightFt, 1)} ft, against Exposure B at 30 ft.`;
  section.steps.push(
    step({
      title: 'Height and exposure coefficient',
      symbol: 'λ',
      formula: 'K_z / K_z30',
      terms,
      result: quantity(coefficient, 3),
      clause: 'FBC Table 1606.2D',
      why,
    }),
    step({
      title: 'Multiplier on the tables',
      symbol: 'm',
      formula: 'λ × I',
      terms,
      result: quantity(adjustment, 3),
      clause: 'FBC 1606.2.2.1',
    }),
  );
  if (strip)
    section.steps.push(
      step({
        title: 'End zone',
        symbol: '2a',
        formula: '2 × a',
        terms,
        result: quantity(2 * strip.stripFt, 1, 'ft'),
        clause: 'FBC 1606.2.3',
      }),
    );
  const row = (surface: string) => (pressure: CladdingPressure) => [
    `${surface} zone ${pressure.zone}`,
    psf(pressure.positivePsf),
    psf(pressure.negativePsf),
  ];
  section.tables.push(
    {
      caption: 'Main frame, from Table 1606.2A',
      unit: 'psf',
      head: ['Load', ...frames.map(({ name }) => name)],
      rows: FRAME_KEYS.map((key) => [FRAME_COLUMNS[key], ...frames.map(({ pressuresPsf }) => psf(pressuresPsf[key]))]),
      note: 'A negative horizontal roof pressure is applied as 0. The frame takes at least 10 psf on its vertical projection (FBC 1606.1.2).',
    },
    {
      caption: `Cladding at ${round(areaFt2, 1)} ft², from Tables 1606.2B and 2C`,
      unit: 'psf',
      head: ['Surface', 'Toward', 'Away'],
      rows: [
        ...roof.map(row('Roof')),
        ...walls.map(row('Wall')),
        ...overhangs.map(([zone, value]) => [`Overhang zone ${zone}`, '', psf(value)]),
      ],
    },
  );
}

function drawingInformation(building: Building, site: Site): Fact[] {
  const { enclosure } = resolveEnclosure(building, site);
  const { best, worst } = exposureRange(building, '7-98', site.height.maxFt);
  const onDrawings = (label: string, value: string) => fact(`On the drawings: ${label}`, value, 'FBC 1606.1.7');
  return [
    onDrawings('basic wind speed', site.windMph === undefined ? 'unknown' : `${round(site.windMph, 1)} mph`),
    onDrawings('importance', `${importanceAt(site, site.windMph ?? 0)} in category ${site.riskCategory}`),
    onDrawings('exposure', best === worst ? worst : `${best} to ${worst}`),
    onDrawings('GCpi', enclosure === 'open' ? '0' : `±${INTERNAL_PRESSURE[enclosure]}`),
    onDrawings('cladding pressures', 'as tabulated for this building'),
  ];
}

export const FLORIDA_CHECK: LoadCheck = {
  inputs: groupKeys('florida'),
  columns: {
    florida_applies: 'Whether the simplified method applies: `yes`, `no` or `unknown`',
    florida_reason: 'The conditions that are broken, or still to be confirmed',
    florida_coefficient: 'Height and exposure coefficient of Table 1606.2D',
    florida_frame_psf: 'Main-frame pressures of each load case',
    florida_roof_psf: 'Roof cladding pressures by zone',
    florida_wall_psf: 'Wall cladding pressures by zone',
    florida_overhang_psf: 'Overhang pressures by zone',
    florida_end_zone_ft: 'Width 2a of the end zones',
    florida_drawing: 'What FBC 1606.1.7 wants on the drawings',
  },
  isReported: (_, site) => site.rules.edition === '7-98',
  run(building, site) {
    if (site.rules.edition !== '7-98') {
      const column = columnName(this.inputs.find((key) => building[key] !== undefined) ?? 'diaphragms');
      return notComputed(
        TITLE,
        `${column} asks for it, but it belongs to edition 7-98 and the row has ${site.rules.edition}`,
      );
    }
    const conditions = simplifiedConditions(building, site);
    const applies = allOf(...conditions.map(({ isMet }) => isMet));
    const open = conditions.filter(({ isMet }) => isMet === applies && !isMet);
    const reason = applies
      ? 'every condition is met'
      : `${stateOf(applies)}: ${open.map(({ rule }) => rule).join('; ')}`;
    const drawing = drawingInformation(building, site);
    const table: Table = {
      caption: 'Scope of the method',
      head: ['Condition', 'Clause', 'State'],
      rows: conditions.map(({ rule, clause, isMet }) => [rule, clause, stateOf(isMet)]),
    };
    const outcome = {
      yes: 'The method applies.',
      no: 'The method does not apply: design to ASCE 7 chapter 6.',
      unknown: 'The method applies only if the open conditions below are confirmed.',
    };
    const section = { title: TITLE, text: [outcome[inWords(applies)]], facts: drawing, steps: [], tables: [table] };
    const florida_drawing = drawing
      .slice(0, -1)
      .map(({ label, value }) => `${label.split(': ')[1]} ${value}`)
      .join('; ');
    const finding: Finding = {
      cells: { florida_applies: inWords(applies), florida_reason: reason, florida_drawing },
      assumptions: [],
      notes: [],
      conflicts: [],
      section: () => section,
    };
    if (applies === false) return finding;

    const isSlopeKnown = site.roof.minDeg === site.roof.maxDeg || site.roof.shape === 'flat';
    if (site.windMph !== undefined && isSlopeKnown) addPressures(building, site, site.windMph, finding, section);
    else {
      finding.notes.push('the Florida pressures need wind_mph and roof_slope');
      section.text.push('Its pressures need the wind speed and the roof slope.');
    }
    return finding;
  },
};
