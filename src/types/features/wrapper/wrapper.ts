// `wrapper()`, and the type of what it returns. That is applied to a function in `apply.ts`.

import type { Anything } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { TypedSignature } from '../../signature/signature.js';
import type { AnySignature } from '../../signature/traits.js';
import type { Bound, Inputs } from '../../signature/views.js';
import type { UnlessKnown } from '../../signature/waiting.js';
import type { Applicable } from './apply.js';
import type { NeededResult } from './fit.js';
import type { InnerResult, Invocation } from './invocation.js';
import type { AddsFault, AsWritten, MembersFault, NamesFault } from './options.js';

/** Accepts any value. As the constraint of a wrapper's result, it keeps a literal such as `ok: true` from widening. */
type AnyOutcome = Discriminated | PromiseLike<Discriminated> | Anything;
type Discriminated = { readonly [key: string]: '' | boolean | Anything };

/** What a wrapper does, in a form that is assignable only to that of a wrapper which promises no more. */
type Effect<Outer, Inner, Adds extends AnySignature, Supplies extends AnySignature, Uses extends AnySignature> = [
  result: Outer,
  needs: (inner: NeededResult<Inner>) => void,
  options: Adds['~text'] | Supplies['~text'] | Uses['~text'] extends '' ? Say.WithoutOptions : [Adds, Supplies, Uses],
];

/** Without this mapped type, TypeScript 5.9 compares two wrappers by their type arguments, and demands equal ones. */
type ByMembers<Type> = { [Key in keyof Type]-?: Type[Key] };

/**
 * A decorator made by `wrapper()`. `Outer` is what its code returns, and `Inner` what it needs the function to return.
 * `This` is what it needs as `this`, and `Members` what it puts on the function.
 */
export interface Wrapper<
  Outer = InnerResult,
  Inner = InnerResult,
  Adds extends AnySignature = TypedSignature<'', {}>,
  Supplies extends AnySignature = TypedSignature<'', {}>,
  Uses extends AnySignature = TypedSignature<'', {}>,
  This = unknown,
  Members = {},
> extends Applicable<[Outer, Inner, Adds, Supplies, Uses, This, Members]> {
  // Shows a method's `DeclaredArguments` the options. With `unknown[]` beside them, they do not decide what is
  // assignable.
  readonly '~options'?: [Adds, Supplies] | unknown[];
  // The compiler compares two call signatures with `any` for `Of`, and TypeScript 7 then sees no difference.
  readonly '~effect'?: ByMembers<Effect<Outer, Inner, Adds, Supplies, Uses>>;
  readonly '~extras'?: ByMembers<[needs: (receiver: This) => void, members: Members]>;
}

/**
 * The `this` that a wrapper's code asks for, by annotating its own `this` or the receiver of its `call`. Those are
 * inferred apart, since the compiler settles the type of a bare `call` before it reads `this`. `void` asks for none.
 */
type Asked<This, Receiver> = ([This] extends [void] ? unknown : This) & Receiver;

/**
 * Makes a decorator that is typed once and fits any function.
 *
 * @example
 * const logged = wrapper((call) => {
 *   console.log(call.name, call.bound);
 *   return call.proceed();
 * });
 */
export declare function wrapper<Outer extends AnyOutcome, Inner = InnerResult, This = unknown, Receiver = unknown>(
  around: (this: This, call: Invocation<Inner, {}, {}, Receiver>) => Outer,
): Wrapper<Outer, Inner, TypedSignature<'', {}>, TypedSignature<'', {}>, TypedSignature<'', {}>, Asked<This, Receiver>>;
/** Makes a decorator that changes the function's parameters, keeps state for it, or gives it members. */
export declare function wrapper<
  Outer extends AnyOutcome,
  Inner = InnerResult,
  Adds extends AnySignature = TypedSignature<'', {}>,
  Supplies extends AnySignature = TypedSignature<'', {}>,
  Uses extends AnySignature = TypedSignature<'', {}>,
  This = unknown,
  Receiver = unknown,
  State = undefined,
  Members extends object = {},
>(
  options: {
    /** Parameters for the wrapper alone: positional-only ones, which go in front, and keyword-only ones. */
    adds?: UnlessKnown<AddsFault<Adds>, Adds>;
    /** Parameters that the wrapper gives in `proceed()`, so that callers do not. */
    supplies?: UnlessKnown<NamesFault<Supplies>, Supplies>;
    /** Parameters that the wrapper reads or changes, with their types. */
    uses?: UnlessKnown<NamesFault<Uses, Supplies>, Uses>;
    /** Makes `call.state`, once for each function that is wrapped. */
    state?: () => State;
    /** Makes the properties that the wrapped function gets. */
    members?: (state: NoInfer<State>) => UnlessKnown<MembersFault<Members>, Members>;
  },
  around: (
    this: This,
    call: Invocation<Inner, AsWritten<Supplies, Inputs<Supplies>>, AsWritten<Uses, Inputs<Uses>>, Receiver> & {
      /** What the option `state` made for this function. */
      readonly state: NoInfer<State>;
    },
    added: AsWritten<Adds, Bound<Adds>>,
  ) => Outer,
): Wrapper<Outer, Inner, Adds, Supplies, Uses, Asked<This, Receiver>, Members>;
