// The parameter types of `bind`.

import type { Arguments, Lists } from './arguments.js';
import type { CallFault, Step } from './binder.js';
import type { Verdict } from './errors.js';
import type { MisplacedFault } from './faults.js';
import type { Anything, IsNever } from './helpers.js';
import type { KeywordValues, LiteralValues, Marker, MarkersAmong } from './keywords.js';
import type { CallRecord } from './record.js';
import type { AnySignature } from './signature.js';
import type { KeywordsOf } from './views.js';

/** The `args` and `kwargs` of a call. */
export type Pair = readonly [args: readonly unknown[], kwargs?: unknown];

/** Pairs with the right types. A value of a generic type can meet a constraint, but no conditional type. */
export type TypedPair<Sig extends AnySignature> = readonly [
  args: Readonly<Lists<Sig, 'early'>>,
  kwargs?: KeywordValues & Partial<KeywordsOf<Sig>>,
];

/** `Partial` would let `undefined` stand for a required value. */
export type ExactPair<Sig extends AnySignature, Given extends Pair, Keywords = KeywordsOf<Sig>> = readonly [
  unknown,
  Pick<Keywords, keyof KwargsIn<Given> & keyof Keywords>?,
];

/** Any pair. It gives callbacks and literals their contextual types. */
export type AnyPair<Sig extends AnySignature> = readonly [
  args: Readonly<Arguments<Sig>> | readonly Anything[],
  kwargs?: (KeywordValues & (Partial<KeywordsOf<Sig>> | object)) | undefined,
];

/** Matches no list, but gives a `kw()` in one its contextual type. */
export type KeywordContext<Sig extends AnySignature> = readonly Marker<NoInfer<KeywordsOf<Sig>> | LiteralValues>[] & {
  '~context': true;
};

export type KwargsIn<Given extends Pair> = Given extends readonly [unknown, infer Kwargs extends object] ? Kwargs : {};

/** Beside a `kwargs` argument, even an empty one, a marker is misplaced. */
type PairFault<Sig extends AnySignature, Given extends Pair, Steps> = true extends
  IsNever<MarkersAmong<Given[0]>> | (Given extends readonly [unknown, undefined?] ? true : false)
  ? CallFault<Sig, Given[0], KwargsIn<Given>, Steps>
  : MisplacedFault;

/**
 * `Sig` if the call binds, else the refusal: on an array literal, the compiler would blame each element instead.
 * While a callback waits for its types, `Given` is still its constraint, and there is nothing to check.
 */
export type CheckedPair<Sig extends AnySignature, Constraint, Given extends Pair, Steps = Step> = [Constraint] extends [
  Given,
]
  ? Sig
  : Verdict<PairFault<Sig, Given, Steps>, Sig>;

export type PairRecord<Sig extends AnySignature, Given extends Pair> = CallRecord<Sig, Given[0], KwargsIn<Given>>;
