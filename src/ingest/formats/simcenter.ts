import { RISK_CATEGORIES } from '../../standards/asce7/types.ts';
import { pitchToDegrees } from '../../standards/numbers.ts';
import { isUnknown } from '../cells/unknown.ts';
import { Fault } from '../problems.ts';
import { codeOf } from './exposure-codes.ts';
import { type Format, source } from './format.ts';

const COVERS: Record<number, string> = { 5701: 'shingle', 5702: 'tile', 5703: 'metal', 5704: 'slate' };
const SPEEDS = RISK_CATEGORIES.flatMap((category) => [`DWS${category}`, `DSW${category}`]);

/** A ratio or a roughness length, neither of which runs to thousands. */
const smallNumber = (text: string): number =>
  /^\d*[.,]?\d+(e[-+]?\d+)?$/i.test(text) ? Number(text.replace(',', '.')) : Number.NaN;

/** NHERI SimCenter building inventory. Its speeds are those of ASCE 7-16. */
export const SIMCENTER: Format = {
  name: 'NHERI SimCenter inventory',
  matches: (keys) => keys.has('meanroofht') || SPEEDS.some((header) => keys.has(header.toLowerCase())),
  key: [['ID', 'BldgID']],
  defaults: { edition: '7-16' },
  sources: [
    source('address', 'Address'),
    source('county', 'County'),
    source('state', 'State'),
    source('latitude', 'Latitude'),
    source('longitude', 'Longitude'),
    source('roof_shape', 'RoofShape'),
    source('mild_january', 'AvgJanTemp'),
    { column: 'height_ft', headers: ['MeanRoofHt'], translate: (text) => (codeOf(text) === 0 ? undefined : text) },
    {
      column: 'stories',
      headers: ['NumberOfStories', 'NumberofStories1'],
      translate: (text) => (codeOf(text) === 0 ? undefined : text),
    },
    {
      column: 'cover',
      headers: ['RoofCover'],
      translate(text, row) {
        const code = codeOf(text);
        if (code === 5701) row.assume({ code: 'simcenter-asphalt' });
        return code === 0 ? undefined : (COVERS[code] ?? text);
      },
    },
    {
      column: 'roof_slope',
      headers: ['RoofSlope'],
      translate(text, row) {
        const ratio = smallNumber(text);
        if (Number.isNaN(ratio)) return text;
        if (ratio > 3)
          return new Fault(
            'impossible-value',
            'RoofSlope is rise ÷ run, and cannot be this large. Check whether it is in degrees.',
          );
        return ratio === 0 && !/flat/i.test(row.cell('RoofShape')) ? undefined : { slopeDeg: pitchToDegrees(ratio, 1) };
      },
    },
    {
      column: 'exposure',
      headers: ['z0'],
      translate(text) {
        const metres = smallNumber(text);
        if (isUnknown(text) || metres === 0) return undefined;
        if (Number.isNaN(metres))
          return new Fault(
            'unreadable-value',
            'z0 is a roughness length in metres. Give a number, or leave the cell blank.',
          );
        return { z0: metres };
      },
    },
  ],
  speed: {
    headers: SPEEDS,
    read(riskCategory, row) {
      const header = [`DWS${riskCategory}`, `DSW${riskCategory}`].find((name) => codeOf(row.cell(name)) !== 0);
      return header === undefined ? undefined : row.speed(header);
    },
  },
};
