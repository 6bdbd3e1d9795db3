import { homelandOf } from '../facts/jurisdiction.ts';
import { letters, STATE_NAMES, stateCode } from '../facts/states.ts';
import { type Clue, inState, readOnce, region, unknown } from './clue.ts';

const PROVINCES = new Set(
  `ab alberta bc britishcolumbia mb manitoba nb newbrunswick nl nf newfoundland newfoundlandandlabrador ns novascotia
  nt northwestterritories nu nunavut on ont ontario pe pei princeedwardisland qc pq que quebec sk sask saskatchewan
  yt yukon`.split(/\s+/),
);

export const readState = readOnce((text): Clue => {
  const state = stateCode(text);
  if (state) return { place: inState(state) };
  const clue = unknown('state', text, 'This is not a state or territory of the United States.', STATE_NAMES);
  return PROVINCES.has(letters(text.replace(/^ca-/i, ''))) ? { ...clue, place: region({ abroad: 'Canada' }) } : clue;
});

/** A territory given as the country is the row's state. The United States as a whole is no place. */
export const readCountry = readOnce((text): Clue => {
  const home = homelandOf(text);
  if (home === undefined) return { place: region({ abroad: text }) };
  return home === 'US' ? {} : { place: inState(home) };
});
