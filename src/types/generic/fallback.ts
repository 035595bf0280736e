// The parameters of `Generic`, the overloads for a call that a generic signature has refused. There are three cases,
// shown for `first` with the text `items, fallback?` and `items: T[]`:
//
// - `first(users, 1, 2)` has the wrong shape, and gets Python's message from the binder.
// - `first(users, value)`, with a `value` of type `unknown`, may be valid all the same. It is checked against the
//   generic signature again, in the types: see `GenericFitFault`.
// - `first(5)` has a wrong type, which the compiler explains best. This overload then asks for one argument more than
//   the call has. The compiler then skips it, and prints the generic signature's error. A wrong positional whose
//   parameter mentions no type parameter is reported here, on its token (`SettledList`).

import type { CallError, Verdict } from '../base/errors.js';
import type { IndexesOf } from '../base/lists.js';
import type { IsAny, IsNever, IsUnion, Or, ResultOf } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Without } from '../base/objects.js';
import type { CallFault, Case, Cases } from '../binder/binder.js';
import type { Blaming, Refusing } from '../binder/blame.js';
import type { BlankList, Exact, WantedSuffices } from '../binder/values.js';
import type { AnyValue, HiddenFromInference } from '../compiler/inference.js';
import type { IsPending, RestParameter } from '../compiler/ladder.js';
import type { Surely } from '../compiler/variables.js';
import type { MarkersAmong, NotKeywords } from '../kw/marker.js';
import type { Arguments } from '../lists/arguments.js';
import type { AllNames, Layout, LayoutOf, Nameable } from '../signature/layout.js';
import type { AnySignature } from '../signature/traits.js';
import type { RestType } from '../signature/views.js';
import type { OwnSignature, SettledNames } from './generic.js';
import type { GenericKeywords } from './rules.js';

/**
 * Whether the generic signature may have inferred a marker as one of its `*args: A`. That happens to one in a union,
 * and to one that was stored in a variable. Such a `Keywords` has the key `~unknown`, which the `GenericKeywords` of a
 * `kw()` written in place lacks.
 */
type MayBeSwallowed<Call, Given> =
  LayoutOf<OwnSignature<Call>['~text']>['varPositional'] extends SettledNames<Call>
    ? false
    : Given extends [...unknown[], infer Last]
      ? '~unknown' extends keyof Last
        ? true
        : IsNever<MarkersAmong<Given>> extends true
          ? false
          : IsUnion<Last>
      : false;

/**
 * Whether the generic signature may have refused a valid call. It refuses a positional of type `unknown`, which could
 * be a `kw()`. It also knows only the function's own text, so it refuses a call that gives a keyword that a wrapper
 * adds, or omits one that `partial` has fixed. Keywords are not the cause if `kw()` has checked them (`Precheck`),
 * since its marker then fits any call.
 */
type MayBeValid<Call, Given> =
  IsNever<UnknownsAmong<Given>> extends false
    ? true
    : IsNever<MarkersAmong<Given, '~checked'>> extends false
      ? false
      : IsNever<CallFault<WithRestKeys<OwnSignature<Call>, Call, Given>, Given, {}, 'absent'>> extends false
        ? true
        : MayBeSwallowed<Call, Given>;

/**
 * The parameters for a call that was found valid. If the values also fit the constraints of the type parameters, they
 * are checked against those, so that the excess property check finds a typo.
 */
type Accepting<Sig extends AnySignature, Given> =
  IsNever<CallFault<Sig, Given>> extends true ? Exact<Sig, Given> : Given;

/** `Given`, with the declared type at each position whose parameter mentions no type parameter. */
type SettledList<Sig extends AnySignature, Call, Given> = Exact<
  Sig,
  Given,
  Exclude<keyof Given, IndexesOf<LayoutOf<Sig['~text']>['positional'], SettledNames<Call>>>
>;

/**
 * Picks among the three cases above. `Call` is the generic signature, and `Whole` is `Given` before a union is split.
 */
type Judged<
  Sig extends AnySignature,
  Call,
  Given,
  Whole,
  Fault = CallFault<WithRestKeys<Sig, Call, Whole>, Whole, {}, 'absent'>,
