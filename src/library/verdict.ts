import { assess } from '../checks/building.ts';
import { blankOutcome, type Figures, type Outcome } from '../checks/outcome.ts';
import type { Remark } from '../checks/remarks.ts';
import type { ShingleRoofCase } from '../checks/shingle/case.ts';
import type { RasCase, TileCase } from '../checks/tile/case.ts';
import { type Explanation, explain } from '../explain/building.ts';
import { requiredOf, type Wording, wording } from '../explain/words.ts';
import { BUILDING_COLUMNS, type Building } from '../facts/columns/building.ts';
import { recordFaults } from '../facts/columns/schema.ts';
import type { ShingleRecord } from '../facts/shingle/record.ts';
import { situate } from '../facts/situate.ts';
import type { Situation } from '../facts/situation.ts';
import type { Edition } from '../standards/asce7/types.ts';
import { type Site, siteOf } from './site.ts';

/** The result for one building. A number that could not be calculated is undefined. */
export interface Verdict extends Figures, Wording {
  edition?: Edition;
  windMph?: number;
  /** The attachments or least class that pass the worst case, or `none`. */
  required: string[];
  missing: string[];
  /** The assumptions and notes as coded records, for programs. */
  remarks: readonly Remark[];
  /** What follows from the building's facts. Absent when a value is impossible. */
  situation?: Situation;
  /** The calculation behind the numbers, from which the printable steps are made. */
  site?: Site;
  tile?: TileCase & { load: { site: Site } };
  ras?: RasCase;
  shingle?: ShingleRoofCase;
}

function verdictOf(whole: Situation | undefined, outcome: Outcome): Verdict {
  const { situation, tile, needsAsTile: _tile, needsAsShingle: _shingle, wouldSettle: _settle, ...figures } = outcome;
  const site = situation && siteOf(situation);
  return {
    ...figures,
    ...wording(outcome.remarks),
    edition: site?.rules.edition,
    windMph: site?.windMph,
    required: [...requiredOf(outcome)],
    missing: [...outcome.missing],
    situation: whole,
    site,
    tile: tile && site && { ...tile, load: { ...tile.load, site } },
  };
}

/**
 * Checks one building. Absent properties are unknown, and are bounded or listed as assumptions.
 * An impossible value or an unknown property gives the status `error`, with the reason in `notes`.
 * `record` is the test record of a shingle roof that has one.
 */
export function checkBuilding(building: Building, record?: ShingleRecord): Verdict {
  const faults = recordFaults(BUILDING_COLUMNS, building);
  if (building.shingleId !== undefined && building.cover === 'shingle' && !record)
    faults.push('shingleId is given without its record');
  if (faults.length > 0) return { ...verdictOf(undefined, blankOutcome(undefined, 'error')), notes: faults };
  const situation = situate({ building, record });
  return verdictOf(situation, assess(situation));
}

/** Builds the printable account of a verdict, from the calculation that gave it. The verdict is not changed. */
export function explainBuilding(building: Building, checked: Verdict): Explanation {
  const { situation } = checked;
  return explain(building, situation, situation ? assess(situation) : blankOutcome(undefined, 'error'), checked);
}
