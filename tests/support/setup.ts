import { enableCompileCache } from 'node:module';
import * as fc from 'fast-check';

enableCompileCache();
fc.configureGlobal({ seed: 20_250_801, numRuns: 60 });
