// What `overload()` returns. A `partial` of it keeps the fixed arguments, and each call is judged together with them.

import type { CallError, Verdict } from '../../base/errors.js';
import type { ResultOf, ThisOf } from '../../base/functions.js';
import type { Defined, IsNever } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { Flat, Get, Without } from '../../base/objects.js';
import type { AnyValue, Inferring, IsPending, RestParameter } from '../../base/quirks.js';
import type { Lists } from '../../call/arguments.js';
import type { Case, Cases } from '../../call/binder.js';
import type { ArgumentHints, Hints } from '../../call/hints.js';
import type { Fill, HolesAmong } from '../../call/placeholder.js';
import type { Exact } from '../../call/wanted.js';
import type { SignedFunction } from '../../function/def.js';
import type { AnySignature } from '../../signature/traits.js';
import type { Partial } from '../partial/signed.js';
import type { Choose } from './choose.js';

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

/** The arguments of a call of what `overload()` returns. */
export type OverloadedArguments<
  Fns extends readonly SignedFunction[],
  Passed extends unknown[],
  Fixed,
  Given,
  Stage extends 'early' | 'last',
  Whole = Given,
> = Given extends unknown
  ? RestParameter<
      Given,
      Stage extends 'last'
        ? SafeLists<Fns, Passed, Fixed, Lists<Remainders<Fns[number]['signature'], Passed, Fixed>>> | [never]
        : Inferring,
      {
        check: IsPending<Given> extends true
          ? Hints<Remainders<Fns[number]['signature'], Passed, Fixed>> | AnyValue[]
          : Verdict<
              Extract<Outcome<Fns, Passed, Fixed, Whole>, CallError>,
              Exact<Remainders<Chosen<Outcome<Fns, Passed, Fixed, Given>>[1], Passed, Fixed>, Given>
            >;
      },
      'check'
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
  : IsNever<Chosen<Outcome<Fns, Passed, Fixed, Given>>> extends true
    ? ResultOf<Fns[number]>
    : Chosen<Outcome<Fns, Passed, Fixed, Given>>[0];

/** What `overload()` returns. `partial` may have fixed the positionals `Passed` and the keywords `Fixed`. */
export interface Overloaded<Fns extends readonly SignedFunction[], Passed extends unknown[] = [], Fixed = {}> {
  <Given extends object = { pending: true }>(
    this: Receivers<Fns>,
    ...args:
      | OverloadedArguments<Fns, Passed, Fixed, Given, 'early'>
      | ArgumentHints<Remainders<Fns[number]['signature'], Passed, Fixed>, Given>
  ): OverloadedResult<Fns, Passed, Fixed, Given>;
  // Two are padding: see `NoList`.
  <Given extends object>(
    this: Receivers<Fns>,
    ...args: OverloadedArguments<Fns, Passed, Fixed, Given, 'last'>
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
