import type { Topic } from '../explain/findings/finding.ts';
import { TOPICS } from '../explain/findings/topics.ts';
import type { BuildingKey } from '../facts/columns/building.ts';
import { parseAssumptions } from '../ingest/assumptions.ts';
import { type BuildingReader, buildingReader } from '../ingest/building-reader.ts';
import { buildingCompleter, completedKeys, type Supplements } from '../ingest/completion.ts';
import { STATEMENT } from '../ingest/formats/statement.ts';
import { findLayout, type Layout, namedColumn } from '../ingest/layout.ts';
import { headerKey } from '../ingest/table/header.ts';
import { rowSorter } from '../ingest/table/rows.ts';
import { type ResultLayout, resultLayout } from './result-columns.ts';
import type { LineLayout } from './result-line.ts';
import type { ScreenSetup } from './setup.ts';

/** A setup, compiled into the functions that screen its rows. Each thread makes its own. */
export interface Plan {
  setup: ScreenSetup;
  layout: Layout;
  sort: ReturnType<typeof rowSorter>;
  reader: BuildingReader;
  complete: ReturnType<typeof buildingCompleter>;
  /** The checks that this file has columns for. */
  checks: readonly Topic[];
  results: ResultLayout;
  line: LineLayout;
}

const LABELS: readonly string[] = ['name', 'address', 'state', 'county'] satisfies BuildingKey[];
const ROOF_FACTS: readonly string[] = ['cover', 'roofShape', 'exposure', 'edition'] satisfies BuildingKey[];

/** Throws a UserError for a mapping, assumption or kept column that does not fit the file. */
export async function makePlan(setup: ScreenSetup): Promise<Plan> {
  const { head, windField, tiles, shingles } = setup;
  const layout = findLayout(head, setup.mapping);
  const wind = windField && {
    field: windField,
    lookUp: (await import('../places/wind-field.ts')).windLookup(windField),
  };
  const supplements: Supplements = { assumptions: parseAssumptions(setup.assume), tiles, shingles, wind };
  const riskCategory = supplements.assumptions.find(({ key }) => key === 'riskCategory')?.values.riskCategory;
  const reader = buildingReader(head, layout, completedKeys(supplements), riskCategory);

  const indexesOf = (keys: readonly string[]) =>
    [...layout.sourced, ...layout.own].filter(({ form }) => keys.includes(form.key)).map(({ index }) => index);
  const isStatement = layout.formatName === STATEMENT.name && layout.keyIndexes.length > 0;
  const sort = rowSorter(head, {
    labels: [...layout.keyIndexes, ...indexesOf(LABELS)],
    facts: indexesOf(ROOF_FACTS),
    amount: isStatement ? indexesOf(['insuredValue'])[0] : undefined,
  });

  const checks = TOPICS.filter((check) => check.inputs.some((key) => reader.keys.includes(key)));
  const keyIndexes = layout.keyIndexes.filter((index) => headerKey(head.header[index] ?? '') !== 'id');
  const keptIndexes = [...new Set([...keyIndexes, ...setup.keep.map((header) => namedColumn(head, header, '--keep'))])];
  const results = resultLayout(
    checks,
    setup.units === 'si',
    setup.withPosition,
    keptIndexes.map((index) => head.header[index] as string),
  );
  const line = {
    names: results.names,
    checkColumns: checks.flatMap((check) => Object.keys(check.columns)),
    siColumns: results.siColumns,
    withPosition: setup.withPosition,
    keptIndexes,
  };
  return { setup, layout, sort, reader, complete: buildingCompleter(supplements), checks, results, line };
}
