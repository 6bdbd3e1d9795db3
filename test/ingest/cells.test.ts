import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BUILDING_COLUMNS } from '../../src/facts/columns/building.ts';
import { cellReader, formsOf } from '../../src/ingest/cells/forms.ts';
import { plainNumber } from '../../src/ingest/cells/number.ts';
import { remembered } from '../../src/ingest/cells/remembered.ts';
import { Fault } from '../../src/ingest/problems.ts';
import { headerKey } from '../../src/ingest/table/header.ts';
import { degrees } from '../support/buildings.ts';

const read = (column, text, mark = 'point') => cellReader(formsOf(BUILDING_COLUMNS).get(headerKey(column)), mark)(text);
const table = (columns) =>
  Object.entries(columns).flatMap(([column, cases]) =>
    Object.entries(cases).map(([text, expected]) => [column, text, expected]),
  );

describe('cells as people type them', () => {
  it.each(
    table({
      insured_value: {
        '$400,000': 400_000,
        'USD 1,250,000.50': 1_250_000.5,
        '$1.2M': 1_200_000,
        '400k': 400_000,
        '1 250 000': 1_250_000,
        '4.00E+05': 400_000,
        "1'250'000": 1_250_000,
        '€ 400.000,50': 400_000.5,
        0: 0,
      },
      wind_mph: {
        '150 mph': 150,
        '150MPH': 150,
        '１５０': 150,
        "'150": 150,
        '="150"': 150,
        '241.4016 km/h': 150,
        '67.056 m/s': 150,
      },
      tile_length_in: {
        '16-1/2': 16.5,
        '16 1/2"': 16.5,
        '16½″': 16.5,
        '16.5 in.': 16.5,
        '16,5': 16.5,
        '419.1mm': 16.5,
        '1\' 4-1/2"': 16.5,
      },
      height_ft: { "25'": 25, '25\'-6"': 25.5, '25 ft 6 in': 25.5, '9.144 m': 30, '1,200': 1200 },
      height_m: { 18.288: 60, '30 ft': 30 },
      sheathing_in: { '15/32': 15 / 32, '19/32"': 19 / 32 },
      roof_slope: {
        '4:12': degrees(4),
        '4/12': degrees(4),
        '4 in 12': degrees(4),
        '4 : 12': degrees(4),
        '4-1/2:12': degrees(4.5),
        '2½:12': degrees(2.5),
        '4,5/12': degrees(4.5),
        '18.4°': 18.4,
        '18.4 deg': 18.4,
        '50%': degrees(6),
        '04:12': degrees(4),
        '12:12': 45,
      },
      longitude: { '−93.2': -93.2, '93.2° W': -93.2 },
    }),
  )('%s %s is %d', (column, text, expected) => {
    expect(read(column, text)).toBeCloseTo(expected, 9);
  });

  it.each(
    table({
      exposure: { 'Exp C': 'C', 'exposure b': 'B', 'Exp. D': 'D' },
      edition: { 'ASCE 7-16': '7-16', 'asce7–22': '7-22', '7-2010': '7-10', '7-5': '7-05' },
      risk_category: { 2: 'II', 'Cat. IV': 'IV', iii: 'III', '3.0': 'III' },
      roof_shape: { Hipped: 'hip', SHED: 'monoslope', 'Gable roof': 'gable' },
      tile_profile: { Flat: 'low', 'High profile': 'high' },
      mounting: { 'Direct Deck': 'direct-deck', direct_to_deck: 'direct-deck', Battens: 'batten' },
      attachment: {
        '2 Ring Shank': '2-ring-shank',
        'two #8 screws': '2-screw',
        '1 nail + clip': '1-nail-clip',
        Foam: 'adhesive',
      },
      shingle_class: { 'Class H': 'H', g: 'G' },
      cover: {
        'COMP SHNGL': 'shingle',
        'CLAY TILE': 'tile',
        'Tile (concrete)': 'tile',
        'Asphalt shingles (laminated)': 'shingle',
        'Fiberglass shingle': 'shingle',
        'Shingle on wood deck': 'shingle',
        'Wood shingles': 'wood',
        'Shingles, wood': 'wood',
        'Metal tile': 'metal',
        'Slate shingle': 'slate',
        'Built-up asphalt': 'membrane',
      },
      hurricane_prone: { Y: true, FALSE: false },
      roughness: { 'b|b|c|c|?|d|b|b': ['B', 'B', 'C', 'C', undefined, 'D', 'B', 'B'] },
    }),
  )('%s %s is %s', (column, text, expected) => {
    expect(read(column, text)).toEqual(expected);
  });
});