> =
  IsNever<Fault> extends false
    ? WantedSuffices<Sig, Whole> extends true
      ? Blaming<Sig, Given, Fault>
      : Verdict<Fault, never>
    : Surely<MayBeValid<Call, Given>, Sig['~text']> extends true
      ? Verdict<GenericFitFault<Sig, Call, Cases<Given, {}>>, Accepting<Sig, Given>>
      : Given extends infer List extends unknown[]
        ? Refusing<List, SettledList<Sig, Call, List>, [...List, never]>
        : never;

// The compiler puts a `kw()` argument off. Without `HiddenFromInference`, it would meanwhile infer `Given` from
// the mapped types in `Judged`, and the `kw()` would count as a positional.
/** The arguments of a call that the generic signature `Call` has refused. */
export type GenericArguments<Sig extends AnySignature, Call, Given, Whole = Given> = Given extends unknown
  ? RestParameter<
      Given,
      Arguments<Sig>,
      {
        last: IsPending<Given> extends true
          ? Arguments<Sig> | AnyValue[]
          : HiddenFromInference<Judged<Sig, Call, Given, Whole>, Given>;
      },
      'last'
    >
  : never;

// `GenericFitFault` checks in the types a call that the generic signature `Call` cannot take as written.
//
// Say a wrapper has added `retries` to `first`, and the call is `(users, kw({ fallback: guest, retries: 3 }))`:
//
// 1. The binder checks the shape of the call and the value of `retries`, which needs no type arguments.
// 2. `Restored` drops `retries`, and `ListFor` makes the list `[User[], GenericKeywords<{ fallback: User }>]`.
// 3. `IsTaken` asks whether `Call` is assignable to a function with those parameters. That makes the compiler infer
//    type arguments and check them.
//
// Step 3 gives only yes or no, and not the type arguments. So the result of such a call has the constraints in their
// place.

type IsUnknown<Type> = [IsAny<Type>, unknown] extends [false, Type] ? true : false;

type UnknownsAmong<Given> = {
  [Index in keyof Given]-?: IsUnknown<Given[Index]> extends true ? Index : never;
}[number & keyof Given];

/** Replaces `unknown` with "anything but a marker", which the generic signature accepts. */
type WithoutUnknowns<Args> = {
  [Index in keyof Args]: IsUnknown<Args[Index]> extends true ? Exclude<NotKeywords, void> : Args[Index];
};

/**
 * Whether `Call` takes the arguments `List` and returns a `Result`. A plain `extends` would ignore the constraints of
 * its type parameters, while the constraint of an `infer` respects them. If `Call` fails that constraint, `Fit` becomes
 * the constraint itself, and so includes `'refused'`.
 */
type IsTaken<Call, List, Result, Key extends string> = Surely<
  [Call] extends [infer Fit extends ((...args: Extract<List, unknown[]>) => Result) | 'refused']
    ? 'refused' extends Fit
      ? false
      : true
    : false,
  Key
>;

/** The names whose values the binder can check alone: those that a wrapper adds, and those with no type parameter. */
type PlainNames<Call, Of extends Layout, Own extends Layout> =
  Exclude<AllNames<Of>, AllNames<Own>> | SettledNames<Call>;

/**
 * The keywords to show the generic signature. The `Plain` ones are checked already, and are dropped. Those that the
 * function's `Own` text requires are put back as `never`, if the call gives them or `partial` has `Fixed` them.
 */
type Restored<Kwargs, Plain, Fixed, Own extends Layout> = Without<Kwargs, Plain> &
  Record<(keyof Kwargs | Fixed) & Plain & Exclude<Nameable<Own>, Own['optional']>, never>;

type ListFor<Args, Kwargs, Own extends Layout> = [
  ...Extract<WithoutUnknowns<Args>, unknown[]>,
  ...(keyof Kwargs extends never ? [] : [GenericKeywords<Kwargs, Without<Kwargs, Nameable<Own>>>]),
];

