import type { Building } from '../../facts/columns/building.ts';
import { isUnknown } from '../cells/unknown.ts';
import { Fault } from '../problems.ts';
import { NONE_OF_OURS, type Source, type Translation } from './format.ts';

// The code lists that OED and CEDE share. 0 is always unknown.

/** The code in a cell that may have been saved as `3.0`; NaN for text. */
export function codeOf(text: string): number {
  return isUnknown(text)
    ? 0
    : /^[-−]?\d+([.,]0+)?$/.test(text)
      ? Number.parseInt(text.replace('−', '-'), 10)
      : Number.NaN;
}

/** A column of codes. Words in it are read as our own column's would be. */
function coded(column: string, header: string, meanings: Record<number, Translation>): Source {
  return {
    column,
    headers: [header],
    translate(text) {
      const code = codeOf(text);
      if (Number.isNaN(code)) return text;
      return code === 0 || code in meanings
        ? meanings[code]
        : new Fault(
            'doubtful-value',
            `${code} is not a ${header} code that is known, so it is taken as unknown.`,
            'warning',
          );
    },
  };
}

const each = (codes: readonly number[], meaning: Translation) =>
  Object.fromEntries(codes.map((code) => [code, meaning]));
const OTHER_COVERS = [2, 4, 5, 6, 7, 8, 9, 10, 13, 14, 15, 16, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28];

export const ROOF_CODES: readonly Source[] = [
  // 11 is "wind-rated", which names no material.
  coded('cover', 'RoofCover', {
    ...each(OTHER_COVERS, 'other'),
    1: 'shingle',
    12: 'shingle',
    3: 'tile',
    11: undefined,
  }),
  coded('roof_shape', 'RoofGeometry', {
    1: 'flat',
    2: 'gable',
    8: 'gable',
    3: 'hip',
    9: 'hip',
    6: 'monoslope',
    ...each([4, 5, 7, 10, 11, 12], NONE_OF_OURS),
  }),
  coded('roof_slope', 'RoofPitch', {
    1: { slopeMaxDeg: 10 },
    2: { slopeMinDeg: 10, slopeMaxDeg: 30 },
    3: { slopeMinDeg: 30.001 },
  }),
  coded('exposure', 'TerrainRoughness', { 1: 'B', 2: 'B', 3: 'C', 4: 'D' }),
  coded('attachment', 'RoofCoverAttachment', { 1: 'screws', 2: 'nails', 3: 'adhesive', 4: 'mortar' }),
];

const RISES: Record<number, Building> = {
  [-1]: { storiesMin: 1, storiesMax: 3 },
  [-2]: { storiesMin: 4, storiesMax: 7 },
  [-3]: { storiesMin: 8 },
};

export function stories(...headers: string[]): Source {
  return {
    column: 'stories',
    headers,
    translate: (text) => (codeOf(text) === 0 ? undefined : (RISES[codeOf(text)] ?? text)),
  };
}

export function buildingCount(header: string): Source {
  return { column: 'building_count', headers: [header], translate: (text) => (codeOf(text) === 0 ? undefined : text) };
}

/** A whole-building height, in the unit that another column gives. */
export function buildingHeight(unitHeader: string): Source {
  return {
    column: 'building_height_ft',
    headers: ['BuildingHeight'],
    companions: [unitHeader],
    translate(text, row) {
      if (codeOf(text) === 0) return undefined;
      const unit = row.cell(unitHeader);
      if (codeOf(unit) === 2 || /^m$/i.test(unit)) return `${text} m`;
      if (codeOf(unit) === 0) row.assume({ code: 'height-in-feet', header: unitHeader });
      else if (codeOf(unit) !== 1 && !/^ft$/i.test(unit))
        return new Fault('unreadable-value', `${unitHeader} is "${unit}". Give feet (1 or FT) or metres (2 or M).`);
      return text;
    },
  };
}
