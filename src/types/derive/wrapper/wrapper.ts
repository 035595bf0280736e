import type { Anything } from '../../base/logic.js';
import type { TypedSignature } from '../../signature/signature.js';
import type { AnySignature } from '../../signature/traits.js';
import type { Fitting, NeededResult } from './fit.js';
import type { InnerResult } from './result.js';
import type { Wrapped } from './wrapped.js';

/** Accepts any value. As the constraint of a wrapper's result, it keeps a literal such as `ok: true` from widening. */
export type AnyOutcome = Discriminated | PromiseLike<Discriminated> | Anything;
type Discriminated = { readonly [key: string]: '' | boolean | Anything };

/**
 * A decorator made by `wrapper()`. `Outer` is what its code returns, and `Inner` what it needs the function to return.
 */
export interface Wrapper<
  Outer = InnerResult,
  Inner = InnerResult,
  Adds extends AnySignature = TypedSignature<'', {}>,
  Supplies extends AnySignature = TypedSignature<'', {}>,
  Uses extends AnySignature = TypedSignature<'', {}>,
> {
  // One signature serves a plain call, a standard decorator and a legacy one, and `Place` tells them apart. With
  // overloads, the compiler would not carry the type parameters through a generic function that composes wrappers.
  <
    Of extends (...args: never) => NeededResult<Inner>,
    Place extends { readonly kind: 'method' } | string | symbol = { readonly kind: 'method' },
  >(
    fn: Place extends object ? Fitting<Of, Adds, Supplies, Uses, Place> : object,
    context?: Place,
    // Under `experimentalDecorators`, `fn` is the prototype and the method is here. The bare `Of` in the first half
    // outranks what the compiler infers from `fn`, and the second half checks the method.
    descriptor?: { readonly value?: Of } & { readonly value?: Fitting<Of, Adds, Supplies, Uses, Place> },
  ): Place extends object
    ? Wrapped<Of, Outer, Inner, Adds, Supplies>
    : { value?: Wrapped<Of, Outer, Inner, Adds, Supplies> };
  // Shows a method's `DeclaredArguments` the options. With `unknown[]` beside them, they do not decide what is assignable.
  readonly '~options'?: [Adds, Supplies] | unknown[];
}
