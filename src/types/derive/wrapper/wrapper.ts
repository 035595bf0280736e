import type { Anything } from '../../base/logic.js';
import type { TypedSignature } from '../../signature/signature.js';
import type { AnySignature } from '../../signature/traits.js';
import type { Fitting, NeededResult } from './fit.js';
import type { InnerResult } from './result.js';
import type { Wrapped } from './wrapped.js';

/** As a constraint, keeps `ok: true` and the like from widening in a wrapper's result. */
export type AnyOutcome = Discriminated | PromiseLike<Discriminated> | Anything;
type Discriminated = { readonly [key: string]: '' | boolean | Anything };

/** A decorator made by `wrapper()`. `Outer` is what its code returns, and `Inner` what it needs the function to return. */
export interface Wrapper<
  Outer = InnerResult,
  Inner = InnerResult,
  Adds extends AnySignature = TypedSignature<'', {}>,
  Supplies extends AnySignature = TypedSignature<'', {}>,
  Uses extends AnySignature = TypedSignature<'', {}>,
> {
  // One signature serves a call, a standard decorator and a legacy one, since overloads would stop generic composition.
  <
    Of extends (...args: never) => NeededResult<Inner>,
    Place extends { readonly kind: 'method' } | string | symbol = { readonly kind: 'method' },
  >(
    fn: Place extends object ? Fitting<Of, Adds, Supplies, Uses, Place> : object,
    context?: Place,
    // The first half infers `Of` at a higher priority than the prototype in `fn` does.
    descriptor?: { readonly value?: Of } & { readonly value?: Fitting<Of, Adds, Supplies, Uses, Place> },
  ): Place extends object
    ? Wrapped<Of, Outer, Inner, Adds, Supplies>
    : { value?: Wrapped<Of, Outer, Inner, Adds, Supplies> };
  readonly '~options'?: [Adds, Supplies];
}
