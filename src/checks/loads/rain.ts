import { quantity, step } from '../../explain/section.ts';
import { groupKeys } from '../../facts/columns/building.ts';
import { rainLoadPsf } from '../../standards/ibc/rain.ts';
import { type LoadCheck, notComputed } from './finding.ts';

export const RAIN_CHECK: LoadCheck = {
  inputs: groupKeys('rain'),
  columns: { rain_psf: 'Design rain load' },
  run({ rainStaticHeadIn: d_s, rainHydraulicHeadIn: d_h }) {
    if (d_s === undefined || d_h === undefined)
      return notComputed('Rain load', 'it needs both rain_static_head_in and rain_hydraulic_head_in');
    const result = quantity(rainLoadPsf(d_s, d_h), 1, 'psf');
    const section = () => ({
      title: 'Rain load',
      steps: [
        step({
          title: 'Rain load',
          symbol: 'R',
          formula: '5.2 × (d_s + d_h)',
          terms: { d_s, d_h },
          result,
          clause: 'IBC 1611.1',
        }),
      ],
    });
    return { cells: { rain_psf: result.value }, assumptions: [], notes: [], conflicts: [], section };
  },
};
