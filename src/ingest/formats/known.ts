import { CEDE } from './cede.ts';
import type { Format } from './format.ts';
import { OED } from './oed.ts';
import { SIMCENTER } from './simcenter.ts';

/** The formats that their headers identify. The first that matches is the file's. */
export const CODED_FORMATS: readonly Format[] = [OED, CEDE, SIMCENTER];