it.each(['NaN', 'N/A', 'n/a', '#N/A', 'TBD', 'Unknown', '-999', '−999', '-999.00', '-', '?'])(
  'takes %s as unknown, never 0',
  (text) => {
    for (const column of [
      'height_ft',
      'elevation_ft',
      'insured_value',
      'exposure',
      'roof_slope',
      'slope_deg',
      'cover',
      'hvhz',
      'tile_id',
    ])
      expect(read(column, text)).toBeUndefined();
  },
);

it.each(
  table({
    roof_slope: {
      '4:12:00 AM': degrees(4),
      '12:12:00 PM': 45,
      '4:12:00': degrees(4),
      '12-Apr': degrees(4),
      '4-Dec': degrees(4),
      '4/12/2026': degrees(4),
      '2026-12-04': degrees(4),
    },
    edition: {
      '10-Jul': '7-10',
      'Jul-16': '7-16',
      'Jul-98': '7-98',
      '7-May': '7-05',
      '7/22/2026': '7-22',
      '1998-07-01': '7-98',
    },
  }),
)('recovers the %s that a spreadsheet made into %s, and names the cause', (column, text, typed) => {
  expect(read(column, text)).toMatchObject({
    code: 'spreadsheet-date',
    severity: 'warning',
    recovered: typeof typed === 'number' ? expect.closeTo(typed, 9) : typed,
  });
});

it.each(
  table({
    roof_slope: {
      4: 'ambiguous-value',
      0.33: 'ambiguous-value',
      '12/4': 'ambiguous-value',
      '3-Apr': 'spreadsheet-date',
      steep: 'unreadable-value',
      '95°': 'impossible-value',
      '-4:12': 'unreadable-value',
    },
    wind_mph: {
      0: 'impossible-value',
      '-150': 'impossible-value',
      1500: 'impossible-value',
      '1,500': 'impossible-value',
      '150 ft': 'unreadable-value',
      '120-130': 'unreadable-value',
      '120/130': 'unreadable-value',
      '0x96': 'unreadable-value',
      Infinity: 'unreadable-value',
      '1e999': 'impossible-value',
      '>150': 'unreadable-value',
      '#REF!': 'unreadable-value',
    },
    insured_value: { '(400,000)': 'impossible-value' },
    kzt: { 0.9: 'impossible-value' },
    sheathing_in: { '8-May': 'spreadsheet-date' },
    exposure: { 'B/C': 'unreadable-value' },
    edition: { '7-02': 'unreadable-value' },
    shingle_class: { E: 'unreadable-value' },
    roughness: { 'B|C': 'unreadable-value' },
  }),
)('rejects %s %s as %s', (column, text, code) => {
  expect(read(column, text)).toMatchObject({ code, severity: 'error', recovered: undefined });
});

it.each(['Tile/Shingle', 'Shingle and metal', 'Wood frame', 'tlie'])(
  'leaves the cover "%s" unknown, with a warning',
  (text) => {
    expect(read('cover', text)).toMatchObject({ severity: 'warning', recovered: undefined });
  },
);

it("reads 1,407 by the file's decimal mark, and refuses it where there is none", () => {
  expect([
    read('tile_factor_ft3', '1,407', 'comma'),
    read('insured_value', '400.000', 'comma'),
    read('insured_value', '400,000'),
  ]).toEqual([1.407, 400_000, 400_000]);
  expect(cellReader(formsOf(BUILDING_COLUMNS).get('tilefactorft3'), undefined)('1,407')).toBeInstanceOf(Fault);
});

it('reads plain digits exactly as Number does', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^-?\d{1,12}\.?\d{0,9}$/), (text) => plainNumber(text) === Number(text)),
    { numRuns: 5000 },
  );
});

it('remembers the right value however many spellings collide', () => {
  const reverse = (text) => [...text].reverse().join('');
  const cached = remembered(reverse);
  const texts = Array.from({ length: 30_000 }, (_, index) => String((index * 7919) % 9001));
  expect(texts.map((text) => cached(text))).toEqual(texts.map(reverse));
});

it.each([
  ['longitude', '93.21-'],
  ['wind_mph', '150-'],
  ['insured_value', '1,200-'],
])('refuses a trailing minus in %s, %s, which may be a sign or an open range', (column, text) => {
  expect(read(column, text)).toBeInstanceOf(Fault);
});
