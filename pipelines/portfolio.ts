import { sayReading } from '../src/cli/findings.ts';
import { distanceKm, pairs } from '../src/cli/values.ts';
import { UserError } from '../src/errors.ts';
import { BUILDING_COLUMNS } from '../src/facts/columns/building.ts';
import type { DataFolder } from '../src/ingest/data-folder.ts';
import { nearMisses } from '../src/ingest/fields.ts';
import { STATEMENT } from '../src/ingest/formats/statement.ts';
import { isPortfolioHeader } from '../src/ingest/layout.ts';
import type { Problem } from '../src/ingest/problems.ts';
import type { ReadOptions } from '../src/ingest/table/sheet.ts';
import { openTable, type Table } from '../src/ingest/table/table.ts';
import { REPORT_LINK } from '../src/report/building-jobs.ts';
import { makePlan, type Plan } from '../src/screen/plan.ts';
import { type Reading, readingOf } from '../src/screen/summary.ts';
import type { Reporting, ReportOptions } from './reports.ts';

export interface PortfolioOptions extends ReadOptions, Pick<ReportOptions, 'pdf' | 'html'> {
  tiles?: string;
  shingles?: string;
  readings?: string[];
  assume?: string[];
  map?: string[];
  keep?: string[];
  windField?: string;
  fieldMap?: string[];
  windRadius?: string;
  geojson?: boolean;
}

export interface Portfolio {
  table: Table;
  plan: Plan;
  reading: Reading;
  /** Those of the header and of the files beside the portfolio. */
  problems: Problem[];
  /** Says how the file was read. */
  describe(): void;
}

/** The options of `screen` that name the files of a data folder. */
export function portfolioFiles({ tiles, shingles, readings, windField }: DataFolder): PortfolioOptions {
  return { tiles, shingles, windField, readings: shingles && readings ? [readings] : undefined };
}

/** Opens a portfolio and the files that go with it, and settles how its columns are read. */
export async function openPortfolio(
  file: string,
  options: PortfolioOptions,
  { settings, units }: Reporting,
): Promise<Portfolio> {
  if (options.readings && !options.shingles)
    throw new UserError('--readings needs the records that they belong to. Give --shingles FILE.');
  const mapping = { ...settings.map, ...pairs('--map', options.map) };
  const table = await openTable(
    file,
    isPortfolioHeader(mapping),
    'Name its columns with --map, such as --map id="Loc No".',
    options,
  );
  const { head } = table;
  const beside = { encoding: options.encoding, decimal: options.decimal };
  const tiles =
    options.tiles === undefined
      ? undefined
      : await (await import('../src/ingest/tiles.ts')).readTiles(options.tiles, beside);
  const shingles =
    options.shingles === undefined
      ? undefined
      : await (await import('../src/ingest/shingles.ts')).readShingles(options.shingles, options.readings, beside);
  const radiusKm = distanceKm('--wind-radius', options.windRadius ?? '10km');
  const wind =
    options.windField === undefined
      ? undefined
      : await (await import('../src/ingest/wind-field.ts')).readWindField(options.windField, radiusKm, {
          ...beside,
          mapping: pairs('--field-map', options.fieldMap),
        });

  const keep = (options.keep ?? []).flatMap((list) =>
    head.header.includes(list) ? [list] : list.split(',').map((header) => header.trim()),
  );
  const plan = await makePlan({
    head,
    mapping,
    assume: { ...settings.assume, ...pairs('--assume', options.assume) },
    keep: [...(settings.keep ?? []), ...keep],
    units,
    tiles,
    shingles,
    windField: wind?.field,
    link: REPORT_LINK,
    withPosition: options.geojson === true,
    withBreakdown: options.pdf !== 'none' || options.html === true,
  });
  if (head.sample.length < 200 && head.sample.flat().every((cell) => cell.trim() === ''))
    throw new UserError(`${file} has a header but no rows. Add at least one building.`);

  const { layout } = plan;
  // In another format, a header that resembles one of ours is that format's own business.
  const misspelt = layout.format === STATEMENT ? nearMisses(head, BUILDING_COLUMNS, new Set(layout.used.keys())) : [];
  const reading = readingOf(table, layout);
  const problems = [...(tiles?.problems ?? []), ...(shingles?.problems ?? []), ...(wind?.problems ?? []), ...misspelt];
  return { table, plan, reading, problems, describe: () => sayReading(file, reading) };
}
