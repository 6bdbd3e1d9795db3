import type { ZoneLayout } from '../../standards/asce7/types.ts';
import { drawing, element, label } from './svg.ts';

/** The plan is W by H, with the ridge along its length; A is the edge strip. */
const [W, H, A] = [300, 180, 22];
const MARGIN = 18;
const MID = H / 2;

type Box = readonly [x: number, y: number, width: number, height: number];

/** A zone: boxes, or the strips along the hips and ridge; and where its name goes. Later layers cover earlier ones. */
interface Layer {
  zone: string;
  boxes: readonly Box[] | 'hips';
  at: readonly [number, number];
}

const eaves = (depth = A): Box[] => [
  [0, 0, W, depth],
  [0, H - depth, W, depth],
];
const rakes = (depth = A): Box[] => [
  [0, 0, depth, H],
  [W - depth, 0, depth, H],
];
const corners = (width = A, height = A): Box[] =>
  [0, W - width].flatMap((x) => [0, H - height].map((y): Box => [x, y, width, height]));
const RIDGE: Box = [0, MID - A, W, 2 * A];
const RIDGE_ENDS: Box[] = [
  [0, MID - A, A, 2 * A],
  [W - A, MID - A, A, 2 * A],
];
const HIPS = `M0 0L${MID} ${MID}L0 ${H}M${W} 0L${W - MID} ${MID}L${W} ${H}M${MID} ${MID}H${W - MID}`;

const layer = (zone: string, boxes: Layer['boxes'], x: number, y: number): Layer => ({ zone, boxes, at: [x, y] });
const field = (y = (A + MID - A) / 2): Layer => layer('1', [[0, 0, W, H]], W / 2, y);
const eaveLayer = (zone: string): Layer => layer(zone, eaves(), W / 2, A / 2);
const rakeLayer = (zone: string): Layer => layer(zone, rakes(), A / 2, MID / 2);
const ridgeLayer = (zone: string, boxes: Layer['boxes'] = [RIDGE]): Layer => layer(zone, boxes, W / 2, MID - A / 2);
const rimLayer = (zone: string): Layer => layer(zone, [...eaves(), ...rakes()], W / 2, A / 2);
const cornerLayer = (zone: string): Layer => layer(zone, corners(), W - A / 2, H - A / 2);
const ridgeEndLayer = (zone: string): Layer => layer(zone, RIDGE_ENDS, A / 2, MID - A / 2);
const HIGH_CORNERS: Box[] = [
  [0, 0, 2 * A, 4 * A],
  [W - 2 * A, 0, 2 * A, 4 * A],
];

