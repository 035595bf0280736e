import type { CallError, Verdict } from '../base/errors.js';
import type { IsNever, IsUnion, Or } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Rung } from '../base/ladder.js';
import type { Arguments } from '../call/arguments.js';
import type { CallFault, Case, Cases, DealOf, Unfilled } from '../call/binder.js';
import type { MultipleFault } from '../call/faults.js';
import type { ArgumentHints, Hints } from '../call/hints.js';
import type { CertainKeys, KeysOf, Marker } from '../call/keywords.js';
import type { Blanked, Fill, HolesAmong, Placeholder, StrayHoleFault } from '../call/placeholder.js';
import type { Unchecked, Wanted } from '../call/wanted.js';
import type { LayoutOf } from '../signature/layout.js';
import type { AnySignature, Unsure } from '../signature/traits.js';
import type { Surplus } from '../signature/views.js';
import type { Partial } from './partial/signed.js';

/** The whole call so far. Earlier values have been checked, and mostly stand as `never`. */
type SoFar<Each, Passed extends unknown[], Keys extends string> =
  Each extends Case<infer Args extends unknown[], infer Kwargs>
    ? IsNever<KeysOf<Kwargs> & Keys> extends true
      ? Or<StrayHoleFault<Args, Kwargs>, Case<Fill<Passed, Args>, Record<Keys, never> & Kwargs>>
      : MultipleFault<KeysOf<Kwargs> & Keys>
    : Each;

type IsComplete<Sig extends AnySignature, Args extends unknown[], Kwargs> = IsNever<
  Unfilled<LayoutOf<Sig['text']>, DealOf<Sig, Args>, Kwargs> | HolesAmong<Args>
>;

type Unclear = CallError<'invalid-input', Say.MayRunNow>;

/** The required parameters that may be open, in the types, while at run time a `partial` may have fixed them all. */
type IsUnsure<Sig extends AnySignature, Args extends unknown[], Kwargs> = IsNever<
  Exclude<Unfilled<LayoutOf<Sig['text']>, DealOf<Sig, Args>, Kwargs>, Unsure<Sig>> | HolesAmong<Args>
>;

type IsVague<Args extends unknown[], Kwargs> = [Args['length'], KeysOf<Kwargs>] extends [
  Required<Args>['length'],
  CertainKeys<Kwargs>,
]
  ? number extends Args['length'] | (string extends keyof Kwargs ? number : never)
    ? true
    : false
  : true;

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
  ? string extends Sig['text']
    ? never
    : 'alternatives' extends keyof Sig['~traits']
      ? CallError<'invalid-input', Say.UnionIn<'curry()'>>
      : SoFarFault<Sig, SoFar<Cases<Given, {}>, Passed, Keys>>
  : never;

/** Earlier values matter later only if they choose among the lists of a `*args`. */
type Remembered<Sig extends AnySignature, Args extends unknown[]> =
  IsUnion<Surplus<Sig>> extends true
    ? Args
    : { [Index in keyof Args]: Index extends HolesAmong<Args> ? Placeholder : never };

type Next<Sig extends AnySignature, Result, This, Whole, All extends AnySignature = Sig> = Sig extends unknown
  ? string extends Sig['text']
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

type Left<Sig extends AnySignature, Passed> = Extract<Partial<Sig, Passed>, AnySignature>;

/** The lists that run the function, for when a step is passed on as a callback. */
type Finishing<Sig extends AnySignature, Passed extends unknown[], Keys extends string> = [
  Partial<Sig, Passed, Record<Keys, never>>,
] extends [infer Open extends AnySignature]
  ? NotNaming<Arguments<Open>, Keys> | [never, never]
  : never;

type NotNaming<List, Keys> = List extends [...unknown[], Marker<infer Values>]
  ? IsNever<KeysOf<Values> & Keys> extends true
    ? List
    : never
  : Extract<List, unknown[]>;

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
  Stage extends 'early' | 'open' | 'last',
  Whole = Given,
> = Given extends unknown
  ? Rung<
      Given,
      Stage,
      StepLadder<Sig, Passed, Keys, Whole>,
      Stage extends 'last' ? Finishing<Sig, Passed, Keys> : never
    >
  : never;

/** A function that collects arguments. So far it has the positionals `Passed` and the keywords `Keys`. */
export interface Curried<
  Sig extends AnySignature,
  Result,
  This = unknown,
  Passed extends unknown[] = [],
  Keys extends string = never,
> {
  // These are the four rungs of `base/ladder.ts`.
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
