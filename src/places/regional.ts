import { readFileSync } from 'node:fs';
import type { RegionalSpeed } from '../checks/outlook.ts';
import { inAscii } from '../explain/format.ts';
import type { Place } from '../facts/place.ts';
import { packagePath } from '../package.ts';
import { countyIndex } from './clue.ts';
import { gazetteer } from './gazetteer.ts';
import { stateOfCounty } from './locate.ts';

interface Speeds {
  /** By FIPS code, or by state for the counties that have no row. */
  listed: Map<string, number>;
  /** The highest row of each state. */
  highest: Map<string, RegionalSpeed>;
}

let table: Speeds | undefined;

function speeds(): Speeds {
  if (table) return table;
  table = { listed: new Map(), highest: new Map() };
  const [, ...lines] = readFileSync(packagePath('data', 'regional-speeds.csv'), 'utf8').trimEnd().split('\n');
  for (const line of lines) {
    // No cell before the source needs quotation marks, and a parser would add a tenth to a small run.
    const [state = '', fips, , upTo] = line.split(',');
    const mph = Number(upTo);
    table.listed.set(fips || state, mph);
    if (mph > (table.highest.get(state)?.mph ?? 0))
      table.highest.set(state, { mph, source: 'state', area: `${state}, at its highest` });
  }
  return table;
}

const ofCounties = new Map<string, RegionalSpeed | undefined>();

function ofCounty(county: string): RegionalSpeed | undefined {
  if (!ofCounties.has(county)) {
    const { listed } = speeds();
    const state = stateOfCounty(county);
    const mph = listed.get(county) ?? listed.get(state);
    // Results keep to ASCII, so the accents of Puerto Rico's names come off.
    const name = inAscii(gazetteer().names[countyIndex(county) as number] ?? '');
    const source = listed.has(county) ? 'county' : 'state';
    ofCounties.set(county, mph === undefined ? undefined : { mph, source, area: `${name}, ${state}`, county });
  }
  return ofCounties.get(county);
}

/** The highest upper figure among the counties that a place may be in. A state with no county gives its highest. */
export function regionalSpeed(place: Place | undefined): RegionalSpeed | undefined {
  if (!place || place.abroad !== undefined) return undefined;
  const { counties, states } = place;
  if (counties.length === 1 && states.length === 1) return ofCounty(counties[0] as string);
  const bare = states.filter((state) => !counties.some((county) => stateOfCounty(county) === state));
  return [...counties.map(ofCounty), ...bare.map((state) => speeds().highest.get(state))].reduce(
    (best, one) => (one && one.mph > (best?.mph ?? 0) ? one : best),
    undefined,
  );
}
