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
import type { Tail } from '../../base/lists.js';
import type { IsNever, ResultOf, ThisOf } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { Case, Cases } from '../../binder/binder.js';
import type { HolesAmong } from '../../binder/placeholder.js';
import type { Exact, KeywordsAlone, WantedSuffices } from '../../binder/values.js';
import type { Unmatched } from '../../compiler/inference.js';
import type { Rung, Stage } from '../../compiler/ladder.js';
import type { Joined, Remainders } from '../../derive/fix.js';
import type { SignedFunction } from '../../function/fn.js';
import type { GenericCallOf } from '../../generic/function.js';
import type { AnyHint, Hinted, Hints } from '../../kw/hints.js';
import type { Lists } from '../../lists/arguments.js';
import type { Layout, LayoutOf } from '../../signature/layout.js';
import type { AnySignature, Outputs } from '../../signature/traits.js';
import type { SchemaCheck } from '../../signature/unchecked.js';
import type { Choose } from './choose.js';

type EachChoice<Fns, Each> =
  Each extends Case<infer Args extends unknown[], infer Kwargs>
    ? IsNever<HolesAmong<Args>> extends true
      ? Choose<Fns, Args, Kwargs>
      : CallError<'missing-argument', Say.UnfilledHole>
    : Each;

type Outcome<Fns, Passed extends unknown[], Fixed, Given> = EachChoice<Fns, Joined<Passed, Fixed, Cases<Given, {}>>>;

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
 * because the type inferred for a value may be refused where the value itself fits: see `Fitted` in `kw/rules.ts`.
 */
type Seen<
  Fns extends readonly SignedFunction[],
  Passed extends unknown[],
  Fixed,
  Given,
  Blanks = KeywordsAlone<Given>,
> = [
  Guarded<Fns[number]['signature']> | EachGeneric<Fns[number]>,
  WantedSuffices<Chosen<Outcome<Fns, Passed, Fixed, Blanks>>[1], Given>,
] extends [never, true]
  ? Blanks
  : Given;

/**
 * The checks that the rungs of `compiler/ladder.ts` use. If a union of lists is spread into the call, `Given` is one
 * member and `Whole` is all of them.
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
  At extends Stage,
  Whole = Given,
> = Given extends unknown
  ? Rung<
      Given,
      At,
      OverloadLadder<Fns, Passed, Fixed, Given, Whole>,
      At extends 'last'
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
export interface Overloaded<
  Fns extends readonly SignedFunction[],
  Passed extends unknown[] = [],
  Fixed = {},
> extends SchemaCheck<Remainders<Fns[number]['signature'], Passed, Fixed>> {
  // These are the four rungs of `compiler/ladder.ts`.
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

// `OverloadHints` merges the contextual types of several signatures into one list.
//
// For the signatures `a` and `a, b`, the second position has a bare `Hint` from the first, and `B | (B & Hint)` from
// the second. An argument whose type is inferred from its context, such as a call of a generic function, would take the
// bare `Hint` for a possible type, and then fit no overload. So the bare hint is intersected with `B` too.

/** The members of a contextual type that are bare hints, not intersected with a parameter's type. */
type Lone<Element> = Element extends Unmatched
  ? keyof Element extends keyof AnyHint | '~values' | '~rules'
    ? Element
    : never
  : never;

/** The other members: parameter types, with or without a hint. */
type Attached<Element> = Element extends unknown ? ([Lone<Element>] extends [never] ? Element : never) : never;

/** The contextual type of one position, with each bare hint intersected with the parameter types, if there are any. */
type Pooling<Element, Values = Exclude<Element, Unmatched>> = [Values] extends [never]
  ? Element
  : Attached<Element> | Hinted<Values, Lone<Element>>;

/** Turns a union of lists into one list, a position a step. `Done` has the positions that are merged so far. */
type Aligned<Lists, Done extends unknown[] = []> = [Lists] extends [unknown[]]
  ? [Extract<Lists, [unknown, ...unknown[]]>] extends [never]
    ? [...Done, ...Lists]
    : Aligned<Tail<Lists>, [...Done, Pooling<Lists[0]>]>
  : never;

type OverloadHints<Sigs> = Aligned<Hints<Sigs>>;

/** Whether every call of `Later` has more positionals than `Earlier` takes. */
type NeedsMore<Earlier extends Layout, Later extends Layout> = [
  IsNever<Earlier['varPositional']>,
  `${Earlier['positional']['length']}`,
  Later['positionalOnly'][Earlier['positional']['length']] & Later['optional'],
] extends [true, keyof Later['positionalOnly'], never]
  ? true
  : false;

type FirstLayout<Fns> = Fns extends readonly [infer Of extends SignedFunction, ...unknown[]]
  ? LayoutOf<Of['signature']['~text']>
  : never;

/**
 * The generic call signatures of the functions, intersected in `Calls`. The compiler tries them before `Overloaded`, so
 * a call keeps its type parameters. That is sound only if the number of positionals alone picks the function, as it
 * does for Python's `max`. Otherwise one function's signature could accept a call that runs another function. In that
 * case, or if some function is not generic, this is `unknown` and adds nothing.
 */
type GenericOverloads<Fns, Calls = unknown> = Fns extends readonly [infer Of, ...infer Later]
  ? [GenericCallOf<Of>] extends [never]
    ? unknown
    : Later extends []
      ? Calls & GenericCallOf<Of>
      : NeedsMore<FirstLayout<Fns>, FirstLayout<Later>> extends true
        ? GenericOverloads<Later, Calls & GenericCallOf<Of>>
        : unknown
  : unknown;

/**
 * Calls the first function whose signature and schemas accept the call.
 *
 * @example
 * const size = overload(def('side', () => 'square'), def('width, height', () => 'rectangle'));
 */
export declare function overload<Fns extends readonly [SignedFunction, ...SignedFunction[]]>(
  ...fns: Fns
): GenericOverloads<Fns> & Overloaded<Fns>;
