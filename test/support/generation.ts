// If generated code throws, the library takes that for a content security policy, turns generation off and carries on.
// A test of a hot function would then pass on the cold code, so this fails any test after which generation is off.
import { afterEach, expect } from 'vitest';

export const SWITCH = Symbol.for('callsig.noCodeGeneration');
export const isForbidden = process.execArgv.includes('--disallow-code-generation-from-strings');

afterEach(() => {
  const isOff = SWITCH in globalThis;
  delete globalThis[SWITCH];
  expect(isOff && !isForbidden, 'generated code failed to compile').toBe(false);
});
