import type { Verdict } from '../base/errors.js';
import type { IsAny, IsNever, IsUnion, Or } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { NamedProperties, RequiredKeys } from '../base/objects.js';
import type { AnyValue, IsPending, NoList, RestParameter } from '../base/quirks.js';
import type { Arguments, Lists } from '../call/arguments.js';
import type { CallFault } from '../call/binder.js';
import type { NoLiteral } from '../call/declared.js';
import type { MarkersAmong } from '../call/keywords.js';
import type { Exact } from '../call/wanted.js';
import type { Canonical, Mirrors, TextFault, Untyped, VariadicFault } from '../signature/check.js';
import type { LayoutOf } from '../signature/layout.js';
import type { TypedSignature } from '../signature/signature.js';
import type { AnySignature } from '../signature/traits.js';
import type { Bound } from '../signature/views.js';

/**
 * The compiler tries all overloads by subtype before it tries any by assignability, and a call that passes `any` fails
 * the first round. This admits it before it pays for the later overloads.
 */
type Admit<Sig extends AnySignature, Given> =
  IsPending<Given> extends true
    ? Arguments<Sig> | AnyValue[]
    : Given extends Arguments<Sig>
      ? [Given, IsAny<Given[number & keyof Given]>] extends [NoLiteral[], false]
        ? Given
        : Exact<Sig, Given>
      : Arguments<Sig>;

/** Admits a value of type `unknown`, or of a generic type, where `Arguments` refuses it for fear of a marker. */
export type Probe<Sig extends AnySignature, Given> =
  IsNever<MarkersAmong<Given>> extends true
    ? Lists<Sig, 'plain'>
    : Given extends [...infer Init, unknown]
      ? IsNever<MarkersAmong<Init>> extends true
        ? Lists<Sig, 'keyed'>
        : NoList
      : NoList;

interface CallChecks<Sig extends AnySignature, Given> {
  early: Admit<Sig, Given>;
  open: true extends IsUnion<Sig> ? Arguments<Sig> : Probe<Sig, Given>;
  last: Given extends Arguments<Sig> ? Exact<Sig, Given> : Verdict<CallFault<Sig, Given>, Exact<Sig, Given>>;
}

/** A spread of several lists is judged as one, or what admits a valid list would let another's marker in. */
interface UnionChecks<Sig extends AnySignature, Given> {
  early: Arguments<Sig>;
  open: Arguments<Sig>;
  last: Verdict<CallFault<Sig, Given>, Given>;
}

export type CheckedArguments<
  Sig extends AnySignature,
  Given,
  Stage extends keyof CallChecks<Sig, Given>,
  Whole = Given,
> = Given extends unknown
  ? RestParameter<
      Given,
      Stage extends 'open' ? CallChecks<Sig, []>[Stage] : Arguments<Sig>,
      true extends IsUnion<Whole> ? UnionChecks<Sig, Whole> : CallChecks<Sig, Given>,
      Stage
    >
  : never;

/**
 * A function with a signature.
 *
 * @example
 * type Greet = Fn<Signature<'name', { name: string }>, string>;
 */
export interface Fn<Sig extends AnySignature, Result, This = unknown> {
  (this: This, ...args: Arguments<Sig>): Result;
  <Given extends object = { pending: true }>(this: This, ...args: CheckedArguments<Sig, Given, 'early'>): Result;
  <Given extends object>(this: This, ...args: CheckedArguments<Sig, Given, 'open'>): Result;
  // Explains a refusal, so it is the fourth: see `NoList`.
  <Given extends object>(this: This, ...args: CheckedArguments<Sig, Given, 'last'>): Result;
  readonly signature: Sig;
}

type BodyFault<Text extends string, Types> = string extends Text
  ? never
  : Say.AssumedPresent<LayoutOf<Text>['optional'] & RequiredKeys<Types> & string>;

/** What a body wants that the signature does not give it. */
type RecordFault<Record, Types, Name = keyof Types> = Name extends keyof Types & string
  ? Name extends keyof Record
    ? Pick<Record, Name> extends Pick<Types, Name>
      ? never
      : Name extends Exclude<RequiredKeys<Types>, RequiredKeys<Record>>
        ? Say.AssumedPresent<Name>
        : Say.BodyMismatch<Name>
    : Name extends RequiredKeys<Types>
      ? Say.NoSuchParameter<Name>
      : never
  : never;

/** A body that takes any record says nothing about the types. */
export type BodyTypes<Text extends string, Types> = unknown extends Types
  ? Untyped<Text>
  : string extends keyof Types
    ? [unknown, keyof NamedProperties<Types>] extends [Types[string & keyof Types], never]
      ? Untyped<Text>
      : Types
    : Types;

export type SpecFault<Spec, Types> = Spec extends string
  ? Or<TextFault<Spec, BodyTypes<Spec, Types>>, BodyFault<Canonical<Spec>, BodyTypes<Spec, Types>>>
  : Spec extends AnySignature
    ? Bound<Spec> extends Types
      ? never
      : Or<RecordFault<Bound<Spec>, Types>, Say.NotTheRecord>
    : never;

type HasVariadic<Text> = Text extends `${string}*${infer After}`
  ? After extends `, ${infer Later}`
    ? HasVariadic<Later>
    : true
  : false;

/** Whether there can be no fault to look for. */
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
    : Fn<TypedSignature<Canonical<Spec>, BodyTypes<Spec, Types>>, Result, This>
  : Spec extends AnySignature
    ? Fn<Spec, Result, This>
    : never;

/** A function of this library. */
export type SignedFunction = ((...args: never) => unknown) & { readonly signature: AnySignature };
