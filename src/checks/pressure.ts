import { lackingDimensions } from '../facts/hill.ts';
import { harshest, mildest } from '../facts/range.ts';
import type { Situation } from '../facts/situation.ts';
import { importanceAt } from '../facts/wind.ts';
import { CLADDING_KD, type Enclosure, INTERNAL_PRESSURE, minimumPressurePsf } from '../standards/asce7/cladding.ts';
import { kzOf } from '../standards/asce7/kz.ts';
import { gcpAtArea, LOW_RISE_FT } from '../standards/asce7/roof-coefficients.ts';
import { tornadoDeckPressurePsf, tornadoDirectionality, verticalWindFactor } from '../standards/asce7/tornado.ts';
import { velocityPressurePsf } from '../standards/asce7/velocity-pressure.ts';
import { DEFAULT_AREA_FT2, pressureBar, pressureDaggers } from './loads/deck.ts';
import { blankOutcome, type Outcome, type PressureCase } from './outcome.ts';
import type { Remark } from './remarks.ts';
import { boundSite, type SiteCase, siteRemarks } from './site/bounds.ts';
import { heightToWidthOf, type RoofCase, roofCases } from './site/roof.ts';
import { speedReaching } from './site/speed.ts';
import { requiredTornadoPsf } from './site/tornado.ts';
import { rankMissing, type Spread, statusOf } from './status.ts';
import { mayBeTall } from './tile/limits.ts';

// Both codes hold the deck, and every covering but tile and shingle, to the cladding pressure (VCC 1609.6.1, 1609.6.2).

const internal = (enclosure: Enclosure): number => INTERNAL_PRESSURE[enclosure as keyof typeof INTERNAL_PRESSURE];
const extreme = (values: readonly number[], worst: boolean): number =>
  worst ? Math.max(...values) : Math.min(...values);

/** The size of the coefficient of a roof's worst zone. */
const suctionOf = ({ zones }: RoofCase, areaFt2: number): number =>
  Math.max(...zones.map((zone) => -gcpAtArea(zone, areaFt2)));

/** The worst or the best of the roofs at a site, with the ASD suction of each zone. */
function pressureCase(situation: Situation, at: SiteCase, roofs: readonly RoofCase[], worst: boolean): PressureCase {
  const { wind, enclosure, effectiveAreaFt2: areaFt2 = DEFAULT_AREA_FT2 } = situation;
  const { rules, speed } = wind;
  const pick = worst ? harshest : mildest;
  const gcpi = internal(pick(enclosure));
  const kz = kzOf(rules.kz, at.exposure, at.heightFt);
  const pressureAt = (windMph: number, importance: number) =>
    velocityPressurePsf({ windMph, kz, kd: CLADDING_KD, kzt: at.kzt, ke: wind.ke, importance });
  const windMph = worst ? speed?.max : speed?.min;
  const qhPsf = windMph === undefined ? undefined : pressureAt(windMph, importanceAt(wind, windMph));
  const tornadoPsf = requiredTornadoPsf(situation, worst);
  const cases = roofs.map((roof): PressureCase => {
    const zones = roof.zones.map((zone) => {
      const gcp = gcpAtArea(zone, areaFt2);
      const [kdt, kvt] = [tornadoDirectionality(pick(wind.riskCategory)), verticalWindFactor(zone.name, roof.slopeDeg)];
      const windPsf = (qhPsf ?? 0) * (gcpi - gcp);
      const tornado =
        tornadoPsf === undefined ? undefined : { kdt, kvt, psf: -tornadoDeckPressurePsf(tornadoPsf, kdt, kvt, gcp) };
      const asdPsf = rules.asdFactor * Math.max(windPsf, tornado?.psf ?? 0, minimumPressurePsf(rules));
      return { name: zone.name, gcp, windPsf, tornado, asdPsf };
    });
    const governing = zones.reduce((a, b) => (b.asdPsf > a.asdPsf || (b.asdPsf === a.asdPsf && b.gcp < a.gcp) ? b : a));
    const lift =
      gcpi +
      extreme(
        roofs.map((other) => suctionOf(other, areaFt2)),
        worst,
      );
    return {
      at,
      roof,
      areaFt2,
      gcpi,
      kz,
      windMph,
      qhPsf,
      tornadoPsf,
      zones,
      governing,
      perLoadPsf: rules.asdFactor * pressureAt(1, 1) * lift,
    };
  });
  const weight = ({ governing }: PressureCase) => governing.asdPsf - 1e-9 * governing.gcp;
  return cases.reduce((a, b) => (weight(b) > weight(a) === worst ? b : a));
}

function roofSpreads(roofs: readonly RoofCase[], areaFt2: number, gcpi: number): Spread[] {
  const byShape = [...new Set(roofs.map(({ shape }) => shape))].map((shape) =>
    roofs.filter((roof) => roof.shape === shape).map((roof) => gcpi + suctionOf(roof, areaFt2)),
  );
  const ratio = (lifts: readonly number[]) => extreme(lifts, true) / extreme(lifts, false);
  const ofShape = [true, false].map((worst) => ratio(byShape.map((lifts) => extreme(lifts, worst))));
  return [
    ['roof_shape', Math.max(...ofShape)],
    ['roof_slope', Math.max(...byShape.map(ratio))],
  ];
}

