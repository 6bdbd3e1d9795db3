import type { Column } from '../../facts/columns/schema.ts';
import { EDITIONS } from '../../standards/asce7/types.ts';
import { suggestion } from '../nearest.ts';
import { Fault } from '../problems.ts';
import { readCover } from './cover.ts';
import { EXCEL_REMEDY, mangledPair } from './dates.ts';
import { plainText } from './number.ts';
import { isUnknown } from './unknown.ts';

/** Lower-case words with single spaces between them. */
const wordsOf = (text: string): string =>
  plainText(text)
    .replace(/[^a-z\d/&+#]+/g, ' ')
    .trim();

/** Words that may stand round a value and add nothing. */
const FILLER =
  /\b(exp|exposure|risk|cat|category|class|group|roof|profile|procedure|stripe|roughness|(astm ?)?d ?(7158|3161)m?( \d\d[a-z]?)?)\b/g;

/** Other ways to write a value, by column. */
const SYNONYMS: Record<string, Record<string, RegExp>> = {
  riskCategory: { I: /^(rc ?)?(1|i)$/, II: /^(rc ?)?(2|ii)$/, III: /^(rc ?)?(3|iii)$/, IV: /^(rc ?)?(4|iv)$/ },
  roofShape: {
    gable: /^gable[ds]?( end(ed)?)?$/,
    hip: /^(hip(s|ped)?|pyramid(al)?)$/,
    monoslope: /^(mono( ?(slope[d]?|pitch(ed)?))?|shed|skillion|lean to|single slope)$/,
    flat: /^low slope$/,
  },
  tileProfile: { low: /^(flat|flat ?\/? ?low|low ?\/? ?flat)$/, medium: /^(med|mid)$/, high: /^hi$/ },
  mounting: {
    'direct-deck': /^(direct( to)?( deck)?|deck|dd)$/,
    batten: /^(on )?batten(s|ed)?$/,
    'counter-batten': /^counter ?battens?$/,
  },
  attachment: {
    '1-nail-clip': /^(1|one) (10d )?nails? (with |and |[&+] ?|w\/ ?)?clips?$/,
    '2-nail-clip': /^(2|two) (10d )?nails? (with |and |[&+] ?|w\/ ?)?clips?$/,
    '2-ring-shank': /^(2|two) (10d )?ring ?shanks?( nails?)?$/,
    '2-ring-shank-4in-lap': /^(2|two) (10d )?ring ?shanks?( nails?)? (with )?4 ?(in|inch)? (head ?)?lap$/,
    '1-screw': /^(1|one) ?(# ?8 )?screws?$/,
    '2-screw': /^(2|two) ?(# ?8 )?screws?$/,
    adhesive: /\b(adhesive|foam)\b/,
    mortar: /\bmortar\b/,
    nails: /^nail(ed)?$/,
    screws: /^screw(ed)?$/,
  },
  laying: {
    mechanical: /^mechanically( fastened)?$/,
    'loose-on-battens': /^loose( laid)?( on battens)?$/,
    mortar: /^mortar set$/,
    adhesive: /^adhesive set$/,
  },
  enclosure: { 'partially-enclosed': /^part(ial|ly)( enclosed)?$/, enclosed: /^closed$/ },
  classLimits: { astm: /^standard$/, code: /^ibc$/ },
  occupancy: { other: /^(?!r ?[34]$)/ },
  panelFastener: {
    '6-screw': /^(#|no )6 (wood )?screws?$/,
    '8-screw': /^(#|no )8 (wood )?screws?$/,
    '10-screw': /^(#|no )10 (wood )?screws?$/,
    'lag-screw': /\blag\b/,
  },
  position: { front: /^(windward|dcp ?1|1)$/, back: /^(behind|leeward|dcp ?2|2)$/, between: /^(middle|dcp ?3|3)$/ },
};

/** Shapes that the coefficients do not cover one by one. */
const COMPLEX_SHAPE = /\b(complex|mixed|mansard|gambrel|butterfly|stepped|combination|dutch|other)\b|[/&+]/;

function readEdition(raw: string): string | Fault | undefined {
  const byYear = (year?: number) =>
    EDITIONS.find((edition) => year !== undefined && Number(edition.slice(2)) === year % 100);
  const typed = /^(?:asce(?:\/sei)?[ -]?)?(?:0?7 ?[-/. _] ?(\d{1,2}|\d{4})|(1998|20\d\d))$/.exec(plainText(raw));
  if (typed) return byYear(Number(typed[1] ?? typed[2]));
  const date = mangledPair(raw);
  if (!date) return undefined;
  const other = date.pair.includes(7) ? date.pair[0] + date.pair[1] - 7 : undefined;
  const edition = byYear(other === 1 ? date.year : other);
  const cause = 'A spreadsheet has turned the edition into a date';
  return new Fault(
    'spreadsheet-date',
    `${cause}${edition ? `; it is read as ${edition}` : ''}. ${EXCEL_REMEDY}`,
    edition ? 'warning' : 'error',
    edition,
  );
}

function readWords(key: string, values: readonly string[], raw: string): string | Fault | undefined {
  const words = wordsOf(raw.replace(/^(\d)[.,]0+$/, '$1'));
  const bare = words.replace(FILLER, '').replace(/\s+/g, ' ').trim();
  const joined = (text: string) => text.replaceAll(' ', '');
  const exact = values.find((value) => [joined(words), joined(bare)].includes(joined(wordsOf(value))));
  if (exact) return exact;
  if (key === 'shingleStandard') return values.find((value) => words.includes(value.slice(1)));
  if (key === 'cover') return readCover(words);
  if (key === 'roofShape' && COMPLEX_SHAPE.test(bare))
    return new Fault('doubtful-value', 'A complex roof is bounded over all shapes.', 'info');
  return Object.entries(SYNONYMS[key] ?? {}).find(([, pattern]) => pattern.test(bare))?.[0];
}

/** One of a column's values, however it is spelt. */
export function readChoice(key: string, { values = [] }: Column, raw: string): string | Fault | undefined {
  if (isUnknown(raw)) return undefined;
  const text = raw.slice(0, 200);
  const value = key === 'edition' ? readEdition(text) : readWords(key, values, text);
  if (value !== undefined) return value;
  const hint = text.length > 3 && key !== 'edition' ? suggestion(text, values, 3) : '';
  return new Fault(
    'unreadable-value',
    `This is not one of ${values.join(', ')}.${hint || ' Correct it, or leave the cell blank if it is unknown.'}`,
  );
}

export function readFlag(raw: string): boolean | Fault | undefined {
  if (/^(y|yes|t|true|1|1[.,]0+|x|✓|above)$/i.test(raw)) return true;
  if (/^(n|no|none|f|false|0|0[.,]0+|below)$/i.test(raw)) return false;
  return isUnknown(raw)
    ? undefined
    : new Fault('unreadable-value', 'This is not yes or no. Correct it, or leave the cell blank if it is unknown.');
}
