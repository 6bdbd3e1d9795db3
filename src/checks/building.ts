import { BUILDING_COLUMNS, type Building } from '../facts/columns/building.ts';
import { recordFaults } from '../facts/columns/schema.ts';
import { findConflicts } from './conflicts.ts';
import type { ShingleRecord } from './shingle/record.ts';
import { checkShingleRoof } from './shingle/roof.ts';
import { resolveSite, type Site } from './site/site.ts';
import { checkTileRoof } from './tile/roof.ts';
import { blankVerdict, type Verdict } from './verdict.ts';

const UNITED_STATES =
  /^(us|usa|840|united states( of america)?|pri?|puerto rico|vir?|usvi|(us )?virgin islands|gum?|guam|asm?|american samoa|mp|mnp|northern mariana islands|umi?)$/i;

/** The codes apply in the United States and its territories. A row that names no country is taken to be there. */
export function isAbroad({ country }: Building): boolean {
  if (country === undefined || country === 'US') return false;
  return !UNITED_STATES.test(country.normalize('NFKC').replaceAll('.', '').trim());
}

/** With no cover there is no verdict, but the roof's needs can still be given for each of the two. */
function checkUnknownCover(building: Building, site: Site, verdict: Verdict): void {
  const asShingle = blankVerdict();
  checkShingleRoof({ ...building, shingleClass: undefined }, site, asShingle);
  verdict.missing.push('cover', ...asShingle.missing.filter((column) => column !== 'shingle_class'));
  if (asShingle.required.length === 0) return;
  const asTile = blankVerdict();
  checkTileRoof(building, site, asTile);
  const forTile = asTile.status === 'out-of-scope' ? 'out of scope' : asTile.required.join(' or ');
  verdict.required = [`if shingle: ${asShingle.required[0]}`, ...(forTile ? [`if tile: ${forTile}`] : [])];
  verdict.assumptions.push(...new Set([...asShingle.assumptions, ...asTile.assumptions]));
}

function checkCover(building: Building, site: Site, verdict: Verdict, record?: ShingleRecord): void {
  const { cover } = building;
  if (cover === 'tile') checkTileRoof(building, site, verdict);
  else if (cover === 'shingle') checkShingleRoof(building, site, verdict, record);
  else if (!cover) checkUnknownCover(building, site, verdict);
  else {
    verdict.status = 'out-of-scope';
    verdict.notes.push(
      `the cover is ${cover === 'other' ? 'another material' : cover}: only tile and asphalt shingle are covered`,
    );
  }
}

/** The verdict for a building whose values are known to be within their columns' ranges, as those from a file are. */
export function assessBuilding(building: Building, record?: ShingleRecord): Verdict {
  const verdict = blankVerdict();
  findConflicts(building, verdict.conflicts);
  if (verdict.conflicts.some((conflict) => conflict.severity === 'error')) {
    verdict.status = 'error';
  } else if (isAbroad(building)) {
    verdict.status = 'out-of-scope';
    verdict.notes.push(`outside the United States and its territories (${building.country})`);
  } else {
    const site = resolveSite(building, verdict);
    verdict.site = site;
    verdict.edition = site.rules.edition;
    verdict.windMph = site.windMph;
    checkCover(building, site, verdict, record);
  }
  for (const conflict of verdict.conflicts) verdict.notes.push(conflict.message);
  return verdict;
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
  return faults.length > 0 ? { ...blankVerdict('error'), notes: faults } : assessBuilding(building, record);
}
