// Types for functions, methods and constructors that are written in TypeScript's own syntax, and call `bind`
// themselves.

import type { IsNever, ParamsOf, PlainFunction, ThisOf } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { IsOverloaded, OverloadsOf } from '../../compiler/overloads.js';
import type { DeclaredHints, Declares } from '../../function/declaration.js';
import type { DeclarationIn } from '../../signature/declaration.js';
import type { ExplainedLists } from '../../lists/explained.js';
import type { Fn, SignedFunction } from '../../function/fn.js';
import type { DeclaredOverloads } from '../../function/overloads.js';
import type { MarkersAmong } from '../../kw/marker.js';
import type { Arguments } from '../../lists/arguments.js';
import type { AnySignature } from '../../signature/traits.js';
import type { SchemaCheck } from '../../signature/unchecked.js';
import type { Stacked } from './compose.js';

/** The lists for what wrappers have `Made` of a function. If one of them does not fit, that is its message. */
type DecoratedLists<Made, Own, Wrappers> = [Made] extends [{ readonly signature: infer Outer extends AnySignature }]
  ? DeclaredHints<Outer, Own, Wrappers> | ExplainedLists<Outer>
  : [reason: Made];

/**
 * The rest parameter of a declared function, method or constructor. A mistake in a `kw()` is reported on its key.
 * Overloads take `DeclaredOverload` instead. `Wrappers` are the types of a method's decorators that add or supply
 * parameters, the outermost first.
 *
 * @example
 * const box = signature('width, *, color?').of<{ width: number; color?: string }>();
 * function area(...args: DeclaredArguments<typeof box>): number {
 *   return bind(box, args).width ** 2;
 * }
 */
export type DeclaredArguments<Sig extends AnySignature, Wrappers extends readonly unknown[] = []> =
  | (Wrappers extends readonly [] ? DeclaredHints<Sig, Sig, Wrappers> : never)
  | (Wrappers extends readonly []
      ? ExplainedLists<Sig>
      : DecoratedLists<Stacked<Fn<Sig, never>, Wrappers>, Sig, Wrappers>);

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

/** Whether the function has another signature at run time. A text of type `string` may turn out to be the same. */
type HasOther<Of, Text extends string> = Of extends SignedFunction ? IsNever<Of['signature']['~text'] & Text> : false;

type FittingMethod<Of, Sig extends AnySignature> =
  TakesSignature<ParamsOf<Of>, Sig> extends true
    ? HasOther<Of, Sig['~text']> extends true
      ? Say.AlreadySigned
      : Of
    : Say.OtherArguments<Sig['~text']>;

type AnyResult<Each> = Each extends [unknown, unknown, infer Result] ? Result : never;

/**
 * What follows the overloads of a signed function. `partial` and wrappers read its result from its last overload, but
 * may run any call that the signature takes. So it gets an overload with the results of them all.
 */
type LaterOverloads<Sig extends AnySignature, Result, This> = PlainFunction<Arguments<Sig>, Result, This> &
  DeclaredOverloads<Sig, Result, This>;

/** The function with its signature. */
type WithSignature<Of, Sig extends AnySignature> = Of extends SignedFunction
  ? Of
  : Of &
      (IsOverloaded<Of> extends true
        ? LaterOverloads<Sig, AnyResult<Extract<OverloadsOf<Of>, unknown[]>[number]>, ThisOf<Of>>
        : unknown) & { readonly signature: Sig } & SchemaCheck<Sig>;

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
 * `signed(sig)(fn)` does the same for a declared function, and gives one with overloads the errors of
 * `DeclaredOverloads`.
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