/**
 * Why `Call` does not take `List`, or `never`. The call's result type will have the constraints for the type
 * parameters. That is sound if the true result fits it, or if the arguments fit the constraints, in which case the
 * binder's error `ByConstraints` is `never`.
 */
type GenericCallFault<Call, List, ByConstraints, Key extends string> =
  IsTaken<Call, List, ResultOf<Call>, Key> extends true
    ? never
    : IsTaken<Call, List, unknown, Key> extends false
      ? CallError<'wrong-type', Say.NoTypeArguments>
      : IsNever<ByConstraints> extends true
        ? never
        : CallError<'wrong-type', Say.LostTypeParameters>;

/**
 * Why a call of the right shape for `Sig` does not fit the generic signature `Call`, or `never`. `Each` is a `Case` of
 * the call. `Of` is the layout that callers see, and `Own` the one that `Call` was made for.
 */
export type GenericFitFault<
  Sig extends AnySignature,
  Call,
  Each,
  Of extends Layout = LayoutOf<Sig['~text']>,
  Own extends Layout = LayoutOf<OwnSignature<Call>['~text']>,
  Plain = PlainNames<Call, Of, Own>,
> =
  Each extends Case<infer Args extends unknown[], infer Kwargs>
    ? Or<
        CallFault<
          Sig,
          BlankList<Args, never, never>,
          { [Name in keyof Kwargs]: Name extends Plain ? Kwargs[Name] : never }
        >,
        GenericCallFault<
          Call,
          ListFor<Args, Restored<Kwargs, Plain, Of['optional'], Own>, Own>,
          CallFault<Sig, Args, Kwargs>,
          Sig['~text']
        >
      >
    : never;

// `WithRestKeys` finds the keys of a generic `**rest`, so that a refused call is not blamed on a keyword that is fine.
//
// The binder sees a signature with the constraints for its type parameters. For `record: T` and `changes: Partial<T>`,
// `changes` then has no keys at all, and in `replace(user, kw({ id: 2, nmae: 'Ada' }))` it would call `id` unexpected.
// So each such key is put to the generic signature on its own, with the value `never`. `id` passes, and `nmae` does
// not.

type TakesKeys<Call, Args, Keys, Own extends Layout, Key extends string> = IsTaken<
  Call,
  ListFor<Args, Record<Keys & PropertyKey, never>, Own>,
  unknown,
  Key
>;

/**
 * The `Doubtful` keys that the generic signature does not refuse by name. If it refuses the call with only the `Known`
 * keys, the mistake is elsewhere, and every key is cleared.
 */
type Cleared<Call, Args, Known, Doubtful, Own extends Layout> = Doubtful extends string | number
  ? TakesKeys<Call, Args, Known | Doubtful, Own, `${Doubtful}`> extends true
    ? Doubtful
    : TakesKeys<Call, Args, Known, Own, `${Doubtful}`> extends true
      ? never
      : Doubtful
  : never;

type ClearedIn<Call, Each, Own extends Layout, Known = Nameable<Own> | keyof RestType<OwnSignature<Call>>> =
  Each extends Case<infer Args, infer Kwargs>
    ? Cleared<Call, Args, keyof Kwargs & Known, Exclude<keyof Kwargs, Known>, Own>
    : never;

type WithKeys<Sig extends AnySignature, Name, Keys> =
  IsNever<Keys> extends true
    ? Sig
    : Pick<Sig, Exclude<keyof AnySignature, '~types'>> & {
        readonly '~types': Without<Sig['~types'], Name> &
          Record<Name & string, RestType<Sig> & Partial<Record<Keys & PropertyKey, unknown>>>;
      };

/** `Sig`, with a `**rest` that also has those keys of the call `Given` that depend on its type arguments. */
type WithRestKeys<Sig extends AnySignature, Call, Given, Own extends Layout = LayoutOf<OwnSignature<Call>['~text']>> =
  IsNever<Own['varKeyword']> extends true
    ? Sig
    : Own['varKeyword'] extends SettledNames<Call>
      ? Sig
      : WithKeys<Sig, Own['varKeyword'], ClearedIn<Call, Cases<Given, {}>, Own>>;
