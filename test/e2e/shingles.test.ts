import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { folder, pdfsIn, readCsv, readText, roofwind, sample, toCsv } from '../support/command.ts';
import { readPdf } from '../support/pdf.ts';

const READINGS = readCsv(sample('readings.csv'));
const RECORDS = readCsv(sample('shingles.csv'));
const mean = (values) => values.reduce((sum, value) => sum + Number(value), 0) / values.length;

async function shingles(records, readings = READINGS, args = ['--pdf', 'none']) {
  const dir = folder({ 'in.csv': Array.isArray(records) ? toCsv(records) : records, 'readings.csv': toCsv(readings) });
  const run = await roofwind(dir, ['shingles', 'in.csv', '--readings', 'readings.csv', ...args]);
  const [classes, forces, problems] = ['classes', 'forces', 'problems'].map((name) =>
    readCsv(dir, 'out', `${name}.csv`),
  );
  return { ...run, dir, classes, forces, problems };
}

it('agrees with EI, DCp and the class worked out here from the sample readings', async () => {
  const bending = READINGS.filter((row) => row.load2_lbf);
  const ei = ((mean(bending.map((row) => row.load2_lbf - row.load1_lbf)) / 0.3) * 3.5 ** 3) / 3;
  const dcp = (position, shim) =>
    mean(
      [...'ABCD'].map((deck) =>
        Math.max(
          ...READINGS.filter(
            (row) => row.deck === deck && row.position === position && Number(row.shim_in) === shim,
          ).map((row) => (row.bottom_psf - row.top_psf) / (0.00256 * row.speed_mph ** 2)),
        ),
      ),
    );
  const lift = (0.8 * dcp('front', 0.04) * 0.75 ** 4) / ei;
  const [front, back] = ['front', 'back'].map(
    (position) => dcp(position, 0) + ((dcp(position, 0.04) - dcp(position, 0)) * lift) / 0.04,
  );
  const [ff, fb] = [front * 1.05, (back * 4.55) / 2].map((load) => 190 ** 2 * 0.000177 * load);
  const [ra, rb] = [...'AB'].map((procedure) =>
    mean(READINGS.filter((row) => row.procedure === procedure).map((row) => row.resistance_lbf)),
  );
  const rt = ((ff - fb) * ra + 2 * fb * rb) / (ff + fb);
  expect([lift < 0.04, ra < ff + fb, rt > ff + fb, rt < 3 * ra]).toEqual([true, true, true, true]);

  const { classes, forces, code } = await shingles(RECORDS);
  const product = classes.find(({ id }) => id === 'ridgeline');
  const atH = forces.find(({ id, wind_mph }) => id === 'ridgeline' && wind_mph === '190');
  expect([code, product.class, atH.status]).toEqual([0, 'H', 'pass']);
  const expected = {
    dcp_front: front,
    dcp_back: back,
    deflection_in: lift,
    ff_lbf: ff,
    fb_lbf: fb,
    ft_lbf: ff + fb,
    rt_lbf: rt,
  };
  for (const [column, value] of Object.entries(expected)) expect(Number(atH[column]), column).toBeCloseTo(value, 3);
  expect(Number(product.ei_lbf_in2)).toBeCloseTo(ei, 4);
  expect(forces.filter(({ id }) => id === 'twinseal').map(({ wind_mph, stripe }) => `${wind_mph}/${stripe}`)).toEqual([
    '115/1',
    '115/2',
    '150/1',
    '150/2',
    '190/1',
    '190/2',
  ]);
});

describe('readings that fall short', () => {
  const dropping = (test) => READINGS.filter((row) => !test(row));
  const changing = (test, change) => READINGS.map((row) => (test(row) ? { ...row, ...change(row) } : row));
  it.each(
    [
      [dropping((row) => row.load2_lbf && row.specimen === '10'), /rigidity test \(EI\) has 9 specimens and needs 10/],
      [
        dropping((row) => row.procedure === 'B' && Number(row.specimen) > 8),
        /Procedure B \(RB\) of stripe 1 has 8 specimens/,
      ],
      [
        dropping((row) => row.deck === 'D' && row.shim_in === '0.04'),
        /3 decks for the front taps with the 0.04 in shim/,
      ],
      [dropping((row) => row.shim_in === '0'), /no readings without a shim/],
      [
        changing(
          (row) => row.deck === 'A',
          () => ({ speed_mph: 38.1 }),
        ),
        /38.1 mph is outside 32 to 38/,
      ],
      [
        changing(
          (row) => row.deck === 'B',
          (row) => ({ top_psf: row.bottom_psf, bottom_psf: row.top_psf }),
        ),
        /Deck B shows no lift.*sign/,
      ],
      [
        changing(
          (row) => row.specimen === '2',
          () => ({ specimen: '1' }),
        ),
        /Specimen 1 appears twice/,
      ],
      [
        changing(
          (row) => row.deck === 'C',
          () => ({ id: 'ridgelin' }),
        ),
        /Did you mean "ridgeline"/,
      ],
    ].map(([readings, message]) => ({ readings, message })),
  )('reject their product alone: $message', async ({ readings, message }) => {
    const run = await shingles(RECORDS, readings);
    expect(run.problems.map((problem) => problem.message).join('\n')).toMatch(message);
    expect([run.code, run.classes.map((row) => row.class)]).toEqual([1, ['H', 'none', 'H', 'D']]);
  });
});

