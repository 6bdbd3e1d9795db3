import type { Building } from '../../facts/columns/building.ts';
import { kzOf } from '../../standards/asce7/kz.ts';
import {
  isTornadoCategory,
  isTornadoRequired,
  tornadoPressurePsf,
  verticalWindFactor,
} from '../../standards/asce7/tornado.ts';
import type { Exposure, Zone } from '../../standards/asce7/types.ts';
import { velocityPressurePsf } from '../../standards/asce7/velocity-pressure.ts';
import { upliftMomentFtlbf } from '../../standards/ibc/tile.ts';
import type { SiteCase } from '../site/bounds.ts';
import { importanceAt, type Site } from '../site/site.ts';
import type { TileRoof } from './roofs.ts';
import type { TileSize } from './size.ts';

/** One site, roof and tile, with all that its moment depends on but the speed. */
export interface TileLoad {
  site: Site;
  at: SiteCase;
  roof: TileRoof;
  size: TileSize;
  kz: number;
  kd: number;
  liftCoefficient?: number;
  /** qhT, where a tornado must be designed for. */
  tornadoPsf?: number;
}

/** qhT in psf if this building needs a tornado design in this exposure. */
export function requiredTornadoPsf({ tornadoMph }: Building, site: Site, exposure: Exposure): number | undefined {
  if (tornadoMph === undefined || site.windMph === undefined || !isTornadoCategory(site.riskCategory)) return undefined;
  return isTornadoRequired(tornadoMph, site.windMph, exposure) ? tornadoPressurePsf(tornadoMph, site.ke) : undefined;
}

export function tileLoad(
  building: Building,
  site: Site,
  at: SiteCase,
  roof: TileRoof,
  size: TileSize,
  tornadoPsf?: number,
): TileLoad {
  const kz = kzOf(site.rules.kz, at.exposure, at.heightFt);
  return {
    site,
    at,
    roof,
    size,
    kz,
    kd: building.kd ?? site.rules.tileKd,
    liftCoefficient: building.liftCoefficient,
    tornadoPsf,
  };
}

export function loadPressurePsf(
  { site, at, kz, kd }: TileLoad,
  windMph: number,
  importance = importanceAt(site, windMph),
): number {
  return velocityPressurePsf({ windMph, kz, kd, kzt: at.kzt, ke: site.ke, importance });
}

/** Ma in ft-lbf for a velocity pressure and a coefficient. */
export function loadMomentFtlbf({ site, size, liftCoefficient }: TileLoad, qhPsf: number, gcp: number): number {
  return upliftMomentFtlbf({
    qhPsf,
    asdFactor: site.rules.asdFactor,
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
