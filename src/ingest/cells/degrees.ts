import { plainText } from './number.ts';

const SEXAGESIMAL =
  /^([-nsew])? ?(\d{1,3}(?:\.\d+)?)(?: ?[°d: -] ?(?:(\d{1,2}(?:\.\d+)?)(?: ?['m: -] ?(?:(\d{1,2}(?:\.\d+)?) ?"?)?)?)?)? ?([nsew])?$/;

/** Decimal degrees from `25°47'24"N`, `W 80 07.8` and their like. `sides` is `ns` or `ew`. */
export function sexagesimal(text: string, sides: string): number | undefined {
  const [, before, degrees, minutes = 0, seconds = 0, after] = SEXAGESIMAL.exec(plainText(text)) ?? [];
  const side = before ?? after ?? sides.charAt(0);
  const isSound = !(before && after) && `-${sides}`.includes(side) && Number(minutes) < 60 && Number(seconds) < 60;
  if (degrees === undefined || !isSound) return undefined;
  return ('-sw'.includes(side) ? -1 : 1) * (Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600);
}
