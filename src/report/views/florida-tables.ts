import { quantity, type Table } from '../../explain/section.ts';
import { EXPOSURES } from '../../standards/asce7/types.ts';
import { FRAME_CASES, FRAME_COLUMNS, type FrameColumn, mainFramePsf } from '../../standards/florida/main-frame.ts';
import {
  type CladdingPressure,
  heightExposureCoefficient,
  overhangPsf,
  roofCladdingPsf,
  wallCladdingPsf,
} from '../../standards/florida/simplified.ts';
import { series } from '../../standards/numbers.ts';

const SPEEDS_MPH = series(90, 150, 10);
const CLADDING_SPEEDS_MPH = [85, ...SPEEDS_MPH];
const BANDS = [
  ['0–10°', 10],
  ['10–30°', 30],
  ['30–45°', 45],
] as const;

const psf = (value = Number.NaN, decimals = 1) => quantity(value, decimals, 'psf');

function claddingTable(surface: string, pressures: (windMph: number, areaFt2: number) => CladdingPressure[]): Table {
  const rows = pressures(100, 10).flatMap(({ zone }, index) =>
    [10, 20, 50, 100].flatMap((areaFt2) =>
      (['positivePsf', 'negativePsf'] as const).map((direction) => [
        zone,
        String(areaFt2),
        direction === 'positivePsf' ? 'toward' : 'away',
        ...CLADDING_SPEEDS_MPH.map((windMph) => psf(pressures(windMph, areaFt2)[index]?.[direction])),
      ]),
    ),
  );
  return {
    caption: surface,
    unit: 'psf',
    head: ['Zone', 'Area, ft²', 'Acting', ...CLADDING_SPEEDS_MPH.map(String)],
    rows,
  };
}

export interface FloridaTable {
  name: string;
  title: string;
  basis: string;
  tables: Table[];
}

/** Tables 1606.2A to 2D of the Florida Building Code, computed from ASCE 7-98. */
export function floridaTables(): FloridaTable[] {
  const basis =
    'Mean roof height 30 ft, Exposure B, enclosed; service-level speeds in mph. Multiply by Table 1606.2D and by I.';
  const frame = FRAME_CASES.map(
    (frameCase): Table => ({
      caption:
        frameCase === 'longitudinal' ? 'Longitudinal, all slopes' : `Transverse, slope ${frameCase.replace('-', '–')}°`,
      unit: 'psf',
      head: ['Load', ...SPEEDS_MPH.map(String)],
      rows: Object.entries(FRAME_COLUMNS).map(([column, name]) => [
        name,
        ...SPEEDS_MPH.map((windMph) =>
          psf(mainFramePsf(windMph, frameCase)[column as FrameColumn], column === 'wall_1e' ? 0 : 1),
        ),
      ]),
    }),
  );
  const overhangs = BANDS.map(
    ([band, slopeDeg]): Table => ({
      caption: `Overhang, slope ${band}`,
      unit: 'psf',
      head: ['Zone', 'Area, ft²', ...SPEEDS_MPH.map(String)],
      rows: ['2', '3'].flatMap((zone, index) =>
        [10, 20, 100].map((areaFt2) => [
          zone,
          String(areaFt2),
          ...SPEEDS_MPH.map((windMph) => psf(overhangPsf(windMph, slopeDeg, areaFt2)[index]?.negativePsf)),
        ]),
      ),
    }),
  );
  const coefficients: Table = {
    caption: 'Coefficient by exposure',
    head: ['Height, ft', ...EXPOSURES],
    rows: series(15, 60, 5).map((heightFt) => [
      String(heightFt),
      ...EXPOSURES.map((exposure) => quantity(heightExposureCoefficient(exposure, heightFt), 2)),
    ]),
  };
  return [
    {
      name: '1606.2A',
      title: 'main frame',
      basis: `${basis} Interpolate from 5° to 20°; apply a negative horizontal roof pressure as 0.`,
      tables: frame,
    },
    {
      name: '1606.2B',
      title: 'components and cladding',
      basis,
      tables: [
        ...BANDS.map(([band, slopeDeg]) =>
          claddingTable(`Roof, slope ${band}`, (windMph, areaFt2) => roofCladdingPsf(windMph, slopeDeg, areaFt2)),
        ),
        claddingTable('Wall', wallCladdingPsf),
      ],
    },
    { name: '1606.2C', title: 'roof overhangs', basis, tables: overhangs },
    {
      name: '1606.2D',
      title: 'height and exposure',
      basis: 'Kz at the mean roof height, divided by Kz at 30 ft in Exposure B.',
      tables: [coefficients],
    },
  ];
}
