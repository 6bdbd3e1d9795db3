import type { TileFacts } from '../../facts/tile.ts';
import { importanceAt, type Wind } from '../../facts/wind.ts';
import { kzOf } from '../../standards/asce7/kz.ts';
import { verticalWindFactor } from '../../standards/asce7/tornado.ts';
import type { Zone } from '../../standards/asce7/types.ts';
import { velocityPressurePsf } from '../../standards/asce7/velocity-pressure.ts';
import { upliftMomentFtlbf } from '../../standards/ibc/tile.ts';
import type { SiteCase } from '../site/bounds.ts';
import { speedReaching } from '../site/speed.ts';
import type { TileRoof } from './roofs.ts';
import type { TileSize } from './size.ts';

/** One site, roof and tile, with all that its moment depends on but the speed. */
export interface TileLoad {
  wind: Wind;
  at: SiteCase;
  roof: TileRoof;
  size: TileSize;
  kz: number;
  kd: number;
  liftCoefficient?: number;
  /** qhT, where a tornado must be designed for. */
  tornadoPsf?: number;
}

export function tileLoad(
  wind: Wind,
  tile: TileFacts,
  at: SiteCase,
  roof: TileRoof,
  size: TileSize,
  tornadoPsf?: number,
): TileLoad {
  const kz = kzOf(wind.rules.kz, at.exposure, at.heightFt);
  return {
    wind,
    at,
    roof,
    size,
    kz,
    kd: tile.kd ?? wind.rules.tileKd,
    liftCoefficient: tile.liftCoefficient,
    tornadoPsf,
  };
}

export function loadPressurePsf(
  { wind, at, kz, kd }: TileLoad,
  windMph: number,
  importance = importanceAt(wind, windMph),
): number {
  return velocityPressurePsf({ windMph, kz, kd, kzt: at.kzt, ke: wind.ke, importance });
}

/** Ma in ft-lbf for a velocity pressure and a coefficient. */
export function loadMomentFtlbf({ wind, size, liftCoefficient }: TileLoad, qhPsf: number, gcp: number): number {
  return upliftMomentFtlbf({
    qhPsf,
    asdFactor: wind.rules.asdFactor,
    tileFactorFt3: size.factorFt3,
    gcp,
    liftCoefficient,
  });
}

/** The tornado moment of a zone in ft-lbf (VCC 1609.6.3.2); undefined where no tornado design is required. */
export function tornadoMomentFtlbf(load: TileLoad, zone: Zone): number | undefined {
  if (load.tornadoPsf === undefined) return undefined;
  return loadMomentFtlbf(load, load.tornadoPsf, verticalWindFactor(zone.name, load.roof.roof.slopeDeg) * zone.small);
}

/** The greater of the wind and tornado moments of a zone. */
export function zoneMomentFtlbf(load: TileLoad, windMph: number, zone: Zone = load.roof.zone): number {
  return Math.max(
    loadMomentFtlbf(load, loadPressurePsf(load, windMph), zone.small),
    tornadoMomentFtlbf(load, zone) ?? 0,
  );
}

/** The speed at which the wind moment of the governing zone reaches a resistance. */
export function capacityMph(load: TileLoad, resistanceFtlbf: number): number {
  const perUnitLoad = loadMomentFtlbf(load, loadPressurePsf(load, 1, 1), load.roof.zone.small);
  return speedReaching(load.wind, resistanceFtlbf / perUnitLoad);
}
