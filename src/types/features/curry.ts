// The types of `curry`. Each step carries the arguments so far in its type: the positionals as the tuple `Passed`, and
// the names of the keywords as the union `Keys`. A step adds its own arguments, `Given`, and has the binder judge the
// sum as one call. Earlier values are checked already, so they stand as `never`, which fits any parameter.
//
// For `w, h, d` and `volume(2)(kw({ d: 4 }))(3)`:
//
//   step            Passed   Keys   the call so far              returns
//   (2)             []       never  [2]                          the next step: `h` and `d` are missing
//   (kw({ d: 4 }))  [never]  never  [never] and { d: 4 }         the next step: `h` is missing
//   (3)             [never]  'd'    [never, 3] and { d: never }  the function's result

import type { CallError, Verdict } from '../base/errors.js';
import type { IsNever, IsUnion, Or, ResultOf, ThisOf } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { CallFault, Case, Cases, DealOf, Unfilled } from '../binder/binder.js';
import type { MultipleFault } from '../binder/faults.js';
import type { Blanked, Fill, HolesAmong, Placeholder, StrayHoleFault } from '../binder/placeholder.js';
import type { Unchecked, Wanted } from '../binder/values.js';
import type { Rung, Stage } from '../compiler/ladder.js';
import type { Partial } from '../derive/fix.js';
import type { SignedFunction } from '../function/fn.js';
import type { ArgumentHints, Hints } from '../kw/hints.js';
import type { CertainKeys, KeysOf, Marker } from '../kw/marker.js';
import type { Arguments } from '../lists/arguments.js';
import type { LayoutOf } from '../signature/layout.js';
import type { AnySignature, Unsure } from '../signature/traits.js';
import type { Surplus } from '../signature/views.js';

/**
 * The arguments of this step, `Each`, joined to the earlier ones. A repeated keyword or a misplaced hole is a fault.
 */
type SoFar<Each, Passed extends unknown[], Keys extends string> =
  Each extends Case<infer Args extends unknown[], infer Kwargs>
    ? IsNever<KeysOf<Kwargs> & Keys> extends true
      ? Or<StrayHoleFault<Args, Kwargs>, Case<Fill<Passed, Args>, Record<Keys, never> & Kwargs>>
      : MultipleFault<KeysOf<Kwargs> & Keys>
    : Each;

/** Whether the function runs now: every required parameter surely has a value, and no hole is open. */
type IsComplete<Sig extends AnySignature, Args extends unknown[], Kwargs> = IsNever<
  Unfilled<LayoutOf<Sig['~text']>, DealOf<Sig, Args>, Kwargs> | HolesAmong<Args>
>;

type Unclear = CallError<'invalid-input', Say.MayRunNow>;

/**
 * Whether all that is still missing are parameters that `partial` may or may not have fixed. The types then cannot tell
 * whether the function runs now.
 */
type IsUnsure<Sig extends AnySignature, Args extends unknown[], Kwargs> = IsNever<
  Exclude<Unfilled<LayoutOf<Sig['~text']>, DealOf<Sig, Args>, Kwargs>, Unsure<Sig>> | HolesAmong<Args>
>;

/** Whether the arguments leave open which parameters they fill: by a spread, an optional key or an index signature. */
type IsVague<Args extends unknown[], Kwargs> = [Args['length'], KeysOf<Kwargs>] extends [
  Required<Args>['length'],
  CertainKeys<Kwargs>,
]
  ? number extends Args['length'] | (string extends keyof Kwargs ? number : never)
    ? true
    : false
  : true;

/**
 * Checks a complete call in full. An incomplete one may lack arguments, but it must be sure to be incomplete, or the
 * step's result could be either a function or the final value.
 */
type SoFarFault<Sig extends AnySignature, Whole> =
  Whole extends Case<infer Args extends unknown[], infer Kwargs>
    ? IsComplete<Sig, Args, Kwargs> extends true
      ? CallFault<Sig, Args, Kwargs>
      : Or<
          CallFault<Sig, Blanked<Args>, Kwargs, 'types'>,
          true extends IsVague<Args, Kwargs> | IsUnsure<Sig, Args, Kwargs> ? Unclear : never
        >
    : Whole;

type StepFault<Sig extends AnySignature, Given, Passed extends unknown[], Keys extends string> = Sig extends unknown
  ? string extends Sig['~text']
    ? never
    : 'alternatives' extends keyof Sig['~traits']
      ? CallError<'invalid-input', Say.UnionIn<'curry()'>>
      : SoFarFault<Sig, SoFar<Cases<Given, {}>, Passed, Keys>>
  : never;

/**
 * The `Passed` of the next step: `never` for each value, and `Placeholder` for each hole. The values' types are kept
 * only if `*args` is typed by a union of lists, where they decide what may follow.
 */
