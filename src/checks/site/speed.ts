import { importanceAt, type Wind } from '../../facts/wind.ts';
import { HURRICANE_IMPORTANCE_MPH } from '../../standards/asce7/velocity-pressure.ts';

/** The lowest basic speed at which V²·I reaches `load`. I can step down as V passes 100 mph. */
export function speedReaching(wind: Wind, load: number): number {
  const mph = Math.sqrt(load / importanceAt(wind, 0));
  return mph <= HURRICANE_IMPORTANCE_MPH ? mph : Math.sqrt(load / importanceAt(wind, mph));
}
