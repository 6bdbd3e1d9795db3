import { MOMENT_ARM_RATIO } from '../../standards/ibc/tile.ts';
import { drawing, element, label } from './svg.ts';

const [HEAD, LENGTH] = [450, 300];

/** A tile from the side, with the uplift that turns it about its head. */
export function tileDrawing(): string {
  const tail = HEAD - LENGTH;
  const lift = HEAD - MOMENT_ARM_RATIO * LENGTH;
  const line = (d: string, width = 1) =>
    element('path', { d, fill: 'none', stroke: 'currentColor', 'stroke-width': width });
  const text = (x: number, y: number, words: string) => label(x, y, words, { fill: 'currentColor' });
  return drawing(560, 175, 'Side view of a tile, with its length, moment arm and point of uplift', [
    line('M20 112H540', 3),
    element('path', { d: 'M20 100L200 102V110L20 108z', fill: '#999' }),
    element('path', { d: `M${tail} 90L${HEAD} 100v10L${tail} 100z`, fill: '#c8794b' }),
    element('circle', { cx: HEAD, cy: 108, r: 4, fill: 'currentColor' }),
    line(`M${HEAD - 30} 92v30`, 2),
    line(`M${lift} 90V32m-6 9l6 -9l6 9`, 2),
    line(`M${lift} 128v12m0 -6H${HEAD}m0 -6v36m0 -6H${tail}m0 -6v12`),
    text(lift, 20, 'uplift'),
    text(tail - 16, 86, 'tail'),
    text(HEAD - 30, 82, 'fastener'),
    text(HEAD + 48, 98, 'head: the axis'),
    text((lift + HEAD) / 2, 126, `moment arm, ${MOMENT_ARM_RATIO} of the length`),
    text((tail + HEAD) / 2, 150, 'length'),
  ]);
}
