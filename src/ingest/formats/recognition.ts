import { headerKey } from '../table/header.ts';
import type { Format, Source } from './format.ts';
import { STATEMENT } from './statement.ts';

export const hasAny = (keys: ReadonlySet<string>, headers: readonly string[]): boolean =>
  headers.some((header) => keys.has(headerKey(header)));

const coverHeaders = (sources: readonly Source[]) =>
  sources.flatMap(({ column, headers }) => (column === 'cover' ? headers : []));

/** Whether reading with these sources would lose what a statement of values gives: its building numbers, or its cover. */
export function isStatement(keys: ReadonlySet<string>, sources: readonly Source[]): boolean {
  return (
    hasAny(keys, STATEMENT.key.at(-1) ?? []) ||
    (hasAny(keys, coverHeaders(STATEMENT.sources)) && !hasAny(keys, coverHeaders(sources)))
  );
}

/** What an account's column is called once someone has renamed it. */
export const ACCOUNT_HEADERS: readonly string[] = [
  ...['Account', 'Acct', 'Policy', 'Contract'].flatMap((noun) =>
    ['ID', 'Number', 'Num', 'No'].map((word) => noun + word),
  ),
  'Account',
  'Policy',
  'Contract',
];

/**
 * A format, and then the same for a file that lacks its account. Every account has a location 1, so there the location's
 * number is no key: rows are numbered, unless `id` or a `unique` header tells them apart, and it only names the building.
 */
export function withOrWithoutAccount(format: Format, ...unique: string[]): Format[] {
  const [account = [], location = []] = format.key;
  const sources = format.sources.map((one) =>
    one.column === 'name' ? { ...one, headers: [...one.headers, ...location] } : one,
  );
  return [
    { ...format, matches: (keys) => format.matches(keys) && hasAny(keys, account) },
    { ...format, name: `${format.name}, without accounts`, key: [['id', ...unique]], sources },
  ];
}