it('classifies an SI record as it does the same one in US units', async () => {
  const metric = {
    id: 'ridgeline',
    l_mm: 25.4,
    l1_mm: 33.274,
    l2_mm: 93.726,
    ei_n_mm2: 7175,
    dcp1: 0.67,
    dcp2: 0.13,
    shim_mm: 5.3,
    ra_n: 26.69,
    rb_n: 62.28,
  };
  const { classes, forces } = await shingles(
    [metric],
    [{ id: 'ridgeline', resistance_lbf: '' }],
    ['--pdf', 'none', '--units', 'si'],
  );
  expect(classes[0].class).toBe('H');
  // Kb in N, m/s and mm is 0.000177 × 4.448 / (0.44704² × 25.4).
  expect(Number(forces[2].ft_n)).toBeCloseTo(0.0001551 * 84.94 ** 2 * (0.67 * 33.274 + (0.13 * 93.726) / 2), 1);
});

it('gives the same classes from records saved in UTF-16 with semicolons and decimal commas', async () => {
  const cells = [Object.keys(RECORDS[0]).map((name) => name.toUpperCase()), ...RECORDS.map(Object.values)];
  const text = cells
    .map((row) => row.map((cell) => `"${cell.replace(/^(\d+)\.(\d+)$/, '$1,$2')}"`).join(';'))
    .join('\r\n');
  const [plain, saved] = await Promise.all([
    shingles(RECORDS),
    shingles(iconv.encode(`Test records\r\n${text}`, 'utf16le', { addBOM: true })),
  ]);
  expect(readText(saved.dir, 'out/forces.csv')).toBe(readText(plain.dir, 'out/forces.csv'));
});

it('prints all twelve items of section 14.1, and carries on past a duplicate, a half stripe and a missing image', async () => {
  const [example, ridgeline, twinseal, thrift] = RECORDS;
  const records = [
    { ...example, image: 'absent.png' },
    { ...ridgeline, image: sample('logo.svg') },
    twinseal,
    thrift,
    thrift,
    { ...twinseal, id: 'half', rb2_lbf: '' },
  ];
  const run = await shingles(records, READINGS, ['--html']);
  expect(run.problems.map(({ id, code }) => `${id} ${code}`)).toEqual([
    'thrift-tab duplicate-id',
    'half bad-record',
    'example missing-image',
  ]);
  expect(pdfsIn(run.dir, 'out')).toEqual(['shingle-example.pdf', 'shingle-ridgeline.pdf', 'shingle-twinseal.pdf']);
  expect(readText(run.dir, 'out/shingle-ridgeline.html')).toContain(
    '<img class="photo" src="data:image/svg+xml;base64,',
  );

  const items = (await readPdf(run.dir, 'out/shingle-example.pdf')).text.split(/14\.1\.\d+ /).slice(1);
  const expected = [
    /^Details of the shingle .*Shingle of ASTM D7158 example 1/,
    /^Photo or drawing .*L1 = 1.31 in/,
    /^Dimensions L 1.00 in L1 1.31 in L2 3.69 in L3 not applicable Exposure 5.00 in/,
    /^Uplift rigidity EI 2.50/,
    /^Shim thickness .*190 mph 0.21 0.21 yes/,
    /^Wind uplift coefficients .*0.670 0.130/,
    /^Basic wind speed .*115 mph.*150 mph.*190 mph/,
    /^Calculated uplift force .*190 mph 1 5.61 1.53 7.14/,
    /^Mechanical uplift resistance .*6.00 14.00 9.43.*Basic wind speed, mph/,
    /^Statement of pass or fail .*passes the requirements for wind resistance at 190 mph/,
    /^Classification Class H/,
    /^Factors and conditions .*K ?a 1.0 K ?b 0.000177.*Exposure category B or C.*Risk Categories I to IV/,
  ];
  expect(items).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});
