import type { Archive } from './archive.ts';
import { numberFormat, type Shown, textFormat } from './shown.ts';

export interface Style {
  number: Shown;
  text?(text: string): string;
  isStruck: boolean;
}

/** An attribute such as `hidden="1"`. */
export const isOn = (value: string | undefined): boolean => value === '1' || value === 'true';

/** The styles of cells, by their index. */
export async function readStyles(archive: Archive, part: string, from1904: boolean): Promise<Style[]> {
  const codes = new Map<string, string | undefined>();
  const struckFonts: boolean[] = [];
  const uses: { numFmtId: string; fontId: number }[] = [];
  let list = '';
  await archive.read(part, {
    open(name, { numFmtId = '0', formatCode, fontId, val = '1' }) {
      if (['numFmts', 'fonts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) list = name;
      else if (list === 'numFmts' && name === 'numFmt') codes.set(numFmtId, formatCode);
      else if (list === 'fonts' && name === 'font') struckFonts.push(false);
      else if (list === 'fonts' && name === 'strike') struckFonts[struckFonts.length - 1] = isOn(val);
      else if (list === 'cellXfs' && name === 'xf') uses.push({ numFmtId, fontId: Number(fontId) });
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  const ids = [...new Set(uses.map(({ numFmtId }) => numFmtId))];
  const formats = new Map(
    ids.map((id) => [
      id,
      { number: numberFormat(Number(id), codes.get(id), from1904), text: textFormat(codes.get(id)) },
    ]),
  );
  return uses.map(({ numFmtId, fontId }) => ({
    ...(formats.get(numFmtId) as Style),
    isStruck: struckFonts[fontId] === true,
  }));
}
