import type { Attachment } from './table-7.ts';

/** Limits of the IRC's prescriptive fastening, and the speed above which high-wind fastening starts (Figure 1). */
export const PRESCRIPTIVE_LIMITS = { ircAsdMph: 100, ircHeightFt: 40, highWindAsdMph: 110 } as const;

const NAIL_SIZE =
  'corrosion-resistant steel, at least 3 in long, with a 0.283 in flat head and a 0.120 in shank (0.131 in over the thread)';
const NAILS = `Nails: 10d smooth or screw shank, ${NAIL_SIZE}.`;
const RING_NAILS = `Nails: 10d ring shank, ${NAIL_SIZE}.`;
const SCREWS = 'Screws: #8 coarse-thread wood screws to ANSI/ASME B18.6.1, 2½ in long, corrosion-resistant steel.';
const CLIP =
  'Clip: one for each tile, 0.060 × ½ in, of aluminium alloy, galvanized steel or stainless steel. Fix it to the ' +
  'sheathing or fascia with one 1¼ in hot-dip galvanized roofing nail (0.128 in shank) through the hole closest to ' +
  'the tile, at the point where the clip and the tile stand equally high.';
const ONE_HOLE = 'Holes: a single fastener goes in the hole closest to the overlock.';
const TWO_HOLES = 'Holes: a pair goes in the holes closest to the overlock and to the underlock.';

/** Each attachment in words, with the notes of Table 7 that its value depends on. */
export const ATTACHMENT_DETAILS: Record<Attachment, { label: string; notes: readonly string[] }> = {
  '1-nail-clip': { label: 'One 10d nail with clip', notes: [NAILS, ONE_HOLE, CLIP] },
  '2-nail-clip': { label: 'Two 10d nails with clip', notes: [NAILS, TWO_HOLES, CLIP] },
  '2-ring-shank': { label: 'Two 10d ring-shank nails', notes: [RING_NAILS, TWO_HOLES] },
  '2-ring-shank-4in-lap': { label: 'Two 10d ring-shank nails, 4 in head lap', notes: [RING_NAILS, TWO_HOLES] },
  '1-screw': { label: 'One #8 screw', notes: [SCREWS, ONE_HOLE] },
  '2-screw': { label: 'Two #8 screws', notes: [SCREWS, TWO_HOLES] },
};

/** What must be installed for the Table 7 values of these attachments to hold. */
export function installationNotes(attachments: readonly Attachment[]): string[] {
  return [
    ...[...new Set(attachments.flatMap((attachment) => ATTACHMENT_DETAILS[attachment].notes))].sort().reverse(),
    'Edge distance: fasten in the pan of the tile, 1½ in or more from its head.',
    'Underlayment: in high-wind areas, attach it to IBC 1507.3.3.3 or IRC R905.3.3.3 (2012 numbering).',
  ];
}
