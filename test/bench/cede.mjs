// An invented portfolio and wind fields, in the likeness of an insurer's CEDE export.
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { gazetteer } from '../../dist/src/places/gazetteer.js';
import { countyAt } from '../../dist/src/places/outlines.js';
import { generator } from './portfolio.mjs';

const FILLED =
  'ContractID,LocationID,LocationName,Currency,Street,City,Latitude,Longitude,Subarea,Area,PostalCode,Country,LocPerils,' +
  'RiskCount,Stories,YearBuilt,OccupancyCodeType,OccupancyCode,ConstructionCodeType,ConstructionCode,BuildingValue,' +
  'OtherValue,ContentsValue,TimeElementValue';
/** Limits, deductibles and modifiers, which such a file has and nearly never fills. */
const IDLE = Array.from({ length: 43 }, (_, index) => `Modifier${index + 1}`);
const IDLE_CELLS = IDLE.map((_, index) => (index % 14 === 0 ? 'C' : index > 40 ? '-999.00' : '0')).join(',');
const ABROAD = [
  ['GB', 52, -1],
  ['DE', 51, 10],
  ['MX', 21, -101],
  ['JP', 36, 138],
  ['AU', -33, 149],
  ['BR', -20, -46],
];

/** A position of its own, within some 3 km of the centre of a postal code. */
function placeAtHome(random) {
  const { zips, zipCentres, zipStarts, zipCounties, ids, states } = gazetteer();
  for (;;) {
    const at = Math.floor(random() * zips.length);
    const [longitude, latitude] = [0, 1].map((axis) => zipCentres[2 * at + axis] + (random() - 0.5) * 0.05);
    if (
      zipStarts[at] === zipStarts[at + 1] ||
      !(latitude > 24 && latitude < 49.5 && longitude > -125 && longitude < -66)
    )
      continue;
    const listed = zipCounties.subarray(zipStarts[at], zipStarts[at + 1]);
    const under = countyAt(longitude, latitude);
    // As in real files, about one row in fifty lies in another county than it names.
    const county = listed.includes(under) && random() < 0.85 ? under : listed[0];
    const position = random() < 0.9 ? [latitude.toFixed(6), longitude.toFixed(6)] : ['', ''];
    return [...position, Number(ids[county].slice(2)), states[county], String(zips[at]).padStart(5, '0'), 'US'];
  }
}

function location(index, random) {
  const pick = (...values) => values[Math.floor(random() * values.length)];
  const whole = (low, high) => low + Math.floor(random() * (high - low));
  const [country, north, east] = pick(...ABROAD);
  const place =
    random() < 1 / 3
      ? [(north + random() * 2).toFixed(6), (east + random() * 2).toFixed(6), '', '', whole(1e4, 9e4), country]
      : placeAtHome(random);
  const stories = random() < 0.5 ? 0 : random() < 0.72 ? whole(1, 5) : 5 + Math.floor(random() ** 3 * 60);
  const shape = random() < 0.03 ? [pick(1, 2, 3), pick(1, 2)] : [0, 0];
  const cover = random() < 0.06 ? pick(1, 1, 3, 4, 6, 7) : 0;
  const key = [400_000 + Math.floor(index / 28), 5_000_000 + index];
  const about = [whole(1, 99), 'USD', `${whole(1, 9000)} INVENTED ST`, 'SAMPLETON', ...place];
  const rest = [1, stories, random() < 0.4 ? 0 : whole(1920, 2025), 'AIR', whole(301, 380), 'AIR', whole(100, 160)];
  const values = [whole(5e4, 9e6), 0, whole(0, 2e6), whole(0, 9e5)];
  return (peril) => [...key, ...about, peril, ...rest, ...values, IDLE_CELLS, ...shape, cover].join(',');
}

/** 70 columns. One row in eight repeats a location for another peril, half of them at once and half from far above. */
export function writeCede(path, rows, seed = 1) {
  const random = generator(seed);
  const file = openSync(path, 'w');
  const earlier = [];
  let [count, latest, lines] = [0, undefined, [`${FILLED},${IDLE},RoofGeometry,RoofPitch,RoofCover`]];
  for (let row = 0; row < rows; row++) {
    if (latest && random() < 1 / 8)
      lines.push((random() < 0.5 ? latest : earlier[Math.floor(random() * earlier.length)])('PES'));
    else {
      latest = location(count++, random);
      earlier[earlier.length < 50_000 ? earlier.length : Math.floor(random() * 50_000)] = latest;
      lines.push(latest('PWA'));
    }
    if (lines.length === 10_000 || row === rows - 1) writeFileSync(file, `${lines.splice(0).join('\n')}\n`);
  }
  closeSync(file);
  return { path, buildings: count };
}

/** A short statement of values, placed by postal code alone. */
export function writePostalCodes(path, rows) {
  const random = generator(1);
  const lines = Array.from(
    { length: rows },
    (_, index) => `B${index},${placeAtHome(random)[4]},${1 + (index % 3)},${1960 + index},${250_000 + 1000 * index}`,
  );
  writeFileSync(path, `id,postal_code,stories,year_built,insured_value\n${lines.join('\n')}\n`);
  return { path, buildings: rows };
}

/** It rises toward the south-east, from 105 to 180 mph. */
const speedAt = (longitude, latitude) =>
  Math.round(105 + 75 * Math.min(1, Math.max(0, (longitude + 115 - 2.2 * (latitude - 40)) / 68)) ** 2);

/** A grid of about so many points over the 48 states. */
export function writePointField(path, points) {
  const step = Math.sqrt((59 * 25.5) / points);
  const lines = ['latitude,longitude,wind_mph'];
  for (let latitude = 24; latitude < 49.5; latitude += step)
    for (let longitude = -125; longitude < -66; longitude += step)
      lines.push(`${latitude.toFixed(4)},${longitude.toFixed(4)},${speedAt(longitude, latitude)}`);
  writeFileSync(path, `${lines.join('\n')}\n`);
  return path;
}

/** Ten wavy contours across the 48 states, closer together toward the south. */
export function writeContours(path, vertices) {
  const features = Array.from({ length: 10 }, (_, index) => {
    const coordinates = Array.from({ length: vertices / 10 }, (_, at) => {
      const longitude = -125 + (59 * at * 10) / vertices;
      const wave = 0.25 * Math.sin(longitude * 0.9 + index) + 0.03 * Math.sin(longitude * 23);
      return [longitude, 24 + 25.5 * (1 - index / 9) ** 1.5 + wave].map((degrees) => Number(degrees.toFixed(5)));
    });
    return {
      type: 'Feature',
      properties: { wind_mph: 100 + 10 * index },
      geometry: { type: 'LineString', coordinates },
    };
  });
  writeFileSync(path, JSON.stringify({ type: 'FeatureCollection', features }));
  return path;
}
