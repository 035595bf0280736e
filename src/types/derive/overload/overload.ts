// The type that `overload()` returns. `partial` on it does not change the functions. It keeps the fixed arguments in
// the type, and each call is judged together with them. Throughout this file:
//
//   Fns     the functions, as a tuple
//   Passed  the positionals that `partial` has fixed, with `Placeholder` for a hole
//   Fixed   the keywords that `partial` has fixed, as a record
//   Given   the argument list that the compiler infers for a call
//
// For `partial(overloaded, placeholder, 2, kw({ unit: 'm' }))` and the call `(1, kw({ round: true }))`:
//
// 1. `Joined` makes the whole call: the positionals `[1, 2]` and the keywords `{ unit: 'm'; round: true }`.
// 2. `Outcome` has `Choose` judge it. That gives `[result, signature]` for each function that may run, or a
//    `CallError`.
// 3. `OverloadedArguments` turns a `CallError` into the compile error, and `OverloadedResult` reads the results.

import type { CallError, Verdict } from '../../base/errors.js';
import type { ResultOf, ThisOf } from '../../base/functions.js';
import type { Defined, IsNever } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { Flat, Get, Without } from '../../base/objects.js';
import type { Rung } from '../../base/ladder.js';
import type { Lists } from '../../call/arguments.js';
import type { Case, Cases } from '../../call/binder.js';
import type { Fill, HolesAmong } from '../../call/placeholder.js';
import type { KeywordsAlone, Exact, IsSettled } from '../../call/wanted.js';
import type { SignedFunction } from '../../function/def.js';
import type { GenericCallOf } from '../../function/generic/function.js';
import type { AnySignature, Outputs } from '../../signature/traits.js';
import type { Partial } from '../partial/signed.js';
import type { Choose } from './choose.js';
import type { OverloadHints } from './hints.js';

/**
 * The call `Each` together with the fixed arguments. A later keyword overrides a fixed one, unless it is `undefined`.
 */
export type Joined<Passed extends unknown[], Fixed, Each> =
  Each extends Case<infer Args extends unknown[], infer Kwargs>
    ? Case<Fill<Passed, Args>, [keyof Fixed] extends [never] ? Kwargs : Overriding<Fixed, Kwargs>>
    : Each;

type Overriding<Fixed, Kwargs> = Flat<
  Without<Kwargs, keyof Fixed> & {
    [Key in keyof Fixed]: Fixed[Key] | Defined<Get<Kwargs, Key>>;
  }
>;

type EachChoice<Fns, Each> =
  Each extends Case<infer Args extends unknown[], infer Kwargs>
    ? IsNever<HolesAmong<Args>> extends true
      ? Choose<Fns, Args, Kwargs>
      : CallError<'missing-argument', Say.UnfilledHole>
    : Each;

type Outcome<Fns, Passed extends unknown[], Fixed, Given> = EachChoice<Fns, Joined<Passed, Fixed, Cases<Given, {}>>>;

/** The signatures that are left once `Passed` and `Fixed` are fixed, of the functions that take them. */
export type Remainders<Sig, Passed extends unknown[], Fixed> = [Passed, keyof Fixed] extends [[], never]
  ? Extract<Sig, AnySignature>
  : Extract<Partial<Sig, Passed, Fixed>, AnySignature>;

/**
 * Of the argument lists `List`, those that `Choose` accepts whatever values they hold. They are the parameters that the
 * function shows when it is passed on as a callback.
 */
type SafeLists<Fns, Passed extends unknown[], Fixed, List> = List extends unknown[]
  ? IsNever<Extract<Outcome<Fns, Passed, Fixed, List>, CallError>> extends true
    ? List
    : never
  : never;

/** The `this` that every one of the functions accepts. */
type Receivers<Fns, This = unknown> = Fns extends readonly [infer Of, ...infer Later]
  ? Receivers<Later, This & ThisOf<Of>>
  : This;

type Chosen<Found> = Extract<Found, [unknown, AnySignature]>;

/** The parameters that have a schema. */
type Guarded<Sig> = Sig extends AnySignature ? keyof Outputs<Sig> : never;

type EachGeneric<Of> = Of extends unknown ? GenericCallOf<Of> : never;

/**
 * The argument list as `Choose` gets to see it. Without schemas or type parameters, the shape of a call alone picks the
 * function. The positionals are then replaced by `never`, and `Exact` checks them as they are written. That matters
 * because the type inferred for a value may be refused where the value itself fits: see `Fitted` in `call/declared.ts`.
 */
