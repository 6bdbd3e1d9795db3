import type { AreaCurve, RoofBand, Zone, ZoneLayout } from './types.ts';

export function curve(small: number, large: number, toFt2 = 100, fromFt2 = 10): AreaCurve {
  return { small, large, fromFt2, toFt2 };
}

export function zone(name: string, values: AreaCurve, areaDagger = false): Zone {
  return { name, small: values.small, large: values.large, fromFt2: values.fromFt2, toFt2: values.toFt2, areaDagger };
}

/** Zones 1, 2, 3 in order. */
export function numbered(curves: readonly AreaCurve[], areaDagger = false): Zone[] {
  return curves.map((values, index) => zone(String(index + 1), values, areaDagger));
}

export function band(
  overDeg: number,
  upToDeg: number,
  layout: ZoneLayout,
  zones: readonly Zone[] | RoofBand['zones'],
  { dagger, usesWidth }: Pick<RoofBand, 'dagger' | 'usesWidth'> = {},
): RoofBand {
  return { overDeg, upToDeg, layout, zones: typeof zones === 'function' ? zones : () => zones, dagger, usesWidth };
}

/** The low-slope roof of 7-98 to 7-10. */
export const EARLY_FLAT_ZONES = numbered([curve(-1.0, -0.9), curve(-1.8, -1.1), curve(-2.8, -1.1)]);

/** The low-slope roof of 7-16 and 7-22. */
export const LATE_FLAT_ZONES = numbered([curve(-1.7, -1.0, 500), curve(-2.3, -1.4, 500), curve(-3.2, -1.4, 500)]);

/** Monoslope roofs have the same coefficients in every edition; at 3° or less they take that edition's flat roof. */
export function monoslopeBands(flat: RoofBand, daggers: { low?: string; steep?: string } = {}): RoofBand[] {
  const low = [
    zone('1', curve(-1.1, -1.1)),
    zone('2', curve(-1.3, -1.2)),
    zone("2'", curve(-1.6, -1.5)),
    zone('3', curve(-1.8, -1.2)),
    zone("3'", curve(-2.6, -1.6)),
  ];
  const steep = numbered([curve(-1.3, -1.1), curve(-1.6, -1.2), curve(-2.9, -2.0)]);
  return [
    { ...flat, upToDeg: 3 },
    band(3, 10, 'monoslope-low', low, { dagger: daggers.low }),
    band(10, 30, 'monoslope', steep, { dagger: daggers.steep }),
  ];
}

/** Before 7-22 the monoslope values are carried back from that edition. */
export const MONOSLOPE_DAGGERS = { low: 'monoslope GCp', steep: 'monoslope GCp' };
