// The parameter types of `bind`, whose `args` and `kwargs` are inferred together as a pair.

import type { Ahead } from '../base/ahead.js';
import type { CallError, Verdict } from '../base/errors.js';
import type { IsAny, IsNever, IsUnion } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { KeywordValues } from '../base/objects.js';
import type { IsPending, Typing } from '../base/ladder.js';
import type { AnyValue, Unmatched } from '../base/quirks.js';
import type { CallFault, Case, Step } from '../call/binder.js';
import type { MisplacedFault } from '../call/faults.js';
import type { Hints } from '../call/hints.js';
import type { MarkersAmong } from '../call/keywords.js';
import type { CallRecord } from '../call/record.js';
import type { Blank, Unchecked, Wanted, WantedKeywords } from '../call/wanted.js';
import type { AnySignature } from '../signature/traits.js';
import type { Bound, KeywordsOf } from '../signature/views.js';
import type { Declares } from './sole.js';

type Pair = readonly [args: readonly unknown[], kwargs?: unknown];

/** A case for each pair that the call may pass. With `undefined` for `kwargs`, the list may end in a marker. */
export type PairCases<Given> = Given extends Pair
  ? EachPair<Given[0], Given extends readonly [unknown] ? undefined : Given[1]>
  : never;

type EachPair<Args, Kwargs> =
  IsAny<Kwargs> extends true ? Case<Args, Kwargs> : Kwargs extends unknown ? Case<Args, Kwargs> : never;

export type KwargsOf<Kwargs> = IsAny<Kwargs> extends true ? Kwargs : Kwargs extends undefined ? {} : Kwargs;

/** Beside a `kwargs` argument, even an empty one, a marker is misplaced. */
type PairFault<Sig extends AnySignature, Each, Steps> =
  Each extends Case<infer Args, infer Kwargs>
    ? Kwargs extends undefined
      ? CallFault<Sig, Args, KwargsOf<Kwargs>, Steps>
      : Kwargs extends KeywordValues
        ? IsNever<MarkersAmong<Args>> extends true
          ? CallFault<Sig, Args, Kwargs, Steps>
          : MisplacedFault
        : CallError<'invalid-input', Say.MustBe<'keywords', 'an object'>>
    : never;

/** `Sig` if the call binds, else the refusal: on an array literal, the compiler would blame each element instead. */
export type CheckedPair<Sig extends AnySignature, Given, Steps = Step> = Verdict<
  PairFault<Sig, PairCases<Given>, Steps>,
  Sig
>;

/** The pair with `never` for each value that `PairArguments` checks. */
export type UncheckedPair<Sig extends AnySignature, Given> = true extends
  IsUnion<Given> | IsUnion<Sig> | ('alternatives' extends keyof Sig['~traits'] ? true : false)
  ? Given
  : Given extends readonly [infer Args, ...infer More]
    ? [Unchecked<Sig, Args>, ...{ [Index in keyof More]: Blank<More[Index]> }]
    : Given;

type ListHint<Sig extends AnySignature> = Hints<Sig, never, unknown, true>;

/** Gives the values in `args` and `kwargs` their context, and takes no pair. */
export type PairContext<Sig extends AnySignature> = [
  args: Ahead<ListHint<NoInfer<Sig>>, Sig> | never[],
  kwargs: Ahead<KeywordsOf<NoInfer<Sig>>, Sig>,
];

type AnyPair = [args: readonly AnyValue[], kwargs?: AnyValue];

type WantedPair<Sig extends AnySignature, Given> = Given extends readonly [
  infer Args extends readonly unknown[],
  ...infer More extends [unknown?],
]
  ? [Wanted<Sig, Args>, ...{ [Index in keyof More]: WantedKeywords<Sig, More[Index]> }]
  : AnyPair & Unmatched;

/**
 * The `args` and `kwargs` of a call. `some` is the early rung of `base/ladder.ts`, and `all` the open one.
 * The last two branches are never taken: one infers `Given`, and the
 * other gives context.
 */
export type PairArguments<Sig extends AnySignature, Given, Values extends 'some' | 'all' = 'all'> =
  IsPending<Given> extends true
    ? Typing<
        NoInfer<[args: Partial<ListHint<Sig>>, kwargs?: Partial<KeywordsOf<Sig>>]>,
        Values extends 'all' ? true : false,
        AnyPair
      >
    : [Sig, Given] extends [infer Of extends AnySignature, infer Inferred]
      ? WantedPair<Of, Inferred>
      : Given extends never
        ? Given & never[]
        : NoInfer<PairContext<Sig>>;

/** The record of a valid list. A decorated method's `args` have its callers' type, but its body gets the lists of `Sig`. */
export type ListRecord<Sig extends AnySignature, Args> =
  Declares<Args, Sig> extends true ? Bound<Sig> : CallRecord<Sig, Args>;

/** The record of a valid pair. */
export type PairRecord<Sig extends AnySignature, Given, Each = PairCases<Given>> =
  Each extends Case<infer Args, infer Kwargs> ? CallRecord<Sig, Args, KwargsOf<Kwargs>> : never;
