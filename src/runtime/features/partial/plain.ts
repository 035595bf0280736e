import { fromCaller, labelOf, toError } from '../../base/errors.js';
import { named, type Callable } from '../../base/functions.js';
import { fill, holeFault, holesIn } from '../../binder/placeholder.js';
import { asFunction } from '../../derive/construct.js';
import { mayForward } from '../../derive/forward.js';
import { withEntry } from '../../function/core.js';

function prefilled(fn: Callable, name: string, fixed: readonly unknown[], holes: number): Callable {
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
  return function holed(...args) {
    if (args.length < holes) throw fromCaller(toError(holeFault(holes, args.length), labelOf(name)), holed);
    return fn.apply(this, fill(fixed, args));
  };
}

/** `partial` on a plain function or a class, which has positions but no names. */
export function fixPlain(fn: Callable, fixed: readonly unknown[]): Callable {
  const holes = holesIn(fixed);
  const made = named(
    prefilled(asFunction(fn), fn.name, fixed, holes),
    fn.name,
    holes + Math.max(0, fn.length - fixed.length),
  );
  return withEntry(made, { prelude: { forwards: mayForward(fn) } });
}
