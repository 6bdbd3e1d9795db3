import type { Building } from './columns/building.ts';
import type { Place } from './place.ts';
import { letters, stateCode } from './states.ts';

/** The United States and its territories, each with its ISO 3166 codes and its names. */
const HOMELANDS = new Map(
  Object.entries({
    US: 'usa 840 unitedstates unitedstatesofamerica unitedstatesamerica usofa america estadosunidos eeuu etatsunis',
    PR: 'pri 630 puertorico',
    VI: 'vir 850 usvi virginislands usvirginislands virginislandsus unitedstatesvirginislands virginislandsoftheunitedstates',
    GU: 'gum 316 guam',
    AS: 'asm 016 16 americansamoa',
    MP: 'mnp 580 cnmi northernmarianaislands northernmarianas',
    UM: 'umi 581 unitedstatesminoroutlyingislands',
  }).flatMap(([code, others]) => [code.toLowerCase(), ...others.split(' ')].map((spelling) => [spelling, code])),
);

const spelt = (text: string): string | undefined =>
  HOMELANDS.get(letters(text.replace(/\.0+$/, '')).replace(/^(?:the)?(?:commonwealthof(?:the)?)?|the$/g, ''));

/** The two letters of the United States or a territory, also from `US - United States`; undefined for any other country. */
export function homelandOf(country: string): string | undefined {
  const whole = country === 'US' ? country : spelt(country);
  if (whole) return whole;
  const codes = country
    .split(/[-–:,/()]/)
    .filter(letters)
    .map(spelt);
  return codes.includes(undefined) ? undefined : (codes.find((code) => code !== 'US') ?? codes[0]);
}

/** The codes apply in the United States and its territories. A row that names no country is taken to be there. */
export function isAbroad({ country }: Building, place?: Place): boolean {
  if (place) return place.abroad !== undefined;
  return country !== undefined && homelandOf(country) === undefined;
}

/** True unless the row is in another state, or a territory. Undefined where Virginia is one of several. */
export function isInVirginia({ state, country }: Building, place?: Place): boolean | undefined {
  if (place?.states.length) return place.states.includes('VA') && (place.states.length === 1 || undefined);
  if (country !== undefined && homelandOf(country) !== 'US') return false;
  // A place that was given, and is in no state, is not known to be in Virginia.
  if (place) return undefined;
  return state === undefined || stateCode(state) === 'VA';
}
