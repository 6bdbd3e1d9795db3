import type { Evidence } from '../../facts/evidence.ts';
import { withProduct } from '../../facts/product.ts';
import type { Page } from '../page.ts';
import { type ExplanationView, explanationView } from './explanation.ts';
import { inputsOf } from './input-list.ts';
import { inputHash } from './inputs.ts';

export interface BuildingData {
  evidence: Evidence;
  /** What reading the row had to say. */
  notes: string[];
  source: string;
}

export function buildingView({
  evidence,
  notes,
  source,
}: BuildingData): Page & ExplanationView & ReturnType<typeof inputsOf> {
  const { building, record, storm } = withProduct(evidence);
  const view = explanationView(evidence);
  const { id = '', name, address, state, postalCode } = building;
  return {
    ...view,
    kind: 'Roof covering wind check',
    title: name ?? `Building ${id}`,
    subtitle: [name && `Building ${id}`, address, [state, postalCode].filter(Boolean).join(' ')]
      .filter(Boolean)
      .join(' · '),
    source,
    inputHash: inputHash(storm ? [building, record, storm] : [building, record]),
    notes: [...view.notes, ...notes],
    ...inputsOf(evidence, 'the file'),
  };
}