type Seen<
  Fns extends readonly SignedFunction[],
  Passed extends unknown[],
  Fixed,
  Given,
  Blanks = KeywordsAlone<Given>,
> = [
  Guarded<Fns[number]['signature']> | EachGeneric<Fns[number]>,
  IsSettled<Chosen<Outcome<Fns, Passed, Fixed, Blanks>>[1], Given>,
] extends [never, true]
  ? Blanks
  : Given;

/**
 * The checks that the rungs of `base/ladder.ts` use. If a union of lists is spread into the call, `Given` is one member
 * and `Whole` is all of them.
 */
interface OverloadLadder<Fns extends readonly SignedFunction[], Passed extends unknown[], Fixed, Given, Whole> {
  hints: OverloadHints<Remainders<Fns[number]['signature'], Passed, Fixed>>;
  /** The list that holds the positionals to the types of the function that the call picks. */
  exact: Exact<
    Remainders<Chosen<Outcome<Fns, Passed, Fixed, Seen<Fns, Passed, Fixed, Given>>>[1], Passed, Fixed>,
    Given
  >;
  accepted: Verdict<Extract<Outcome<Fns, Passed, Fixed, Seen<Fns, Passed, Fixed, Whole>>, CallError>, this['exact']>;
  explained: Verdict<Extract<Outcome<Fns, Passed, Fixed, Whole>, CallError>, this['exact']>;
}

/** Tells a `kw()` among the arguments which keywords the overloaded functions take. */
export type OverloadedHints<Fns extends readonly SignedFunction[], Passed extends unknown[], Fixed, Given> = [
  Given,
] extends [never]
  ? OverloadHints<Remainders<Fns[number]['signature'], Passed, Fixed>>
  : never;

/** The arguments of a call of what `overload()` returns. */
export type OverloadedArguments<
  Fns extends readonly SignedFunction[],
  Passed extends unknown[],
  Fixed,
  Given,
  Stage extends 'early' | 'open' | 'last',
  Whole = Given,
> = Given extends unknown
  ? Rung<
      Given,
      Stage,
      OverloadLadder<Fns, Passed, Fixed, Given, Whole>,
      Stage extends 'last'
        ? SafeLists<Fns, Passed, Fixed, Lists<Remainders<Fns[number]['signature'], Passed, Fixed>>> | [never]
        : never
    >
  : never;

/** The results of the functions that may run. */
export type OverloadedResult<
  Fns extends readonly SignedFunction[],
  Passed extends unknown[],
  Fixed,
  Given,
> = object extends Given
  ? ResultOf<Fns[number]>
  : IsNever<Chosen<Outcome<Fns, Passed, Fixed, Seen<Fns, Passed, Fixed, Given>>>> extends true
    ? ResultOf<Fns[number]>
    : Chosen<Outcome<Fns, Passed, Fixed, Seen<Fns, Passed, Fixed, Given>>>[0];

/** What `overload()` returns. `partial` may have fixed the positionals `Passed` and the keywords `Fixed`. */
export interface Overloaded<Fns extends readonly SignedFunction[], Passed extends unknown[] = [], Fixed = {}> {
  // These are the four rungs of `base/ladder.ts`.
  <Given extends object = { pending: true }>(
    this: Receivers<Fns>,
    ...args: OverloadedArguments<Fns, Passed, Fixed, Given, 'early'> | OverloadedHints<Fns, Passed, Fixed, Given>
  ): OverloadedResult<Fns, Passed, Fixed, Given>;
  <Given extends object = { pending: true }>(
    this: Receivers<Fns>,
    ...args: OverloadedArguments<Fns, Passed, Fixed, Given, 'open'> | OverloadedHints<Fns, Passed, Fixed, Given>
  ): OverloadedResult<Fns, Passed, Fixed, Given>;
  <Given extends object>(
    this: Receivers<Fns>,
    ...args: OverloadedArguments<Fns, Passed, Fixed, Given, 'last'>
  ): OverloadedResult<Fns, Passed, Fixed, Given>;
  <Given extends object>(
    this: Receivers<Fns>,
    ...args: OverloadedArguments<Fns, Passed, Fixed, Given, 'last'>
  ): OverloadedResult<Fns, Passed, Fixed, Given>;
  readonly '~overloads': [Fns, Passed, Fixed];
}

export type OverloadParts<Of> = Extract<
  NonNullable<Of['~overloads' & keyof Of]>,
  [readonly SignedFunction[], unknown[], unknown]
>;
