import type { ShingleRecord } from '../../facts/shingle/record.ts';
import { round } from '../../standards/numbers.ts';
import { drawing, element, label } from './svg.ts';

const [WIDTH, LEFT, SPAN] = [560, 90, 370];
const THICKNESS = 9;

function dimension(from: number, to: number, y: number, text: string, reach: number): string {
  const ticks = [from, to].map((x) => `M${x} ${reach}V${y + Math.sign(y - reach) * 4}`).join('');
  const isTight = to - from < text.length * 6;
  return (
    element('path', { d: ticks, stroke: '#888', 'stroke-width': 0.5 }) +
    element('path', {
      d: `M${from} ${y}H${to}M${from - 3} ${y + 3}l6 -6M${to - 3} ${y + 3}l6 -6`,
      stroke: 'currentColor',
      'stroke-width': 0.9,
    }) +
    label(isTight ? from - 7 : (from + to) / 2, isTight ? y : y - 8, text, {
      fill: 'currentColor',
      'text-anchor': isTight ? 'end' : 'middle',
    })
  );
}

/** A section through the windward edge of a shingle, with its lengths to scale. */
export function shingleDrawing({
  lIn,
  l1In,
  l2In,
  l3In,
  exposureIn,
}: Pick<ShingleRecord, 'lIn' | 'l1In' | 'l2In' | 'l3In' | 'exposureIn'>): string {
  const lastIn = l1In + (l3In ?? 0);
  const x = (inches: number) => round(LEFT + (inches * SPAN) / Math.max(lastIn + l2In, exposureIn ?? 0), 1);
  const course = (from: number, y: number, fill: string) =>
    element('rect', {
      x: from,
      y,
      width: WIDTH - 10 - from,
      height: THICKNESS,
      fill,
      stroke: 'currentColor',
      'stroke-width': 0.8,
    });
  const half = Math.max(3, x(l1In) - x(lIn ?? l1In));
  const stripes = [...new Set([l1In, lastIn])].map((inches) =>
    element('rect', { x: x(inches) - half, y: 71, width: 2 * half, height: 6, fill: 'currentColor' }),
  );
  const inches = (name: string, value: number) => `${name} = ${round(value, 2)} in`;
  return drawing(WIDTH, 170, 'Dimensioned section through the shingle and its sealant', [
    course(10, 77, 'none'),
    course(x(0), 62, '#9996'),
    course(x(lastIn + l2In), 53, 'none'),
    ...stripes,
    element('path', { d: 'M12 62H62m-8 -4l8 4l-8 4', fill: 'none', stroke: 'currentColor' }),
    label(34, 50, 'wind', { fill: 'currentColor' }),
    label(WIDTH - 10, 43, 'next course', { fill: 'currentColor', 'text-anchor': 'end' }),
    label(WIDTH - 10, 160, 'Sealant is solid. Lengths are to scale.', {
      fill: 'currentColor',
      'text-anchor': 'end',
      'font-size': 10,
    }),
    exposureIn === undefined ? '' : dimension(x(0), x(exposureIn), 26, inches('Exposure', exposureIn), 52),
    dimension(x(0), x(l1In), 112, inches('L1', l1In), 88),
    l3In === undefined ? '' : dimension(x(l1In), x(lastIn), 134, inches('L3', l3In), 88),
    dimension(x(lastIn), x(lastIn + l2In), 112, inches('L2', l2In), 88),
    lIn === undefined ? '' : dimension(x(0), x(lIn), 156, inches('L', lIn), 88),
  ]);
}
