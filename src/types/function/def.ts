// The type of a function made by `def`, and the check of its body against its text.
//
// Take `add`, with the text `a, b` and two numbers. `Fn` has four overloads, and a call stops at the first that fits:
//
// 1. The first takes no call. It is there for signature help.
// 2. `add(1, 2)` and `add(1, kw({ b: 2 }))` fit the second by plain assignability, with no binder (`direct.ts`).
// 3. The third infers the arguments as `Given`. It takes a valid call that the second refuses because a value of type
//    `unknown` could be a marker, which is what `kw()` returns.
// 4. `add(1, 2, 3)` reaches the fourth. That runs the binder and gets the parameter list `[1, 2, 'takes 2 positional
//    arguments but 3 were given']`, so the compiler prints the message on the `3`.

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

/**
 * The valid lists, without the guard against markers. `Arguments` refuses a positional of type `unknown` or of a
 * generic type, since it could be a marker. Here the arguments `Given` are known, so it is enough to see that no marker
 * stands anywhere but last.
 */
export type Admit<Sig extends AnySignature, Given> =
  IsNever<MarkersAmong<Given>> extends true
    ? Lists<Sig, 'plain'>
    : Given extends [...infer Init, unknown]
      ? IsNever<MarkersAmong<Init>> extends true
        ? Lists<Sig, 'keyed'>
        : NoList
      : NoList;

/**
 * Whether `Given` is a valid list after all, and needs no binder. A valid call with an `any` argument can reach the
 * last overload, because the compiler first tries all overloads by the subtype relation, which `any` fails.
 */
type IsListed<Sig extends AnySignature, Given> = Answer<
  Given extends Arguments<Sig> ? { is: true } : { is: false },
  Sig['text']
>;

/** The parameter lists of the third overload of `Fn`, `open`, and of the fourth, `last`. */
interface CallChecks<Sig extends AnySignature, Given> {
  /**
   * Until an unannotated callback is typed, any list passes. So the callback gets its parameter types even in a bad
   * call, and `last` can report the real mistake.
   */
  open: IsPending<Given> extends true
    ? Lists<Sig, 'plain'> | AnyValue[]
    : true extends IsUnion<Sig>
      ? Arguments<Sig>
      : Admit<Sig, Given>;
  last: IsListed<Sig, Given> extends true ? Exact<Sig, Given> : Blamed<Sig, Given>;
}

/**
 * `CallChecks` for a call that spreads a union of tuples. The union is checked as a whole. Checked one by one, the
 * lists that `Admit` gives for a valid member would also let in another member's misplaced marker.
 */
interface UnionChecks<Sig extends AnySignature, Given> {
  open: Arguments<Sig>;
  last: Verdict<CallFault<Sig, Given>, Given>;
}

// The rest parameter of the last two overloads of `Fn`: see `RestParameter`. The stage `early` is the same as `open`.
/** The arguments of a call that needs a closer check than `Arguments` gives. */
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
  // `this: never` keeps every call from this overload. It is first because signature help opens on the first overload,
  // where it shows each valid list with its labels.
  (this: never, ...args: Arguments<Sig>): Result;
  // Takes a valid call. `PlainList` adds no list that `DirectArguments` lacks, but makes the editor show the labels.
  (this: This, ...args: PlainList<Sig> | DirectArguments<Sig, this>): Result;
  <Given extends object = { pending: true }>(this: This, ...args: CheckedArguments<Sig, Given, 'open'>): Result;
  // Gives the message for a bad call. It must be the fourth, so that only its error is printed: see `NoList`.
  <Given extends object>(this: This, ...args: CheckedArguments<Sig, Given, 'last'>): Result;
  readonly signature: Sig;
}

/** The message for a parameter that is optional in the text but required in the body's type, or `never`. */
type BodyFault<Text extends string, Types> = string extends Text
  ? never
  : Say.AssumedPresent<LayoutOf<Text>['optional'] & RequiredKeys<TypesFor<Text, Types>> & string>;

/** The message for each property of the body's parameter, `Types`, that the bound `Record` does not satisfy. */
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

/** The parameter types that a body declares. One that takes `unknown` or `Record<string, unknown>` declares none. */
export type BodyTypes<Text extends string, Types> = unknown extends Types
  ? Untyped<Text>
  : string extends keyof Types
    ? [unknown, keyof NamedProperties<Types>] extends [Types[string & keyof Types], never]
      ? Untyped<Text>
      : Types
    : Types;

/** Why a body that takes `Types` does not go with the text or signature `Spec`, or `never`. */
export type SpecFault<Spec, Types> = Spec extends string
  ? Or<TextFault<Spec, BodyTypes<Spec, Types>>, BodyFault<Canonical<Spec>, BodyTypes<Spec, Types>>>
  : Spec extends AnySignature
    ? Bound<Spec> extends Types
      ? never
      : Or<RecordFault<Bound<Spec>, Types>, Say.NotTheRecord>
    : never;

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

/** A function of this library. */
export type SignedFunction = ((...args: never) => unknown) & { readonly signature: AnySignature };
