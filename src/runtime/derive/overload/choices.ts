// What is known of a function that comes from `overload()`, also once it is fixed or wrapped.

import { Fault } from '../../base/errors.js';
import type { Callable } from '../../base/functions.js';
import { noOverload, overloadReason } from '../../base/messages.js';
import { OVERLOADS } from '../../base/tags.js';
import type { Values } from '../../base/values.js';
import type { Parts } from '../parts.js';

/** A `partial` around `inner`, which `adapt`s the arguments, or a wrapper, which can `rewrap` another function. */
export interface Layer {
  readonly inner: Callable;
  readonly adapt?: (given: readonly unknown[]) => unknown[] | Fault;
  readonly rewrap?: (other: Callable) => Callable;
}

export interface Overloads {
  readonly choices: readonly Parts[];
  /** The positionals and keywords that `partial` has fixed. */
  readonly fixed: readonly [readonly unknown[], Values];
  readonly step?: Layer;
  /** A function that only copied this must be called, not looked through. */
  readonly owner?: Callable;
}

export const overloadsOf = (fn: unknown): Overloads | undefined => (fn as { [OVERLOADS]?: Overloads })[OVERLOADS];

/** The property is enumerable, so that it goes wherever the function's type does. */
export const asOverloaded = (fn: Callable, overloads: Overloads): Callable =>
  Object.assign(fn, { [OVERLOADS]: { ...overloads, owner: fn } });

/** The refusal of a call, from each function's own. */
export function noneAccepts(choices: readonly Parts[], faults: readonly Fault[]): Fault {
  const reasons = faults.map(({ details }, index) => overloadReason(`${choices[index]?.signature.text}`, details[1]));
  return new Fault('no-overload', noOverload(reasons.join('; ')));
}
