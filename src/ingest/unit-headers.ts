import { columnUnit, type Schema } from '../facts/columns/schema.ts';
import { type Form, formsOf } from './cells/forms.ts';
import { headerParts } from './cells/labels.ts';
import { hasUnit } from './column-units.ts';
import type { Binding } from './fields.ts';
import type { TableHead } from './table/head.ts';
import { headerKey } from './table/header.ts';

/** The measured columns of a schema by their names without the unit: `wind` for `wind_mph`. */
export function formsWithoutUnit(schema: Schema): Map<string, Form> {
  const measured = [...formsOf(schema).values()].filter(({ key, si }) => columnUnit(key) && !si);
  return new Map(measured.map((form) => [headerKey(form.name.slice(0, -`${columnUnit(form.key)}`.length)), form]));
}

/** Our own names with another unit, or with the unit stated elsewhere: `Wind (knots)`, or `Height` over a row of units. */
export function bindingsWithUnits(
  head: TableHead,
  schema: Schema,
  isFree: (form: Form, index: number) => boolean,
): Binding[] {
  const bare = formsWithoutUnit(schema);
  const bound: Binding[] = [];
  for (const [index, header] of head.header.entries()) {
    const { name, unit, aside } = headerParts(header);
    const key = headerKey(name);
    const named = formsOf(schema).get(key);
    const form = named ?? bare.get(key);
    if (!form || !isFree(form, index) || bound.some((other) => other.form.key === form.key)) continue;
    const isNumber = form.column.kind === 'number';
    if (aside && isNumber) continue;
    if ((named && !(unit && isNumber)) || hasUnit(head, { index, form })) bound.push({ index, form });
  }
  return bound;
}
