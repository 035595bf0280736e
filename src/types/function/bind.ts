// The parameter types of `bind`. Its `args` and `kwargs` are inferred together, as the pair `Given`.
//
// For a signature `a, b` of numbers and the call `bind(sig, [1], { b: 2 })`, `Given` is `[[1], { b: 2 }]`:
//
// 1. `UncheckedPair` blanks the values: `[[never], { b: never }]`.
// 2. `CheckedPair` runs the binder on that, and so checks the shape of the call. It is the type of the parameter `sig`.
// 3. `PairArguments` is `[[number], { b: number }]`, against which the compiler checks the values.
// 4. `PairRecord` is the result, `{ a: 1; b: 2 }`.
//
// A call that fails goes on to the last overload of `bind`. That skips step 1, so that the binder's message can name a
// wrong value, and puts the message on the element or the key at fault (`BlamedPair`).

import type { BindError, CallError, Verdict } from '../base/errors.js';
import type { IsAny, IsNever, IsUnion, Or } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { KeywordValues } from '../base/objects.js';
import type { CallFault, Case, Step } from '../binder/binder.js';
import type { Advised, FirstAtFault, Judge, RefusalOf, WithFault } from '../binder/blame.js';
import type { CallRecord } from '../binder/call.js';
import type { MisplacedFault, Widened } from '../binder/faults.js';
import type { Blank, Unchecked, Wanted, WantedKeywords } from '../binder/values.js';
import type { Ahead, AnyValue, Unmatched } from '../compiler/inference.js';
import type { IsPending, Stage, Typing, WhilePending } from '../compiler/ladder.js';
import type { Surely } from '../compiler/variables.js';
import type { Hints } from '../kw/hints.js';
import type { MarkersAmong } from '../kw/marker.js';
import type { Arguments } from '../lists/arguments.js';
import type { AnySignature } from '../signature/traits.js';
import type { CheckedBound } from '../signature/unchecked.js';
import type { Bound, KeywordsOf } from '../signature/views.js';
import type { Declares } from './declaration.js';
import type { DeclarationIn } from '../signature/declaration.js';

type Pair = readonly [args: readonly unknown[], kwargs?: unknown];

/**
 * A `Case` for each member of a union of pairs or of `kwargs`. An absent `kwargs` is `undefined`, in which case the
 * list may end in a marker.
 */
export type PairCases<Given> = Given extends Pair
  ? EachPair<Given[0], Given extends readonly [unknown] ? undefined : Given[1]>
  : never;

type EachPair<Args, Kwargs> =
  IsAny<Kwargs> extends true ? Case<Args, Kwargs> : Kwargs extends unknown ? Case<Args, Kwargs> : never;

export type KwargsOf<Kwargs> = IsAny<Kwargs> extends true ? Kwargs : Kwargs extends undefined ? {} : Kwargs;

/**
 * The binder's error for each case, or `never`. With a `kwargs` argument, even `{}`, a marker in `args` is an error.
 */
export type PairFault<Sig extends AnySignature, Each, Steps> =
  Each extends Case<infer Args, infer Kwargs>
    ? Kwargs extends undefined
      ? CallFault<Sig, Args, KwargsOf<Kwargs>, Steps>
      : Kwargs extends KeywordValues
        ? IsNever<MarkersAmong<Args>> extends true
          ? CallFault<Sig, Args, Kwargs, Steps>
          : MisplacedFault
        : CallError<'invalid-input', Say.MustBe<'keywords', 'an object'>>
    : never;

/** The type of the parameter `sig`: `Sig` if the call binds, else the message. */
export type CheckedPair<Sig extends AnySignature, Given, Steps = Step> = Verdict<
  PairFault<Sig, PairCases<Given>, Steps>,
  Sig
>;

/**
 * The pair with `never` for each value that `PairArguments` checks, so that the binder passes over those. With a union
 * of pairs, signatures or types, nothing is blanked, since a value could then fit the wrong member.
 */
export type UncheckedPair<Sig extends AnySignature, Given> = true extends
  IsUnion<Given> | IsUnion<Sig> | ('alternatives' extends keyof Sig['~traits'] ? true : false)
  ? Given
  : Given extends readonly [infer Args, ...infer More]
    ? [Unchecked<Sig, Args>, ...{ [Index in keyof More]: Blank<More[Index]> }]
    : Given;

type ListHint<Sig extends AnySignature> = Hints<Sig, never, unknown, 'keepsLiterals'>;

