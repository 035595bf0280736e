// Overloads that stand before a generic signature and take no call. They only give a `kw()` strict rules.
//
// `kw()` is resolved once, under the first overload that reaches it. The generic signature cannot be strict, because a
// wrapper may add keywords to it. But where no parameter that is still open mentions a type parameter, `kw()` needs
// nothing from that signature. In `retry(get)(user, 'id', kw({ retries: 3 }))`:
//
// 1. The gate is `(a: unknown, b: unknown, c: Hint, ...)`. A call with fewer arguments passes it by.
// 2. `kw()` checks `retries` against the wrapped signature, and returns a marker that fits any call.
// 3. The generic signature infers `T` and `K` from the positionals, and takes that marker.

import type { IsNever } from '../../base/logic.js';
import type { ListsOf } from '../../call/arguments.js';
import type { Hinted } from '../../call/hints.js';
import type { ListPlan } from '../../call/plan.js';
import type { RulesHint } from '../../call/rules.js';
import type { AllNames, Layout, LayoutOf } from '../../signature/layout.js';
import type { ParsedAs } from '../../signature/parse.js';
import type { AnySignature, Input } from '../../signature/traits.js';

interface Vouching<Sig extends AnySignature> {
  readonly plan: ListPlan<Sig, ParsedAs<Sig['text']>, 'vouched'>;
  readonly filled: ListsOf<Sig, 'strict'>['filled'];
  readonly isStrict: this['plan']['inherits'] extends never ? true : false;
}

type GatePlaces<Sig extends AnySignature, Varying, List = ListsOf<Sig, 'strict'>['longest']> = {
  [Index in keyof List]: Index extends Varying ? unknown : Hinted<List[Index], RulesHint<Vouching<Sig>, Index>>;
};

type After<List, Skipped extends unknown[]> = List extends [...Skipped, ...infer Rest] ? Rest : [];

/**
 * The context of the arguments of a generic function, behind those that `Skipped` counts. It takes no list. It is a
 * union so that the compiler types all the arguments before it compares any.
 */
export type GateArguments<Sig extends AnySignature, Skipped extends unknown[] = []> =
  [...After<GatePlaces<Sig, never>, Skipped>, never] | NoInfer<[never]>;

type IndexesOf<Names, Wanted> = { [Index in keyof Names]: Names[Index] extends Wanted ? Index : never }[number &
  keyof Names];

/** A call such as `memo((item) => ...)` would be resolved under the gate, and `item` would get no type. */
type Callbacks<Sig extends AnySignature, Name, Type = Input<Sig, Name>> = Type extends (
  ...args: infer Params
) => unknown
  ? Params extends [unknown, ...unknown[]]
    ? Name
    : never
  : never;

type EachCallback<Sig extends AnySignature, Names> = Names extends unknown ? Callbacks<Sig, Names> : never;

/** Only an overload with type parameters is tried in a call that has type arguments, so each gate has such a twin. */
interface BehindNone<Rest extends unknown[], Result> {
  (...rest: Rest): Result;
  <_First, _Second = never, _Third = never>(...rest: Rest): Result;
}

// Only ordinary parameters make the compiler count arguments, so each number of them is written out.

interface BehindOne<A, B, Rest extends unknown[], Result> {
  (a: A, b: B, ...rest: Rest): Result;
  <_First, _Second = never, _Third = never>(a: A, b: B, ...rest: Rest): Result;
}

interface BehindTwo<A, B, C, Rest extends unknown[], Result> {
  (a: A, b: B, c: C, ...rest: Rest): Result;
  <_First, _Second = never, _Third = never>(a: A, b: B, c: C, ...rest: Rest): Result;
}

interface BehindThree<A, B, C, D, Rest extends unknown[], Result> {
  (a: A, b: B, c: C, d: D, ...rest: Rest): Result;
  <_First, _Second = never, _Third = never>(a: A, b: B, c: C, d: D, ...rest: Rest): Result;
}

/** The gate behind the last of the positions `Varying`. */
type Behind<
  Sig extends AnySignature,
  Varying,
  Result,
  At extends unknown[] = Extract<GatePlaces<Sig, Varying>, unknown[]>,
> = [Varying] extends ['0']
  ? BehindOne<At[0], At[1], GateArguments<Sig, [unknown, unknown]>, Result>
  : [Varying] extends ['0' | '1']
    ? BehindTwo<At[0], At[1], At[2], GateArguments<Sig, [unknown, unknown, unknown]>, Result>
    : [Varying] extends ['0' | '1' | '2']
      ? BehindThree<At[0], At[1], At[2], At[3], GateArguments<Sig, [unknown, unknown, unknown, unknown]>, Result>
      : unknown;

/**
 * The gate of a function whose parameters `Varying` mention type parameters. A positional for such a parameter gets no
 * context there, so the gate stands behind one only if the signature is not the function's `Own`.
 */
export type Gate<
  Sig extends AnySignature,
  Own extends AnySignature,
  Settled,
  Result,
  Of extends Layout = LayoutOf<Sig['text']>,
  Varying = Exclude<AllNames<LayoutOf<Own['text']>>, Settled>,
> =
  IsNever<Varying> extends true
    ? BehindNone<GateArguments<Sig>, Result>
    : Sig['text'] extends Own['text']
      ? unknown
      : IsNever<Exclude<Varying, Of['positional'][number]> | EachCallback<Sig, Varying>> extends true
        ? Behind<Sig, IndexesOf<Of['positional'], Varying>, Result>
        : unknown;
