// The type of a function with type parameters. It is an intersection, whose overloads are tried in this order:
//
// 1. `Preamble` accepts no call. It serves signature help, and pads the list of overloads.
// 2. `Precheck`, if there is one, accepts no call either. It has `kw()` check the keywords that a wrapper adds.
// 3. `Call`, the generic signature that `generic()` returned, accepts most valid calls (`generic.ts`).
// 4. `Generic` explains a bad call, and accepts the valid ones that `Call` refuses (`fallback.ts`).

import type { IndexesOf } from '../base/lists.js';
import type { IsNever, Or, ResultOf } from '../base/logic.js';
import type { HiddenFromInference } from '../compiler/inference.js';
import type { Callee, RulesHint } from '../function/callee.js';
import type { ArgumentHints, Hinted } from '../kw/hints.js';
import type { Arguments, ListsOf } from '../lists/arguments.js';
import type { AllNames, Layout, LayoutOf } from '../signature/layout.js';
import type { AnySignature, Input } from '../signature/traits.js';
import type { SchemaCheck } from '../signature/unchecked.js';
import type { GenericArguments } from './fallback.js';
import type { OwnSignature, Receiver, SettledNames } from './generic.js';
import type { GenericParameters } from './parameters.js';

/**
 * Overloads whose `this` no call has. The `this` types differ, because an intersection keeps one of equal signatures.
 */
interface Preamble<Sig extends AnySignature, Result> {
  // Signature help opens on the first overload, and shows each of these lists with its labels.
  (this: never, ...args: Arguments<Sig>): Result;
  // Padding, so that the generic signature is the fourth: see `NoList`.
  (this: { readonly '~padding': 1 }, ...args: GenericParameters<Sig>): Result;
  (this: { readonly '~padding': 2 }, ...args: GenericParameters<Sig>): Result;
}

/** The overloads of a generic function that follow its generic signature, `Call`. */
export interface Generic<Sig extends AnySignature, Result, This, Call> extends SchemaCheck<Sig> {
  // Explicit type arguments are meant for `Call`. Here they land on the four unused type parameters and not on `Given`,
  // and the first makes `this` be `never`, so that such a call does not match.
  <Unused, _Second, _Third, _Fourth, Given extends object = { pending: true }>(
    this: unknown extends Unused ? This : never,
    ...args: GenericArguments<Sig, Call, Given> | ArgumentHints<Sig, Given>
  ): Result;
  // If a call spreads a union of tuples, the overload above infers only one of them, because of `ArgumentHints`. This
  // overload has no hints, and sees them all.
  <Unused, _Second, _Third, _Fourth, Given extends object = { pending: boolean }>(
    this: unknown extends Unused ? This : never,
    ...args: GenericArguments<Sig, Call, Given>
  ): Result;
  readonly signature: Sig;
}

// `BeforeCall` and `AfterCall` are separate aliases so that their arguments are evaluated first. If
// `Preamble<OwnSignature<Call>, ...>` were written in place, it would keep a reference to `Call`, and be evaluated
// again whenever the compiler tries `Call` without its constraints. With `K extends keyof T` that gives another
// signature, and every conditional type on the function would be deferred.
type BeforeCall<Sig, Own extends AnySignature, Settled, Result> = Sig extends AnySignature
  ? Preamble<Sig, Result> & Precheck<Sig, Own, Settled, Result>
  : never;

type AfterCall<Sig, Result, This, Call> = Sig extends AnySignature
  ? Generic<Sig, Result, This, Call> & { readonly '~generic'?: Call }
  : never;

// Without `HiddenFromInference`, the compiler would infer `Call` from an annotation on the variable that the result is
// assigned to.
/**
 * What `def` and `adopt` make of `generic(body)`. If a wrapper or a partial has changed its keyword-only parameters,
 * `Derived` is the new signature.
 */
export type GenericFunction<Call, Derived extends AnySignature = never> = BeforeCall<
  Or<Derived, OwnSignature<Call>>,
  OwnSignature<Call>,
  SettledNames<Call>,
  ResultOf<Call>
> &
  HiddenFromInference<Call, Call> &
  AfterCall<Or<Derived, OwnSignature<Call>>, ResultOf<Call>, Receiver<Call>, Call>;

/** The generic signature of a function, or `never`. */
export type GenericCallOf<Of> = '~generic' extends keyof Of ? NonNullable<Of['~generic' & keyof Of]> : never;

/** The type of `Made`, a function derived from another, with the other's generic signature `Call` if there is one. */
export type Carrying<Call, Made> = [Call] extends [never]
  ? Made
  : Made extends { readonly signature: infer Sig extends AnySignature }
    ? GenericFunction<Call, Sig>
    : never;

