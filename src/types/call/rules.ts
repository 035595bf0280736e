// The rules that a direct call passes to a `kw()` at one of its positions, and the type that its object then has to
// fit.
//
// The rules travel in the contextual type of the `kw()`, as a `RulesHint`. For `a, b?, *, c` and a `kw()` in the second
// position, `a` is closed, `b` and `c` are open, and `c` is needed. Under strict rules, `kw()` reports mistakes itself,
// on the key. Under other rules it leaves most of them to the outer call.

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

/** The keywords that no positional has `Filled`, with their types. The named keys of a `**rest` are among them. */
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

/** The shape of all rules: see `Rules`. Those that are not strict lack the optional members. */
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
  /** What the object has to fit if all its keys are among `names`. */
  readonly open: Values;
  /**
   * `open` with the index signatures of `**rest`. It is only a contextual type, since a named keyword need not fit
   * them.
   */
  readonly declared: By['parsed']['varKeyword'] extends never ? Values : Values & Rest<By>;
  /** The type that the call expects from a `kw()` in this position. */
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

/**
 * The "stray" keys among `Names`: those that the rules `Of` do not take, because they are unknown or already filled.
 */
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
 * Gives each stray key its error message as its type, so that the compiler prints the message on that key. A value of
 * type `any` would fit the message. So such a key is left out, which makes it an excess property, and each message is
 * also a required key, so that it shows in the type that the compiler prints for that error.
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

/** The types for the keys `Others`, which are not among the open names: each goes to `**rest`, or is a stray. */
export type OtherValues<Of extends AnyRules, Others, Given, Strays = StrayNames<Of, Others>> = ([Strays] extends [never]
  ? unknown
  : Refusals<Of, Strays, Given>) & {
  [Name in Exclude<Others, Strays> & PropertyKey]: Get<Of['rest'], Name, unknown>;
} & KeywordValues;

// The binder reads `Names` only if the call is refused or has a spread: see `CheckedCase`.
/** Marks the result of a `kw()` that has checked the keys `Names` itself. */
export interface CheckedKeywords<Names> {
  readonly '~checked': Names;
}

/** `Names`, or `unknown` if `kw()` has reported a stray key, which tells the binder to add no second error. */
export type Unreported<Of extends AnyRules, Names> =
  Undivided<Names> extends Of['names'] ? Names : [StrayNames<Of, Names>] extends [never] ? Names : unknown;
