import type { Building } from './columns/building.ts';

const STATES = /^(us|usa|840|united states( of america)?)$/i;
const TERRITORIES =
  /^(pri?|puerto rico|vir?|usvi|(us )?virgin islands|gum?|guam|asm?|american samoa|mp|mnp|northern mariana islands|umi?)$/i;

const plain = (text: string): string => text.normalize('NFKC').replaceAll('.', '').trim();

/** The codes apply in the United States and its territories. A row that names no country is taken to be there. */
export function isAbroad({ country }: Building): boolean {
  if (country === undefined || country === 'US') return false;
  return !STATES.test(plain(country)) && !TERRITORIES.test(plain(country));
}

/** True unless the row names another state, or a territory. */
export function isInVirginia({ state, country }: Building): boolean {
  if (country !== undefined && !STATES.test(plain(country))) return false;
  return state === undefined || /^((us-)?va|51|(commonwealth of )?virginia)$/i.test(plain(state));
}
