import { fact, quantity, type Section, type Step, step, type Table } from '../../explain/section.ts';
import { kzStep, kztSteps, velocityPressureStep } from '../../explain/site.ts';
import { type Building, groupKeys } from '../../facts/columns/building.ts';
import { CLADDING_KD, minimumPressurePsf } from '../../standards/asce7/cladding.ts';
import { round } from '../../standards/numbers.ts';
import type { Site } from '../site/site.ts';
import { type Deck, deckPressures, edgeStrip, worstDeckZone } from './deck.ts';
import { resolveEnclosure } from './enclosure.ts';
import { type LoadCheck, notComputed } from './finding.ts';

const TITLE = 'Roof deck pressure';

function deckSteps(building: Building, site: Site, deck: Deck): Step[] {
  const { rules } = site;
  const { name, gcp, windPsf, tornado } = worstDeckZone(deck.zonesAt(deck.areaFt2));
  // A tile report has shown these two already.
  const siteSteps =
    building.cover === 'tile'
      ? []
      : [kzStep(site, deck.at), ...(deck.at.hill ? kztSteps(building, site, deck.at) : [])];
  const steps = [
    ...siteSteps,
    {
      ...velocityPressureStep(site, deck.at, CLADDING_KD, deck.windMph, deck.qhPsf),
      why: 'Cladding takes Kd = 0.85 in every edition.',
    },
    step({
      title: `Suction, zone ${name}`,
      symbol: 'p',
      formula: 'q_h × (GC_p − GC_pi)',
      terms: { q_h: deck.qhPsf, GC_p: gcp, GC_pi: deck.gcpi },
      result: quantity(windPsf, 1, 'psf'),
      clause: rules.clauses.cladding,
      why: `At ${round(deck.areaFt2, 1)} ft².`,
    }),
  ];
  if (tornado) {
    const terms = { q_hT: deck.tornadoPsf ?? 0, K_dT: tornado.kdt, K_vT: tornado.kvt, GC_p: gcp };
    const formula = 'q_hT × (K_dT × K_vT × GC_p − 0.55)';
    steps.push(
      step({
        title: `Tornado suction, zone ${name}`,
        symbol: 'p_T',
        formula,
        terms,
        result: quantity(tornado.psf, 1, 'psf'),
        clause: 'VCC 1609.6.1',
        dagger: true,
      }),
    );
  }
  const strip = edgeStrip(building, site);
  if (!strip) return steps;
  const clause = rules.edition === '7-98' ? 'FBC 1606.2.3' : rules.clauses.roofs;
  const formula = 'max(min(0.1 × B, 0.4 × h), 0.04 × B, 3)';
  return [
    ...steps,
    step({
      title: 'Edge strip',
      symbol: 'a',
      formula,
      terms: { B: strip.widthFt, h: strip.heightFt },
      result: quantity(strip.stripFt, 1, 'ft'),
      clause,
    }),
  ];
}

function deckTable({ rules }: Site, deck: Deck): Table {
  const areas = [...new Set([10, 20, 50, 100, deck.areaFt2])].sort((a, b) => a - b);
  const levels =
    rules.basis === 'service'
      ? [{ name: '', factor: 1 }]
      : [
          { name: ', ultimate', factor: 1 },
          { name: ', ASD', factor: rules.asdFactor },
        ];
  const byArea = areas.map((areaFt2) => deck.zonesAt(areaFt2));
  const psf = (value = 0) => quantity(value, 1, 'psf');
  const rows = levels.flatMap(({ name, factor }) =>
    deck
      .zonesAt(10)
      .map((zone, index) => [
        `Zone ${zone.name}${name}`,
        ...byArea.map((zones) => psf((zones[index]?.designPsf ?? 0) * factor)),
      ]),
  );
  const hasPositive = deck.positivePsfAt(10) !== undefined;
  if (hasPositive)
    rows.push(['All zones, toward the roof', ...areas.map((areaFt2) => psf(deck.positivePsfAt(areaFt2)))]);
  const minimum = `${minimumPressurePsf(rules)} psf${rules.basis === 'ultimate' ? ' † at the ultimate level' : ''}`;
  return {
    caption: 'Design pressure by effective area',
    unit: 'psf',
    head: ['Zone', ...areas.map((areaFt2) => `${round(areaFt2, 1)} ft²`)],
    rows,
    note: `Negative is suction; the least magnitude is ${minimum}.${hasPositive ? '' : ' Walls, overhangs and positive pressures are not covered.'}`,
  };
}

function deckSection(building: Building, site: Site, deck: Deck): Section {
  const { enclosure, basis } = deck.enclosure;
  const facts = [fact('Enclosure', `${enclosure} (${basis}); GCpi ±${deck.gcpi}`, 'FBC 1606.1.5')];
  return { title: TITLE, facts, steps: deckSteps(building, site, deck), tables: [deckTable(site, deck)] };
}

export const DECK_CHECK: LoadCheck = {
  inputs: groupKeys('deck'),
  columns: {
    enclosure: 'Enclosure class that was used',
    deck_psf: "Roof deck suction of the worst zone at the edition's own level, minimum applied",
    deck_asd_psf: 'The same at the ASD level',
    deck_zones_psf: "Suction of each zone at the edition's own level",
    deck_zones_asd_psf: 'The same at the ASD level',
    deck_load: 'What governs the deck: `wind`, `tornado` or `minimum`',
    edge_strip_ft: 'Width a of the edge strip',
  },
  isReported: () => true,
  run(building, site) {
    const deck = deckPressures(building, site);
    const edge_strip_ft = edgeStrip(building, site)?.stripFt;
    if (typeof deck === 'string') {
      const { enclosure, conflicts, isAssumed } = resolveEnclosure(building, site);
      return {
        ...notComputed(TITLE, deck, { enclosure: isAssumed ? undefined : enclosure, edge_strip_ft }),
        conflicts,
      };
    }
    const zones = deck.zonesAt(deck.areaFt2);
    const { designPsf, windPsf, tornado } = worstDeckZone(zones);
    const { asdFactor } = site.rules;
    return {
      cells: {
        enclosure: deck.enclosure.enclosure,
        deck_psf: designPsf,
        deck_asd_psf: designPsf * asdFactor,
        deck_zones_psf: zones.map((zone) => [zone.name, zone.designPsf]),
        deck_zones_asd_psf: zones.map((zone) => [zone.name, zone.designPsf * asdFactor]),
        deck_load: designPsf === windPsf ? 'wind' : designPsf === tornado?.psf ? 'tornado' : 'minimum',
        edge_strip_ft,
      },
      assumptions: deck.assumptions,
      notes: deck.daggers.map((dagger) => `† ${dagger}`),
      conflicts: deck.enclosure.conflicts,
      section: () => deckSection(building, site, deck),
    };
  },
};
