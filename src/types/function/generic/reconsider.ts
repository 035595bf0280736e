// Checks a call of a generic function in the types, for a call that the generic signature `Call` cannot take as
// written.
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

import type { CallError } from '../../base/errors.js';
import type { ResultOf } from '../../base/functions.js';
import type { IsAny, IsNever, Or } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { Without } from '../../base/objects.js';
import type { Surely } from '../../base/variables.js';
import type { CallFault, Case } from '../../call/binder.js';
import type { GenericKeywords } from '../../call/generic/marker.js';
import type { NotKeywords } from '../../call/keywords.js';
import type { BlankList } from '../../call/wanted.js';
import type { AllNames, Layout, LayoutOf, Nameable } from '../../signature/layout.js';
import type { AnySignature } from '../../signature/traits.js';
import type { OwnSignature, SettledNames } from './signature.js';

type IsUnknown<Type> = [IsAny<Type>, unknown] extends [false, Type] ? true : false;

export type UnknownsAmong<Given> = {
  [Index in keyof Given]-?: IsUnknown<Given[Index]> extends true ? Index : never;
}[number & keyof Given];

/** Replaces `unknown` with "anything but the result of `kw()`", which the generic signature accepts. */
type WithoutUnknowns<Args> = {
  [Index in keyof Args]: IsUnknown<Args[Index]> extends true ? Exclude<NotKeywords, void> : Args[Index];
};

/**
 * Whether `Call` takes the arguments `List` and returns a `Result`. A plain `extends` would ignore the constraints of
 * its type parameters, while the constraint of an `infer` respects them. If `Call` fails that constraint, `Fit` becomes
 * the constraint itself, and so includes `'refused'`.
 */
export type IsTaken<Call, List, Result, Key extends string> = Surely<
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

export type ListFor<Args, Kwargs, Own extends Layout> = [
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
export type Reconsidered<
  Sig extends AnySignature,
  Call,
  Each,
  Of extends Layout = LayoutOf<Sig['text']>,
  Own extends Layout = LayoutOf<OwnSignature<Call>['text']>,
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
          Sig['text']
        >
      >
    : never;
