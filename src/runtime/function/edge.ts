// Stands in for `generate.ts` in the build for edge runtimes, whose bundlers refuse a `new Function` even if it never
// runs.

import type * as Generate from './generate.js';

export const generateBinder: typeof Generate.generateBinder = () => undefined;
export const generate: typeof Generate.generate = () => undefined;
