// Judges a call of a generic function in the types, where the compiler has not resolved it as a call.
//
// `Call extends (...args: [User[], Marker]) => unknown` makes the compiler infer type arguments and check them. It
// gives only its verdict, so such a call has the constraints in its result.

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

type WithoutUnknowns<Args> = {
  [Index in keyof Args]: IsUnknown<Args[Index]> extends true ? Exclude<NotKeywords, void> : Args[Index];
};

/** A plain `extends` would ignore the constraints in `Call`. If the bound of an `infer` refuses it, `Fit` is that bound. */
type IsTaken<Call, List, Result, Key extends string> = Surely<
  [Call] extends [infer Fit extends ((...args: Extract<List, unknown[]>) => Result) | 'refused']
    ? 'refused' extends Fit
      ? false
      : true
    : false,
  Key
>;

/** The keywords that the signature can check alone: those that a wrapper has added, and those of a settled type. */
type PlainNames<Call, Of extends Layout, Own extends Layout> =
  Exclude<AllNames<Of>, AllNames<Own>> | SettledNames<Call>;

/** The keywords to show the generic signature. Each plain one that it requires is there, also if a partial has fixed it. */
type Restored<Kwargs, Plain, Fixed, Own extends Layout> = Without<Kwargs, Plain> &
  Record<(keyof Kwargs | Fixed) & Plain & Exclude<Nameable<Own>, Own['optional']>, never>;

type ListFor<Args, Kwargs, Own extends Layout> = [
  ...Extract<WithoutUnknowns<Args>, unknown[]>,
  ...(keyof Kwargs extends never ? [] : [GenericKeywords<Kwargs, Without<Kwargs, Nameable<Own>>>]),
];

/** The constraints are right for the result if the true result fits them, or if they fit all the arguments. */
type GenericCallFault<Call, List, ByConstraints, Key extends string> =
  IsTaken<Call, List, ResultOf<Call>, Key> extends true
    ? never
    : IsTaken<Call, List, unknown, Key> extends false
      ? CallError<'wrong-type', Say.NoTypeArguments>
      : IsNever<ByConstraints> extends true
        ? never
        : CallError<'wrong-type', Say.LostTypeParameters>;

/** Why a call of the right shape for `Sig` does not fit the generic signature `Call`, or `never`. */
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
