import { remembered } from './cells/remembered.ts';
import { type ColumnUnit, unitWriter } from './column-units.ts';

/** For one column, the user's own codes and words, each with what it means. */
export type Glossary = Record<string, string>;

/** So `Comp. Sh`, `COMP.  SH` and the codes `07`, `7` and `7.0` need one entry each. */
const entryKey = (text: string): string =>
  text
    .trim()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^0*(\d+)(?:\.0+)?$/, '$1');

function translator(index: number, glossary: Glossary): (cells: readonly string[]) => string {
  const meanings = new Map(Object.entries(glossary).map(([text, meaning]) => [entryKey(text), meaning]));
  // An entry that is still blank, as the run suggests it, changes nothing.
  const translate = remembered((text) => meanings.get(entryKey(text)) || text);
  return (cells) => translate(cells[index] ?? '');
}

/** Makes the function that rewrites a row so that each cell stands alone: in our words, and with its unit. */
export function cellRewriter(
  units: readonly ColumnUnit[],
  glossaries: ReadonlyMap<number, Glossary> = new Map(),
): (cells: readonly string[]) => readonly string[] {
  const steps = [
    ...[...glossaries].map(([index, glossary]) => ({ index, rewrite: translator(index, glossary) })),
    ...units.map((unit) => ({ index: unit.index, rewrite: unitWriter(unit) })),
  ];
  if (steps.length === 0) return (cells) => cells;
  return (cells) => {
    const plain = cells.slice();
    for (const { index, rewrite } of steps) if (plain[index]) plain[index] = rewrite(plain);
    return plain;
  };
}
