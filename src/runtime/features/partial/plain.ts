import { fromCaller, labelOf, orThrow, refusal, toError, within } from '../../base/errors.js';
import { named, type Callable } from '../../base/functions.js';
import { misplacedKeywords } from '../../base/messages.js';
import type { Values } from '../../base/values.js';
import { fill, holeFault, holesIn } from '../../binder/placeholder.js';
import { asFunction } from '../../derive/construct.js';
import { mayForward } from '../../derive/forward.js';
import { withFixed, type FixedCall } from '../../derive/overloads.js';
import { withEntry } from '../../function/core.js';
import { isMarker } from '../../kw/kw.js';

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

/** Merges each call's keywords into the fixed ones. The function binds them itself, so no signature is needed. */
function withKeywords(fn: Callable, name: string, fixed: FixedCall): Callable {
  return function merging(...args) {
    return fn.apply(
      this,
      within(merging, () => withFixed(fixed, args), labelOf(name)),
    );
  };
}

/** Matches the source of a class whose constructor, if it has one, starts with a rest parameter. */
const FORWARDING_CLASS = /^class\b(?![^]*\bconstructor\s*\((?!\s*\.\.\.))/;

/** A declared function or class has only a rest parameter. Any other would take a `kw()` for a parameter's value. */
export const mayTakeKeywords = (fn: Callable): boolean =>
  mayForward(fn) || FORWARDING_CLASS.test(Function.prototype.toString.call(fn));

/** `partial` on a function or a class without a signature. Only a declared one gets `kwargs`. */
export function fixPlain(fn: Callable, fixed: readonly unknown[], kwargs: Values): Callable {
  if (fixed.some(isMarker)) orThrow(refusal('misplaced-keywords', misplacedKeywords), labelOf(fn.name));
  const holes = holesIn(fixed);
  const made = named(
    Object.keys(kwargs).length
      ? withKeywords(asFunction(fn), fn.name, [fixed, { ...kwargs }])
      : prefilled(asFunction(fn), fn.name, fixed, holes),
    fn.name,
    holes + Math.max(0, fn.length - fixed.length),
  );
  return withEntry(made, { prelude: { forwards: mayTakeKeywords(fn) } });
}
