// `partial` on what `overload()` returns. Each call goes to it with the fixed arguments merged in.

import { Fault, orThrow, within } from '../../base/errors.js';
import { named, type Callable } from '../../base/functions.js';
import type { Values } from '../../base/values.js';
import { deal } from '../../call/binder.js';
import { kw, override, split } from '../../call/keywords.js';
import { fill, holeFault, holesIn } from '../../call/placeholder.js';
import { asOverloaded, noneAccepts, type Overloads } from '../overload/choices.js';

type Fixed = Overloads['fixed'];

const merged = ([args, kwargs]: Fixed, [more, later]: Fixed): Fixed => [fill(args, more), override(kwargs, later)];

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

  function adapt(given: readonly unknown[]): unknown[] | Fault {
    const call = split(given);
    if (call[0].length < holesIn(args)) return holeFault(holesIn(args), call[0].length);
    const [positionals, keywords] = merged(own, call);
    return [...positionals, kw(keywords)];
  }
  function fixedCall(this: unknown, ...given: readonly unknown[]): unknown {
    return fn.apply(
      this,
      within(fixedCall, () => adapt(given), fn.name),
    );
  }
  return asOverloaded(named(fixedCall, fn.name), { choices, fixed: all, step: { inner: fn, adapt } });
}
