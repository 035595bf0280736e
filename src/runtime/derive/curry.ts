import type { Curried } from '../../types/derive/curry.js';
import type { ResultOf, SignedFunction, ThisOf } from '../../types/derive/derive.js';
import { absent, deal, givenTwice } from '../call/binder.js';
import { partsOf } from './derive.js';
import { orThrow } from '../base/errors.js';
import { named, type Callable, type Values } from '../base/helpers.js';
import { kw, split } from '../call/keywords.js';

/**
 * Collects positionals and keywords over several calls, and runs the function once it has every required one.
 *
 * @example
 * const add = def('a, b', ({ a, b }: { a: number; b: number }) => a + b);
 * curry(add)(kw({ b: 2 }))(1);
 */
export function curry<Of extends SignedFunction>(fn: Of): Curried<Of['signature'], ResultOf<Of>, ThisOf<Of>>;
export function curry(fn: unknown): unknown {
  const { visible, name } = partsOf(fn);
  function collecting(passed: readonly unknown[], earlier: Values): Callable {
    function step(this: unknown, ...given: readonly unknown[]): unknown {
      const [more, keywords] = split(given);
      const repeated = Object.keys(keywords).find((key) => Object.hasOwn(earlier, key));
      if (repeated !== undefined) orThrow(givenTwice(repeated), name);
      const args = [...passed, ...more];
      const kwargs = { ...earlier, ...keywords };
      const isWaiting = absent(visible, orThrow(deal(visible, args, kwargs), name));
      return isWaiting ? collecting(args, kwargs) : (fn as Callable).call(this, ...args, kw(kwargs));
    }
    return named(step, name);
  }
  return collecting([], {});
}
