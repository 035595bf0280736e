// `def`: it checks a body against its text (`function/body.ts`), and gives an `Fn` or a generic function.

import type { IsNever, IsUnion, Or } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Surely } from '../compiler/variables.js';
import type { BodyFault, BodyTypes, SpecFault } from '../function/body.js';
import type { Fn } from '../function/fn.js';
import type { GenericFunction } from '../generic/function.js';
import type { GenericBody } from '../generic/generic.js';
import type { Canonical, Mirrors, TextFault, Untyped, VariadicFault } from '../signature/check.js';
import type { LayoutOf } from '../signature/layout.js';
import type { TypedSignature, WaitingSignature } from '../signature/signature.js';
import type { AnySignature, TraitsFor, TypesFor } from '../signature/traits.js';
import type { Bound } from '../signature/views.js';
import type { MustWait } from '../signature/waiting.js';

/** Whether the text has a `*args` or a `**rest`. A bare `*` does not count. */
type HasVariadic<Text> = Text extends `${string}*${infer After}`
  ? After extends `, ${infer Later}`
    ? HasVariadic<Later>
    : true
  : false;

/** The fast path: whether the text is canonical and the types match it exactly, so that `SpecFault` can be skipped. */
type IsPlainFit<Text extends string, Types> =
  Mirrors<Text, Types> extends true
    ? IsUnion<Types> extends true
      ? false
      : HasVariadic<Text> extends true
        ? IsNever<VariadicFault<LayoutOf<Text>, Types>>
        : true
    : false;

/** The text or signature if it fits the body's types, else the reason. */
export type CheckedSignature<Spec, Types> = Spec extends unknown
  ? (Spec extends string ? IsPlainFit<Spec, Types> : false) extends true
    ? Spec
    : NoInfer<Or<SpecFault<Spec, Types>, Spec>>
  : never;

/** Whether the text has to wait for a type parameter. Only `TextFault` can wait, so the body must be known to fit. */
type IsWaiting<Text extends string, Types, Key extends string> =
  MustWait<TextFault<Text, Types>, Key> extends true ? Surely<IsNever<BodyFault<Canonical<Text>, Types>>, Key> : false;

/** What `def` returns. */
export type DefinedFunction<Spec, Types, Result, This> = Spec extends string
  ? IsPlainFit<Spec, Types> extends true
    ? Fn<TypedSignature<Spec, Types>, Result, This>
    : Fn<
        TypedSignature<
          Canonical<Spec>,
          TypesFor<Canonical<Spec>, BodyTypes<Spec, Types>>,
          TraitsFor<Canonical<Spec>, Types>
        >,
        Result,
        This
      >
  : Spec extends AnySignature
    ? Fn<Spec, Result, This>
    : never;

/**
 * A function with a signature. The body gets the bound record, and `this`.
 *
 * @example
 * const scale = def('x, /, *, by?', ({ x, by = 2 }: { x: number; by?: number }) => x * by);
 * scale(3, kw({ by: 10 }));
 */
export declare function def<Text extends string, Types = Record<string, unknown>, Result = unknown, This = unknown>(
  // A body with no annotation leaves `Types` at its default, and goes on to a later overload.
  this: string extends keyof Types ? never : unknown,
  text: CheckedSignature<Text, Types>,
  body: (this: This, bound: Types) => Result,
  options?: { name?: string },
): DefinedFunction<Text, Types, Result, This>;
/** A function with a schema that is marked as asynchronous. Only `tryCall` can run it. */
export declare function def<Sig extends AnySignature & { '~traits': { async: object } }, Result>(
  sig: Sig,
  body: (this: void, bound: Bound<Sig>) => Result,
  options?: { name?: string },
): Fn<Sig, Result, Say.NeedsTryCall<keyof Sig['~traits']['async'] & string>>;
/** A function with this signature. The body gets the bound record, and `this`. */
export declare function def<Sig extends AnySignature, Result, This = unknown>(
  sig: Sig,
  body: (this: This, bound: Bound<Sig>) => Result,
  options?: { name?: string },
): Fn<Sig, Result, This>;
/** A function whose body has type parameters: `def(text, generic(body))`. */
export declare function def<Text extends string, Body = never>(
  text: Text,
  body: GenericBody<Text, Body>,
  options?: { name?: string },
): GenericFunction<Body>;
/** Inside a generic function: a function whose text can be checked only once a type parameter is known. */
export declare function def<Text extends string, Types, Result, This = unknown, Key extends string = 'key'>(
  this: IsWaiting<Text, Types, Key> extends true ? unknown : never,
  text: Text,
  body: (this: This, bound: Types) => Result,
  options?: { name?: string },
): Fn<WaitingSignature<Text, Types>, Result, This>;
/** A function with a signature. A body with no annotation gets values of type `unknown`. */
export declare function def<
  Spec extends string | AnySignature,
  Types = Spec extends string ? Untyped<Spec> : unknown,
  Result = unknown,
  This = unknown,
>(
  text: CheckedSignature<Spec, Types>,
  // The intersection makes the compiler read a generic body with constraints in place of its type parameters.
  body: ((this: This, bound: Types) => Result) & { readonly length: number },
  options?: { name?: string },
): DefinedFunction<Spec, Types, Result, This>;