function pressureRemarks(situation: Situation, roofs: readonly RoofCase[], worst: PressureCase): Remark[] {
  const { wind, enclosure, effectiveAreaFt2, roof } = situation;
  const remarks: Remark[] = [{ code: 'no-overhangs' }];
  if (effectiveAreaFt2 === undefined) remarks.push({ code: 'pressure-area' });
  if (enclosure.values.length > 1) remarks.push({ code: 'enclosure-bounded' });
  if (roof.shape.values.length > 1 || roof.slope.min < roof.slope.max) remarks.push({ code: 'pressure-roofs' });
  if (
    wind.tornadoMph === undefined &&
    wind.rules.edition === '7-22' &&
    !wind.isGust &&
    /III|IV/.test(harshest(wind.riskCategory))
  )
    remarks.push({ code: 'tornado-unchecked' });
  return [...remarks, ...pressureDaggers(situation, worst.at, roofs, worst.tornadoPsf)];
}

/**
 * A deck or a covering against the suction of its worst zone, bounded over all that is unknown. `allowablePsf` is from
 * the user's `column`; without it the outcome has the demand alone.
 */
export function checkPressure(situation: Situation, allowablePsf: number | undefined, column: string): Outcome {
  const { wind, height, roof, enclosure, effectiveAreaFt2: areaFt2 = DEFAULT_AREA_FT2 } = situation;
  const reason = pressureBar(situation);
  if (reason) return blankOutcome(situation, 'out-of-scope', [{ code: 'no-pressure', reason }]);
  const blocking = [
    ...lackingDimensions(situation.ground),
    ...(wind.speed ? [] : ['wind_mph']),
    ...(allowablePsf ? [] : [column]),
  ];
  if (lackingDimensions(situation.ground).length > 0) return { ...blankOutcome(situation), missing: blocking };

  // The coefficients depend on the height only through h/B.
  const topRoofs = roofCases(wind.rules, roof, 0, heightToWidthOf(roof, Math.min(height.max, LOW_RISE_FT)));
  const roofsAt = (heightFt: number) =>
    roof.widthFt === undefined ? topRoofs : roofCases(wind.rules, roof, 0, heightFt / roof.widthFt);
  const [most, least] = [internal(harshest(enclosure)), internal(mildest(enclosure))];
  const lift = (heightFt: number, worst: boolean) =>
    (worst ? most : least) +
    extreme(
      roofsAt(heightFt).map((one) => suctionOf(one, areaFt2)),
      worst,
    );
  const sites = boundSite(
    situation,
    LOW_RISE_FT,
    (exposure, heightFt, worst) => kzOf(wind.rules.kz, exposure, heightFt) * lift(heightFt, worst),
    false,
  );
  const worst = pressureCase(situation, sites.worst, roofsAt(sites.worst.heightFt), true);
  const best = pressureCase(situation, sites.best, roofsAt(sites.best.heightFt), false);

  const outcome = blankOutcome(situation, 'undetermined', [
    ...siteRemarks(situation, sites),
    ...pressureRemarks(situation, topRoofs, worst),
  ]);
  const { governing, at } = worst;
  outcome.pressure = { ...worst, allowablePsf };
  outcome.exposure = at.exposure;
  outcome.heightFt = at.heightFt;
  outcome.kzt = at.kzt;
  outcome.kz = worst.kz;
  outcome.qhPsf = worst.qhPsf;
  outcome.gcp = governing.gcp;
  outcome.governingZone = governing.name;
  if (wind.speed) {
    outcome.requiredPsf = governing.asdPsf;
    outcome.governingLoad = (governing.tornado?.psf ?? 0) > governing.windPsf ? 'tornado' : 'wind';
  }
  if (allowablePsf) {
    // What cannot bear the least design pressure fails at any speed.
    const capacity = ({ perLoadPsf }: PressureCase) =>
      allowablePsf < wind.rules.asdFactor * minimumPressurePsf(wind.rules)
        ? 0
        : speedReaching(wind, allowablePsf / perLoadPsf);
    outcome.maxWindMph = capacity(worst);
    outcome.maxWindBestMph = capacity(best);
    outcome.utilization = wind.speed && governing.asdPsf / allowablePsf;
    outcome.utilizationMin = wind.speed && best.governing.asdPsf / allowablePsf;
  }
  const isTall = mayBeTall(situation);
  outcome.status = statusOf(outcome.utilization, outcome.utilizationMin, isTall);
  if (outcome.status !== 'undetermined') return outcome;
  const ofTornado = worst.tornadoPsf !== undefined && wind.riskCategory.values.length > 1 ? 1.01 : 1;
  const spreads: Spread[] = [
    ...sites.spreads(),
    ...roofSpreads(topRoofs, areaFt2, most),
    ['enclosure', (most - governing.gcp) / (least - governing.gcp)],
    ['risk_category', ofTornado],
  ];
  outcome.missing = rankMissing(blocking, spreads, outcome.utilization, isTall);
  return outcome;
}
