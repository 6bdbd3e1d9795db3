import fc from 'fast-check';
import { expect, it } from 'vitest';
import { screenHere, workbook } from '../support/sheets.ts';

const one = (...values) => fc.constantFrom(...values);

const building = fc.record({
  value: fc.integer({ min: 1, max: 9000 }).map((count) => count * 500),
  cover: one('Shingle', 'Clay tile', 'Metal'),
  shape: one('Hip', 'Gable'),
  pitch: fc.integer({ min: 3, max: 11 }),
  heightFt: fc.integer({ min: 12, max: 55 }),
  windMph: fc.integer({ min: 100, max: 190 }).map((mph) => mph + 0.5),
});

const where = one('header', 'row', 'title', 'column', 'format', 'cell');
const dress = fc.record({
  isWorkbook: fc.boolean(),
  value: fc.tuple(where, one(['$', 1], ['$000', 1e3], ['thousands', 1e3], ["$'000s", 1e3], ['$ millions', 1e6])),
  heightFt: fc.tuple(where, one(['ft', 1], ['m', 1 / 0.3048], ['metres', 1 / 0.3048], ['cm', 1 / 30.48])),
  windMph: fc.tuple(where, one(['mph', 1], ['m/s', 1 / 0.44704], ['km/h', 1 / 1.609344], ['knots', 1852 / 1609.344])),
  hasTwoRows: fc.boolean(),
  hasTitle: fc.boolean(),
  hasRules: fc.boolean(),
  subtotal: one(undefined, 'Subtotal #', '# Total', 'Total for #', 'Sum of #', 'All of #', '#', 'Zwischensumme'),
  isSubtotalAbove: fc.boolean(),
  hasSheets: fc.boolean(),
  mergesDown: fc.boolean(),
});

const REGIONS = ['Florida', 'Texas', 'Georgia'];
const COLUMNS = [
  ['loc', '', 'Loc #'],
  ['bldg', '', 'Bldg #'],
  ['name', 'Location', 'Name'],
  ['state', '', 'State'],
  ['value', 'Building', 'Value'],
  ['cover', 'Roof', 'Covering'],
  ['shape', 'Roof', 'Shape'],
  ['pitch', 'Roof', 'Pitch'],
  ['heightFt', 'Roof', 'Height'],
  ['windMph', 'Wind', 'Speed'],
];
const MEASURES = { value: 'Values', heightFt: 'Heights', windMph: 'Wind speeds' };
const CLEAN = { value: ['none', ['', 1]], heightFt: ['none', ['', 1]], windMph: ['none', ['', 1]] };

/** What follows a number in its own cell or format. */
const suffix = (key, [unit, size]) => (key === 'value' ? { 1: '', 1e3: ' K', 1e6: ' M' }[size] : ` ${unit}`);

function sheetRows(groups, how) {
  const placeOf = (key) => (how[key]?.[0] === 'format' && !how.isWorkbook ? 'cell' : how[key]?.[0]);
  const unitAt = (key, place) => (placeOf(key) === place ? how[key][1][0] : '');
  const columns = COLUMNS.flatMap((column) => [
    column,
    ...(unitAt(column[0], 'column') ? [[`${column[0]} unit`, column[1], `${column[2]} Unit`]] : []),
  ]);
  const line = (record) =>
    columns.map(([key]) => {
      if (key.endsWith(' unit')) return record.loc ? unitAt(key.slice(0, -5), 'column') : '';
      if (!how[key] || record[key] === undefined) return record[key] ?? '';
      const number = Number((record[key] / how[key][1][1]).toPrecision(13));
      return placeOf(key) === 'cell' ? number + suffix(key, how[key][1]) : number;
    });
  const named = ([key, , name]) => name + (unitAt(key, 'header') && ` (${unitAt(key, 'header')})`);
  const rule = how.hasRules ? [columns.map(() => '-----')] : [];
  const titles = Object.keys(MEASURES).flatMap((key) =>
    unitAt(key, 'title') ? [`${MEASURES[key]} in ${unitAt(key, 'title')}`] : [],
  );
  const units = columns.map(([key]) => unitAt(key, 'row') && `(${unitAt(key, 'row')})`);
  const head = [
    ...(how.hasTitle ? [['Thousand Oaks Holdings, an invented client'], []] : []),
    ...(titles.length > 0 ? [[titles.join('; ')]] : []),
    ...(how.hasTwoRows
      ? [columns.map(([, above], at) => (above === columns[at - 1]?.[1] ? '' : above)), columns.map(named)]
      : [columns.map((column) => `${column[1]} ${named(column)}`.trim())]),
    ...(units.some(Boolean) ? [units] : []),
    ...rule,
  ];
  const body = groups.flatMap((group) => {
    const value = group.reduce((sum, record) => sum + record.value, 0);
    const total = how.subtotal ? [line({ name: how.subtotal.replace('#', group[0].state), value })] : [];
    return [...(how.isSubtotalAbove ? [...total, ...group.map(line)] : [...group.map(line), ...total]), ...rule];
  });
  const formats = columns.map(([key]) => placeOf(key) === 'format' && `General"${suffix(key, how[key][1])}"`);
  return { rows: [...head, ...body].map((cells) => columns.map((_, at) => cells[at] ?? '')), formats };
}

async function fileOf(groups, how) {
  if (!how.isWorkbook)
    return sheetRows(groups, how)
      .rows.map((cells) => `${cells.map((cell) => `"${cell}"`).join(',')}\n`)
      .join('');
  const parts = (how.hasSheets ? groups.map((group) => [group]) : [groups]).map((some) => sheetRows(some, how));
  const sheets = Object.fromEntries(
    parts.map(({ rows }, at) => [REGIONS[at], rows.map((cells) => cells.map((cell) => cell || null))]),
  );
  return workbook(sheets, (sheet) => {
    for (const [at, format] of parts[0].formats.entries()) if (format) sheet.getColumn(at + 1).numFmt = format;
    const rows = sheets[sheet.name];
    for (let loc = 1; how.mergesDown && loc <= REGIONS.length; loc++) {
      const [first, last] = [rows.findIndex(([cell]) => cell === loc), rows.findLastIndex(([cell]) => cell === loc)];
      if (last > first) for (const column of [1, 4]) sheet.mergeCells(first + 1, column, last + 1, column);
    }
  });
}

const ASSUME = { shingle_class: 'G', attachment: '2-screw', exposure: 'C' };
const gist = ({ rows }) =>
  rows.map((row) => [
    row.id,
    row.status,
    row.cover,
    ...['insured_value', 'wind_mph', 'worst_height_ft', 'utilization'].map((name) =>
      Number(Number(row[name]).toFixed(3)),
    ),
  ]);

it('a statement of values gives the same results however it is dressed', async () => {
  const regions = fc.array(fc.array(building, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(regions, dress, async (drawn, how) => {
      const groups = drawn.map((group, at) =>
        group.map((record, index) => ({
          ...record,
          loc: at + 1,
          bldg: index + 1,
          name: `House ${at}${index}`,
          state: REGIONS[at],
          pitch: `${record.pitch}:12`,
        })),
      );
      const clean = await screenHere(await fileOf(groups, CLEAN), { assume: ASSUME });
      expect(clean.rows.map((row) => [Number(row.insured_value), Number(row.wind_mph)])).toEqual(
        groups.flat().map(({ value, windMph }) => [value, windMph]),
      );
      expect(gist(await screenHere(await fileOf(groups, how), { assume: ASSUME }))).toEqual(gist(clean));
    }),
    { seed: 1609, numRuns: 200 },
  );
});
