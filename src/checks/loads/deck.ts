import type { Building } from '../../facts/columns/building.ts';
import { ROOF_SURFACES_7_98 } from '../../standards/asce7/7-98.ts';
import {
  CLADDING_KD,
  claddingPressurePsf,
  INTERNAL_PRESSURE,
  minimumPressurePsf,
  withMinimum,
} from '../../standards/asce7/cladding.ts';
import { kzHasDagger, kzOf } from '../../standards/asce7/kz.ts';
import { bandDagger, edgeStripFt, gcpAtArea, LOW_RISE_FT } from '../../standards/asce7/roof-coefficients.ts';
import { tornadoDeckPressurePsf, tornadoDirectionality, verticalWindFactor } from '../../standards/asce7/tornado.ts';
import { velocityPressurePsf } from '../../standards/asce7/velocity-pressure.ts';
import { EPSILON } from '../../standards/numbers.ts';
import { reportSite, type SiteCase } from '../site/bounds.ts';
import { missingHillColumns } from '../site/hill.ts';
import { heightToWidthOf, type RoofCase, roofCases } from '../site/roof.ts';
import { importanceAt, type Site } from '../site/site.ts';
import { requiredTornadoPsf } from '../tile/demand.ts';
import { blankVerdict } from '../verdict.ts';
import { type EnclosureFinding, resolveEnclosure } from './enclosure.ts';
import { pressureBounds } from './finding.ts';

/** Suction on one zone of the roof deck, at the edition's own level. */
export interface DeckZone {
  name: string;
  gcp: number;
  windPsf: number;
  tornado?: { kdt: number; kvt: number; psf: number };
  /** The greater of wind and tornado, and at least the minimum. */
  designPsf: number;
}

export interface Deck {
  at: SiteCase;
  roofs: RoofCase[];
  enclosure: EnclosureFinding;
  gcpi: number;
  windMph: number;
  qhPsf: number;
  tornadoPsf?: number;
  areaFt2: number;
  /** Where the shape or slope is unknown, each zone has the worst value of any roof that has it. */
  zonesAt(areaFt2: number): DeckZone[];
  /** Pressure toward the roof; 7-98 gable, hip and flat roofs only. */
  positivePsfAt(areaFt2: number): number | undefined;
  assumptions: string[];
  daggers: string[];
}

export function worstDeckZone(zones: readonly DeckZone[]): DeckZone {
  return zones.reduce((a, b) => (b.designPsf <= a.designPsf + EPSILON ? b : a));
}

/** The edge strip, with the height that it was taken from. Florida uses the eave height. */
export function edgeStrip(
  { widthFt, eaveHeightFt }: Building,
  { rules, height }: Site,
): { widthFt: number; heightFt: number; stripFt: number } | undefined {
  if (widthFt === undefined) return undefined;
  const heightFt = (rules.edition === '7-98' ? eaveHeightFt : undefined) ?? height.maxFt;
  return { widthFt, heightFt, stripFt: edgeStripFt(widthFt, heightFt) };
}

function deckDaggers(building: Building, { rules }: Site, deck: Pick<Deck, 'at' | 'roofs' | 'tornadoPsf'>): string[] {
  const { at, roofs, tornadoPsf } = deck;
  const daggers = [
    kzHasDagger(rules.kz, at.exposure, at.heightFt) && 'Kz',
    ...roofs.map(({ band }) => bandDagger(band, heightToWidthOf(building, at.heightFt))),
    roofs.some(({ zones }) => zones.some((zone) => zone.areaDagger)) && 'GCp at larger areas',
    tornadoPsf !== undefined && 'tornado rules',
    rules.basis === 'ultimate' && 'minimum pressure of 16 psf',
  ];
  return [...new Set(daggers.filter((dagger) => typeof dagger === 'string'))];
}

