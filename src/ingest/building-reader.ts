import type { Building, BuildingKey } from '../facts/columns/building.ts';
import type { FactRemark } from '../facts/remarks.ts';
import type { RiskCategory } from '../standards/asce7/types.ts';
import { cellReader } from './cells/forms.ts';
import { currencyOf } from './cells/quantity.ts';
import { standardIn } from './cells/shingle-class.ts';
import { decimalMark, readFields, toFields } from './fields.ts';
import { NONE_OF_OURS, type RowContext } from './formats/format.ts';
import { buildingForm, type Layout } from './layout.ts';
import { Fault, type Reporter } from './problems.ts';
import type { TableHead } from './table/head.ts';
import { headerKey } from './table/header.ts';

/** What a row's own cells say. */
export interface Statement {
  building: Building;
  /** What its format had to assume. */
  remarks: FactRemark[];
  unread: BuildingKey[];
}

export interface BuildingReader {
  /** The properties that a building from this file can have. */
  keys: string[];
  read(cells: readonly string[], report: Reporter): Statement;
}

/** What a translation may set beside its own column. */
const BANDS: Record<string, string[]> = {
  slopeDeg: ['slopeMinDeg', 'slopeMaxDeg'],
  stories: ['storiesMin', 'storiesMax'],
  exposure: ['z0'],
};

/**
 * `laterKeys` are the properties that later steps may set: every building has them from the start, so that all share
 * one shape in the engine. `riskCategory` picks the speed of a row that has none of its own.
 */
export function buildingReader(
  head: TableHead,
  layout: Layout,
  laterKeys: readonly string[],
  riskCategory: RiskCategory = 'II',
): BuildingReader {
  const { format, sourced, own } = layout;
  const mark = decimalMark(head, [...sourced, ...own]);
  const ownFields = toFields(head, own, mark);
  const sourceFields = sourced.map((binding) => ({
    ...(toFields(head, [binding], mark)[0] as (typeof ownFields)[number]),
    translate: binding.source.translate,
  }));
  const plainFields = sourceFields.filter(({ translate }) => !translate);
  const translatedFields = sourceFields.filter(({ translate }) => translate);
  const valueIndex = [...sourceFields, ...ownFields].findLast(({ key }) => key === 'insuredValue')?.index ?? -1;
  const classIndex = ownFields.find(({ key }) => key === 'shingleClass')?.index ?? -1;

  const keys = [
    ...new Set([
      ...translatedFields.flatMap(({ key }) => BANDS[key] ?? []),
      ...[...sourceFields, ...ownFields].map(({ key }) => key),
      ...(valueIndex < 0 ? [] : ['currency']),
      ...(classIndex < 0 ? [] : ['shingleStandard']),
      ...(format.speed ? ['windMph'] : []),
      ...laterKeys,
    ]),
  ];
  const blank = { ...Object.fromEntries(['id', ...keys].map((key) => [key, undefined])), ...format.defaults };

  const headerKeys = head.header.map(headerKey);
  const indexes = new Map<string, number>();
  const readSpeed = cellReader(buildingForm('wind_mph', format.name), mark);
  let current: { cells: readonly string[]; remarks: FactRemark[]; report: Reporter };
  const context: RowContext = {
    cell(header) {
      if (!indexes.has(header)) indexes.set(header, headerKeys.indexOf(headerKey(header)));
      return current.cells[indexes.get(header) as number]?.trim() ?? '';
    },
    speed(header) {
      const value = readSpeed(context.cell(header));
      if (!(value instanceof Fault)) return value as number | undefined;
      current.report(value, header, context.cell(header));
      return undefined;
    },
    assume: (remark) => current.remarks.push(remark),
  };

  function readTranslated(
    cells: readonly string[],
    building: Record<string, unknown>,
    report: Reporter,
    unread: string[],
  ): void {
    for (const { index, header, key, read, translate } of translatedFields) {
      const text = cells[index]?.trim();
      const translated = text ? translate?.(text, context) : undefined;
      const value = typeof translated === 'string' ? read(translated) : translated;
      if (value === NONE_OF_OURS) unread.push(key);
      else if (value instanceof Fault) {
        report(value, header, text);
        building[key] = value.recovered;
        if (value.recovered === undefined) unread.push(key);
      } else if (typeof translated === 'string') building[key] = value;
      else Object.assign(building, translated);
    }
  }

  return {
    keys,
    read(cells, report) {
      const remarks: FactRemark[] = [];
      const unread: BuildingKey[] = [];
      const building: Building = { ...blank };
      if (sourceFields.length > 0 || format.speed) {
        current = { cells, remarks, report };
        readFields(plainFields, cells, building, report, unread);
        readTranslated(cells, building, report, unread);
      }
      readFields(ownFields, cells, building, report, unread);
      if (format.speed) building.windMph ??= format.speed.read(building.riskCategory ?? riskCategory, context);
      if (building.latitude === 0 && building.longitude === 0) building.latitude = building.longitude = undefined;
      const amount = cells[valueIndex];
      if (building.currency === undefined && amount && /[^\d.,]/.test(amount)) building.currency = currencyOf(amount);
      const shingleClass = classIndex < 0 ? undefined : cells[classIndex];
      if (shingleClass) building.shingleStandard = standardIn(shingleClass) ?? building.shingleStandard;
      return { building, remarks, unread };
    },
  };
}
