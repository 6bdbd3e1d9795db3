import type { Building } from '../facts/columns/building.ts';
import { round } from '../standards/numbers.ts';
import { eaveAndRidgeHeight } from './site/height.ts';
import { hillColumn } from './site/hill.ts';
import { isSteepFlatRoof, roofRange } from './site/roof.ts';
import { factorFromDimensions } from './tile/size.ts';
import type { Conflict } from './verdict.ts';

const error = (column: string, message: string): Conflict => ({ severity: 'error', column, message });
const warning = (column: string, message: string): Conflict => ({ severity: 'warning', column, message });

/** False when either value is unknown. */
const exceeds = (a: number | undefined, b: number | undefined): boolean => a !== undefined && b !== undefined && a > b;

function editionConflicts(building: Building, found: Conflict[]): void {
  const edition = building.edition ?? '7-22';
  if (building.tornadoMph !== undefined && edition !== '7-22') {
    found.push(
      error(
        'tornado_mph',
        `tornado_mph is given, but edition ${edition} has no tornado loads. Use edition 7-22, or clear tornado_mph.`,
      ),
    );
  }
  if (building.specialWindRegion && (edition === '7-98' || edition === '7-05')) {
    found.push(
      error(
        'special_wind_region',
        `special_wind_region gives an ultimate speed, but edition ${edition} takes a service-level one. Use a later edition, or give wind_mph alone.`,
      ),
    );
  }
  if (edition === '7-98') return;
  const floridaOnly =
    (building.hvhz && 'hvhz') ||
    (building.barrierIsland && 'barrier_island') ||
    (building.panhandle && 'panhandle') ||
    (building.controlLineDistanceFt !== undefined && 'control_line_distance_ft') ||
    (building.inlandWaterDistanceFt !== undefined && 'inland_water_distance_ft');
  if (floridaOnly)
    found.push(
      warning(floridaOnly, `${floridaOnly} applies only under edition 7-98, and is not used under ${edition}.`),
    );
}

function heightConflicts(building: Building, found: Conflict[]): void {
  const { heightFt, eaveHeightFt, ridgeHeightFt } = building;
  if (exceeds(eaveHeightFt, ridgeHeightFt)) {
    found.push(error('eave_height_ft', 'eave_height_ft is above ridge_height_ft. Check whether they are swapped.'));
  } else if (exceeds(eaveHeightFt, heightFt) || exceeds(heightFt, ridgeHeightFt)) {
    const other = exceeds(eaveHeightFt, heightFt) ? 'below eave_height_ft' : 'above ridge_height_ft';
    found.push(error('height_ft', `height_ft is ${other}, which a mean roof height cannot be. Correct one of them.`));
  } else if (heightFt !== undefined && eaveHeightFt !== undefined && ridgeHeightFt !== undefined) {
    const { minFt, maxFt } = eaveAndRidgeHeight(eaveHeightFt, ridgeHeightFt, roofRange(building));
    if (heightFt < minFt - 0.5 || heightFt > maxFt + 0.5) {
      found.push(
        error(
          'height_ft',
          `height_ft is ${round(heightFt, 1)}, but eave_height_ft and ridge_height_ft give ${round(maxFt, 1)}. Correct or clear one of them.`,
        ),
      );
    }
  }
  if (exceeds(building.storiesMin, building.storiesMax))
    found.push(error('stories_min', 'stories_min is above stories_max. Swap them.'));
}

function roofConflicts(building: Building, found: Conflict[]): void {
  const { slopeDeg, slopeMinDeg, slopeMaxDeg } = building;
  if (exceeds(slopeMinDeg, slopeMaxDeg)) {
    found.push(error('slope_min_deg', 'slope_min_deg is above slope_max_deg. Swap them.'));
  } else if (exceeds(slopeMinDeg, slopeDeg) || exceeds(slopeDeg, slopeMaxDeg)) {
    found.push(
      error(
        'roof_slope',
        'roof_slope lies outside the band of slope_min_deg and slope_max_deg. Correct or clear one of them.',
      ),
    );
  }
  if (isSteepFlatRoof(building)) {
    found.push(
      warning(
        'roof_shape',
        'roof_shape is flat, but roof_slope is steep. Both are taken as unknown and bounded; correct one of them.',
      ),
    );
  }
}

/** Columns of a tile that disagree with one another. */
export function tileConflicts(tile: Building, found: Conflict[]): void {
  if (exceeds(tile.momentArmIn, tile.tileLengthIn)) {
    found.push(error('moment_arm_in', 'moment_arm_in is longer than tile_length_in. Check both, and their units.'));
  }
  const computed = tile.tileFactorFt3 === undefined ? undefined : factorFromDimensions(tile);
  if (computed !== undefined && Math.abs(computed / (tile.tileFactorFt3 ?? 0) - 1) > 0.01) {
    found.push(
      warning(
        'tile_factor_ft3',
        `tile_factor_ft3 is ${tile.tileFactorFt3}, but tile_length_in and tile_width_in give ${round(computed, 3)}. The larger is used.`,
      ),
    );
  }
}

function coverConflicts(building: Building, found: Conflict[]): void {
  const { cover, laying, attachment } = building;
  if (cover === 'tile') {
    tileConflicts(building, found);
    if (
      laying &&
      laying !== 'mechanical' &&
      laying !== 'other' &&
      /^\d/.test(attachment ?? '') &&
      building.resistanceFtlbf === undefined
    ) {
      found.push(
        error(
          'laying',
          `laying is ${laying}, but attachment ${attachment} is a mechanical fastening. Correct one of them.`,
        ),
      );
    }
  }
  const foreign =
    (cover === 'tile' && ((building.shingleClass && 'shingle_class') || (building.shingleId && 'shingle_id'))) ||
    (cover === 'shingle' && ((building.tileId && 'tile_id') || (building.resistanceFtlbf && 'resistance_ftlbf')));
  if (foreign) found.push(warning(foreign, `cover is ${cover}, so ${foreign} is not used. Check the cover.`));
}

function wallConflicts(building: Building, found: Conflict[]): void {
  if (exceeds(building.wallOpeningsFt2, building.wallAreaFt2)) {
    found.push(error('wall_openings_ft2', 'wall_openings_ft2 exceeds wall_area_ft2. Check both.'));
  }
  if (exceeds(building.otherOpeningsFt2, building.otherAreaFt2)) {
    found.push(error('other_openings_ft2', 'other_openings_ft2 exceeds other_area_ft2. Check both.'));
  }
}

/** Adds to `found` each pair of columns that contradict one another. Every message names both. */
export function findConflicts(building: Building, found: Conflict[]): void {
  const hill = building.kzt === undefined ? undefined : hillColumn(building);
  if (hill)
    found.push(error('kzt', `kzt and ${hill} are both given. Keep kzt, or the hill columns that it is computed from.`));
  editionConflicts(building, found);
  heightConflicts(building, found);
  roofConflicts(building, found);
  coverConflicts(building, found);
  wallConflicts(building, found);
}
