import type { Outcome } from '../checks/outcome.ts';
import type { Status } from '../checks/status.ts';
import type { Building } from '../facts/columns/building.ts';
import { sole } from '../facts/range.ts';
import type { Situation } from '../facts/situation.ts';
import { ATTACHMENT_DETAILS, installationNotes } from '../standards/esr-2015p/installation.ts';
import { roundDown } from '../standards/numbers.ts';
import { designCriteria } from './criteria.ts';
import { asksFor, TOPICS } from './findings/topics.ts';
import { shingleLimitsTable, tileLimitsTable } from './limits.ts';
import { type Fact, fact, quantity, type Section, type Table, utilizationQuantity } from './section.ts';
import { shingleSections } from './shingle.ts';
import { rasSection, tileSections } from './tile.ts';
import { addWording, asSentence, requiredOf, type Wording, wording } from './words.ts';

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

const FOR_DESIGN = "This is for the design speed, and not for the storm's gust.";

const isDagger = (note: string): boolean => note.startsWith('†');

function reasonsFor(
  { status, missing, utilization, utilizationMin, situation }: Outcome,
  { notes }: Wording,
): string[] {
  const always = utilization === utilizationMin ? '' : ' for every value that the unknowns could take';
  const wind = situation?.wind.isGust ? "storm's gust" : 'design wind';
  if (status === 'pass') return [`The resistance meets the ${wind}${always}, given the listed assumptions.`];
  if (status === 'fail') return [`The ${wind} exceeds the resistance${always}.`];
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
  return [...notes.filter((note) => !isDagger(note)).map(asSentence), remedy];
}

function figuresOf(outcome: Outcome): Fact[] {
  const { utilization, utilizationMin, maFtlbf, resistanceFtlbf, maxWindMph } = outcome;
  const figures: Fact[] = [];
  if (utilization !== undefined) {
    const isRange = utilizationMin !== undefined && utilizationMin < utilization - 5e-4;
    const from = isRange ? [utilizationQuantity(utilizationMin, 2), ' to '] : [];
    figures.push(fact('Utilization', [...from, utilizationQuantity(utilization, 2)]));
  }
  if (maFtlbf !== undefined)
    figures.push(fact(`Uplift moment, zone ${outcome.governingZone}`, quantity(maFtlbf, 1, 'ftlbf')));
  if (resistanceFtlbf !== undefined) figures.push(fact('Resistance', quantity(resistanceFtlbf, 1, 'ftlbf')));
  if (outcome.ka !== undefined) figures.push(fact('Site factor Ka', quantity(outcome.ka, 2)));
  if (maxWindMph !== undefined) figures.push(fact('Holds up to', quantity(roundDown(maxWindMph), 0, 'mph')));
  return figures;
}

function installOf(outcome: Outcome): Explanation['install'] {
  const { needsAsTile: passing, needsAsShingle: least, status, situation } = outcome;
  const required = requiredOf(outcome);
  if (required.length === 0) return undefined;
  if (!situation || sole(situation.cover) === undefined || (passing && least))
    return {
      summary: 'The cover is unknown. In the worst case the roof would need:',
      options: [...required],
      notes: [],
    };
  if (typeof passing !== 'object') {
    const summary =
      least === 'none'
        ? "No class is enough in the worst case. Use a product's own test record at this speed and Ka."
        : `A shingle of ASTM D7158 class ${least}${least === 'H' ? '' : ' or higher'}.`;
    return { summary, options: [], notes: ["Apply and seal the shingles to the manufacturer's instructions."] };
  }
  const { attachment, resistanceFtlbf } = situation.tile ?? {};
  let summary = 'Any of these Table 7 attachments passes in every zone:';
  if (status === 'pass' && resistanceFtlbf !== undefined && !situation.wind.isGust)
    summary = `The manufacturer's system, installed as its approval says.${passing.length > 0 ? ` ${summary}` : ''}`;
  else if (passing.length === 0)
    summary =
      "No Table 7 attachment is enough in the worst case. Use a system whose manufacturer's allowable moment is at least the uplift moment.";
  const specified = resistanceFtlbf === undefined ? attachment : undefined;
  return {
    summary,
    options: passing.map((name) => ATTACHMENT_DETAILS[name].label + (name === specified ? ' (as specified)' : '')),
    notes: installationNotes(passing),
  };
}

function limitsOf({ situation, shingle }: Outcome): Table | undefined {
  if (situation?.tile && sole(situation.cover) === 'tile') return tileLimitsTable(situation.tile, situation);
  return shingle && shingleLimitsTable(shingle);
}

/**
 * The printable account of an outcome, from the calculation that gave it. `building` says which of the other checks
 * were asked for, and `said` is what is to be listed, if that is more than the outcome's own remarks.
 */
export function explain(
  building: Building,
  whole: Situation | undefined,
  outcome: Outcome,
  said: Wording = wording(outcome.remarks),
): Explanation {
  const { situation, tile, ras, shingle, status } = outcome;
  const isExplained = status === 'out-of-scope' || status === 'error';
  const worded: Wording = {
    assumptions: [...said.assumptions],
    notes: isExplained ? [] : [...said.notes],
    conflicts: [],
  };
  const findings =
    whole && situation
      ? TOPICS.filter((topic) => asksFor(topic, building) || topic.isReported?.(whole)).map((topic) =>
          topic.find(whole),
        )
      : [];
  for (const found of findings) addWording(worded, found);
  const daggers = worded.notes.filter(isDagger).map((note) => note.slice(2));
  if (situation?.wind.speed && tile?.options.some(({ cells }) => cells.some(({ row }) => row.dagger)))
    daggers.push('Table 7 row');
  const install = installOf(outcome);
  return {
    status,
    headline: HEADLINES[status],
    reasons: reasonsFor(outcome, said),
    figures: figuresOf(outcome),
    install: install && situation?.wind.isGust ? { ...install, summary: `${FOR_DESIGN} ${install.summary}` } : install,
    criteria: whole && situation ? designCriteria(whole, situation) : [],
    sections: [
      ...(tile && situation ? tileSections(situation, tile, outcome) : []),
      ...(ras ? [rasSection(ras)] : []),
      ...(shingle && situation ? shingleSections(situation, shingle) : []),
    ],
    loads: findings.map((found) => found.section()),
    limits: limitsOf(outcome),
    assumptions: worded.assumptions.map(asSentence),
    notes: worded.notes.filter((note) => !isDagger(note)).map(asSentence),
    daggers: [...new Set(daggers)],
  };
}
