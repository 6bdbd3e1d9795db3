import { evaluateRecord, recordLimits, type StripeResult } from '../../checks/shingle/record.ts';
import type { ShingleRecord } from '../../facts/shingle/record.ts';
import { CLASS_SPEEDS_MPH, SHINGLE_CLASSES } from '../../standards/astm-d7158/classes.ts';
import { series } from '../../standards/numbers.ts';
import { lineChart, type Series } from './chart.ts';

/** Force and resistance of each stripe against wind speed, at Ka = 1. */
export function forceChart(record: ShingleRecord): string {
  const results = series(60, Math.min(300, Math.max(220, recordLimits(record).forceMph + 15)), 1).map((windMph) =>
    evaluateRecord(record, windMph),
  );
  const stripes = results[0]?.stripes ?? [];
  const lines = stripes.flatMap(({ stripe }, index): Series[] => {
    const of = stripes.length > 1 ? `, stripe ${stripe}` : '';
    const points = (y: (result: StripeResult) => number) =>
      results.map(({ windMph, stripes: all }) => [windMph, y(all[index] as StripeResult)] as const);
    const color = index === 0 ? undefined : '#777';
    return [
      { name: `Force${of}`, points: points(({ ftLbf }) => ftLbf), color },
      { name: `Resistance${of}`, points: points(({ raLbf, rtLbf = 0 }) => Math.max(raLbf, rtLbf)), dash: '6 3', color },
    ];
  });
  return lineChart({
    description: 'Uplift force and resistance against wind speed',
    xLabel: 'Basic wind speed, mph',
    yLabel: 'lbf per 3.75 in',
    series: lines,
    rules: SHINGLE_CLASSES.map((name) => ({ x: CLASS_SPEEDS_MPH.astm[name], name: `Class ${name}` })),
  });
}