/** Roof deck pressures in the worst case, or the reason why there are none. */
export function deckPressures(building: Building, site: Site): Deck | string {
  const { rules, windMph, height } = site;
  const enclosure = resolveEnclosure(building, site);
  if (enclosure.enclosure === 'open') return 'open buildings are not covered';
  if (height.minFt > LOW_RISE_FT + EPSILON) return 'roofs above 60 ft are not covered';
  const blanks = [...(windMph === undefined ? ['wind_mph'] : []), ...missingHillColumns(building)];
  if (windMph === undefined || blanks.length > 0) return `it needs ${blanks.join(' and ')}`;

  const sites = pressureBounds(building, site, LOW_RISE_FT);
  const at = sites.worst;
  const roofs = roofCases(rules, site.roof, 0, heightToWidthOf(building, Math.min(height.maxFt, LOW_RISE_FT)));
  if (roofs.length === 0) return 'slopes over 45° (30° for monoslope) are not covered';

  const gcpi = INTERNAL_PRESSURE[enclosure.enclosure];
  const kz = kzOf(rules.kz, at.exposure, at.heightFt);
  const qhPsf = velocityPressurePsf({
    windMph,
    kz,
    kd: CLADDING_KD,
    kzt: at.kzt,
    ke: site.ke,
    importance: importanceAt(site, windMph),
  });
  const tornadoPsf = requiredTornadoPsf(building, site, sites.best.exposure);
  const minimumPsf = minimumPressurePsf(rules);

  const zonesAt = (areaFt2: number): DeckZone[] => {
    const worst = new Map<string, DeckZone>();
    for (const { zones, slopeDeg } of roofs) {
      for (const zone of zones) {
        const gcp = gcpAtArea(zone, areaFt2);
        const windPsf = claddingPressurePsf(qhPsf, gcp, gcpi);
        const [kdt, kvt] = [tornadoDirectionality(site.riskCategory), verticalWindFactor(zone.name, slopeDeg)];
        const tornado =
          tornadoPsf === undefined ? undefined : { kdt, kvt, psf: tornadoDeckPressurePsf(tornadoPsf, kdt, kvt, gcp) };
        const designPsf = withMinimum(Math.min(windPsf, tornado?.psf ?? 0), minimumPsf);
        if (designPsf < (worst.get(zone.name)?.designPsf ?? 0))
          worst.set(zone.name, { name: zone.name, gcp, windPsf, tornado, designPsf });
      }
    }
    return [...worst.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  };
  const positivePsfAt = (areaFt2: number): number | undefined => {
    if (rules.edition !== '7-98' || site.roof.shape === 'monoslope') return undefined;
    const steepestDeg = Math.max(...roofs.map((roof) => roof.slopeDeg));
    const surface = ROOF_SURFACES_7_98.find(({ upToDeg }) => steepestDeg <= upToDeg + EPSILON);
    return surface && withMinimum(claddingPressurePsf(qhPsf, gcpAtArea(surface.positive, areaFt2), gcpi), minimumPsf);
  };

  const listed = blankVerdict();
  reportSite(building, site, sites, listed);
  const { assumptions } = listed;
  if (building.effectiveAreaFt2 === undefined) assumptions.push('deck: effective area 10 ft²');
  if (enclosure.isAssumed) assumptions.push(`deck: ${enclosure.enclosure} (${enclosure.basis})`);
  if (roofs.some((roof) => roof.band !== roofs[0]?.band || roof.shape !== roofs[0].shape))
    assumptions.push('deck: worst of the possible shapes and slopes');
  if (height.isOpen || height.maxFt > LOW_RISE_FT + EPSILON)
    assumptions.push('deck: holds only if the roof is at most 60 ft high');
  const daggers = deckDaggers(building, site, { at, roofs, tornadoPsf });
  return {
    at,
    roofs,
    enclosure,
    gcpi,
    windMph,
    qhPsf,
    tornadoPsf,
    areaFt2: building.effectiveAreaFt2 ?? 10,
    zonesAt,
    positivePsfAt,
    assumptions,
    daggers,
  };
}
