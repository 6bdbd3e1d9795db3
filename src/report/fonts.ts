import { readFileSync } from 'node:fs';
import { requireDependency } from '../package.ts';

const WEIGHTS = [400, 600];
const SCRIPTS = ['vietnamese', 'cyrillic', 'greek', 'latin-ext', 'latin'];

function face(family: string, weight: string, file: string, range: string): string {
  const font = readFileSync(requireDependency.resolve(file)).toString('base64');
  return `@font-face{font-family:${family};font-weight:${weight};src:url(data:font/woff2;base64,${font});unicode-range:${range}}`;
}

let css: string | undefined;

/** The fonts of every report, inside the style sheet. Inter's subsets lack ≤ ≥ → √, which KaTeX's main font supplies. */
export function fontCss(): string {
  if (!css) {
    const ranges: Record<string, string> = requireDependency('@fontsource/inter/unicode.json');
    const inter = WEIGHTS.flatMap((weight) =>
      SCRIPTS.map((script) =>
        face(
          'Inter',
          String(weight),
          `@fontsource/inter/files/inter-${script}-${weight}-normal.woff2`,
          ranges[script] ?? '',
        ),
      ),
    );
    css = [
      ...inter,
      face('Symbols', '400 600', 'katex/dist/fonts/KaTeX_Main-Regular.woff2', 'U+2020-2021,U+2190-22FF'),
    ].join('\n');
  }
  return css;
}
