import type { IsNever, IsUnion, Or } from '../base/logic.js';
import type { Canonical, Mirrors, VariadicFault } from '../signature/check.js';
import type { LayoutOf } from '../signature/layout.js';
import type { TypedSignature } from '../signature/signature.js';
import type { AnySignature, TraitsFor, TypesFor } from '../signature/traits.js';
import type { BodyTypes, SpecFault } from './body.js';
import type { Fn } from './fn.js';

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
