import type { GenericOverloads, Overloaded } from '../../types/features/overload/overload.js';
import type { SignedFunction } from '../../types/function/fn.js';
import { labelOf, within } from '../base/errors.js';
import { named } from '../base/functions.js';
import { asOverloaded, choose } from '../derive/overloads.js';
import { partsOf } from '../derive/parts.js';
import type { Bind, Ready } from '../function/core.js';

/**
 * Calls the first function whose signature and schemas accept the call.
 *
 * @example
 * const size = overload(def('side', () => 'square'), def('width, height', () => 'rectangle'));
 */
export function overload<Fns extends readonly [SignedFunction, ...SignedFunction[]]>(
  ...fns: Fns
): GenericOverloads<Fns> & Overloaded<Fns>;
/* @__NO_SIDE_EFFECTS__ */
export function overload(first?: unknown, ...later: unknown[]): unknown {
  const choices = [partsOf(first), ...later.map(partsOf)] as const;
  const { name } = choices[0];
  const label = labelOf(name);
  const bind: Bind = (args, waiting) => choose(choices, args, waiting);
  function dispatch(this: unknown, ...args: unknown[]): unknown {
    return (within(dispatch, () => bind(args), label) as Ready)(this);
  }
  return asOverloaded(named(dispatch, name), { choices, fixed: [[], {}] }, { bind });
}
