/** The editions of ASCE 7 that are covered. */
export const EDITIONS = ['7-98', '7-05', '7-10', '7-16', '7-22'] as const;
export type Edition = (typeof EDITIONS)[number];

/** In order of rising wind load. */
export const EXPOSURES = ['B', 'C', 'D'] as const;
export type Exposure = (typeof EXPOSURES)[number];

export const RISK_CATEGORIES = ['I', 'II', 'III', 'IV'] as const;
export type RiskCategory = (typeof RISK_CATEGORIES)[number];

export const ROOF_SHAPES = ['gable', 'hip', 'monoslope', 'flat'] as const;
export type RoofShape = (typeof ROOF_SHAPES)[number];

/** GCp against effective area: `small` up to `fromFt2`, `large` from `toFt2`, linear in log(area) between. */
export interface AreaCurve {
  small: number;
  large: number;
  fromFt2: number;
  toFt2: number;
}

export interface Zone extends AreaCurve {
  name: string;
  /** † for the large-area value or a break point only, so a tile does not use it. */
  areaDagger: boolean;
}

/** Which drawing of the zones belongs to a band. */
export type ZoneLayout =
  | 'perimeter'
  | 'perimeter-wide'
  | 'gable-strips'
  | 'hip-strips'
  | 'gable-7-16'
  | 'hip-7-16'
  | 'gable-ridge-7-22'
  | 'gable-steep-7-22'
  | 'hip-7-22'
  | 'monoslope'
  | 'monoslope-low';

/** The coefficients of one roof shape over one range of slope. The range includes its upper limit. */
export interface RoofBand {
  overDeg: number;
  upToDeg: number;
  layout: ZoneLayout;
  /** Lowest-numbered zone first. `heightToWidth` is h/B, undefined when the width is unknown. */
  zones(slopeDeg: number, heightToWidth?: number): readonly Zone[];
  /** Why the whole band is †: from one secondary source, or inferred. */
  dagger?: string;
  /** True where h/B changes the coefficients. */
  usesWidth?: boolean;
}

export interface KzRules {
  /** Kz = c·(h/zg)^(2/α), used above the table, and always where there is none. */
  power: { c: number } & Record<Exposure, { alpha: number; gradientFt: number }>;
  /** Values at `KZ_HEIGHTS_FT`. */
  table?: Record<Exposure, readonly number[]>;
  /** Exposure B is taken at 30 ft or more. */
  floorsExposureB: boolean;
  /** Open height intervals in which the value is †. */
  daggers: Partial<Record<Exposure, readonly (readonly [number, number])[]>>;
}

export interface EditionRules {
  edition: Edition;
  codes: string;
  /** Service-level editions carry an importance factor; ultimate ones put it in the speed. */
  basis: 'service' | 'ultimate';
  asdFactor: number;
  hasGroundElevationFactor: boolean;
  tileKd: number;
  kz: KzRules;
  roofs: Record<'gable' | 'hip' | 'monoslope', readonly RoofBand[]>;
  clauses: { velocityPressure: string; kz: string; kzt: string; roofs: string; cladding: string; tile: string };
}
