// The strict rules that a function with a signature gives to a `kw()` in each of its positions: see `kw/rules.ts`.
//
// For `a, b?, *, c` and a `kw()` in the second position, `a` is closed, `b` and `c` are open, and `c` is needed.

import type { Flat, IndexSignatures, NamedProperties, RequiredKeys, Without } from '../base/objects.js';
import type { AnyHint } from '../kw/hints.js';
import type { Keywords } from '../kw/marker.js';
import type { NoRules } from '../kw/rules.js';
import type { AnyPlan, Arguments, Ending, ListPlan, ListsOf } from '../lists/arguments.js';
import type { OpenValues } from '../lists/ending.js';
import type { LayoutOf } from '../signature/layout.js';
import type { ParsedAs } from '../signature/parse.js';
import type { AnySignature, Input, Supplied, Taken, Varying } from '../signature/traits.js';
import type { Allowed, RestType } from '../signature/views.js';

export interface AnyCallee {
  readonly plan: AnyPlan;
  /** For each position, the names that are filled before it. */
  readonly filled: unknown[];
  readonly flags: unknown;
  readonly isStrict: unknown;
}

/**
 * How a callee's rules may differ from those of an `Fn`.
 * - `reportsMissing`: the callee has no overload that explains a bad call, so `kw()` reports a missing keyword itself.
 * - `markerFitsAnyCall`: the overload that takes the call does not know all the keywords, so it must take the word of
 *   `kw()` for them.
 */
type CalleeFlag = 'reportsMissing' | 'markerFitsAnyCall';

export type NoLaterOverloads = (...args: never) => void;

/**
 * The function that is called. `Self` is its type, if a user can add overloads to that by an intersection. Its rules
 * are strict, except in two cases:
 *
 * - `Self` has later overloads that take more, as `Fn<A, R> & Fn<B, R>` has. A `kw()` is resolved only once, so it
 *   would refuse keywords that are meant for a later one.
 * - A parameter has a name that objects inherit, such as `toString`. `kw()` would take the inherited method for a wrong
 *   value.
 *
 * This is an interface so that `isStrict` is evaluated only when a `kw()` reads it. It depends on the parameters of
 * `Self`, so evaluating it as part of those parameters would be circular.
 */
export interface Callee<Sig extends AnySignature, Flags extends CalleeFlag, Self = NoLaterOverloads> {
  readonly plan: ListPlan<Sig, ParsedAs<Sig['~text']>, 'guarded'>;
  readonly filled: ListsOf<Sig, 'reportsMissing' extends Flags ? 'declared' : 'guarded'>['filled'];
  readonly flags: Flags;
  readonly isStrict: this['plan']['inherits'] extends never
    ? 'reportsMissing' extends Flags
      ? true
      : EndsIn<Self, Arguments<Sig>>
    : false;
}

/** Whether the last overload of `Self` takes nothing but `Lists`. */
type EndsIn<Self, Lists> = Self extends (...args: infer Last) => unknown
  ? Last[] extends Lists[]
    ? true
    : false
  : false;

/** The keywords that no positional has `Filled`, with their types. The named keys of a `**rest` are among them. */
type OpenKeywords<By extends AnyPlan, Filled, Types = By['named']> = By['extras'] extends never
  ? OpenValues<Types, Exclude<keyof Types, Filled>>
  : WithAllowed<By['signature'], OpenValues<Types, Exclude<keyof Types, Filled>>> &
      NamedProperties<RestType<By['signature']>>;

type WithAllowed<Sig extends AnySignature, Values> = 'alternatives' extends keyof Sig['~traits']
  ? Flat<Without<Values, Varying<Sig>> & Allowed<Sig>>
  : Values & Allowed<Sig>;

type Rest<By extends AnyPlan> = By['parsed']['varKeyword'] extends never
  ? {}
  : IndexSignatures<RestType<By['signature']>>;

/** The rules for a `kw()` that follows the positionals `Filled`. `Values` are the keywords that are open there. */
interface StrictRules<By extends AnyPlan, Flags, Filled, Values> {
  readonly isStrict: true;
  readonly declared: By['parsed']['varKeyword'] extends never ? Values : Values & Rest<By>;
  readonly names: keyof Values;
  readonly open: Values;
  readonly marker: 'markerFitsAnyCall' extends Flags ? Keywords<never> : Ending<By, Filled>;
  readonly reportsMissing: 'reportsMissing' extends Flags ? true : false;
  readonly needed: RequiredKeys<Pick<Values, keyof Values>>;
  readonly closed: Exclude<Filled, By['parsed']['unnamed']> | Taken<By['signature']>;
  readonly supplied: Supplied<By['signature']>;
  readonly positionalOnly: LayoutOf<By['text']>['positionalOnly'];
  readonly rest: Rest<By>;
  readonly keylessRest: keyof Input<By['signature'], By['parsed']['varKeyword']> extends never
    ? By['parsed']['varKeyword']
    : false;
}

type RulesAt<
  Of extends AnyCallee,
  Index,
  By extends AnyPlan = Of['plan'],
  Filled = Index extends keyof Of['filled'] ? Of['filled'][Index] : Of['filled'][number],
> = StrictRules<By, Of['flags'], Filled, OpenKeywords<By, Filled>>;

/**
 * The hint for the position `Index` of a callee. Without `in out`, the compiler would compare two hints by their rules
 * while it is still putting together the overloads of `Fn<A, R> & Fn<B, R>`, which those rules ask for.
 */
export interface RulesHint<in out Of extends AnyCallee, in out Index> extends AnyHint {
  readonly '~values': RulesAt<Of, Index>['declared'];
  readonly '~rules': Of['isStrict'] extends true ? RulesAt<Of, Index> : NoRules<false>;
}
