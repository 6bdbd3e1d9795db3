/** How a number format changes what a person reads in a cell. */
export type NumberStyle =
  | { kind: 'plain' | 'date' | 'time' | 'percent' }
  | { kind: 'padded'; digits: number }
  | { kind: 'currency'; symbol: string };

const BUILT_IN_FORMATS: Record<number, string> = {
  9: '0%',
  10: '0%',
  14: 'd',
  15: 'd',
  16: 'd',
  17: 'd',
  18: 'h',
  19: 'h',
  20: 'h',
  21: 'h',
  22: 'd',
  45: 'h',
  46: 'h',
  47: 'h',
};

export function numberStyle(formatId: number, customCode?: string): NumberStyle {
  const full = customCode ?? BUILT_IN_FORMATS[formatId] ?? '';
  const code = full.replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|General/gi, '');
  if (/[dy]/i.test(code)) return { kind: 'date' };
  if (/[hs]/i.test(code)) return { kind: 'time' };
  if (code.includes('%')) return { kind: 'percent' };
  const symbol = /[€£¥]/.exec(full)?.[0];
  if (symbol) return { kind: 'currency', symbol };
  return /^00+$/.test(code) ? { kind: 'padded', digits: code.length } : { kind: 'plain' };
}

const DAY_MS = 86_400_000;

/** A number as the cell shows it, so that a postal code keeps its zeros and a slope that became a time can be told. */
export function numberText(raw: string, style: NumberStyle | undefined, from1904: boolean): string {
  const value = Number(raw);
  if (raw === '' || !Number.isFinite(value)) return raw;
  // Excel keeps 15 digits; those past them are binary noise. A long whole number is an id, and is left alone.
  const plain = (number: number) =>
    /^\d+$/.test(raw) && number === value ? raw : String(Number(number.toPrecision(15)));
  switch (style?.kind) {
    case 'date':
      return Math.abs(value) < 3e6
        ? new Date(Date.UTC(1899, 11, 30) + (value + (from1904 ? 1462 : 0)) * DAY_MS).toISOString().slice(0, 10)
        : raw;
    case 'time': {
      const minutes = Math.round(value * 1440);
      return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}:00`;
    }
    case 'percent':
      return `${plain(value * 100)}%`;
    case 'currency':
      return style.symbol + plain(value);
    case 'padded':
      return plain(value).padStart(style.digits, '0');
    default:
      return plain(value);
  }
}
