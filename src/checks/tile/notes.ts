import type { Building } from '../../facts/columns/building.ts';
import { kzHasDagger } from '../../standards/asce7/kz.ts';
import { bandDagger } from '../../standards/asce7/roof-coefficients.ts';
import { isTornadoCategory } from '../../standards/asce7/tornado.ts';
import { PRESCRIPTIVE_LIMITS } from '../../standards/esr-2015p/installation.ts';
import { heightToWidthOf } from '../site/roof.ts';
import { toAsdMph } from '../site/site.ts';
import type { Verdict } from '../verdict.ts';
import type { TileCase } from './check.ts';

/** Every † value that the worst case uses. */
export function tileDaggers(building: Building, { load, cell }: TileCase): string[] {
  const { site, at, roof } = load;
  const daggers: string[] = [];
  if (kzHasDagger(site.rules.kz, at.exposure, at.heightFt)) daggers.push('Kz');
  const ofBand = bandDagger(roof.roof.band, heightToWidthOf(building, at.heightFt));
  if (ofBand) daggers.push(ofBand);
  if (building.tornadoMph !== undefined && isTornadoCategory(site.riskCategory)) daggers.push('tornado rules');
  if (cell?.row.dagger) daggers.push('Table 7 row');
  return daggers;
}

function boundedColumns(building: Building, { load }: TileCase): string {
  const { roof } = load.site;
  let columns = '';
  if (!roof.shape) columns += ' roof_shape';
  if (roof.minDeg !== roof.maxDeg) columns += ' roof_slope';
  if (building.tileFactorFt3 === undefined) {
    if (building.tileLengthIn === undefined) columns += ' tile_length_in';
    if (building.tileWidthIn === undefined) columns += ' tile_width_in';
  }
  if (building.resistanceFtlbf !== undefined) return columns;
  if (building.tileWeightLb === undefined) columns += ' tile_weight_lb';
  if (!building.tileProfile) columns += ' tile_profile';
  if (!building.mounting) columns += ' mounting';
  return building.sheathingIn === undefined ? `${columns} sheathing_in` : columns;
}

function assume(building: Building, tile: TileCase, assumptions: string[]): void {
  const { site, roof } = tile.load;
  if (building.kd === undefined && site.rules.tileKd === 1) assumptions.push('Kd 1.0 (7-22 tile default)');
  if (building.elevationFt === undefined && site.rules.hasGroundElevationFactor) assumptions.push('Ke 1 (sea level)');
  if (building.widthFt === undefined && roof.roof.band.usesWidth)
    assumptions.push('width unknown: h/B taken as 0.8 or more');
  const columns = boundedColumns(building, tile);
  if (columns) assumptions.push(`bounded within the method's limits:${columns}`);
  if (!building.mounting && building.attachment === '2-ring-shank-4in-lap' && tile.cell) {
    assumptions.push('battens skipped: Table 7 has no 4 in lap value for them');
  }
}

function noteTornado({ tornadoMph }: Building, { load }: TileCase, verdict: Verdict): void {
  const { rules, riskCategory, windMph } = load.site;
  if (rules.edition !== '7-22') return;
  if (tornadoMph === undefined) {
    if (isTornadoCategory(riskCategory))
      verdict.notes.push('tornado not checked: give tornado_mph if the site is tornado-prone (VCC 1609.5)');
  } else if (verdict.governingLoad === 'tornado') {
    verdict.notes.push('the tornado governs (VCC 1609.6.3.2) and max_wind_mph is for wind alone');
  } else if (load.tornadoPsf !== undefined) {
    verdict.notes.push('tornado checked and wind governs (VCC 1609.6.3.2)');
  } else if (windMph !== undefined) {
    verdict.notes.push(
      `tornado design not required ${isTornadoCategory(riskCategory) ? 'at this tornado speed' : `in risk category ${riskCategory}`}`,
    );
  }
}

function noteFastening(building: Building, { load }: TileCase, { notes, required }: Verdict): void {
  const { site, at } = load;
  const asdMph = site.windMph === undefined ? 0 : toAsdMph(site, site.windMph);
  if (asdMph > PRESCRIPTIVE_LIMITS.ircAsdMph || at.heightFt > PRESCRIPTIVE_LIMITS.ircHeightFt) {
    notes.push('beyond the IRC prescriptive route (Vasd 100 mph or 40 ft)');
  }
  if (asdMph > PRESCRIPTIVE_LIMITS.highWindAsdMph) notes.push('high-wind fastening (Vasd over 110 mph)');
  if (!building.mounting && required.includes('2-ring-shank-4in-lap'))
    notes.push('2-ring-shank-4in-lap is for direct deck only');
}

/** Adds the assumptions and notes of a tile check to its verdict. */
export function annotateTile(building: Building, tile: TileCase, verdict: Verdict): void {
  assume(building, tile, verdict.assumptions);
  noteTornado(building, tile, verdict);
  noteFastening(building, tile, verdict);
  for (const dagger of tileDaggers(building, tile)) verdict.notes.push(`† ${dagger}`);
}
