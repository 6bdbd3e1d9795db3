import fc from 'fast-check';
import { afterAll } from 'vitest';
import { cleanUp } from './command.ts';

fc.configureGlobal({ seed: 7158, numRuns: 300 });
afterAll(cleanUp);
