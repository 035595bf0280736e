// Types for functions, methods and constructors that are written in TypeScript's own syntax, and call `bind`
// themselves.

import type { IsNever, ParamsOf, PlainFunction, ThisOf } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { IsOverloaded, OverloadsOf } from '../../compiler/overloads.js';
import type { DeclarationIn, DeclaredHints, Declares } from '../../function/callee.js';
import type { Fn, PlainList } from '../../function/fn.js';
import type { MarkersAmong } from '../../kw/marker.js';
import type { Arguments } from '../../lists/arguments.js';
import type { AnySignature } from '../../signature/traits.js';
import type { Stacked } from './wrapper.js';

/** What the wrappers make of a function with this signature, or the message of a wrapper that does not fit. */
type Decorated<Sig extends AnySignature, Wrappers> = Wrappers extends readonly []
  ? { readonly signature: Sig }
  : Stacked<Fn<Sig, never>, Wrappers>;

type OuterSignature<Made> = Made extends { readonly signature: infer Outer extends AnySignature } ? Outer : never;

type Unfitting<Made> = Made extends string ? [reason: Made] : never;

/**
 * The rest parameter of a declared function, method or constructor. A mistake in a `kw()` is reported on its key.
 * Overloads take `Arguments` instead. `Wrappers` are the types of a method's decorators that add or supply parameters,
 * the outermost first.
 *
 * @example
 * const box = signature('width, *, color?').of<{ width: number; color?: string }>();
 * function area(...args: DeclaredArguments<typeof box>): number {
 *   return bind(box, args).width ** 2;
 * }
 */
export type DeclaredArguments<Sig extends AnySignature, Wrappers extends readonly unknown[] = []> =
  | PlainList<OuterSignature<Decorated<Sig, Wrappers>>>
  | DeclaredHints<OuterSignature<Decorated<Sig, Wrappers>>, Sig, Wrappers>
  | NoInfer<Arguments<OuterSignature<Decorated<Sig, Wrappers>>>>
  | Unfitting<Decorated<Sig, Wrappers>>;

/**
 * Whether a method's parameters are declared for `Sig`. Without `DeclaredArguments`, the method may have overloads, of
 * which the compiler shows only the last. That overload must then take a `kw()`, and only lists that `Sig` accepts.
 */
type TakesSignature<Params, Sig extends AnySignature> =
  IsNever<DeclarationIn<Params>> extends true
    ? [Params[], IsNever<MarkersAmong<Params>>] extends [Arguments<Sig>[], false]
      ? true
      : false
    : Declares<Params, Sig>;

type FittingMethod<Of, Sig extends AnySignature> =
  TakesSignature<ParamsOf<Of>, Sig> extends true ? Of : Say.OtherArguments<Sig['text']>;

type AnyResult<Each> = Each extends [unknown, unknown, infer Result] ? Result : never;

/**
 * The function with its signature. `partial` and wrappers read a function's result from its last overload, but may run
 * any call that the signature takes. So a function with overloads gets one more, with the results of them all.
 */
type WithSignature<Of, Sig extends AnySignature> = Of &
  (IsOverloaded<Of> extends true
    ? PlainFunction<Arguments<Sig>, AnyResult<Extract<OverloadsOf<Of>, unknown[]>[number]>, ThisOf<Of>>
    : unknown) & { readonly signature: Sig };

/** What `signed()` returns: a decorator of either kind, applied as a `Wrapper` is. */
export type Signing<Sig extends AnySignature> = <
  Of extends (...args: never) => unknown,
  Place extends { readonly kind: 'method' } | string | symbol = { readonly kind: 'method' },
>(
  fn: Place extends object ? FittingMethod<Of, Sig> : object,
  context?: Place,
  // Under `experimentalDecorators`, `fn` is the prototype and the method is here. The bare `Of` in the first half
  // outranks what the compiler infers from `fn`, and the second half checks the method.
  descriptor?: { readonly value?: Of } & { readonly value?: FittingMethod<Of, Sig> },
) => Place extends object ? WithSignature<Of, Sig> : { value?: Of };

/**
 * A decorator that gives a method the signature that it binds, so that the wrappers above it see its parameters.
 * `signed(sig)(fn)` does the same for a declared function.
 *
 * @example
 * const save = signature('name').of<{ name: string }>();
 * const logged = wrapper((call) => (console.log(call.bound), call.proceed()));
 * class Store {
 *   @logged @signed(save) save(...args: DeclaredArguments<typeof save>) {
 *     return bind(save, args).name;
 *   }
 * }
 */
export declare function signed<Sig extends AnySignature>(sig: Sig): Signing<Sig>;
