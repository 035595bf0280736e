// `partial` on what `overload()` returns. Each call goes to it with the fixed arguments merged in.

import { Fault, orThrow } from '../../base/errors.js';
import { named, type Callable } from '../../base/functions.js';
import type { Values } from '../../base/values.js';
import { deal } from '../../call/binder.js';
import { kw, override, split } from '../../call/keywords.js';
import { fill, holeFault, holesIn } from '../../call/placeholder.js';
import { asOverloaded, noneAccepts, type Overloads } from '../overload/choices.js';

type Fixed = Overloads['fixed'];

export const merged = ([args, kwargs]: Fixed, [more, later]: Fixed): Fixed => [
  fill(args, more),
  override(kwargs, later),
];

export function fixOverloaded(
  fn: Callable,
  { choices, fixed }: Overloads,
  args: readonly unknown[],
  kwargs: Values,
): Callable {
  const own: Fixed = [args, { ...kwargs }];
  const all = merged(fixed, own);
  const faults = choices.map(({ visible }) => deal(visible, ...all));
  if (faults.every((each) => each instanceof Fault)) orThrow(noneAccepts(choices, faults), fn.name);

  const rewrap = (inner: Callable): Callable =>
    function (...given) {
      const call = split(given);
      orThrow(holeFault(holesIn(args), call[0].length), fn.name);
      const [positionals, keywords] = merged(own, call);
      return inner.call(this, ...positionals, kw(keywords));
    };
  return asOverloaded(named(rewrap(fn), fn.name), { choices, fixed: all, step: { inner: fn, rewrap } });
}
