import { suggestion } from './nearest.ts';
import { Fault, type Problem } from './problems.ts';

/** The products of a file by id, in its order. A rejected product keeps its id, with the reason in its place. */
export interface Catalog<T> {
  path: string;
  products: Map<string, T | string>;
  problems: Problem[];
}

export const MISSING_ID = new Fault('missing-id', 'The row has no id. Give every product one.');

export function usable<T extends object>(catalog: Catalog<T>): T[] {
  return [...catalog.products.values()].filter((product) => typeof product !== 'string');
}

/** A product by its id. Letter case may differ, as long as that leaves only one. */
export function findProduct<T extends object>(catalog: Catalog<T> | undefined, id: string, flag: string): T | Fault {
  if (!catalog)
    return new Fault('unknown-product', `There is no product file in which to look up "${id}". Give ${flag} FILE.`);
  const { products, path } = catalog;
  const alike = products.has(id)
    ? [id]
    : [...products.keys()].filter((other) => other.toLowerCase() === id.toLowerCase());
  const product = alike.length === 1 ? products.get(alike[0] as string) : undefined;
  if (product === undefined)
    return new Fault('unknown-product', `"${id}" is not in ${path}.${suggestion(id, products.keys())}`);
  return typeof product === 'string'
    ? new Fault('unknown-product', `"${id}" is in ${path}, but was rejected: ${product}`)
    : product;
}
