import type { OnlyKeywords, OnlyTypes } from '../../../types/features/wrapper/fit.js';
import type { InnerResult, Invocation } from '../../../types/features/wrapper/invocation.js';
import type { AnyOutcome, Wrapper } from '../../../types/features/wrapper/wrapper.js';
import type { TypedSignature } from '../../../types/signature/signature.js';
import type { AnySignature } from '../../../types/signature/traits.js';
import type { Bound, Inputs } from '../../../types/signature/views.js';
import { requireFunction } from '../../base/functions.js';
import { asDecorator } from './decorator.js';
import type { Around } from './invocation.js';
import { planOf } from './plan.js';
import { wrap } from './wrap.js';

/**
 * Makes a decorator that is typed once and fits any function.
 *
 * @example
 * const logged = wrapper((call) => {
 *   console.log(call.name, call.bound);
 *   return call.proceed();
 * });
 */
export function wrapper<Outer extends AnyOutcome, Inner = InnerResult>(
  around: (call: Invocation<Inner>) => Outer,
): Wrapper<Outer, Inner>;
/**
 * `adds` are keyword-only parameters for the wrapper alone. `supplies` are parameters that it gives in `proceed()`.
 * `uses` are parameters that it reads or changes, with their types.
 */
export function wrapper<
  Outer extends AnyOutcome,
  Inner = InnerResult,
  Adds extends AnySignature = TypedSignature<'', {}>,
  Supplies extends AnySignature = TypedSignature<'', {}>,
  Uses extends AnySignature = TypedSignature<'', {}>,
>(
  options: { adds?: OnlyKeywords<Adds>; supplies?: OnlyTypes<Supplies>; uses?: OnlyTypes<Uses, Supplies> },
  around: (call: Invocation<Inner, Inputs<Supplies>, Inputs<Uses>>, added: Bound<Adds>) => Outer,
): Wrapper<Outer, Inner, Adds, Supplies, Uses>;
/* @__NO_SIDE_EFFECTS__ */
export function wrapper(...given: unknown[]): unknown {
  const [options, around] = given.length > 1 ? given : [{}, given[0]];
  const plan = planOf(options);
  requireFunction('the wrapper', around);
  return asDecorator((fn) => wrap(fn, plan, around as Around));
}
