import { asksFor, checkLoads, LOAD_CHECKS } from '../checks/loads/checks.ts';
import { limitsTable } from '../checks/tile/limits.ts';
import type { Status, Verdict } from '../checks/verdict.ts';
import type { Building } from '../facts/columns/building.ts';
import { ATTACHMENT_DETAILS, installationNotes } from '../standards/esr-2015p/installation.ts';
import { ATTACHMENTS } from '../standards/esr-2015p/table-7.ts';
import { roundDown } from '../standards/numbers.ts';
import { designCriteria } from './criteria.ts';
import { type Fact, fact, quantity, type Section, stateOf, type Table, utilizationQuantity } from './section.ts';
import { shingleSections } from './shingle.ts';
import { rasSection, tileSections } from './tile.ts';

/** A verdict in words and steps. The PDF, the worked examples and the calculator all print this. */
export interface Explanation {
  status: Status;
  headline: string;
  /** Why the roof has this status, and for an unsettled one what is needed. */
  reasons: string[];
  figures: Fact[];
  /** What would pass, and the notes that go with it. */
  install?: { summary: string; options: string[]; notes: string[] };
  criteria: Fact[];
  /** The calculation for the covering. */
  sections: Section[];
  /** The deck, the Florida method, openings, the hill exclusion and rain. */
  loads: Section[];
  limits?: Table;
  assumptions: string[];
  notes: string[];
  daggers: string[];
}

const HEADLINES: Record<Status, string> = {
  pass: 'The roof covering passes',
  fail: 'The roof covering fails',
  undetermined: 'Undetermined: more must be known',
  'out-of-scope': 'Out of scope: not checked',
  error: 'Rejected: the input cannot be used',
};

/** A note with a capital and a full stop. A column name at its start stays as it is. */
function asSentence(note: string): string {
  return note.replace(/^[a-z](?![a-z]*_)/, (letter) => letter.toUpperCase()).replace(/\.?$/, '.');
}

function reasonsFor({ status, notes, missing, utilization, utilizationMin }: Verdict): string[] {
  const always = utilization === utilizationMin ? '' : ' for every value that the unknowns could take';
  if (status === 'pass') return [`The resistance meets the design wind${always}, given the listed assumptions.`];
  if (status === 'fail') return [`The design wind exceeds the resistance${always}.`];
  if (status === 'undetermined') {
    const why =
      utilization === undefined
        ? 'A fact that the check needs is unknown.'
        : 'The result depends on facts that are unknown.';
    return [`${why} This is not a pass.`, `Find out, in this order: ${missing.join(', ')}.`];
  }
  const remedy =
    status === 'error'
      ? 'Correct the input and run again.'
      : 'This is not a pass. The roof needs a design by an engineer, or by a method that covers it.';
  return [...notes.filter((note) => !note.startsWith('†')).map(asSentence), remedy];
}

function figuresOf(verdict: Verdict): Fact[] {
  const { utilization, utilizationMin, maFtlbf, resistanceFtlbf, maxWindMph } = verdict;
  const figures: Fact[] = [];
  if (utilization !== undefined) {
    const range =
      utilizationMin !== undefined && utilizationMin < utilization - 5e-4
        ? [utilizationQuantity(utilizationMin, 2), ' to ']
        : [];
    figures.push(fact('Utilization', [...range, utilizationQuantity(utilization, 2)]));
  }
  if (maFtlbf !== undefined)
    figures.push(fact(`Uplift moment, zone ${verdict.governingZone}`, quantity(maFtlbf, 1, 'ftlbf')));
  if (resistanceFtlbf !== undefined) figures.push(fact('Resistance', quantity(resistanceFtlbf, 1, 'ftlbf')));
  if (verdict.ka !== undefined) figures.push(fact('Site factor Ka', quantity(verdict.ka, 2)));
  if (maxWindMph !== undefined) figures.push(fact('Holds up to', quantity(roundDown(maxWindMph), 0, 'mph')));
  return figures;
}

