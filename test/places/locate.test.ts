import { geoContains } from 'd3-geo';
import fc from 'fast-check';
import { feature } from 'topojson-client';
import { describe, expect, it } from 'vitest';
import { requireDependency } from '../../src/package.ts';
import { locate, placeOf } from '../../src/places/locate.ts';

const doubts = (building) => locate(building).doubts.map(({ code, column }) => `${code} ${column}`);

describe('names', () => {
  it.each([
    ['Fla.', 'FL'],
    ['N. Carolina', 'NC'],
    ['W.Va.', 'WV'],
    ['US-TX', 'TX'],
    ['FL - Florida', 'FL'],
    ['1', 'AL'],
    ['12.0', 'FL'],
    ['Commonwealth of Virginia', 'VA'],
    ['Washington, D.C.', 'DC'],
    ['Washington State', 'WA'],
    ['U.S. Virgin Islands', 'VI'],
    ['FL/GA', undefined],
    ['__proto__', undefined],
    ['3', undefined],
  ])('reads the state %s as %s', (state, code) => expect(placeOf({ state }).state).toBe(code));

  it.each([
    ['Sainte Genevieve', 'MO', '29186'],
    ['De Kalb Co.', 'GA', '13089'],
    ['Dona Ana', 'NM', '35013'],
    ['Municipio de Bayamón', 'PR', '72021'],
    ['St John the Baptist Parish', 'LA', '22095'],
    ['Prince Georges', 'MD', '24033'],
    ['Lewis & Clark', 'MT', '30049'],
    ['Ft. Bend', 'TX', '48157'],
    ['E Baton Rouge', 'LA', '22033'],
    ['Juneau City and Borough', 'AK', '02110'],
    ['The Bronx', 'NY', '36005'],
    ['Dade', 'FL', '12086'],
    ['Dade', 'GA', '13083'],
    ['12025', undefined, '12086'],
    ['12071.0', undefined, '12071'],
    ['1003', undefined, '01003'],
    ['71', 'FL', '12071'],
    ['12071 - Lee', undefined, '12071'],
    ['Lee County, Florida', undefined, '12071'],
    ['Okeechobee', undefined, '12093'],
    ['Richmond City', 'VA', '51760'],
    ['City of Richmond', 'VA', '51760'],
    ['Richmond County', 'VA', '51159'],
    ['James City County', 'VA', '51095'],
    ['Baltimore (city)', 'MD', '24510'],
    ['Island', 'WA', '53029'],
    ['Richmond', 'VA', '51159 51760'],
    ['Capitol Planning Region', 'CT', '09003 09013'],
    ['09170', undefined, '09009'],
  ])('reads the county %s of %s as %s', (county, state, fips) => {
    expect(placeOf({ county, state }).counties.join(' ')).toBe(fips);
    expect(doubts({ county, state })).toEqual([]);
  });

  it('settles a common name by the other columns, and otherwise warns', () => {
    expect(placeOf({ county: 'Lee', postalCode: '33901' }).counties).toEqual(['12071']);
    expect(placeOf({ county: 'Lee', latitude: 26.6, longitude: -81.8 }).counties).toEqual(['12071']);
    expect(placeOf({ county: 'Lee' })).toMatchObject({ state: undefined, county: undefined });
    expect(doubts({ county: 'Lee' })).toEqual(['unknown-place county']);
  });

  it.each([
    ['U.S.A.', undefined],
    ['840', undefined],
    ['United States of America (the)', undefined],
    ['US - United States', undefined],
    ['PRI', 'PR'],
    ['316', 'GU'],
    ['Virgin Islands (U.S.)', 'VI'],
    ['ASM', 'AS'],
    ['MP', 'MP'],
  ])('takes the country %s as at home', (country, state) => {
    expect(placeOf({ country })).toMatchObject({ state, abroad: undefined });
  });

  it.each(['FR', 'DEU', '484', 'Georgia', 'Virgin Islands (British)', 'Samoa'])(
    'reads no ZIP code in %s',
    (country) => {
      expect(placeOf({ country, postalCode: '75001' })).toMatchObject({ abroad: country, state: undefined });
    },
  );

  it('takes a Canadian address with no country as abroad, and says so', () => {
    for (const row of [{ state: 'ON', county: 'Essex' }, { state: 'Québec' }, { postalCode: 'M5V 2T6' }]) {
      expect(placeOf(row).abroad).toBe('Canada');
      expect(doubts(row)).toHaveLength(1);
    }
    expect(placeOf({ state: 'NB', postalCode: '68102' })).toMatchObject({ abroad: undefined, state: 'NE' });
  });
});

