// The "gate": overloads that stand before a generic signature and accept no call. They exist only to give a `kw()`
// strict rules, under which it checks its own object (`call/rules.ts`).
//
// A `kw()` is resolved once, under the first overload that reaches it. The generic signature cannot give strict rules,
// because a wrapper may add keywords that it does not know. But if no parameter that a keyword can still fill mentions
// a type parameter, `kw()` needs nothing from that signature. In `retry(get)(user, 'id', kw({ retries: 3 }))`:
//
// 1. The gate is `(a: unknown, b: unknown, c: Hint, ...)`, where `Hint` carries the rules. A call with fewer arguments
//    skips the gate, by its arity.
// 2. `kw()` checks `retries` against the signature that the wrapper made, and returns a type that fits any call.
// 3. The gate fails. The generic signature infers `T` and `K` from the positionals, and accepts the result of `kw()`.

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

/** The gate's type for each position. Those at the indexes `Varying` depend on a type parameter, and take anything. */
type GatePlaces<Sig extends AnySignature, Varying, List = ListsOf<Sig, 'strict'>['longest']> = {
  [Index in keyof List]: Index extends Varying ? unknown : Hinted<List[Index], RulesHint<Vouching<Sig>, Index>>;
};

type After<List, Skipped extends unknown[]> = List extends [...Skipped, ...infer Rest] ? Rest : [];

// This is a union so that the compiler types all the arguments, and thus the `kw()`, before it compares any of them.
/** The contextual types of a generic function's arguments, after as many as `Skipped` has. It accepts no list. */
export type GateArguments<Sig extends AnySignature, Skipped extends unknown[] = []> =
  [...After<GatePlaces<Sig, never>, Skipped>, never] | NoInfer<[never]>;

type IndexesOf<Names, Wanted> = { [Index in keyof Names]: Names[Index] extends Wanted ? Index : never }[number &
  keyof Names];

/**
 * `Name`, if that parameter is a callback with parameters. No gate may stand behind one: an argument such as
 * `memo((item) => ...)` would be resolved under the gate, where its position is `unknown`, and `item` would get no
 * type.
 */
type Callbacks<Sig extends AnySignature, Name, Type = Input<Sig, Name>> = Type extends (
  ...args: infer Params
) => unknown
  ? Params extends [unknown, ...unknown[]]
    ? Name
    : never
  : never;

type EachCallback<Sig extends AnySignature, Names> = Names extends unknown ? Callbacks<Sig, Names> : never;

/**
 * A gate for a `kw()` in any position. A call with type arguments tries only overloads that have type parameters, so
 * each gate has a second, generic overload.
 */
interface BehindNone<Rest extends unknown[], Result> {
  (...rest: Rest): Result;
  <_First, _Second = never, _Third = never>(...rest: Rest): Result;
}

// The gates behind one, two and three positionals. Each is written out, because the compiler skips an overload by arity
// only for ordinary parameters, and not for the elements of a union of tuples.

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

/** The gate for a `kw()` that follows the last of the indexes `Varying`. Past the third position there is no gate. */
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
 * The gate of a function, or `unknown` if it has none. `Sig` is its signature, and `Own` the one it had before any
 * wrapper or `partial`. The types of the parameters `Varying` mention type parameters, and those of `Settled` do not.
 * The gate gives a positional for a varying parameter no contextual type. So a gate stands behind such a positional
 * only where it is needed, which is when `Sig` differs from `Own`.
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
