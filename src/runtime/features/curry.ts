import { orThrow, within, type Fault } from '../base/errors.js';
import { named, type Callable } from '../base/functions.js';
import type { Values } from '../base/values.js';
import { absent, deal, givenTwice } from '../binder/binder.js';
import { fill, holesIn, refuseStrayHoles } from '../binder/placeholder.js';
import { partsOf } from '../derive/parts.js';
import { join, split } from '../kw/kw.js';

/* @__NO_SIDE_EFFECTS__ */
export function curry(fn: unknown): unknown {
  const { visible, name, label } = partsOf(fn);
  /** The call so far, and whether it is complete. */
  function joined(
    passed: readonly unknown[],
    earlier: Values,
    given: readonly unknown[],
  ): [unknown[], Values, boolean] | Fault {
    const [more, keywords] = split(given);
    const repeated = Object.keys(keywords).find((key) => Object.hasOwn(earlier, key));
    if (repeated !== undefined) return givenTwice(repeated);
    refuseStrayHoles(more, keywords);
    const [args, kwargs] = [fill(passed, more), { ...earlier, ...keywords }];
    return [args, kwargs, !absent(visible, orThrow(deal(visible, args, kwargs), label)) && !holesIn(args)];
  }
  function collecting(passed: readonly unknown[], earlier: Values): Callable {
    function step(this: unknown, ...given: readonly unknown[]): unknown {
      const [args, kwargs, isComplete] = within(step, () => joined(passed, earlier, given), label);
      return isComplete ? (fn as Callable).apply(this, join(args, kwargs)) : collecting(args, kwargs);
    }
    return named(step, name);
  }
  return collecting([], {});
}
