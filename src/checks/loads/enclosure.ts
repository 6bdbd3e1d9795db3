import type { Building } from '../../facts/columns/building.ts';
import { columnName } from '../../facts/columns/schema.ts';
import { type Answer, allOf, not } from '../../standards/answers.ts';
import type { Enclosure } from '../../standards/asce7/cladding.ts';
import { classifyEnclosure } from '../../standards/florida/definitions.ts';
import { isDebrisRegion } from '../../standards/ibc/openings.ts';
import type { Site } from '../site/site.ts';
import type { Conflict } from '../verdict.ts';

export interface EnclosureFinding {
  enclosure: Enclosure;
  isAssumed: boolean;
  /** How the class was reached, in a few words. */
  basis: string;
  conflicts: Conflict[];
}

const AREAS = ['wallAreaFt2', 'wallOpeningsFt2', 'otherAreaFt2', 'otherOpeningsFt2'] as const;

export function inDebrisRegion(building: Building, { rules, windMph }: Site): Answer {
  const { hurricaneProne, coastDistanceFt } = building;
  if (windMph === undefined) return hurricaneProne === false ? false : undefined;
  return isDebrisRegion({
    windMph,
    basis: rules.basis,
    hurricaneProne,
    coastDistanceFt,
    panhandle: rules.edition === '7-98' && building.panhandle,
  });
}

/** In Florida's debris region, unprotected glazing counts as openings (FBC 1606.1.4). */
export function glazingCountsAsOpen(building: Building, site: Site): Answer {
  return allOf(site.rules.edition === '7-98', inDebrisRegion(building, site), not(building.glazingProtected));
}

function fromAreas(building: Building, site: Site): Omit<EnclosureFinding, 'conflicts'> | undefined {
  const { wallAreaFt2, wallOpeningsFt2, otherAreaFt2, otherOpeningsFt2, leastOpenWallPct, wallGlazingFt2 } = building;
  const counts = glazingCountsAsOpen(building, site);
  if ((leastOpenWallPct ?? 0) >= 80)
    return { enclosure: 'open', isAssumed: false, basis: 'every wall is at least 80% open' };
  if (
    wallAreaFt2 === undefined ||
    wallOpeningsFt2 === undefined ||
    otherAreaFt2 === undefined ||
    otherOpeningsFt2 === undefined ||
    (counts && wallGlazingFt2 === undefined)
  ) {
    const basis = 'unprotected glazing counts as openings in the debris region, and the areas are not all given';
    return counts ? { enclosure: 'partially-enclosed', isAssumed: true, basis } : undefined;
  }
  const glazingFt2 = counts === false ? 0 : (wallGlazingFt2 ?? 0);
  const classify = (addedFt2: number) =>
    classifyEnclosure({
      wallAreaFt2,
      wallOpeningsFt2: wallOpeningsFt2 + addedFt2,
      otherAreaFt2,
      otherOpeningsFt2,
      leastOpenWallPct,
    });
  const enclosure = classify(glazingFt2);
  const basis = glazingFt2 > 0 ? 'from the openings, with the glazing counted as open' : 'from the openings';
  return { enclosure, isAssumed: counts === undefined && enclosure !== classify(0), basis };
}

/** The enclosure class from the openings or as stated; of two that differ, partially enclosed holds. */
export function resolveEnclosure(building: Building, site: Site): EnclosureFinding {
  const conflicts: Conflict[] = [];
  const blanks = AREAS.filter((key) => building[key] === undefined).map(columnName);
  if (blanks.length > 0 && blanks.length < AREAS.length) {
    const message = `The enclosure cannot be classified from the openings without ${blanks.join(' and ')}. Fill all four areas.`;
    conflicts.push({ severity: 'warning', column: blanks[0] as string, message });
  }
  const stated = building.enclosure;
  const derived = fromAreas(building, site);
  if (!derived)
    return { enclosure: stated ?? 'enclosed', isAssumed: !stated, basis: stated ? 'as given' : 'not given', conflicts };
  if (!stated || stated === derived.enclosure)
    return { ...derived, isAssumed: derived.isAssumed && !stated, conflicts };
  const keepsStated = stated === 'partially-enclosed';
  const source = derived.isAssumed ? 'glazing_protected' : 'wall_openings_ft2 and the other areas';
  const message = `enclosure is ${stated}, but by ${source} it is ${derived.enclosure}. It is taken as ${keepsStated ? stated : derived.enclosure}.`;
  conflicts.push({ severity: 'warning', column: 'enclosure', message });
  return keepsStated
    ? { enclosure: stated, isAssumed: false, basis: 'as given', conflicts }
    : { ...derived, conflicts };
}
