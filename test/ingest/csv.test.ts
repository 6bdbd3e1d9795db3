import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseCarefully, parseRegular } from '../../src/ingest/table/chunk.ts';
import { csvChunks } from '../../src/ingest/table/csv.ts';

const trimmed = (rows) => rows.map((cells) => [...cells].map((cell) => cell.trim()));
const chunksOf = (text, delimiter, chunkBytes, blocks = [Buffer.from(text)]) => [
  ...csvChunks(blocks, { path: 'in.csv', delimiter, width: 0 }, chunkBytes),
];
const textOf = (...letters) => fc.array(fc.constantFrom(...letters), { maxLength: 6 }).map((some) => some.join(''));
const delimiters = fc.constantFrom(',', ';', '\t', '|');

const strictFiles = fc
  .integer({ min: 2, max: 5 })
  .chain((width) =>
    fc.tuple(
      fc.array(
        fc.array(fc.tuple(textOf('a', '1', ' ', 'é', '"', ',', ';', '\t', '|', '\n', '\r\n', '\r'), fc.boolean()), {
          minLength: width,
          maxLength: width,
        }),
        { minLength: 1, maxLength: 12 },
      ),
      delimiters,
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.boolean(),
    ),
  )
  .map(([rows, delimiter, ending, isEnded]) => {
    const quoted = ([cell, isForced]) =>
      isForced || /["\r\n]/.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell;
    return {
      delimiter,
      text: rows.map((cells) => cells.map(quoted).join(delimiter)).join(ending) + (isEnded ? ending : ''),
    };
  });

it('gives the rows of csv-parse from the fast reader, wherever the file is cut', () => {
  fc.assert(
    fc.property(strictFiles, fc.integer({ min: 1, max: 200 }), ({ text, delimiter }, chunkBytes) => {
      const expected = trimmed(parse(text, { delimiter, record_delimiter: ['\r\n', '\n', '\r'] }));
      const chunks = chunksOf(text, delimiter, chunkBytes);
      const fast = [];
      for (const chunk of chunks) parseRegular(chunk, chunk.regular, (cells) => fast.push(cells));
      expect(trimmed(fast)).toEqual(expected);
      expect(trimmed(chunks.flatMap(parseCarefully))).toEqual(expected);
    }),
    { numRuns: 3000 },
  );
});

it('loses no byte and no row of any text, and calls regular only what both readers agree on', () => {
  const noise = fc
    .array(fc.constantFrom('a', 'bc', ' ', '"', '""', ',', ',', '\t', '\n', '\r\n', '\r', '\u00a0'), { maxLength: 40 })
    .map((some) => some.join(''));
  fc.assert(
    fc.property(noise, fc.constantFrom(',', '\t'), fc.integer({ min: 1, max: 60 }), (text, delimiter, chunkBytes) => {
      const chunks = chunksOf(text, delimiter, chunkBytes);
      expect(Buffer.concat(chunks.map(({ bytes }) => bytes)).toString()).toBe(text);
      for (const chunk of chunks) {
        const careful = parseCarefully(chunk);
        expect(careful).toHaveLength(chunk.rowCount);
        const fast = [];
        if (chunk.regular) parseRegular(chunk, chunk.regular, (cells) => fast.push(cells));
        if (chunk.regular) expect(trimmed(fast)).toEqual(trimmed(careful));
      }
    }),
    { numRuns: 5000 },
  );
});

it('cuts a large file in the same places however it is read', () => {
  const bytes = Buffer.from('a,"b\r\nc",d\r\n'.repeat(400_000));
  const inBlocks = (size) =>
    Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
      bytes.subarray(index * size, (index + 1) * size),
    );
  const cuts = (size) =>
    chunksOf('', ',', undefined, inBlocks(size)).map(({ firstRow, rowCount }) => [firstRow, rowCount]);
  expect(cuts(300_007)).toEqual(cuts(bytes.length));
  expect(cuts(300_007).reduce((rows, [, count]) => rows + count, 0)).toBe(400_000);
});
