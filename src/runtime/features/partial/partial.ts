import type { FixableFunction, FixedArguments, PartialFunction } from '../../../types/features/partial/partial.js';
import type { LeadingArguments } from '../../../types/features/partial/plain.js';
import { orThrow, refusal, within } from '../../base/errors.js';
import type { Callable } from '../../base/functions.js';
import { noKeywords } from '../../base/messages.js';
import { refuseStrayHoles } from '../../binder/placeholder.js';
import { overloadsOf } from '../../derive/overloads.js';
import { findParts } from '../../derive/parts.js';
import { isMarker, split } from '../../kw/kw.js';
import { fixOverloaded } from './overloaded.js';
import { fixPlain } from './plain.js';
import { fixSigned } from './signed.js';

function fixAny(fn: unknown, fixed: unknown[]): Callable {
  const parts = findParts(fn);
  const overloads = overloadsOf(fn);
  const [args, kwargs] = split(fixed);
  if (!parts && !overloads && fixed.some(isMarker)) orThrow(refusal('invalid-input', noKeywords));
  refuseStrayHoles(args, kwargs);
  if (parts) return fixSigned(parts, args, kwargs);
  return overloads ? fixOverloaded(fn as Callable, overloads, args, kwargs) : fixPlain(fn as Callable, args);
}

/**
 * Fixes some arguments of a function, as `functools.partial` does. `placeholder` leaves a hole.
 *
 * @example
 * const power = def('base, exponent', ({ base, exponent }: { base: number; exponent: number }) => base ** exponent);
 * const square = partial(power, kw({ exponent: 2 }));
 */
export function partial<
  Of extends ((...args: never) => unknown) | (new (...args: never) => unknown) = never,
  const Fixed = { pending: true },
>(fn: FixableFunction<Of, Fixed, 'some'>, ...fixed: FixedArguments<Of, Fixed>): PartialFunction<Of, Fixed>;
// The compiler carries a plain function's type parameters over to the result only for signatures as simple as these
// two.
export function partial<First, Rest extends unknown[], Result, Fixed = []>(
  fn: (this: void, first: First, ...rest: Rest) => Result,
  ...fixed: LeadingArguments<[first: First], Rest, Fixed>
): (...rest: Rest) => Result;
export function partial<First, Second, Rest extends unknown[], Result, Fixed = []>(
  fn: (this: void, first: First, second: Second, ...rest: Rest) => Result,
  ...fixed: LeadingArguments<[first: First, second: Second], Rest, Fixed>
): (...rest: Rest) => Result;
export function partial<
  Of extends ((...args: never) => unknown) | (new (...args: never) => unknown) = never,
  const Fixed = { pending: true },
>(fn: FixableFunction<Of, Fixed, 'all'>, ...fixed: FixedArguments<Of, Fixed, 'all'>): PartialFunction<Of, Fixed>;
/* @__NO_SIDE_EFFECTS__ */
export function partial(fn: unknown, ...fixed: unknown[]): unknown {
  return within(partial, () => fixAny(fn, fixed));
}
