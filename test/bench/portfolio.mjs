import { closeSync, openSync, writeFileSync } from 'node:fs';

/** mulberry32: the same numbers for the same seed, on every machine. */
export function generator(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

const HEADER =
  'id,name,insured_value,edition,wind_mph,risk_category,exposure,height_ft,roof_shape,roof_slope,cover,' +
  'tile_length_in,tile_width_in,tile_weight_lb,tile_profile,mounting,sheathing_in,attachment,shingle_class';

function row(index, random, isBlank) {
  const pick = (...values) => values[Math.floor(random() * values.length)];
  const between = (low, high, decimals) => (low + random() * (high - low)).toFixed(decimals);
  const edition = pick('7-98', '7-05', '7-10', '7-16', '7-22');
  const shape = pick('gable', 'gable', 'hip', 'hip', 'monoslope');
  const slope = `${Math.round(between(3, shape === 'monoslope' ? 6.5 : 12, 1) * 2) / 2}:12`;
  const exposure = pick('B', 'C', 'D');
  const site = [
    `B${String(index).padStart(8, '0')}`,
    random() < 0.1 ? `"Unit ${index % 97}, Invented Court"` : `${index % 9973} Invented Way`,
    between(150_000, 5_000_000, 0),
    edition,
    ['7-98', '7-05'].includes(edition) ? between(90, 150, 0) : between(105, 190, 0),
    pick('I', 'II', 'II', 'II', 'III', 'IV'),
    isBlank ? '' : exposure,
    between(10, 60, 1),
    isBlank ? '' : shape,
    isBlank ? '' : slope,
  ];
  if (random() < 0.2) return [...site, 'shingle', '', '', '', '', '', '', '', pick('D', 'G', 'H')].join(',');
  const tile = [between(14, 20, 2), between(9, 14, 2), between(6, 12, 1), pick('low', 'medium', 'high')];
  const attachment = pick('1-nail-clip', '2-nail-clip', '2-ring-shank', '1-screw', '2-screw');
  return [...site, 'tile', ...tile, pick('direct-deck', 'batten'), pick('15/32', '19/32'), attachment, ''].join(',');
}

/** Writes an invented portfolio, four fifths tile. With `isBlank`, exposure, shape and slope are unknown. */
export function writePortfolio(path, rows, { isBlank = false, seed = 1 } = {}) {
  const random = generator(seed);
  const file = openSync(path, 'w');
  writeFileSync(file, `${HEADER}\n`);
  for (let start = 0; start < rows; start += 10_000) {
    const lines = Array.from({ length: Math.min(10_000, rows - start) }, (_, offset) =>
      row(start + offset, random, isBlank),
    );
    writeFileSync(file, `${lines.join('\n')}\n`);
  }
  closeSync(file);
  return path;
}
