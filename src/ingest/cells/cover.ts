import type { Building } from '../../facts/columns/building.ts';
import { suggestion } from '../nearest.ts';
import { Fault } from '../problems.ts';

type Cover = NonNullable<Building['cover']>;

/** Materials that make a "tile" or "shingle" something else: a wood shingle is not asphalt, nor a metal tile clay. */
const OTHER_MATERIALS: readonly (readonly [Cover, RegExp])[] = [
  ['metal', /\b(metal|mtl|steel|tin|copper|alumin\w*|zinc|galv\w*|standing seam|corrugated)\b/],
  ['slate', /\b(slates?|stone)\b/],
  [
    'wood',
    /\b(shakes?|cedar|(wood|wooden|wd|timber) (shingles?|shngls?|shgls?)|shingles? (wood|wd))\b|^(wood|wooden)$/,
  ],
  [
    'membrane',
    /\b(membrane|tpo|epdm|pvc|bur|built ?up|b u|single ply|bitumen|mod ?bit|tar|gravel|roll(ed)?|rubber\w*|foam|spf|torch|hypalon)\b/,
  ],
  [
    'other',
    /\b(other|thatch\w*|asbestos|(fib(er|re) )?cement (sheets?|shingles?)|fib(er|re) cement|synthetic|plastic|polymer|solar|glass|fabric|green|vegetated|slab|(poured|reinforced) concrete|concrete (fill|shingles?)|composite tiles?)\b/,
  ],
];

const TILE = /\b(tiles?|tl|clay|terra ?cotta|barrel)\b/;
const SHINGLE =
  /\b(shingles?|shngls?|shgls?|shng|asphalt|asph|comp|composition|architectural|laminated|(3|three) ?tab)\b/;
const DECK = / (on|over) .*$/;

/** The material that a description names. A mix, or words that name none, leave the cover unknown with a warning. */
export function readCover(words: string): Cover | Fault {
  const text = words.replace(DECK, '').replace('fiber glass', 'fiberglass');
  const parts = text.split(/ (?:and|or|with) |\s*[/&+]\s*/).map((part): Cover | undefined => {
    const other = OTHER_MATERIALS.find(([, pattern]) => pattern.test(part.trim()))?.[0];
    if (other) return other;
    if (TILE.test(part)) return SHINGLE.test(part) ? undefined : 'tile';
    return SHINGLE.test(part) ? 'shingle' : undefined;
  });
  const named = [...new Set(parts.filter((cover) => cover !== undefined))];
  const [first] = named;
  if (first && (named.length === 1 || !named.some((cover) => cover === 'tile' || cover === 'shingle'))) return first;
  const message = first
    ? 'This names more than one cover, so it is taken as unknown. Give each part of the roof its own row.'
    : `This names no cover that is known, so it is taken as unknown.${suggestion(text, ['tile', 'shingle'], 2)}`;
  return new Fault('doubtful-value', message, 'warning');
}