type Remembered<Sig extends AnySignature, Args extends unknown[]> =
  IsUnion<Surplus<Sig>> extends true
    ? Args
    : { [Index in keyof Args]: Index extends HolesAmong<Args> ? Placeholder : never };

/** The `Result` if the call `Whole` is complete, else the next step. `All` keeps a union of signatures undivided. */
type Next<Sig extends AnySignature, Result, This, Whole, All extends AnySignature = Sig> = Sig extends unknown
  ? string extends Sig['~text']
    ? unknown
    : Whole extends Case<infer Args extends unknown[], infer Kwargs>
      ? IsComplete<Sig, Args, Kwargs> extends true
        ? Result
        : Curried<All, Result, This, Remembered<All, Args>, KeysOf<Kwargs>>
      : never
  : never;

/** What a step returns: the function's result, or the next step. */
export type CurriedResult<
  Sig extends AnySignature,
  Result,
  This,
  Passed extends unknown[],
  Keys extends string,
  Given,
> = object extends Given ? Result : Next<Sig, Result, This, SoFar<Cases<Given, {}>, Passed, Keys>>;

/** The signature that is left for the next step, once the positionals `Passed` are fixed. */
type Left<Sig extends AnySignature, Passed> = Extract<Partial<Sig, Passed>, AnySignature>;

/** The argument lists that would run the function. They are the parameters that a step shows as a callback. */
type Finishing<Sig extends AnySignature, Passed extends unknown[], Keys extends string> = [
  Partial<Sig, Passed, Record<Keys, never>>,
] extends [infer Open extends AnySignature]
  ? NotNaming<Arguments<Open>, Keys> | [never, never]
  : never;

/** Drops the lists whose `kw()` gives one of `Keys` again. `partial` would allow that, but `curry` does not. */
type NotNaming<List, Keys> = List extends [...unknown[], Marker<infer Values>]
  ? IsNever<KeysOf<Values> & Keys> extends true
    ? List
    : never
  : Extract<List, unknown[]>;

/** The binder's message for the list `Seen`, or if it has none, the types that the arguments `Given` must have. */
type CheckedStep<Sig extends AnySignature, Passed extends unknown[], Keys extends string, Given, Seen> = Verdict<
  StepFault<Sig, Seen, Passed, Keys>,
  Wanted<Left<Sig, Passed>, Given>
>;

interface StepLadder<Sig extends AnySignature, Passed extends unknown[], Keys extends string, Given> {
  hints: Hints<Left<Sig, Passed>, Keys>;
  accepted: CheckedStep<Sig, Passed, Keys, Given, Unchecked<Left<Sig, Passed>, Given>>;
  explained: CheckedStep<Sig, Passed, Keys, Given, Given>;
}

/** The arguments of a step. */
export type CurriedArguments<
  Sig extends AnySignature,
  Passed extends unknown[],
  Keys extends string,
  Given,
  At extends Stage,
  Whole = Given,
> = Given extends unknown
  ? Rung<Given, At, StepLadder<Sig, Passed, Keys, Whole>, At extends 'last' ? Finishing<Sig, Passed, Keys> : never>
  : never;

/** A function that collects arguments. So far it has the positionals `Passed` and the keywords `Keys`. */
export interface Curried<
  Sig extends AnySignature,
  Result,
  This = unknown,
  Passed extends unknown[] = [],
  Keys extends string = never,
> {
  // These are the four rungs of `compiler/ladder.ts`.
  <Given extends object = { pending: true }>(
    this: This,
    ...args: CurriedArguments<Sig, Passed, Keys, Given, 'early'> | ArgumentHints<Left<Sig, Passed>, Given, Keys>
  ): CurriedResult<Sig, Result, This, Passed, Keys, Given>;
  <Given extends object = { pending: true }>(
    this: This,
    ...args: CurriedArguments<Sig, Passed, Keys, Given, 'open'> | ArgumentHints<Left<Sig, Passed>, Given, Keys>
  ): CurriedResult<Sig, Result, This, Passed, Keys, Given>;
  <Given extends object>(
    this: This,
    ...args: CurriedArguments<Sig, Passed, Keys, Given, 'last'>
  ): CurriedResult<Sig, Result, This, Passed, Keys, Given>;
  <Given extends object>(
    this: This,
    ...args: CurriedArguments<Sig, Passed, Keys, Given, 'last'>
  ): CurriedResult<Sig, Result, This, Passed, Keys, Given>;
}

/**
 * Collects positionals and keywords over several calls, and runs the function once it has every required one.
 *
 * @example
 * const add = def('a, b', ({ a, b }: { a: number; b: number }) => a + b);
 * curry(add)(kw({ b: 2 }))(1);
 */
export declare function curry<Of extends SignedFunction>(fn: Of): Curried<Of['signature'], ResultOf<Of>, ThisOf<Of>>;
