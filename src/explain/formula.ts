// A formula is written once, as it is printed: names such as K_z, the signs × / + − ^, brackets and a few functions.

const TOKEN = /\d+(?:\.\d+)?|√|[\p{L}][\p{L}\d_]*|\S/gu;

const FUNCTIONS: Record<string, (...values: number[]) => number> = {
  min: Math.min,
  max: Math.max,
  abs: Math.abs,
  exp: Math.exp,
  log: Math.log10,
  '√': Math.sqrt,
};

/** A number in plain digits with a true minus sign. */
export function printNumber(value: number, digits: number): string {
  const text = value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: digits });
  return text.replace('-', '−');
}

/** The formula with each name replaced by its value, to so many significant digits. */
export function substitute(formula: string, terms: Record<string, number>, digits: number): string {
  return formula.replace(TOKEN, (token) => {
    const value = terms[token];
    if (value === undefined) return token;
    return value < 0 ? `(${printNumber(value, digits)})` : printNumber(value, digits);
  });
}

/** What a pocket calculator gives for a formula of numbers. */
export function calculate(numbers: string): number {
  const tokens: string[] = numbers.match(TOKEN) ?? [];
  const take = (token: string) => tokens[0] === token && tokens.shift() !== undefined;

  function list(): number[] {
    const values = [sum()];
    while (take(',')) values.push(sum());
    take(')');
    return values;
  }
  function atom(): number {
    const token = tokens.shift() ?? '';
    if (token === '(') return list()[0] as number;
    const apply = FUNCTIONS[token];
    return apply && take('(') ? apply(...list()) : Number(token);
  }
  function power(): number {
    if (take('−')) return -power();
    const base = atom();
    return take('^') ? base ** power() : base;
  }
  function product(): number {
    let value = power();
    while (tokens[0] === '×' || tokens[0] === '/') value = tokens.shift() === '×' ? value * power() : value / power();
    return value;
  }
  function sum(): number {
    let value = product();
    while (tokens[0] === '+' || tokens[0] === '−')
      value = tokens.shift() === '+' ? value + product() : value - product();
    return value;
  }
  return sum();
}
