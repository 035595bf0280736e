// What a direct call tells the `kw()` at one of its positions, and the type that the object then has to fit.

import type { Keep } from '../base/lists.js';
import type { IsAny } from '../base/logic.js';
import type {
  Flat,
  Get,
  IndexSignatures,
  KeywordValues,
  NamedProperties,
  RequiredKeys,
  Without,
} from '../base/objects.js';
import type { Undivided } from '../base/quirks.js';
import type { LayoutOf } from '../signature/layout.js';
import type { AnySignature, Taken, Varying } from '../signature/traits.js';
import type { RestType } from '../signature/views.js';
import type { Allowed } from './alternatives.js';
import type { OpenValues } from './ending.js';
import type { MultipleFault, UnexpectedFault } from './faults.js';
import type { AnyHint } from './hints.js';
import type { AnyPlan, Ending } from './plan.js';

/** The keywords that have a name of their own and are still open. */
type OpenKeywords<By extends AnyPlan, Filled, Types = By['named']> = By['extras'] extends never
  ? OpenValues<Types, Exclude<keyof Types, Filled>>
  : WithAllowed<By['signature'], OpenValues<Types, Exclude<keyof Types, Filled>>> &
      NamedProperties<RestType<By['signature']>>;

type WithAllowed<Sig extends AnySignature, Values> = 'alternatives' extends keyof Sig['~traits']
  ? Flat<Without<Values, Varying<Sig>> & Allowed<Sig>>
  : Values;

type Rest<By extends AnyPlan> = By['parsed']['varKeyword'] extends never
  ? {}
  : IndexSignatures<RestType<By['signature']>>;

/** Rules that are not strict have only the required members. */
export interface AnyRules {
  readonly isStrict: unknown;
  readonly names: unknown;
  readonly open: unknown;
  readonly declared: unknown;
  readonly marker: unknown;
  readonly mode?: unknown;
  readonly rest?: unknown;
  readonly needed?: unknown;
  readonly closed?: unknown;
  readonly positionalOnly?: unknown;
}

/** The rules for a `kw()` that follows the positionals `Filled`. */
interface Rules<By extends AnyPlan, Filled, Values> {
  readonly isStrict: true;
  readonly names: keyof Values;
  /** What the object has to fit, if it has only those names. */
  readonly open: Values;
  /** The same, with the index signatures of a `**rest`. It serves as context only: a named value need not fit those. */
  readonly declared: By['parsed']['varKeyword'] extends never ? Values : Values & Rest<By>;
  /** The marker that the call takes in this place. */
  readonly marker: Ending<By, Filled>;
  readonly mode: By['mode'];
  readonly rest: Rest<By>;
  readonly needed: RequiredKeys<Pick<Values, keyof Values>>;
  /** The names that have a value already. */
  readonly closed: Exclude<Filled, By['parsed']['unnamed']> | Taken<By['signature']>;
  readonly positionalOnly: LayoutOf<By['text']>['positionalOnly'];
}

/** The function that is called. `filled` has the names that are filled before each position. */
export interface AnyCallee {
  readonly plan: AnyPlan;
  readonly filled: unknown[];
  readonly isStrict: unknown;
}

type RulesAt<
  By extends AnyPlan,
  Fills extends unknown[],
  Index,
  Filled = Index extends keyof Fills ? Fills[Index] : Fills[number],
> = Rules<By, Filled, OpenKeywords<By, Filled>>;

/** Carries the rules to `kw()`, in its contextual type. */
export interface RulesHint<Of extends AnyCallee, Index> extends AnyHint {
  readonly '~values': RulesAt<Of['plan'], Of['filled'], Index>['declared'];
  readonly '~rules': Of['isStrict'] extends true ? RulesAt<Of['plan'], Of['filled'], Index> : 'lenient';
}

/** The keys that the call does not take, under the rules `Of`. */
export type StrayNames<Of extends AnyRules, Names> = Names extends Of['names'] | symbol
  ? never
  : Names extends keyof Of['rest']
    ? string extends Names
      ? never
      : Names & Of['closed']
    : Names;

type StrayMessage<Of extends AnyRules, Name, Strays> = (Name extends Of['closed']
  ? MultipleFault<Name>
  : UnexpectedFault<`${Name & (string | number)}`, Keep<Of['positionalOnly'], Strays>>)['message'];

/**
 * Gives each stray key its message for a type, so that the compiler prints it on that key. A value of type `any` would
 * fit that. So its key is left out, which makes it an excess one, and the messages are also required as keys.
 */
type Refusals<Of extends AnyRules, Strays, Given> = {
  [Name in Strays & PropertyKey as StrayMessage<Of, Name, Strays>]: never;
} & {
  [Name in Strays & PropertyKey as IsAny<Get<Given, Name, 0>> extends true ? never : Name]: StrayMessage<
    Of,
    Name,
    Strays
  >;
};

/** The types of the keys `Others`, which are no open names: those that a `**rest` takes, and the strays. */
export type OtherValues<Of extends AnyRules, Others, Given, Strays = StrayNames<Of, Others>> = ([Strays] extends [never]
  ? unknown
  : Refusals<Of, Strays, Given>) & {
  [Name in Exclude<Others, Strays> & PropertyKey]: Get<Of['rest'], Name, unknown>;
} & KeywordValues;

/**
 * Marks what `kw()` returns once it has checked the keys `Names`. The binder needs them only if the call is refused, or
 * has a spread. They are `unknown` if `kw()` has reported one, so that the call adds no second error.
 */
export interface CheckedKeywords<Names> {
  readonly '~checked': Names;
}

export type Unreported<Of extends AnyRules, Names> =
  Undivided<Names> extends Of['names'] ? Names : [StrayNames<Of, Names>] extends [never] ? Names : unknown;