const LAYOUTS: Record<ZoneLayout, { lines?: 'ridge' | 'hips'; layers: readonly Layer[]; note: string }> = {
  perimeter: { layers: [field(MID), rimLayer('2'), cornerLayer('3')], note: 'Each strip has the width a.' },
  'perimeter-wide': {
    layers: [
      field(MID),
      layer('2', [...eaves(2 * A), ...rakes(2 * A)], W / 2, A),
      layer('3', [...corners(2 * A, 0.7 * A), ...corners(0.7 * A, 2 * A)], A, 0.35 * A),
    ],
    note: 'Zone 2 is 0.6h wide; zone 3 runs 0.6h from each corner and is 0.2h deep.',
  },
  'gable-strips': {
    lines: 'ridge',
    layers: [field(), rimLayer('2'), ridgeLayer('2'), cornerLayer('3'), ridgeEndLayer('3')],
    note: 'Each strip has the width a.',
  },
  'hip-strips': {
    lines: 'hips',
    layers: [field(), rimLayer('2'), ridgeLayer('2', 'hips'), cornerLayer('3')],
    note: 'Each strip has the width a.',
  },
  'gable-7-16': {
    lines: 'ridge',
    layers: [field(), eaveLayer('2e'), rakeLayer('2n'), ridgeLayer('2r'), cornerLayer('3e'), ridgeEndLayer('3r')],
    note: 'Each strip has the width a; e is eave, n rake and r ridge.',
  },
  'hip-7-16': {
    lines: 'hips',
    layers: [field(), ridgeLayer('2r', 'hips'), rimLayer('2e'), cornerLayer('3')],
    note: 'Each strip has the width a; e is eave, and r ridge or hip.',
  },
  'gable-ridge-7-22': {
    lines: 'ridge',
    layers: [field(MID / 2 - 8), rakeLayer('2'), ridgeLayer('2'), ridgeEndLayer('3')],
    note: 'Each strip has the width a.',
  },
  'gable-steep-7-22': {
    lines: 'ridge',
    layers: [field(MID / 2), rakeLayer('2'), cornerLayer('3')],
    note: 'Each strip has the width a.',
  },
  'hip-7-22': {
    lines: 'hips',
    layers: [field(), ridgeLayer('2', 'hips'), rimLayer('3')],
    note: 'Each strip has the width a.',
  },
  monoslope: {
    layers: [
      field(MID + 8),
      layer('2', [...eaves(), ...rakes(2 * A), [0, 0, W, 2 * A]], W / 2, A),
      layer('3', HIGH_CORNERS, A, 2 * A),
    ],
    note: 'The high eave is at the top. Zone 3 is 2a by 4a.',
  },
  'monoslope-low': {
    layers: [
      field(MID + 8),
      layer('2', [[0, H - A, W, A]], W / 2, H - A / 2),
      layer("2'", [...rakes(2 * A), [0, 0, W, 2 * A]], W / 2, A),
      layer('3', corners(2 * A, 2 * A), A, H - A),
      layer("3'", HIGH_CORNERS, A, 2 * A),
    ],
    note: "The high eave is at the top. Zone 3' is 2a by 4a.",
  },
};

/** Greys, so that the plan reads in black and white. */
const SHADES: Record<string, string> = {
  1: '#fff',
  2: '#d9d9d9',
  '2n': '#c4c4c4',
  '2r': '#ececec',
  "2'": '#c4c4c4',
  3: '#8f8f8f',
  '3r': '#a8a8a8',
  "3'": '#a8a8a8',
};

function paint({ zone, boxes }: Layer): string {
  const shade = SHADES[zone] ?? SHADES[zone.charAt(0)];
  if (boxes === 'hips') return element('path', { d: HIPS, fill: 'none', stroke: shade, 'stroke-width': 1.7 * A });
  return element('path', {
    d: boxes.map(([x, y, width, height]) => `M${x} ${y}h${width}v${height}h${-width}z`).join(''),
    fill: shade,
  });
}

/** A roof seen from above, with the zones of one edition. It is a diagram, not to scale. */
export function roofPlan(layout: ZoneLayout): { svg: string; note: string } {
  const { lines, layers, note } = LAYOUTS[layout];
  const creases =
    lines &&
    element('path', {
      d: lines === 'hips' ? HIPS : `M0 ${MID}H${W}`,
      fill: 'none',
      stroke: '#000',
      'stroke-width': 0.8,
    });
  const roof = element(
    'svg',
    { x: MARGIN, y: MARGIN, width: W, height: H },
    [
      ...layers.map(paint),
      creases ?? '',
      ...layers.map(({ zone, at }) => label(...at, zone, { 'font-weight': 600, 'font-size': 14, fill: '#000' })),
    ].join(''),
  );
  const outline = element('rect', {
    x: MARGIN,
    y: MARGIN,
    width: W,
    height: H,
    fill: 'none',
    stroke: 'currentColor',
    'stroke-width': 1.2,
  });
  const eave = label(
    MARGIN + W / 2,
    MARGIN / 2,
    layout.startsWith('monoslope') ? 'high eave' : lines ? 'eave' : 'edge',
    { fill: 'currentColor', 'font-size': 10 },
  );
  const zones = [...new Set(layers.map(({ zone }) => zone))].join(', ');
  return { svg: drawing(W + 2 * MARGIN, H + MARGIN + 4, `Roof plan with zones ${zones}`, [roof, outline, eave]), note };
}
