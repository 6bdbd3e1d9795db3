import { type Fact, fact, quantity } from '../../explain/section.ts';
import { type Building, groupKeys } from '../../facts/columns/building.ts';
import { ultimateSpeedMph } from '../../standards/asce7/speeds.ts';
import { debrisWindZone, isHighGlazingExempt, missileTest } from '../../standards/ibc/openings.ts';
import { MILE_FT } from '../../standards/units.ts';
import type { Site } from '../site/site.ts';
import { inDebrisRegion } from './enclosure.ts';
import { type Finding, inWords, type LoadCheck, notComputed } from './finding.ts';
import { woodPanels } from './panels.ts';

const TITLE = 'Opening protection';

function protectionNeeded(building: Building, { rules, riskCategory }: Site): string {
  const { glazingHeightFt, aggregateRoofFt } = building;
  if (rules.edition === '7-98') {
    if (glazingHeightFt === undefined) return 'large missile up to 30 ft and small missile from there to 60 ft';
    return glazingHeightFt > 60 ? 'none: above the lower 60 ft' : `${missileTest(glazingHeightFt)} missile`;
  }
  if (riskCategory === 'I') return 'none: risk category I (exception 2)';
  if (glazingHeightFt === undefined) return 'large missile up to 30 ft and small missile above';
  const isExempt = isHighGlazingExempt(glazingHeightFt, aggregateRoofFt);
  if (isExempt) return 'none: over 60 ft and over 30 ft above any aggregate roof (exception 3)';
  return `${missileTest(glazingHeightFt)} missile${isExempt === undefined ? ' unless aggregate_roof_ft shows exception 3' : ''}`;
}

function addPanels(building: Building, site: Site, finding: Finding, facts: Fact[]): void {
  const panels = woodPanels(building, site);
  finding.cells.wood_panels = inWords(panels.permitted);
  finding.cells.panel_spacing_in = panels.spacingIn;
  for (const [fastener, inches] of panels.spacingIn)
    facts.push(fact(`Panel fastener spacing, ${fastener}`, quantity(inches, 0, 'in'), panels.clause));
  if (panels.reason) {
    finding.notes.push(`no panel spacing: ${panels.reason}`);
    facts.push(
      fact(
        'Panel fastener spacing',
        `None: ${panels.reason}. Where panels are permitted, design their attachment for the cladding loads.`,
        panels.clause,
      ),
    );
  }
  finding.section = () => ({ title: TITLE, facts, tables: [panels.conditions] });
}

export const OPENINGS_CHECK: LoadCheck = {
  inputs: ['hurricaneProne', 'coastDistanceFt', ...groupKeys('openings')],
  columns: {
    debris_region: 'In a wind-borne debris region: `yes`, `no` or `unknown`',
    debris_wind_zone: 'ASTM E1996 wind zone, 1 to 4',
    missile_test: 'The test that the glazing must meet, or the exception that frees it',
    wood_panels: 'Whether wood structural panels may protect it: `yes`, `no` or `unknown`',
    panel_spacing_in: 'Spacing of each panel fastener, where the schedule holds',
  },
  isReported: (building, site) => site.windMph !== undefined && inDebrisRegion(building, site) !== false,
  run(building, site) {
    const { rules, windMph } = site;
    const isFlorida = rules.edition === '7-98';
    const clause = isFlorida ? 'FBC 1606.1.4' : 'VCC 1609.2';
    const inRegion = inDebrisRegion(building, site);
    const facts: Fact[] = [];
    const finding: Finding = {
      cells: { debris_region: inWords(inRegion) },
      assumptions: [],
      notes: [],
      conflicts: [],
      section: () => ({ title: TITLE, facts }),
    };
    if (inRegion === false) {
      facts.push(fact('Wind-borne debris region', 'No: the glazing needs no impact protection.', clause));
      return finding;
    }
    if (windMph === undefined) return notComputed(TITLE, 'it needs wind_mph', finding.cells);

    const blanks = [
      ...(building.hurricaneProne === undefined ? ['hurricane_prone'] : []),
      ...(inDebrisRegion({ ...building, hurricaneProne: true }, site) ? [] : ['coast_distance_ft']),
    ].join(' and ');
    if (!inRegion) finding.notes.push(`this speed can put the site in a debris region: give ${blanks}`);
    facts.push(
      fact(
        'Wind-borne debris region',
        inRegion ? 'Yes.' : `Possible at this speed; ${blanks} would settle it. What follows holds if so.`,
        clause,
      ),
    );

    const ultimateMph = rules.basis === 'service' ? ultimateSpeedMph(windMph) : windMph;
    const zone = debrisWindZone(ultimateMph, (building.coastDistanceFt ?? 0) <= MILE_FT);
    if (building.coastDistanceFt === undefined && zone !== debrisWindZone(ultimateMph, false)) {
      finding.assumptions.push('debris wind zone: taken as within a mile of the coast');
    }
    finding.cells.debris_wind_zone = zone;
    finding.cells.missile_test = protectionNeeded(building, site);
    facts.push(
      fact(
        'ASTM E1996 wind zone',
        [`${zone}, at an ultimate speed of `, quantity(ultimateMph, 0, 'mph')],
        'VCC 1609.2.2',
      ),
      fact('Missile test', finding.cells.missile_test, clause),
      isFlorida
        ? fact('Unprotected glazing', 'Counts as openings when the enclosure is classified.', 'FBC 1606.1.4.1')
        : fact(
            'Louvers and garage doors',
            'Duct louvers within 30 ft of grade must meet AMCA 540, and glazed garage doors an approved impact standard.',
            'VCC 1609.2.1, 1609.2.3',
          ),
    );
    if (!isFlorida && inRegion)
      finding.notes.push(
        'louvers within 30 ft of grade and glazed garage doors need impact ratings too (VCC 1609.2.1 and 1609.2.3)',
      );
    if ((building.panelSpanFt ?? building.panelThicknessIn ?? building.panelFastener) !== undefined)
      addPanels(building, site, finding, facts);
    return finding;
  },
};
