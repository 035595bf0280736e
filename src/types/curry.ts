import type { Arguments, Lists } from './arguments.js';
import type { CallFault, Case, Cases, DealOf, Spread, Step, Unfilled } from './binder.js';
import type { InPlace, Showing } from './context.js';
import type { Pending } from './def.js';
import type { CallError, RestParameter, Verdict } from './errors.js';
import type { MultipleFault } from './faults.js';
import type { Anything, IsNever, Or } from './helpers.js';
import type { CertainKeys, KeysOf, Marker } from './keywords.js';
import type { LayoutOf } from './layout.js';
import type { Partial } from './partial.js';
import type { AnySignature } from './signature.js';

/** The whole call so far. Earlier values have been checked, and stand as `never`. */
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

type StepFault<Sig extends AnySignature, Whole, Steps> =
  Whole extends Case<infer Args extends unknown[], infer Kwargs>
    ? IsComplete<Sig, Args, Kwargs> extends true
      ? CallFault<Sig, Args, Kwargs, Steps | 'absent'>
      : Or<
          CallFault<Sig, Args, Kwargs, Steps>,
          [Args['length'], KeysOf<Kwargs>] extends [Required<Args>['length'], CertainKeys<Kwargs>]
            ? number extends Args['length'] | (string extends keyof Kwargs ? number : never)
              ? Unclear
              : never
            : Unclear
        >
    : Whole;

type Next<Sig extends AnySignature, Result, This, Whole> = string extends Sig['text']
  ? unknown
  : Whole extends Case<infer Args extends unknown[], infer Kwargs>
    ? IsComplete<Sig, Args, Kwargs> extends true
      ? Result
      : Curried<Sig, Result, This, Spread<Args, never>, KeysOf<Kwargs>>
    : never;

/** The lists that may come next, by the types of their values. */
type Continuing<Sig extends AnySignature, Passed> =
  Partial<Sig, Passed> extends infer Left extends AnySignature ? Lists<Left, 'early'> : never;

/** The lists that run the function, for when a step is passed on as a callback. */
type Finishing<Sig extends AnySignature, Passed extends unknown[], Named extends string> =
  Partial<Sig, Passed, Record<Named, never>> extends infer Left extends AnySignature
    ? NotNaming<Arguments<Left>, Named> | [never, never]
    : never;

type NotNaming<List, Named> = List extends [...unknown[], Marker<infer Values>]
  ? IsNever<keyof Values & Named> extends true
    ? List
    : never
  : Extract<List, unknown[]>;

type CheckedStep<
  Sig extends AnySignature,
  Given,
  Passed extends unknown[],
  Named extends string,
  Steps extends Step,
  Accepted,
> = string extends Sig['text']
  ? Accepted
  : Verdict<StepFault<Sig, SoFar<Cases<Given, {}>, Passed, Named>, Steps>, Accepted>;

interface Collecting<Sig extends AnySignature, Result, This, Passed extends unknown[], Named extends string> {
  // Checks the values by assignability, which a value of a generic type can pass, and the rest with the binder.
  <Given extends object = Pending>(
    this: This,
    ...args: RestParameter<
      Given,
      Continuing<Sig, Passed> & { '~pending': true },
      Pending extends Given
        ? Continuing<Sig, Passed> | Anything[]
        : CheckedStep<Sig, Given, Passed, Named, never, Continuing<Sig, Passed> | (Given extends never ? Given : never)>
    >
  ): Next<Sig, Result, This, SoFar<Cases<Given, {}>, Passed, Named>>;
  <Given extends object>(
    this: This,
    ...args: RestParameter<Given, Finishing<Sig, Passed, Named>, CheckedStep<Sig, Given, Passed, Named, 'types', Given>>
  ): object extends Given ? Result : Next<Sig, Result, This, SoFar<Cases<Given, {}>, Passed, Named>>;
}

/** A function that collects arguments. So far it has the positionals `Passed` and the keywords `Named`. */
export interface Curried<
  Sig extends AnySignature,
  Result,
  This = unknown,
  Passed extends unknown[] = [],
  Named extends string = never,
>
  extends Showing<InPlace<Continuing<Sig, Passed>, unknown, Named>>, Collecting<Sig, Result, This, Passed, Named> {}
