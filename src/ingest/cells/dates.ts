const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

export const EXCEL_REMEDY = 'Format the column as text before typing in it.';

/**
 * The two numbers that a spreadsheet took for a date, in no known order: `12-Apr` and `4/12/2026` both give 4 and 12.
 * `year` is there for a full date, since `7-98` becomes the first of July 1998.
 */
export function mangledPair(text: string): { pair: [number, number]; year?: number } | undefined {
  const named = /^(?:(\d{1,2})[-./ ]+([a-z]{3})[a-z]*\.?(?:[-./ ]+\d{2,4})?|([a-z]{3})[a-z]*[-./ ]+(\d{1,2}))$/i.exec(
    text,
  );
  const month = MONTHS.indexOf((named?.[2] ?? named?.[3] ?? '').toLowerCase()) + 1;
  if (named && month > 0) return { pair: [month, Number(named[1] ?? named[4])] };
  const iso = /^(\d{4})-(\d{2})-(\d{2})(?:[ T][\d:.]+Z?)?$/.exec(text);
  if (iso) return { pair: [Number(iso[2]), Number(iso[3])], year: Number(iso[1]) };
  const local = /^(\d{1,2})([/.])(\d{1,2})\2(\d{4}|\d{2})(?: [\d:]+(?: [ap]m)?)?$/i.exec(text);
  return local ? { pair: [Number(local[1]), Number(local[3])], year: Number(local[4]) } : undefined;
}

/** The hours and minutes of a time that a spreadsheet made from `4:12`. */
export function mangledTime(text: string): [number, number] | undefined {
  const match = /^(?:\d{4}-\d\d-\d\d[ T])?(\d{1,2}):(\d{2})(?::00(?:\.0+)?\s*([ap]m)?|\s*([ap]m))$/i.exec(text);
  if (!match) return undefined;
  const half = (match[3] ?? match[4])?.toLowerCase();
  const hours = Number(match[1]);
  return [half ? (hours % 12) + (half === 'pm' ? 12 : 0) : hours, Number(match[2])];
}
