// Several wrappers as one. Each is applied to what the one inside it gave, as it would be in a nested call.

import type { AnyFunction } from '../../base/functions.js';
import type { Or } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { AnySignature } from '../../signature/traits.js';
import type { Fitting, NeededResult } from './fit.js';
import type { Wrapped } from './wrapped.js';
import type { Wrapper } from './wrapper.js';

/** The function with the last wrapper applied first, or the reason that one of them does not fit. */
export type Stacked<Of, Stack, Place = unknown> = [Of] extends [string]
  ? Of
  : Stack extends readonly [...infer Outside, infer Last]
    ? Stacked<Applied<Of, Last, Place>, Outside, Place>
    : Stack extends readonly []
      ? Of
      : Say.UnknownStack;

type Applied<Of, Each, Place> =
  Each extends ComposedWrapper<infer Stack>
    ? Stacked<Of, Stack, Place>
    : Each extends Wrapper<infer Outer, infer Inner, infer Adds, infer Supplies, infer Uses>
      ? [Of] extends [(...args: never) => NeededResult<Inner>]
        ? Or<Extract<Fitting<Of, Adds, Supplies, Uses, Place>, string>, Wrapped<Of, Outer, Inner, Adds, Supplies>>
        : Say.WrongResult
      : Say.NotAWrapper;

type FittingStack<Of, Stack, Place> = Or<NoInfer<Extract<Stacked<Of, Stack, Place>, string>>, Of>;

/** What `composeWrappers()` returns. It is applied as a `Wrapper` is. */
export interface ComposedWrapper<Stack> {
  <Of extends AnyFunction, Place extends { readonly kind: 'method' } | string | symbol = { readonly kind: 'method' }>(
    fn: Place extends object ? FittingStack<Of, Stack, Place> : object,
    context?: Place,
    // The first half infers `Of` at a higher priority than the prototype in `fn` does.
    descriptor?: { readonly value?: Of } & { readonly value?: FittingStack<Of, Stack, Place> },
  ): Place extends object
    ? Exclude<Stacked<Of, Stack, Place>, string>
    : { value?: Exclude<Stacked<Of, Stack, Place>, string> };
  readonly '~stack': Stack;
}

/** The value if `wrapper()` or `composeWrappers()` made it, else the reason. */
export type OnlyWrapper<Each> = IsWrapper<Each> extends true ? Each : Say.NotAWrapper;

type IsWrapper<Each> = Each extends { readonly '~stack': unknown }
  ? true
  : Each extends Wrapper<infer Outer, infer Inner, infer Adds, infer Supplies, infer Uses>
    ? Wrapper<Outer, Inner, Adds, Supplies, Uses> extends Each
      ? AnySignature extends Adds
        ? false
        : true
      : false
    : false;