function installOf(
  { cover, attachment, resistanceFtlbf }: Building,
  { required, status }: Verdict,
): Explanation['install'] {
  const [first] = required;
  if (!first) return undefined;
  if (!cover)
    return { summary: 'The cover is unknown. In the worst case the roof would need:', options: required, notes: [] };
  if (cover === 'shingle') {
    const summary =
      first === 'none'
        ? "No class is enough in the worst case. Use a product's own test record at this speed and Ka."
        : `A shingle of ASTM D7158 class ${first}${first === 'H' ? '' : ' or higher'}.`;
    return { summary, options: [], notes: ["Apply and seal the shingles to the manufacturer's instructions."] };
  }
  const passing = ATTACHMENTS.filter((name) => required.includes(name));
  const specified = passing.filter((name) => name === attachment && resistanceFtlbf === undefined);
  let summary = 'Any of these Table 7 attachments passes in every zone:';
  if (status === 'pass' && resistanceFtlbf !== undefined)
    summary = `The manufacturer's system, installed as its approval says.${passing.length > 0 ? ` ${summary}` : ''}`;
  else if (passing.length === 0)
    summary =
      "No Table 7 attachment is enough in the worst case. Use a system whose manufacturer's allowable moment is at least the uplift moment.";
  return {
    summary,
    options: passing.map(
      (name) => `${ATTACHMENT_DETAILS[name].label}${specified.includes(name) ? ' (as specified)' : ''}`,
    ),
    notes: installationNotes(passing),
  };
}

function shingleLimits({ shingle }: Verdict): Table {
  const rows = [
    ['Asphalt shingle, sealed in stripes along its edge', 'D7158 5.3', stateOf(shingle?.record && true)],
    [
      'Does not rely on interlocking or rigidity',
      'D7158 1.1',
      stateOf(shingle?.record?.reliesOnInterlock === false || undefined),
    ],
    [
      'Standard conditions: Exposure B or C, up to 60 ft, no hill',
      'D7158 6.3',
      shingle?.at.load === 1 ? 'met' : 'not met: allowed for by Ka',
    ],
  ];
  return { caption: 'Each limit of the shingle method', head: ['Limit', 'Clause', 'State'], rows };
}

/** Builds the printable account of a verdict, from the calculation that gave it. The verdict is not changed. */
export function explainBuilding(building: Building, checked: Verdict): Explanation {
  const verdict = { ...checked, assumptions: [...checked.assumptions], notes: [...checked.notes], conflicts: [] };
  const { site, tile, ras, shingle, status } = verdict;
  const reasons = reasonsFor(verdict);
  if (status === 'out-of-scope' || status === 'error') verdict.notes = [];
  const findings = checkLoads(
    building,
    verdict,
    LOAD_CHECKS,
    (check) => asksFor(check, building) || (site !== undefined && check.isReported?.(building, site) === true),
  );
  const daggers = verdict.notes.filter((note) => note.startsWith('†')).map((note) => note.slice(2));
  if (verdict.windMph !== undefined && tile?.options.some(({ cells }) => cells.some(({ row }) => row.dagger)))
    daggers.push('Table 7 row');
  return {
    status,
    headline: HEADLINES[status],
    reasons,
    figures: figuresOf(verdict),
    install: installOf(building, verdict),
    criteria: site ? designCriteria(building, site) : [],
    sections: [
      ...(tile ? tileSections(building, tile, verdict) : []),
      ...(ras ? [rasSection(ras)] : []),
      ...(shingle && site ? shingleSections(building, site, shingle) : []),
    ],
    loads: findings.map((finding) => finding.section()),
    limits: site && building.cover === 'tile' ? limitsTable(building, site) : shingle && shingleLimits(verdict),
    assumptions: verdict.assumptions,
    notes: verdict.notes.filter((note) => !note.startsWith('†')),
    daggers: [...new Set(daggers)],
  };
}
