import type { Section } from '../../explain/section.ts';
import type { Building, BuildingKey } from '../../facts/columns/building.ts';
import type { Answer } from '../../standards/answers.ts';
import { kzOf } from '../../standards/asce7/kz.ts';
import { boundSite, type SiteBounds } from '../site/bounds.ts';
import type { Site } from '../site/site.ts';
import type { Conflict } from '../verdict.ts';

/** Numbers by zone or load case, in the unit that their column's name ends in. */
export type Labelled = readonly (readonly [label: string, value: number])[];

export type FindingCell = string | number | Labelled | undefined;

/** What one of the checks beside the roof covering found. It never changes the status of the covering. */
export interface Finding<C extends string = string> {
  cells: Partial<Record<C, FindingCell>>;
  assumptions: string[];
  notes: string[];
  conflicts: Conflict[];
  section(): Section;
}

export interface LoadCheck<C extends string = string> {
  /** A row that fills any of these gets the check in its results. */
  inputs: readonly BuildingKey[];
  /** The result columns, with what each means. */
  columns: Record<C, string>;
  /** True where a building's report shows the check although the row did not ask. */
  isReported?(building: Building, site: Site): boolean;
  run(building: Building, site: Site): Finding<C>;
}

/** A finding that has only a reason to give. */
export function notComputed(title: string, reason: string, cells: Finding['cells'] = {}): Finding {
  const section = () => ({ title, text: [`Not computed: ${reason}.`] });
  return { cells, assumptions: [], notes: [`${title.toLowerCase()} not computed: ${reason}`], conflicts: [], section };
}

export function inWords(answer: Answer): 'yes' | 'no' | 'unknown' {
  return answer === undefined ? 'unknown' : answer ? 'yes' : 'no';
}

/** The sites with the highest and lowest velocity pressure, up to a height. */
export function pressureBounds(building: Building, site: Site, limitFt = Number.POSITIVE_INFINITY): SiteBounds {
  const maxFt = Math.min(site.height.maxFt, limitFt);
  return boundSite(building, site, Math.min(site.height.minFt, maxFt), maxFt, (exposure, heightFt) =>
    kzOf(site.rules.kz, exposure, heightFt),
  );
}
