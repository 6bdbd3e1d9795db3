import { assessBuilding } from '../../checks/building.ts';
import type { ShingleRecord } from '../../checks/shingle/record.ts';
import type { Building } from '../../facts/columns/building.ts';
import type { Page } from '../html.ts';
import { type ExplanationView, explanationView } from './explanation.ts';
import { inputHash, inputList } from './inputs.ts';

export interface BuildingData {
  building: Building;
  record?: ShingleRecord;
  /** What reading and completing the row assumed and noted. */
  assumptions: string[];
  notes: string[];
  source: string;
}

export function buildingView({
  building,
  record,
  assumptions,
  notes,
  source,
}: BuildingData): Page & ExplanationView & { inputs: object[]; utilization?: number } {
  const verdict = assessBuilding(building, record);
  const view = explanationView(building, verdict);
  const { id = '', name, address, state, postalCode } = building;
  return {
    ...view,
    kind: 'Roof covering wind check',
    title: name ?? `Building ${id}`,
    subtitle: [name && `Building ${id}`, address, [state, postalCode].filter(Boolean).join(' ')]
      .filter(Boolean)
      .join(' · '),
    source,
    utilization: verdict.utilization,
    inputHash: inputHash([building, record]),
    assumptions: [...assumptions, ...view.assumptions],
    notes: [...view.notes, ...notes],
    inputs: inputList(building, ['id', 'name', 'address', 'insuredValue', 'currency']),
  };
}
