import { UserError } from '../errors.ts';
import { BUILDING_COLUMNS } from '../facts/columns/building.ts';
import { type Form, formsOf } from './cells/forms.ts';
import { type Binding, columnIndex, ownBindings } from './fields.ts';
import type { Format, Source } from './formats/format.ts';
import { CODED_FORMATS } from './formats/known.ts';
import { STATEMENT } from './formats/statement.ts';
import { suggestion } from './nearest.ts';
import type { TableHead } from './table/head.ts';
import { headerKey, type IsKnown } from './table/header.ts';

/** The first that matches is the file's. */
export const FORMATS: readonly Format[] = [...CODED_FORMATS, STATEMENT];

const OWN_FORMAT = 'roofwind columns';

/** Our column names and the headers that the user says they are under. */
export type Mapping = Record<string, string>;

export interface SourceBinding extends Binding {
  source: Source;
}

/** Which column of a portfolio is read as what. */
export interface Layout {
  format: Format;
  formatName: string;
  /** The columns that make up the key; none when rows are numbered. */
  keyIndexes: number[];
  /** Read through the format. They come first, so that a column of our own overrides them. */
  sourced: SourceBinding[];
  own: Binding[];
  /** Every column that is read, with what it is read as. */
  used: Map<number, string>;
}

export function buildingForm(column: string, flag: string): Form {
  const forms = formsOf(BUILDING_COLUMNS);
  const form = forms.get(headerKey(column));
  if (form) return form;
  throw new UserError(
    `${flag} names "${column}", which is not a building column.${suggestion(
      column,
      [...forms.values()].map(({ name }) => name),
    )}`,
  );
}

export function isPortfolioHeader(mapping: Mapping): IsKnown {
  const headers = FORMATS.flatMap((format) => [
    ...format.key.flat(),
    ...format.sources.flatMap((source) => source.headers),
    ...(format.speed?.headers ?? []),
  ]);
  const keys = new Set([...headers, ...Object.values(mapping)].map(headerKey));
  return (key) => key !== '' && (keys.has(key) || formsOf(BUILDING_COLUMNS).has(key));
}

export function namedColumn(head: TableHead, header: string, flag: string): number {
  const exact = head.header.indexOf(header);
  const index =
    exact >= 0 && exact === head.header.lastIndexOf(header)
      ? exact
      : columnIndex(head, head.header.map(headerKey), headerKey(header));
  if (index >= 0 && header.trim() !== '') return index;
  throw new UserError(
    `${flag} names the header "${header}", which ${head.path} does not have.${suggestion(header, head.header.filter(Boolean))}`,
  );
}

/** One-word names of ours that are safe in another format. `Stories` or `Occupancy` there is that format's own. */
const PORTABLE = new Set(['edition', 'exposure', 'cover', 'kzt', 'kd', 'mounting', 'attachment']);

/** In a statement of values, these two headers usually mean a use and a sum of money. */
function meansSomethingElse({ sample }: TableHead, { key }: Form, index: number): boolean {
  return key === 'occupancy' || (key === 'exposure' && sample.some((cells) => /\d{3}/.test(cells[index] ?? '')));
}

function bindSources(head: TableHead, format: Format, isFree: (form: Form, index: number) => boolean): SourceBinding[] {
  const keys = head.header.map(headerKey);
  const bound: SourceBinding[] = [];
  for (const source of format.sources) {
    const form = buildingForm(source.column, format.name);
    const key = source.headers.map(headerKey).find((one) => keys.includes(one) && isFree(form, keys.indexOf(one)));
    if (key && !bound.some((other) => other.form.key === form.key))
      bound.push({ index: columnIndex(head, keys, key), form, source });
  }
  return bound;
}

/** Recognises the format of a portfolio from its header, and applies the user's mapping over it. */
export function findLayout(head: TableHead, mapping: Mapping): Layout {
  const keys = head.header.map(headerKey);
  const format = FORMATS.find((one) => one.matches(new Set(keys))) as Format;
  const isLoose = format === STATEMENT;

  const asked = Object.entries(mapping).map(([column, header]) => ({
    index: namedColumn(head, header, `--map ${column}`),
    form: buildingForm(column, '--map'),
  }));
  // Naming the header that a coded format uses anyway keeps its codes.
  const isNative = ({ index, form }: Binding) =>
    !isLoose &&
    format.sources.some(
      ({ column, headers }) => column === form.name && headers.map(headerKey).includes(keys[index] ?? ''),
    );
  const mapped = asked.filter((binding) => !isNative(binding));
  const isUnmapped = (form: Form, index: number) =>
    !mapped.some((other) => other.form.key === form.key || other.index === index);

  const named = isLoose ? ownBindings(head, BUILDING_COLUMNS, isUnmapped) : [];
  const sourced = bindSources(
    head,
    format,
    (form, index) =>
      isUnmapped(form, index) && !named.some((other) => other.form.key === form.key || other.index === index),
  );
  const flexible = { ...head, header: head.header.map((header) => header.replace(/^flexiloc/i, '')) };
  const added = (form: Form, index: number) =>
    isUnmapped(form, index) &&
    (form.name.includes('_') || PORTABLE.has(form.name)) &&
    !sourced.some((other) => other.index === index);
  let own = [...(isLoose ? named : ownBindings(flexible, BUILDING_COLUMNS, added)), ...mapped];

  const id = own.find(({ form }) => form.key === 'id');
  const parts = id
    ? []
    : format.key
        .map((headers) => headers.map(headerKey).find((key) => keys.includes(key)))
        .map((key) => (key ? columnIndex(head, keys, key) : -1));
  // An account or policy number alone does not tell one building from another.
  const keyIndexes = id
    ? [id.index]
    : isLoose && parts.slice(1).every((index) => index < 0)
      ? []
      : parts.filter((index) => index >= 0);
  const isStatement = isLoose && (sourced.length > 0 || (!id && keyIndexes.length > 0));
  own = own.filter(
    (binding) =>
      binding !== id &&
      !(isStatement && !mapped.includes(binding) && meansSomethingElse(head, binding.form, binding.index)),
  );

  const used = new Map<number, string>(keyIndexes.map((index) => [index, 'id']));
  for (const { index, form } of [...sourced, ...own]) used.set(index, form.name);
  const companions = [
    ...sourced.flatMap(({ source }) => source.companions?.map((header) => [header, 'its unit'] as const) ?? []),
    ...(format.speed?.headers.map((header) => [header, 'wind_mph'] as const) ?? []),
  ];
  for (const [header, meaning] of companions) {
    const index = columnIndex(head, keys, headerKey(header));
    if (index >= 0 && !used.has(index)) used.set(index, meaning);
  }
  return { format, formatName: isLoose && !isStatement ? OWN_FORMAT : format.name, keyIndexes, sourced, own, used };
}
