// The last overload of a generic function, for a call that its generic signature has refused.
//
// - A call of the wrong shape gets Python's message.
// - A valid call may have been refused for a positional of type `unknown`, which could be a marker, or for a keyword that
//   a wrapper adds or a partial has fixed. It is put to the generic signature again, as a type, with that mended.
//   The compiler gives a verdict in that way but no type arguments, so the result has the constraints.
// - Any other call has a wrong type. The overload then needs one argument more than the call has. The compiler passes
//   over such an overload, and prints the error of the generic signature.

import type { CallError, Verdict } from '../../base/errors.js';
import type { ResultOf } from '../../base/functions.js';
import type { IsAny, IsNever, Or } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { Without } from '../../base/objects.js';
import type { AnyValue, IsPending, RestParameter } from '../../base/quirks.js';
import type { Surely } from '../../base/variables.js';
import type { Arguments } from '../../call/arguments.js';
import type { CallFault, Case, Cases } from '../../call/binder.js';
import type { Blaming } from '../../call/blame.js';
import type { GenericKeywords } from '../../call/generic.js';
import type { MarkersAmong, NotKeywords } from '../../call/keywords.js';
import type { BlankList, Exact, IsSettled } from '../../call/wanted.js';
import type { AllNames, LayoutOf } from '../../signature/layout.js';
import type { AnySignature } from '../../signature/traits.js';
import type { OwnSignature } from './signature.js';

type UnknownsAmong<Given> = {
  [Index in keyof Given]-?: [IsAny<Given[Index]>, unknown] extends [false, Given[Index]] ? Index : never;
}[number & keyof Given];

type WithoutUnknowns<Args> = {
  [Index in keyof Args]: [IsAny<Args[Index]>, unknown] extends [false, Args[Index]] ? NotKeywords : Args[Index];
};

type AddedTo<Own extends AnySignature, Sig extends AnySignature> = Exclude<
  AllNames<LayoutOf<Sig['text']>>,
  AllNames<LayoutOf<Own['text']>>
>;

/** The keywords as the function itself gets them: without the added ones, and with the required ones that are fixed. */
type Restored<
  Sig extends AnySignature,
  Own extends AnySignature,
  Kwargs,
  Fixed = Exclude<LayoutOf<Sig['text']>['optional'], LayoutOf<Own['text']>['optional']>,
> = Without<Kwargs, AddedTo<Own, Sig> | Fixed> & Pick<Own['~types'], Fixed & keyof Own['~types']>;

/** The keywords with `never` for each value that is put to the generic signature. */
type Unrestored<Kwargs, Kept> = { [Name in keyof Kwargs]: Name extends keyof Kept ? never : Kwargs[Name] };

/** A plain `extends` would ignore the constraints of `Call`. If the bound of an `infer` refuses it, `Fit` is that bound. */
type Takes<Call, List, Result> = [Call] extends [infer Fit extends ((...args: Extract<List, unknown[]>) => Result) | 'refused']
  ? 'refused' extends Fit ? false : true
  : false;

/** The constraints are right for the result if the true result fits them, or if they fit all the arguments. */
type Reconsidered<Sig extends AnySignature, Call, Given, List> =
  Takes<Call, List, ResultOf<Call>> extends true
    ? never
    : Takes<Call, List, unknown> extends true
      ? IsNever<CallFault<Sig, Given>> extends true
        ? never
        : CallError<'wrong-type', Say.LostTypeParameters>
      : CallError<'wrong-type', Say.NoTypeArguments>;

type SecondFault<
  Sig extends AnySignature,
  Call,
  Given,
  Own extends AnySignature = OwnSignature<Call>,
  Each = Cases<Given, {}>,
> =
  Each extends Case<infer Args extends unknown[], infer Kwargs>
    ? Or<
        CallFault<Sig, BlankList<Args, never, never>, Unrestored<Kwargs, Without<Kwargs, AddedTo<Own, Sig> | Fixed<Sig, Own>>>>,
        Reconsidered<
          Sig,
          Call,
          Given,
          [...Extract<WithoutUnknowns<Args>, unknown[]>, GenericKeywords<Restored<Sig, Own, Kwargs>, Without<Kwargs, AllNames<LayoutOf<Sig['text']>>>>]
        >
      >
    : never;

type Fixed<Sig extends AnySignature, Own extends AnySignature> = Exclude<LayoutOf<Sig['text']>['optional'], LayoutOf<Own['text']>['optional']>;

/** A marker that `kw()` has checked under the gate was no reason for the refusal. */
type MayBeValid<Call, Given> =
  IsNever<UnknownsAmong<Given>> extends true
    ? IsNever<MarkersAmong<Given, '~checked'>> extends true
      ? IsNever<CallFault<OwnSignature<Call>, Given, {}, 'absent'>> extends true
        ? false
        : true
      : false
    : true;

/** The indexes of the positionals whose type mentions a type parameter, and so is not the one that the signature shows. */
type Judged<Sig extends AnySignature, Call, Given, Whole, Fault = CallFault<Sig, Whole, {}, 'absent'>> =
  IsNever<Fault> extends false
    ? IsSettled<Sig, Whole> extends true ? Blaming<Sig, Given, Fault> : Verdict<Fault, never>
    : Surely<MayBeValid<Call, Given>, Sig['text']> extends true
      ? Verdict<SecondFault<Sig, Call, Given>, IsNever<CallFault<Sig, Given>> extends true ? Exact<Sig, Given> : Given>
      : Given extends infer List extends unknown[]
        ? [...List, never]
        : never;

/** The arguments of a call that the generic signature `Call` has refused. */
export type GenericArguments<Sig extends AnySignature, Given, Whole = Given, Call = never> = Given extends unknown
  ? RestParameter<
      Given,
      Arguments<Sig>,
      {
        check: IsPending<Given> extends true
          ? Arguments<Sig> | AnyValue[]
          : Judged<Sig, Call, Given, Whole>;
      },
      'check'
    >
  : never;
