import { UserError } from '../errors.ts';
import type { BuildingKey } from '../facts/columns/building.ts';
import type { Offer } from '../facts/offers.ts';
import { cellReader } from './cells/forms.ts';
import { standardIn } from './cells/shingle-class.ts';
import { buildingForm } from './layout.ts';
import { Fault } from './problems.ts';

/** The others depend on these, so they are offered first, in this order. */
const FIRST: readonly BuildingKey[] = ['cover', 'edition', 'tileId'];

/** Each `--assume column=value`, as an offer to every row. */
export function parseAssumptions(assume: Record<string, string>): Offer[] {
  const offers = Object.entries(assume).map(([column, typed]): Offer => {
    const form = buildingForm(column, '--assume');
    const key = form.key as BuildingKey;
    const text = typed.trim();
    const value = text === '' || key === 'id' ? undefined : cellReader(form, 'point')(text);
    if (value instanceof Fault) throw new UserError(`--assume ${column}=${typed}: ${value.message}`);
    if (value === undefined)
      throw new UserError(`--assume ${column}=${typed} assumes nothing. Give a value for a column other than id.`);
    const shingleStandard = key === 'shingleClass' ? standardIn(text) : undefined;
    const values = { [key]: value, ...(shingleStandard && { shingleStandard }) };
    return { key, values, source: 'assumption', remark: { code: 'assumed', name: form.name, text } };
  });
  const turn = ({ key }: Offer) => (FIRST.includes(key) ? FIRST.indexOf(key) : FIRST.length);
  return offers.sort((a, b) => turn(a) - turn(b));
}