// The rest of this file builds the "precheck": overloads that stand before the generic signature and accept no call.
// They exist only to give a `kw()` strict rules, since it is resolved once, under the first overload that reaches it.
//
// The generic signature cannot give strict rules, because a wrapper may add keywords that it does not know. But if no
// parameter that a keyword can still fill mentions a type parameter, `kw()` needs nothing from that signature. In
// `retry(get)(user, 'id', kw({ retries: 3 }))`:
//
// 1. The precheck is `(a: unknown, b: unknown, c: Hint, ...)`. A call with fewer arguments skips it, by its arity.
// 2. `kw()` checks `retries` against the signature that the wrapper made, and returns a marker that fits any call.
// 3. The precheck fails. The generic signature infers `T` and `K` from the positionals, and accepts the marker.

/**
 * The precheck's type for each position. Those at the indexes `GenericPlaces` depend on a type parameter, and take
 * anything.
 */
type PrecheckPlaces<Sig extends AnySignature, GenericPlaces, List = ListsOf<Sig, 'guarded'>['longest']> = {
  [Index in keyof List]: Index extends GenericPlaces
    ? unknown
    : Hinted<List[Index], RulesHint<Callee<Sig, 'markerFitsAnyCall'>, Index>>;
};

type After<List, Skipped extends unknown[]> = List extends [...Skipped, ...infer Rest] ? Rest : [];

// This is a union so that the compiler types all the arguments, and thus the `kw()`, before it compares any of them.
/**
 * The rest parameter of a precheck: the contextual types after as many arguments as `Skipped` has. It takes no list.
 */
export type PrecheckArguments<Sig extends AnySignature, Skipped extends unknown[] = []> =
  [...After<PrecheckPlaces<Sig, never>, Skipped>, never] | NoInfer<[never]>;

/**
 * `Name`, if that parameter is a callback with parameters. No precheck may stand behind one: an argument such as
 * `memo((item) => ...)` would be resolved under the precheck, where its position is `unknown`, and `item` would get no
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
 * A precheck for a `kw()` in any position. A call with type arguments tries only overloads that have type parameters,
 * so each precheck has a second, generic overload.
 */
interface BehindNone<Rest extends unknown[], Result> {
  (...rest: Rest): Result;
  <_1, _2 = 0, _3 = 0, _4 = 0, _5 = 0, _6 = 0>(...rest: Rest): Result;
}

// The prechecks behind one, two and three positionals. Each is written out, because the compiler skips an overload by
// arity only for ordinary parameters, and not for the elements of a union of tuples.

interface BehindOne<A, B, Rest extends unknown[], Result> {
  (a: A, b: B, ...rest: Rest): Result;
  <_1, _2 = 0, _3 = 0, _4 = 0, _5 = 0, _6 = 0>(a: A, b: B, ...rest: Rest): Result;
}

interface BehindTwo<A, B, C, Rest extends unknown[], Result> {
  (a: A, b: B, c: C, ...rest: Rest): Result;
  <_1, _2 = 0, _3 = 0, _4 = 0, _5 = 0, _6 = 0>(a: A, b: B, c: C, ...rest: Rest): Result;
}

interface BehindThree<A, B, C, D, Rest extends unknown[], Result> {
  (a: A, b: B, c: C, d: D, ...rest: Rest): Result;
  <_1, _2 = 0, _3 = 0, _4 = 0, _5 = 0, _6 = 0>(a: A, b: B, c: C, d: D, ...rest: Rest): Result;
}

/**
 * The precheck for a `kw()` that follows the last of the indexes `GenericPlaces`. Past the third position there is no
 * precheck.
 */
type Behind<
  Sig extends AnySignature,
  GenericPlaces,
  Result,
  At extends unknown[] = Extract<PrecheckPlaces<Sig, GenericPlaces>, unknown[]>,
> = [GenericPlaces] extends ['0']
  ? BehindOne<At[0], At[1], PrecheckArguments<Sig, [unknown, unknown]>, Result>
  : [GenericPlaces] extends ['0' | '1']
    ? BehindTwo<At[0], At[1], At[2], PrecheckArguments<Sig, [unknown, unknown, unknown]>, Result>
    : [GenericPlaces] extends ['0' | '1' | '2']
      ? BehindThree<At[0], At[1], At[2], At[3], PrecheckArguments<Sig, [unknown, unknown, unknown, unknown]>, Result>
      : unknown;

/**
 * The precheck of a function, or `unknown` if it has none. `Sig` is its signature, and `Own` the one it had before any
 * wrapper or `partial`. The types of the parameters `GenericNames` mention type parameters, and those of `Settled` do
 * not. The precheck gives a positional for such a parameter no contextual type. So a precheck stands behind that
 * positional only where it is needed, which is when `Sig` differs from `Own`.
 */
type Precheck<
  Sig extends AnySignature,
  Own extends AnySignature,
  Settled,
  Result,
  Of extends Layout = LayoutOf<Sig['~text']>,
  GenericNames = Exclude<AllNames<LayoutOf<Own['~text']>>, Settled>,
> =
  IsNever<GenericNames> extends true
    ? BehindNone<PrecheckArguments<Sig>, Result>
    : Sig['~text'] extends Own['~text']
      ? unknown
      : IsNever<Exclude<GenericNames, Of['positional'][number]> | EachCallback<Sig, GenericNames>> extends true
        ? Behind<Sig, IndexesOf<Of['positional'], GenericNames>, Result>
        : unknown;
