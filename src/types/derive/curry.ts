import type { Arguments } from '../call/arguments.js';
import type { CallFault, Case, Cases, DealOf, Spread, Unfilled } from '../call/binder.js';
import type { Inferring, IsPending, NoList, Showing } from '../base/context.js';
import type { CallError, RestParameter, Verdict } from '../base/errors.js';
import type { MultipleFault } from '../call/faults.js';
import type { Anything, IsNever, IsUnion, Or } from '../base/helpers.js';
import type { Hints } from '../call/hints.js';
import type { CertainKeys, KeysOf, Marker } from '../call/keywords.js';
import type { LayoutOf } from '../signature/layout.js';
import type { Partial } from './partial/partial.js';
import type { AnySignature } from '../signature/signature.js';
import type { Surplus, Unsure } from '../signature/views.js';
import type { Unchecked, Wanted } from '../call/wanted.js';

/** The whole call so far. Earlier values have been checked, and mostly stand as `never`. */
type SoFar<Each, Passed extends unknown[], Named extends string> =
  Each extends Case<infer Args extends unknown[], infer Kwargs>
    ? IsNever<KeysOf<Kwargs> & Named> extends true
      ? Case<[...Passed, ...Args], Record<Named, never> & Kwargs>
      : MultipleFault<KeysOf<Kwargs> & Named>
    : Each;

type IsComplete<Sig extends AnySignature, Args extends unknown[], Kwargs> = IsNever<
  Unfilled<LayoutOf<Sig['text']>, DealOf<Sig, Args>, Kwargs>
>;

type Unclear = CallError<'invalid-input', 'these arguments leave it unknown whether the function runs now'>;

/** The required parameters that may be open, in the types, while at run time a `partial` may have fixed them all. */
type IsUnsure<Sig extends AnySignature, Args extends unknown[], Kwargs> = IsNever<
  Exclude<Unfilled<LayoutOf<Sig['text']>, DealOf<Sig, Args>, Kwargs>, Unsure<Sig>>
>;

type IsVague<Args extends unknown[], Kwargs> = [Args['length'], KeysOf<Kwargs>] extends [
  Required<Args>['length'],
  CertainKeys<Kwargs>,
]
  ? number extends Args['length'] | (string extends keyof Kwargs ? number : never)
    ? true
    : false
  : true;

type CaseFault<Sig extends AnySignature, Whole> =
  Whole extends Case<infer Args extends unknown[], infer Kwargs>
    ? IsComplete<Sig, Args, Kwargs> extends true
      ? CallFault<Sig, Args, Kwargs>
      : Or<
          CallFault<Sig, Args, Kwargs, 'types'>,
          true extends IsVague<Args, Kwargs> | IsUnsure<Sig, Args, Kwargs> ? Unclear : never
        >
    : Whole;

type StepFault<Sig extends AnySignature, Given, Passed extends unknown[], Named extends string> = Sig extends unknown
  ? string extends Sig['text']
    ? never
    : CaseFault<Sig, SoFar<Cases<Given, {}>, Passed, Named>>
  : never;

/** Earlier values matter later only if they choose among the lists of a `*args`. */
type Remembered<Sig extends AnySignature, Args extends unknown[]> =
  IsUnion<Surplus<Sig>> extends true ? Args : Spread<Args, never>;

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
  Named extends string,
  Given,
> = object extends Given ? Result : Next<Sig, Result, This, SoFar<Cases<Given, {}>, Passed, Named>>;

type Left<Sig extends AnySignature, Passed> = Extract<Partial<Sig, Passed>, AnySignature>;

/** The lists that run the function, for when a step is passed on as a callback. */
type Finishing<Sig extends AnySignature, Passed extends unknown[], Named extends string> = [
  Partial<Sig, Passed, Record<Named, never>>,
] extends [infer Open extends AnySignature]
  ? NotNaming<Arguments<Open>, Named> | [never, never]
  : never;

type NotNaming<List, Named> = List extends [...unknown[], Marker<infer Values>]
  ? IsNever<keyof Values & Named> extends true
    ? List
    : never
  : Extract<List, unknown[]>;

type Checked<Sig extends AnySignature, Passed extends unknown[], Named extends string, Given, Seen> = Verdict<
  StepFault<Sig, Seen, Passed, Named>,
  Wanted<Left<Sig, Passed>, Given>
>;

interface Stages<Sig extends AnySignature, Passed extends unknown[], Named extends string, Given> {
  early: IsPending<Given> extends true
    ? Hints<Left<Sig, Passed>, Named> | Anything[]
    : Checked<Sig, Passed, Named, Given, Unchecked<Left<Sig, Passed>, Given>>;
  last: Checked<Sig, Passed, Named, Given, Given>;
}

/** The arguments of a step. */
export type CurriedArguments<
  Sig extends AnySignature,
  Passed extends unknown[],
  Named extends string,
  Given,
  Stage extends 'early' | 'last',
> = RestParameter<
  Given,
  Stage extends 'last' ? Finishing<Sig, Passed, Named> : NoList,
  Stages<Sig, Passed, Named, Given>[Stage],
  Inferring<Given>
>;

interface Collecting<Sig extends AnySignature, Result, This, Passed extends unknown[], Named extends string> {
  <Given extends object = { pending: true }>(
    this: This,
    ...args: CurriedArguments<Sig, Passed, Named, Given, 'early'>
  ): CurriedResult<Sig, Result, This, Passed, Named, Given>;
  <Given extends object>(
    this: This,
    ...args: CurriedArguments<Sig, Passed, Named, Given, 'last'>
  ): CurriedResult<Sig, Result, This, Passed, Named, Given>;
}

/** A function that collects arguments. So far it has the positionals `Passed` and the keywords `Named`. */
export interface Curried<
  Sig extends AnySignature,
  Result,
  This = unknown,
  Passed extends unknown[] = [],
  Named extends string = never,
>
  extends Showing<Hints<Left<Sig, Passed>, Named>>, Collecting<Sig, Result, This, Passed, Named> {}
