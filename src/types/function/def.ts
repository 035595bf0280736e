import type { Verdict } from '../base/errors.js';
import type { IsNever, IsUnion, Or } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { NamedProperties, RequiredKeys } from '../base/objects.js';
import type { IsPending, NoList, RestParameter } from '../base/ladder.js';
import type { Answer, AnyValue } from '../base/quirks.js';
import type { Arguments, Lists } from '../call/arguments.js';
import type { Blamed } from '../call/blame.js';
import type { CallFault } from '../call/binder.js';
import type { MarkersAmong } from '../call/keywords.js';
import type { Exact } from '../call/wanted.js';
import type { Canonical, Mirrors, TextFault, Untyped, VariadicFault } from '../signature/check.js';
import type { LayoutOf } from '../signature/layout.js';
import type { TypedSignature } from '../signature/signature.js';
import type { AnySignature } from '../signature/traits.js';
import type { TraitsFor, TypesFor } from '../signature/union.js';
import type { Bound } from '../signature/views.js';
import type { DirectArguments, PlainList } from './direct.js';

/** Admits a value of type `unknown`, or of a generic type, where `Arguments` refuses it for fear of a marker. */
export type Admit<Sig extends AnySignature, Given> =
  IsNever<MarkersAmong<Given>> extends true
    ? Lists<Sig, 'plain'>
    : Given extends [...infer Init, unknown]
      ? IsNever<MarkersAmong<Init>> extends true
        ? Lists<Sig, 'keyed'>
        : NoList
      : NoList;

/** `any` fails the compiler's first round over the overloads, so a valid call may get this far. It needs no binder. */
type IsListed<Sig extends AnySignature, Given> = Answer<
  Given extends Arguments<Sig> ? { is: true } : { is: false },
  Sig['text']
>;

interface CallChecks<Sig extends AnySignature, Given> {
  /** While a callback waits for its types, any list passes. The callback gets them, and `last` can judge the call. */
  open: IsPending<Given> extends true
    ? Lists<Sig, 'plain'> | AnyValue[]
    : true extends IsUnion<Sig>
      ? Arguments<Sig>
      : Admit<Sig, Given>;
  last: IsListed<Sig, Given> extends true ? Exact<Sig, Given> : Blamed<Sig, Given>;
}

/** A spread of several lists is judged as one, or what admits a valid list would let another's marker in. */
interface UnionChecks<Sig extends AnySignature, Given> {
  open: Arguments<Sig>;
  last: Verdict<CallFault<Sig, Given>, Given>;
}

/** The arguments of a call that is not plainly valid. The stage `early` is the same as `open`. */
export type CheckedArguments<
  Sig extends AnySignature,
  Given,
  Stage extends 'early' | 'open' | 'last',
  Whole = Given,
> = Given extends unknown
  ? RestParameter<
      Given,
      Stage extends 'last' ? Arguments<Sig> : CallChecks<Sig, []>['open'],
      true extends IsUnion<Whole> ? UnionChecks<Sig, Whole> : CallChecks<Sig, Given>,
      Stage extends 'last' ? 'last' : 'open'
    >
  : never;

/**
 * A function with a signature.
 *
 * @example
 * type Greet = Fn<Signature<'name', { name: string }>, string>;
 */
export interface Fn<Sig extends AnySignature, Result, This = unknown> {
  // No call has this `this`. Signature help opens on the first overload, and shows each of these lists with its labels.
  (this: never, ...args: Arguments<Sig>): Result;
  // Takes a valid call. The plain list stands apart only so that the editor shows its labels.
  (this: This, ...args: PlainList<Sig> | DirectArguments<Sig, this>): Result;
  <Given extends object = { pending: true }>(this: This, ...args: CheckedArguments<Sig, Given, 'open'>): Result;
  // Explains a refusal, so it is the fourth: see `NoList`.
  <Given extends object>(this: This, ...args: CheckedArguments<Sig, Given, 'last'>): Result;
  readonly signature: Sig;
}

type BodyFault<Text extends string, Types> = string extends Text
  ? never
  : Say.AssumedPresent<LayoutOf<Text>['optional'] & RequiredKeys<TypesFor<Text, Types>> & string>;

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

/** A function of this library. */
export type SignedFunction = ((...args: never) => unknown) & { readonly signature: AnySignature };
