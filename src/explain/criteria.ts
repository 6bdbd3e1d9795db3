import { deckPressures } from '../checks/loads/deck.ts';
import { resolveEnclosure } from '../checks/loads/enclosure.ts';
import { exposureRange, usesFloridaExposure } from '../checks/site/exposure.ts';
import { type Site, toAsdMph } from '../checks/site/site.ts';
import type { Building } from '../facts/columns/building.ts';
import { fastestMileMph } from '../standards/asce7/speeds.ts';
import { degreesToPitch, round } from '../standards/numbers.ts';
import { type Fact, fact, quantity } from './section.ts';

function speedFacts(site: Site): Fact[] {
  const { windMph, rules } = site;
  const basis = `${rules.basis === 'service' ? 'service-level' : 'ultimate'} 3-second gust`;
  if (windMph === undefined) return [fact('Basic wind speed', `unknown (${basis})`)];
  const asdMph = toAsdMph(site, windMph);
  const facts = [fact('Basic wind speed', [quantity(windMph, Number.isInteger(windMph) ? 0 : 1, 'mph'), `, ${basis}`])];
  if (rules.basis === 'ultimate')
    facts.push(fact('ASD speed', [quantity(asdMph, 1, 'mph'), ' = V·√0.6'], 'VCC 1609.3.1'));
  const fastestMile = fastestMileMph(asdMph);
  if (fastestMile !== undefined)
    facts.push(fact('Fastest-mile speed', quantity(fastestMile, 0, 'mph'), 'FBC 1606.1.6.1'));
  return facts;
}

function roofFact({ roof: { shape, minDeg, maxDeg } }: Site): Fact {
  const exact = `${round(degreesToPitch(minDeg), 2)}:12 (${round(minDeg, 1)}°)`;
  const band =
    maxDeg < 90
      ? `${round(minDeg, 1)}° to ${round(maxDeg, 1)}°`
      : minDeg > 0
        ? `over ${round(minDeg, 1)}°`
        : 'slope unknown';
  return fact('Roof', `${shape ?? 'shape unknown'}, ${minDeg === maxDeg ? exact : band}`);
}

function claddingFact(building: Building, site: Site): Fact {
  const deck = deckPressures(building, site);
  if (typeof deck === 'string') return fact('Cladding pressure', `not computed: ${deck}`);
  const zones = deck
    .zonesAt(deck.areaFt2)
    .flatMap((zone, index) => [
      `${index ? '; ' : ''}zone ${zone.name}: `,
      quantity(zone.designPsf * site.rules.asdFactor, 1, 'psf'),
    ]);
  return fact(`Cladding pressure, ASD, ${round(deck.areaFt2, 1)} ft²`, zones, site.rules.clauses.cladding);
}

/** The design criteria for the first page of a report. */
export function designCriteria(building: Building, site: Site): Fact[] {
  const { rules, height } = site;
  const assumed = (given: unknown) => (given === undefined ? ' (assumed)' : '');
  const best = exposureRange(building, rules.edition, height.minFt).best;
  const worst = exposureRange(building, rules.edition, height.maxFt).worst;
  const { enclosure, isAssumed } = resolveEnclosure(building, site);
  const top = quantity(height.maxFt, 1, 'ft');
  const heights = height.minFt === height.maxFt ? [top] : [quantity(height.minFt, 1, 'ft'), ' to ', top];
  return [
    fact('Edition', `ASCE ${rules.edition}${assumed(building.edition)}`, rules.codes),
    ...speedFacts(site),
    fact('Risk category', site.riskCategory + assumed(building.riskCategory)),
    fact(
      'Exposure',
      best === worst ? worst : `unknown, ${best} to ${worst}`,
      usesFloridaExposure(building, rules.edition) ? 'FBC 1606.1.8' : undefined,
    ),
    fact('Mean roof height', height.isOpen ? ['unknown, taken as ', ...heights] : heights),
    roofFact(site),
    fact('Enclosure', enclosure + (isAssumed ? ' (assumed)' : '')),
    claddingFact(building, site),
  ];
}
