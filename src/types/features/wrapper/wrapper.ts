// `wrapper()` and `composeWrappers()`. A wrapper is checked against a function in `fit.ts`, and applied in
// `wrapped.ts`.

import type { AnyFunction, Anything, Or } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { TypedSignature } from '../../signature/signature.js';
import type { AnySignature } from '../../signature/traits.js';
import type { Bound, Inputs } from '../../signature/views.js';
import type { Fitting, NeededResult, OnlyKeywords, OnlyTypes } from './fit.js';
import type { InnerResult, Invocation } from './invocation.js';
import type { Wrapped } from './wrapped.js';

/** Accepts any value. As the constraint of a wrapper's result, it keeps a literal such as `ok: true` from widening. */
type AnyOutcome = Discriminated | PromiseLike<Discriminated> | Anything;
type Discriminated = { readonly [key: string]: '' | boolean | Anything };

/** Only `any` is assignable to a type without being its subtype. So `c ? retry : logged` keeps both its members. */
// oxlint-disable-next-line typescript/no-explicit-any
type AssignableOnly = any;

/**
 * What a wrapper does, in a form that is assignable only to that of a wrapper which promises no more. The exception is
 * that an annotation may hide the options, and the result that the wrapper needs.
 */
type Effect<Outer, Inner, Adds extends AnySignature, Supplies extends AnySignature, Uses extends AnySignature> = [
  result: Outer,
  needs: unknown extends NeededResult<Inner>
    ? ['none', AssignableOnly]
    : [AssignableOnly, (inner: NeededResult<Inner>) => void],
  ...options: Adds['text'] | Supplies['text'] | Uses['text'] extends ''
    ? ['none', unknown]
    : [AssignableOnly, [Adds, Supplies, Uses]],
];

/** Without this mapped type, TypeScript 5.9 compares two wrappers by their type arguments, and demands equal ones. */
type ByMembers<Type> = { [Key in keyof Type]-?: Type[Key] };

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
  // Shows a method's `DeclaredArguments` the options. With `unknown[]` beside them, they do not decide what is
  // assignable.
  readonly '~options'?: [Adds, Supplies] | unknown[];
  // The compiler compares two call signatures with `any` for `Of`, and TypeScript 7 then sees no difference.
  readonly '~effect'?: ByMembers<Effect<Outer, Inner, Adds, Supplies, Uses>>;
}

/**
 * The function `Of` with the wrappers in `Stack` applied, the last one first. If one does not fit, this is its message,
 * a string that the later steps pass through. For `Place`, see `Fitting`.
 */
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
    // Under `experimentalDecorators`, `fn` is the prototype and the method is here. The bare `Of` in the first half
    // outranks what the compiler infers from `fn`, and the second half checks the method.
    descriptor?: { readonly value?: Of } & { readonly value?: FittingStack<Of, Stack, Place> },
  ): Place extends object
    ? Exclude<Stacked<Of, Stack, Place>, string>
    : { value?: Exclude<Stacked<Of, Stack, Place>, string> };
  readonly '~stack': Stack;
}

/** `Each` if `wrapper()` or `composeWrappers()` made it, else a message. */
type OnlyWrapper<Each> = IsWrapper<Each> extends true ? Each : Say.NotAWrapper;

type IsWrapper<Each> = Each extends { readonly '~stack': unknown }
  ? true
  : Each extends Wrapper<infer Outer, infer Inner, infer Adds, infer Supplies, infer Uses>
    ? Wrapper<Outer, Inner, Adds, Supplies, Uses> extends Each
      ? AnySignature extends Adds
        ? false
        : true
      : false
    : false;

/**
 * Makes a decorator that is typed once and fits any function.
 *
 * @example
 * const logged = wrapper((call) => {
 *   console.log(call.name, call.bound);
 *   return call.proceed();
 * });
 */
export declare function wrapper<Outer extends AnyOutcome, Inner = InnerResult>(
  around: (call: Invocation<Inner>) => Outer,
): Wrapper<Outer, Inner>;
/**
 * `adds` are keyword-only parameters for the wrapper alone. `supplies` are parameters that it gives in `proceed()`.
 * `uses` are parameters that it reads or changes, with their types.
 */
export declare function wrapper<
  Outer extends AnyOutcome,
  Inner = InnerResult,
  Adds extends AnySignature = TypedSignature<'', {}>,
  Supplies extends AnySignature = TypedSignature<'', {}>,
  Uses extends AnySignature = TypedSignature<'', {}>,
>(
  options: { adds?: OnlyKeywords<Adds>; supplies?: OnlyTypes<Supplies>; uses?: OnlyTypes<Uses, Supplies> },
  around: (call: Invocation<Inner, Inputs<Supplies>, Inputs<Uses>>, added: Bound<Adds>) => Outer,
): Wrapper<Outer, Inner, Adds, Supplies, Uses>;

/**
 * Several wrappers as one, with their types. The first is the outermost, as in a stack of decorators.
 *
 * @example
 * const logged = wrapper((call) => call.proceed());
 * const listed = wrapper((call) => [call.proceed()]);
 * const endpoint = composeWrappers(logged, listed);
 */
export declare function composeWrappers<First, Later extends unknown[]>(
  first: OnlyWrapper<First>,
  ...later: { [Index in keyof Later]: OnlyWrapper<Later[Index]> }
): ComposedWrapper<[First, ...Later]>;
