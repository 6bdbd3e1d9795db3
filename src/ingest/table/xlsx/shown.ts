import { format } from 'numfmt';

/** Turns the number that a cell stores into the text that a person reads in it, with every digit that is stored. */
export type Shown = (raw: string, value: number) => string;

const each = (ids: readonly number[], code: string) => ids.map((id) => [id, code] as const);

/** The formats that a workbook names by number alone, where they change what is read. */
const BUILT_IN = new Map([
  ...each([9, 10], '0%'),
  ...each([12], '# ?/?'),
  ...each([13], '# ??/??'),
  ...each([14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58], 'd'),
  ...each([18, 19, 20, 21, 32, 33, 45, 46, 47], 'h'),
]);

/** The currency of a sign that several share, by the locale that Excel gives it. */
const LOCAL_CURRENCIES: readonly (readonly [RegExp, string])[] = [
  [/\$-(1009|c0c|\w\w-CA)/, 'CAD'],
  [/\$-(c09|en-AU)/, 'AUD'],
  [/\$-(1409|en-NZ)/, 'NZD'],
  [/\$-(80a|es-MX)/, 'MXN'],
  [/\$-(1004|4809|\w\w-SG)/, 'SGD'],
  [/\$-(c04|3c09|\w\w-HK)/, 'HKD'],
  [/\$-(2c0a|es-AR)/, 'ARS'],
  [/\$-(340a|es-CL)/, 'CLP'],
  [/\$-(240a|es-CO)/, 'COP'],
  [/\$-(2009|en-JM)/, 'JMD'],
  [/[¥￥]-(804|zh-CN)/, 'CNY'],
  [/kr\.?-(406|da-DK)/, 'DKK'],
  [/kr\.?-(414|814|n[bn]-NO)/, 'NOK'],
  [/kr\.?-(41d|sv-SE)/, 'SEK'],
  [/s?fr\.?-(807|100c|810|\w\w-CH)/, 'CHF'],
  [/R-(1c09|en-ZA)/, 'ZAR'],
].map(([tag, currency]) => [
  new RegExp(`\\[\\$${(tag as RegExp).source.replace('-(', '-0*(')}\\]`, 'gi'),
  currency as string,
]);

const DAY_MS = 86_400_000;
const digitsOf = (number: number): string => String(Number(number.toPrecision(15)));

/** Excel keeps 15 digits; those past them are binary noise. A long whole number is an id, and is left alone. */
export const plain: Shown = (raw, value) => (/^\d+$/.test(raw) ? raw : digitsOf(value));

const asDate =
  (from1904: boolean): Shown =>
  (raw, value) =>
    Math.abs(value) < 3e6
      ? new Date(Date.UTC(1899, 11, 30) + (value + (from1904 ? 1462 : 0)) * DAY_MS).toISOString().slice(0, 10)
      : raw;

const asTime: Shown = (_, value) => {
  const minutes = Math.round(value * 1440);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}:00`;
};

/** The fraction that is shown, unless it has rounded the value away. A pitch stays over 12 however steep. */
function asFraction(code: string, bare: string): Shown {
  return (raw, value) => {
    const twelfths = value * 12;
    if (/\/12(?!\d)/.test(bare) && value < 3 && value >= 0)
      return `${Math.abs(twelfths - Math.round(twelfths)) < 0.01 ? Math.round(twelfths) : digitsOf(twelfths)}/12`;
    const text = format(code, value)
      .replace(/\s*\/\s*/, '/')
      .replace(/\s+/g, ' ')
      .trim();
    const [, whole = 0, over = 0, under = 1] = /^(?:(\d+) )?(\d+)\/(\d+)/.exec(text) ?? [];
    const isTrue = Math.abs(Number(whole) + Number(over) / Number(under) - value) <= 0.002 * value;
    return isTrue && value > 0 ? text : plain(raw, value);
  };
}

const PROBE = 9_876_543_210;

/** The words and signs round the number are found once, by showing a number that cannot be mistaken for them. */
function withAffixes(code: string, bare: string): Shown {
  const text = format(code, PROBE);
  const number = /(?:98|9[,.]8|9\.9|10(?![\d,.]))[\d,]*(?:\.\d*)?/.exec(text);
  if (!number) return plain;
  const scale = PROBE / Number(number[0].replaceAll(',', ''));
  const before = text.slice(0, number.index).replace(/^\s*(\$\s*$)?/, '');
  let after = text.slice(number.index + number[0].length).replace(/(\s+\$)?\s*$/, '');
  // In `#,##0,"K"` the letter only makes up for digits that are stored and not shown.
  if (scale > 500) after = after.replace(/^\s*(k|m[mn]?|mio|mil+|bn?|tsd|thousands?|millions?|billions?)\b\.?/i, '');
  const digits = /^0+$/.test(bare) ? bare.length : 0;
  if (scale < 0.5) return (_, value) => before + digitsOf(value * 10 ** -Math.round(Math.log10(scale))) + after;
  return (raw, value) => before + plain(raw, value).padStart(digits, '0') + after;
}

function shownBy(written: string, from1904: boolean): Shown {
  const named = LOCAL_CURRENCIES.reduce((text, [tag, currency]) => text.replace(tag, `"${currency} "`), written);
  // The locale would change the separators too.
  const code = named.replace(/\[\$([^\]-]*)[^\]]*\]/g, (_, sign) => (sign ? `"${sign}"` : ''));
  const bare = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, '');
  if (/[dy]/i.test(bare) || /^[^h#0?]*m{3}/i.test(bare)) return asDate(from1904);
  if (/[hs]/i.test(bare)) return asTime;
  if (bare.includes('%')) return (_, value) => `${digitsOf(value * 100)}%`;
  if (/[?#0]\s*\/\s*[?#\d]/.test(bare)) return asFraction(code, bare);
  if (/e[-+]/i.test(bare) || /^(General|@)?$/i.test(code)) return plain;
  // ZIP+4, and other codes in groups.
  if (/0\\?-0/.test(code)) return (raw, value) => (Number.isInteger(value) ? format(code, value) : plain(raw, value));
  return withAffixes(code, bare);
}

/** How a number format shows its numbers. One that cannot be parsed shows them plainly. */
export function numberFormat(formatId: number, customCode: string | undefined, from1904: boolean): Shown {
  const code = customCode ?? BUILT_IN.get(formatId) ?? '';
  try {
    format(code || 'General', 1);
    return code.length > 300 ? plain : shownBy(code, from1904);
  } catch {
    return plain;
  }
}

/** What a format adds to text, as `@" m"` does. */
export function textFormat(code = ''): ((text: string) => string) | undefined {
  const [, before = '', after = ''] = /(?:^|;)(?:"([^"]*)")?@(?:"([^"]*)")?$/.exec(code) ?? [];
  return before || after ? (text) => before + text + after : undefined;
}
