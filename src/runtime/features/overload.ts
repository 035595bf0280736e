import { labelOf, within } from '../base/errors.js';
import { named } from '../base/functions.js';
import { asOverloaded, choose } from '../derive/overloads.js';
import { partsOf } from '../derive/parts.js';
import type { Bind, Ready } from '../function/core.js';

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
