import { stateOf, type Table } from '../../explain/section.ts';
import type { Building } from '../../facts/columns/building.ts';
import { type Answer, agreed, allOf, holds } from '../../standards/answers.ts';
import { FLORIDA_PANELS } from '../../standards/florida/panels.ts';
import { PANEL_FASTENERS, PANEL_LIMITS, panelSpacingIn, VIRGINIA_PANELS } from '../../standards/ibc/openings.ts';
import { EPSILON } from '../../standards/numbers.ts';
import { type Site, toAsdMph } from '../site/site.ts';
import type { Labelled } from './finding.ts';

export interface Panels {
  /** Whether wood structural panels may protect the glazing. */
  permitted: Answer;
  /** Fastener spacing, only where every limit of the panels and of the schedule is known to be met. */
  spacingIn: Labelled;
  /** Why there is no spacing. */
  reason?: string;
  clause: string;
  conditions: Table;
}

/** Whether the mean roof height is at most so much, over all that it could be. */
export function heightAtMost({ height }: Site, limitFt: number): Answer {
  return height.isOpen ? undefined : agreed(height.minFt <= limitFt + EPSILON, height.maxFt <= limitFt + EPSILON);
}

/** The wood-panel exception and its fastening schedule (VCC 1609.2 exception 1; FBC 1606.1.4). */
export function woodPanels(building: Building, site: Site): Panels {
  const isFlorida = site.rules.edition === '7-98';
  const schedule = isFlorida ? FLORIDA_PANELS : VIRGINIA_PANELS;
  const { panelSpanFt, panelFastener } = building;
  const ofPanels: [string, Answer][] = [
    // The slack admits 11.1 mm.
    [
      'Panel at least 7/16 in thick',
      holds(building.panelThicknessIn, (inches) => inches >= PANEL_LIMITS.minThicknessIn - 0.001),
    ],
    ['Span at most 8 ft', holds(panelSpanFt, (ft) => ft <= PANEL_LIMITS.maxSpanFt)],
  ];
  if (isFlorida) ofPanels.push(['One or two stories', holds(building.stories, (stories) => stories <= 2)]);
  else {
    ofPanels.push(['Mean roof height at most 33 ft', heightAtMost(site, 33)]);
    ofPanels.push(['Group R-3 or R-4', holds(building.occupancy, (group) => group !== 'other')]);
  }
  const all: [string, Answer][] = [
    ...ofPanels,
    [`Schedule: mean roof height at most ${schedule.maxHeightFt} ft`, heightAtMost(site, schedule.maxHeightFt)],
    [
      `Schedule: service-level speed at most ${schedule.maxAsdMph} mph`,
      holds(site.windMph, (mph) => toAsdMph(site, mph) <= schedule.maxAsdMph),
    ],
  ];
  const unmet = all.find(([, isMet]) => isMet === false) ?? all.find(([, isMet]) => !isMet);
  const spacingIn = (panelFastener ? [panelFastener] : PANEL_FASTENERS).flatMap((fastener) => {
    const inches = unmet || panelSpanFt === undefined ? undefined : panelSpacingIn(schedule, fastener, panelSpanFt);
    return inches === undefined ? [] : [[fastener, inches] as const];
  });
  let reason = unmet && `"${unmet[0]}" is ${stateOf(unmet[1])}`;
  if (!unmet && spacingIn.length === 0) reason = `${schedule.clause} has no ${panelFastener}`;
  return {
    permitted: allOf(...ofPanels.map(([, isMet]) => isMet)),
    spacingIn,
    reason,
    clause: schedule.clause,
    conditions: {
      caption: 'Wood structural panels',
      head: ['Condition', 'State'],
      rows: all.map(([condition, isMet]) => [condition, stateOf(isMet)]),
      note: isFlorida
        ? 'Precut the panels and supply their hardware. Fasten opposite ends. Screws are 2½ in long; nails are 10d common or 12d box. In masonry use vibration-resistant anchors good for 490 lb in withdrawal.'
        : 'Precut and predrill the panels, and fix corrosion-resistant anchors to the building for good, 2 in deep. Fasten opposite ends, 1 in or more from the panel edge and 2½ in from a concrete edge. In masonry use vibration-resistant anchors good for 1,500 lb in withdrawal.',
    },
  };
}
