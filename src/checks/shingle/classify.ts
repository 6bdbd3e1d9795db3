import { CLASS_SPEEDS_MPH, SHINGLE_CLASSES, type ShingleClass } from '../../standards/astm-d7158/classes.ts';
import { passes } from '../verdict.ts';
import { evaluateRecord, recordLimits, type ShingleRecord, type SpeedResult, shortfall } from './record.ts';

export interface Classification {
  class: ShingleClass | 'none';
  /** The class that the forces would allow, whatever the shim. */
  forceClass: ShingleClass | 'none';
  /** The highest speed that the record supports; undefined when it supports none. */
  maxWindMph?: number;
  /** The speed at which the force reaches the resistance, whatever the shim. */
  forceLimitMph: number;
  /** Classes D, G and H. */
  results: (SpeedResult & { class: ShingleClass })[];
  notes: string[];
}

/** What a record's blanks were taken as. */
export function recordAssumptions(record: ShingleRecord): string[] {
  const assumptions: string[] = [];
  if (record.eiLbfIn2 === undefined && record.d3462 !== false) {
    assumptions.push(
      `default EI of 2.5 lbf·in²${record.d3462 ? '' : ', which assumes that the shingle meets ASTM D3462'}`,
    );
  }
  if (record.lIn === undefined) assumptions.push('L not given: the deflection uses L1, which is never less');
  if (record.rbLbf === undefined) assumptions.push('RB not given: checked on RA alone');
  return assumptions;
}

export const INTERLOCK_NOTE = 'the method excludes shingles that rely on interlocking or rigidity (D7158 1.1)';

/** The class of a test record (sections 4.1 and 13): the highest that it passes along with all below. */
export function classifyShingle(record: ShingleRecord): Classification {
  const results = SHINGLE_CLASSES.map((name) => ({
    class: name,
    ...evaluateRecord(record, CLASS_SPEEDS_MPH.astm[name]),
  }));
  const highest = (holds: (result: SpeedResult) => boolean): Classification['class'] => {
    const firstMiss = results.findIndex((result) => !holds(result));
    return record.reliesOnInterlock
      ? 'none'
      : (results[(firstMiss < 0 ? results.length : firstMiss) - 1]?.class ?? 'none');
  };
  const awarded = highest((result) => result.status === 'pass');
  const forceClass = highest((result) => passes(result.utilization));
  const { passingMph, forceMph } = recordLimits(record);

  const notes = record.reliesOnInterlock ? [INTERLOCK_NOTE] : [];
  if (forceClass !== awarded) notes.push(`the forces would allow class ${forceClass}`);
  for (const result of results) {
    if (result.status === 'undetermined' && !record.reliesOnInterlock)
      notes.push(`class ${result.class}: ${shortfall(result)}`);
  }
  const failed = results.find((result) => result.status === 'fail');
  if (failed) notes.push(`the force exceeds the resistance at ${failed.windMph} mph`);
  if (passingMph > 0 && passingMph < forceMph - 0.01) {
    notes.push(`max_wind_mph is set by the shim: the forces alone pass to ${Math.floor(forceMph)} mph`);
  }
  notes.push(...recordAssumptions(record));

  const maxWindMph = passingMph > 0 && !record.reliesOnInterlock ? passingMph : undefined;
  return { class: awarded, forceClass, maxWindMph, forceLimitMph: forceMph, results, notes };
}
