import { escapeHtml } from '../typeset.ts';

type Attributes = Record<string, string | number | undefined>;

/** An SVG element. `content` is markup; text goes through `label`. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const text = (value: string | number) =>
    typeof value === 'number' ? String(Math.round(value * 10) / 10) : escapeHtml(value);
  const list = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [` ${key}="${text(value)}"`],
  );
  return `<${name}${list.join('')}>${content}</${name}>`;
}

export function label(x: number, y: number, text: string, attributes: Attributes = {}): string {
  return element(
    'text',
    { x, y, 'text-anchor': 'middle', 'dominant-baseline': 'central', ...attributes },
    escapeHtml(text),
  );
}

/** A drawing with a description for readers who cannot see it. */
export function drawing(width: number, height: number, description: string, parts: readonly string[]): string {
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${width} ${height}`,
      role: 'img',
      'aria-label': description,
      'font-size': 11,
    },
    parts.join(''),
  );
}