/** Gives the values in `args` and `kwargs` their contextual types, but accepts no pair: see `compiler/inference.ts`. */
type PairContext<Sig extends AnySignature> = [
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

interface ListJudge<Sig extends AnySignature> extends Judge {
  readonly fault: CallFault<Sig, this['args'], {}, 'types'>;
}

/**
 * `Kwargs`, with a message for each key that has a fault when it is the only one. Python names all positional-only keys
 * in one message, so those get the fault of the `Whole` call.
 */
type EachKeyBlamed<Sig extends AnySignature, Args, Kwargs, Whole> = {
  [Key in keyof Kwargs]: CallFault<Sig, Args, Pick<Kwargs, Key>, 'types'> extends infer Fault
    ? Or<
        RefusalOf<Kwargs[Key], Fault extends { code: 'positional-only-as-keyword' } ? Whole : Widened<Fault>>,
        Kwargs[Key]
      >
    : never;
};

/** The `args` of a declared function have members that only explain its errors. The binder must not judge those. */
type WithValidLists<Given> = Given extends readonly [infer Args, ...infer More]
  ? IsNever<DeclarationIn<Args>> extends true
    ? Given
    : [Arguments<DeclarationIn<Args>['outer']>, ...More]
  : Given;

/**
 * The pair `Given` with the message of `Fault` on what causes it: an element of `args`, else a key, else all of `args`.
 * It is `never` if there is no fault, or if the pair has no certain shape or would fit even the message.
 */
type BlamedPair<
  Sig extends AnySignature,
  Written,
  Given = WithValidLists<Written>,
  Fault = Widened<PairFault<Sig, PairCases<Given>, Step>>,
> = true extends IsNever<Fault> | IsUnion<PairCases<Given>>
  ? never
  : Given extends readonly [infer Args, ...infer More extends [unknown?]]
    ? FirstAtFault<ListJudge<Sig>, Args, FaultCodes<Sig, Given>> extends infer Place
      ? IsNever<Place> extends false
        ? [WithFault<Args, Place, Advised<Sig, Args, Fault>>, ...More]
        : IsNever<CallFault<Sig, Args, {}, 'types'>> extends false
          ? never
          : More extends [infer Kwargs extends KeywordValues]
            ? Kwargs extends EachKeyBlamed<Sig, Args, Kwargs, Fault>
              ? Unplaced<Args, More, Fault>
              : [Args, EachKeyBlamed<Sig, Args, Kwargs, Fault>]
            : Unplaced<Args, More, Fault>
      : never
    : never;

type FaultCodes<Sig extends AnySignature, Given> = Extract<PairFault<Sig, PairCases<Given>, Step>, CallError>['code'];

type Unplaced<Args, More extends unknown[], Fault> = [Args, Fault] extends [
  readonly unknown[],
  { code: 'missing-argument' },
]
  ? true extends IsAny<Args> | IsNever<Args>
    ? never
    : [{ error: Verdict<Fault, never> }, ...More]
  : never;

/**
 * The `args` and `kwargs` of a call, at the stage `At` of `compiler/ladder.ts`. Once any unannotated callback is typed,
 * each value must fit its parameter's type. With `Blames`, a refused call gets its `BlamedPair`.
 *
 * The last two branches are never taken. The compiler infers `Given` from the first of them, and finds contextual types
 * in the second.
 */
export type PairArguments<Sig extends AnySignature, Given, At extends Stage = 'last', Blames = false> =
  IsPending<Given> extends true
    ? Typing<NoInfer<[args: Partial<ListHint<Sig>>, kwargs?: Partial<KeywordsOf<Sig>>]>, At, AnyPair>
    : [Sig, Given] extends [infer Of extends AnySignature, infer Inferred]
      ? Extract<
          Or<Blames extends true ? BlamedPair<Of, Inferred> : never, WantedPair<Of, Inferred>>,
          readonly unknown[]
        >
      : Given extends never
        ? Given & never[]
        : NoInfer<PairContext<Sig>>;

/**
 * The record for a valid `args` list. In a decorated method, `args` has the type that callers see, with what the
 * wrappers add. At run time the body gets arguments for `Sig` alone, so the record is `Bound<Sig>`. So it is for a
 * signature from generic code, whose lists cannot be read there.
 */
type ListRecord<Sig extends AnySignature, Args> = 'waiting' extends keyof Sig['~traits']
  ? Bound<Sig>
  : Declares<Args, Sig> extends true
    ? Bound<Sig>
    : CallRecord<Sig, Args>;

/** The lists that `bind` takes without `kwargs`. The `args` of a function that is declared for `Sig` need no check. */
type ValidList<Sig extends AnySignature, Args> =
  Surely<Declares<Args, Sig>, Sig['~text']> extends true ? Args : Readonly<Arguments<Sig>>;

/** The record of a valid pair. */
type PairRecord<Sig extends AnySignature, Given, Each = PairCases<Given>> =
  Each extends Case<infer Args, infer Kwargs> ? CallRecord<Sig, Args, KwargsOf<Kwargs>> : never;

/**
 * Binds arguments to a signature, or throws a `BindError`. Without `kwargs`, `args` may end in `kw()`.
 *
 * @example
 * const { a, b } = bind(signature('a, *, b'), [1], { b: 2 });
 */
export declare function bind<Sig extends AnySignature, const Args = { pending: true }>(
  sig: Sig,
  ...call:
    | NoInfer<[args: WhilePending<Args>, kwargs?: undefined] | [args: ValidList<Sig, Args>, kwargs?: undefined]>
    | [args: Args & Unmatched, kwargs?: undefined]
    | PairContext<Sig>
): ListRecord<Sig, Args>;
export declare function bind<Sig extends AnySignature, const Given = { pending: true }>(
  sig: CheckedPair<Sig, UncheckedPair<Sig, Given>>,
  ...call: PairArguments<Sig, Given, 'early'>
): PairRecord<Sig, Given>;
// Padding: see `NoList`.
export declare function bind(padding: never, ...more: never[]): never;
export declare function bind<Sig extends AnySignature, const Given = { pending: true }>(
  sig: IsNever<BlamedPair<Sig, Given>> extends true ? CheckedPair<Sig, Given> : Sig,
  ...call: PairArguments<Sig, Given, 'last', true>
): PairRecord<Sig, Given>;

/**
 * Binds unchecked input, and reports a refusal instead of throwing it. A parameter without a schema is `unknown`.
 *
 * @example
 * const result = tryBind(signature('a'), JSON.parse('[1]'));
 * console.log(result.ok ? result.bound.a : result.error.code);
 */
export declare function tryBind<Sig extends AnySignature>(
  sig: Sig,
  args: unknown,
  kwargs?: unknown,
): { ok: true; bound: CheckedBound<Sig> } | { ok: false; error: BindError };
