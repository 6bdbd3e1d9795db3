import fc from 'fast-check';

export const degrees = (rise) => (Math.atan(rise / 12) * 180) / Math.PI;

/** Example 1 of ESR-2015P. */
export const TILE_ROOF = {
  cover: 'tile',
  edition: '7-10',
  windMph: 180,
  exposure: 'B',
  heightFt: 30,
  roofShape: 'gable',
  slopeDeg: degrees(3),
  tileLengthIn: 16.5,
  tileWidthIn: 11,
  tileWeightLb: 9,
  tileProfile: 'low',
  mounting: 'direct-deck',
  sheathingIn: 15 / 32,
  attachment: '1-screw',
};

/** The same, as a row of a file. */
export const TILE_ROW = {
  id: 'a',
  cover: 'tile',
  edition: '7-10',
  wind_mph: '180',
  exposure: 'B',
  height_ft: '30',
  roof_shape: 'gable',
  roof_slope: '3:12',
  tile_length_in: '16.5',
  tile_width_in: '11',
  tile_weight_lb: '9',
  tile_profile: 'low',
  mounting: 'direct-deck',
  sheathing_in: '15/32',
  attachment: '1-screw',
};

export const SHINGLE_ROOF = {
  cover: 'shingle',
  edition: '7-16',
  windMph: 140,
  exposure: 'C',
  heightFt: 25,
  shingleClass: 'G',
};

/** The shingle of the standard's examples, with invented resistances. */
export const SHINGLE_RECORD = {
  id: 's',
  lIn: 1,
  l1In: 1.31,
  l2In: 3.69,
  raLbf: 6,
  rbLbf: 14,
  coefficients: [{ shimIn: 0.21, dcp1: 0.67, dcp2: 0.13 }],
};

export const manyRows = (count, more = {}) =>
  Array.from({ length: count }, (_, index) => ({ ...TILE_ROW, id: `b${index}`, ...more }));

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((hundredths) => hundredths / 100);
const oneOf = (...values) => fc.constantFrom(...values);

const site = {
  edition: oneOf('7-98', '7-05', '7-10', '7-16', '7-22'),
  windMph: between(85, 200),
  riskCategory: oneOf('I', 'II', 'III', 'IV'),
  hurricaneProne: fc.boolean(),
  exposure: oneOf('B', 'C', 'D'),
  heightFt: between(15, 60),
  elevationFt: between(0, 6000),
};

/** Fully known tile roofs within the method's limits. */
export const tileRoofs = fc
  .record({
    ...site,
    cover: oneOf('tile'),
    widthFt: between(20, 120),
    roofShape: oneOf('gable', 'hip', 'monoslope'),
    slopeDeg: fc.oneof(between(12, 45), oneOf(20, 25, 27, 27.001, 30, 45)),
    tileLengthIn: between(12, 21),
    tileWidthIn: between(8, 15),
    tileWeightLb: between(5, 13),
    tileProfile: oneOf('low', 'medium', 'high'),
    mounting: oneOf('direct-deck', 'batten'),
    sheathingIn: oneOf(15 / 32, 19 / 32),
    attachment: oneOf('1-nail-clip', '2-nail-clip', '2-ring-shank', '1-screw', '2-screw'),
  })
  .map((roof) => ({ ...roof, slopeDeg: roof.roofShape === 'monoslope' ? Math.min(roof.slopeDeg, 30) : roof.slopeDeg }));

export const shingleRoofs = fc.record({ ...site, cover: oneOf('shingle'), shingleClass: oneOf('D', 'G', 'H') });

export const hills = fc.record({
  hillShape: oneOf('ridge', 'escarpment', 'hill'),
  hillHeightFt: between(10, 300),
  hillHalfLengthFt: between(20, 600),
  hillDistanceFt: between(0, 400),
  hillSide: oneOf('upwind', 'downwind'),
});

/** Roofs of either cover, some of them on a hill. */
export const roofs = fc
  .tuple(fc.oneof(tileRoofs, tileRoofs, shingleRoofs), fc.oneof(fc.constant({}), hills))
  .map(([roof, hill]) => ({ ...roof, ...hill }));
