// What `overload()` returns. A `partial` of it keeps the fixed arguments, and each call is judged together with them.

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

/** The whole call. A fixed keyword gives way to a later one, unless that is `undefined`. */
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

/** The lists that are safe whatever values they hold. */
type SafeLists<Fns, Passed extends unknown[], Fixed, List> = List extends unknown[]
  ? IsNever<Extract<Outcome<Fns, Passed, Fixed, List>, CallError>> extends true
    ? List
    : never
  : never;

type Receivers<Fns, This = unknown> = Fns extends readonly [infer Of, ...infer Later]
  ? Receivers<Later, This & ThisOf<Of>>
  : This;

type Chosen<Found> = Extract<Found, [unknown, AnySignature]>;

type Guarded<Sig> = Sig extends AnySignature ? keyof Outputs<Sig> : never;

type EachGeneric<Of> = Of extends unknown ? GenericCallOf<Of> : never;

/**
 * Without schemas or type parameters, the shape of a call picks the function. Its positionals can then be left to `Exact`, which checks
 * them as they are written. Their inferred types may not fit where they do: see `Fitted`.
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

/** The context of the arguments: see `ArgumentHints`. */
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