describe('postal codes', () => {
  it.each([
    ['33139-1234', '12086'],
    ['26011234', '25001'],
    ['901', '72127'],
    ['9011234', '72127'],
    ["'02601", '25001'],
    ['96910', '66010'],
    ['96799', '60010'],
    ['802.0', '78030'],
  ])('puts %s in %s', (postalCode, county) => {
    expect(placeOf({ postalCode })).toMatchObject({ county, position: { source: 'postal code' } });
  });

  it.each(['00000', '3313O', '331391', '33139 or 33140', 'SW1A 1AA'])('warns of %s', (postalCode) => {
    expect(doubts({ postalCode })).toEqual(['unknown-place postalCode']);
  });

  it('knows the county of a code that has no centre', () => {
    expect(placeOf({ postalCode: '75072' })).toMatchObject({ county: '48085', position: undefined });
  });

  it('keeps both counties of a code that spans two, until the row names one', () => {
    expect(placeOf({ postalCode: '34134' }).counties).toEqual(['12071', '12021']);
    expect(placeOf({ postalCode: '34134', county: 'Collier' }).counties).toEqual(['12021']);
  });
});

describe('positions', () => {
  it("agrees with d3's test of the outlines", () => {
    const atlas = requireDependency('us-atlas/counties-10m.json');
    const counties = new Map(feature(atlas, atlas.objects.counties).features.map((one) => [one.id, one]));
    const points = fc.sample(
      fc.tuple(fc.noBias(fc.integer({ min: -110e3, max: -83e3 })), fc.noBias(fc.integer({ min: 33e3, max: 41e3 }))),
      { numRuns: 500, seed: 1 },
    );
    const wrong = points
      .map(([x, y]) => [x / 1000, y / 1000])
      .filter(
        ([longitude, latitude]) =>
          !geoContains(counties.get(placeOf({ latitude, longitude }).county), [longitude, latitude]),
      );
    expect(wrong).toEqual([]);
  });

  it.each([
    [26.1, -81.9, '12021'],
    [24.55, -81.78, '12087'],
    [13.47, 144.75, '66010'],
    [52.85, 173.18, '02016'],
    [38.85, -77.3, '51600'],
  ])('puts %d, %d in %s', (latitude, longitude, county) => {
    expect(locate({ latitude, longitude })).toMatchObject({ place: { county }, doubts: [] });
  });

  it.each([
    { latitude: -80.2, longitude: 25.8 },
    { latitude: 25.8, longitude: 80.2, state: 'FL' },
    { latitude: 80.2, longitude: 25.8, postalCode: '33127' },
    { latitude: -25.8, longitude: -80.2, country: 'US' },
  ])('repairs %o, with a warning', (row) => {
    expect(placeOf(row)).toMatchObject({ county: '12086', position: { latitude: 25.8, longitude: -80.2 } });
    expect(doubts(row)).toEqual(['unknown-place latitude']);
  });

  it.each([
    { latitude: 39.9, longitude: 116.4 },
    { latitude: 25.8, longitude: 80.2, state: 'TX' },
    { latitude: 51.5, longitude: -0.1 },
    { latitude: 43.65, longitude: -79.5 },
    { latitude: 25.8 },
  ])('finds no county for %o, and warns', (row) => {
    expect(placeOf(row).county).toBeUndefined();
    expect(doubts(row)).toEqual(['unknown-place latitude']);
  });

  it('swaps back a longitude that no latitude could be', () => {
    expect(placeOf({ latitude: -97.74, longitude: 30.27 }).county).toBe('48453');
  });

  it('warns just across a land border', () => {
    expect(doubts({ latitude: 32.47, longitude: -116.98 })).toEqual(['unknown-place latitude']);
  });
});

it('lists every county of columns that disagree, and warns of different states', () => {
  const row = { latitude: 25.8, longitude: -80.2, postalCode: '33901', county: 'Travis', state: 'TX' };
  expect(placeOf(row)).toMatchObject({ county: '12086', counties: ['12086', '12071', '48453'], states: ['FL', 'TX'] });
  expect(doubts(row)).toEqual(['places-disagree state']);
});
