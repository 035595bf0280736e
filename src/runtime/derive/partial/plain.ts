import { Fault, orThrow } from '../../base/errors.js';
import type { Callable } from '../../base/functions.js';
import { unfilledHoles } from '../../base/messages.js';
import { placeholder } from '../../call/placeholder.js';

/** `partial` on a plain function, which has positions but no names. */
export function fixPlain(fn: Callable, fixed: readonly unknown[]): Callable {
  const holes = fixed.filter((value) => value === placeholder).length;
  const [first, second] = fixed;
  // The usual cases are written out, which lets the engine inline them.
  if (!holes && fixed.length === 1) {
    return function (...args) {
      return fn.call(this, first, ...args);
    };
  }
  if (!holes && fixed.length === 2) {
    return function (...args) {
      return fn.call(this, first, second, ...args);
    };
  }
  return function (...args) {
    if (args.length < holes) {
      const message = unfilledHoles(holes, args.length);
      orThrow(new Fault('missing-argument', message), fn.name);
    }
    let next = 0;
    const all = fixed.map((value) => (value === placeholder ? args[next++] : value));
    while (next < args.length) all.push(args[next++]);
    return fn.apply(this, all);
  };
}
