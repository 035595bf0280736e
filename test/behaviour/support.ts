import { def } from 'callsig';

/** A function named `f` that returns its bound record. */
export const echo = (spec) => def(spec, (bound) => bound, { name: 'f' });

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

/** More calls than it takes for a function to get generated code. */
export function heat(action) {
  for (let count = 0; count < 210; count++) action();
}
