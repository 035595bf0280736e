// The type of a function with type parameters. It is an intersection, whose overloads are tried in this order:
//
// 1. `Preamble` accepts no call. It serves signature help, and pads the list of overloads.
// 2. `Gate`, if there is one, accepts no call either. It lets a `kw()` check keywords that a wrapper adds (`gate.ts`).
// 3. `Call`, the generic signature that `generic()` returned, accepts most valid calls (`signature.ts`).
// 4. `Generic` explains a bad call, and accepts the valid ones that `Call` refuses (`fallback.ts`).

import type { ResultOf } from '../../base/functions.js';
import type { Or } from '../../base/logic.js';
import type { Unexpected } from '../../base/quirks.js';
import type { Arguments } from '../../call/arguments.js';
import type { ArgumentHints } from '../../call/hints.js';
import type { AnySignature } from '../../signature/traits.js';
import type { GenericArguments } from './fallback.js';
import type { Gate } from './gate.js';
import type { GenericParameters } from './parameters.js';
import type { OwnSignature, Receiver, SettledNames } from './signature.js';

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
export interface Generic<Sig extends AnySignature, Result, This = unknown, Call = never> {
  // Explicit type arguments are meant for `Call`. Here they land on the four unused type parameters and not on `Given`,
  // and the first makes `this` be `never`, so that such a call does not match.
  <Unused, _Second, _Third, _Fourth, Given extends object = { pending: true }>(
    this: unknown extends Unused ? This : never,
    ...args: GenericArguments<Sig, Given, Given, Call> | ArgumentHints<Sig, Given>
  ): Result;
  // If a call spreads a union of tuples, the overload above infers only one of them, because of `ArgumentHints`. This
  // overload has no hints, and sees them all.
  <Unused, _Second, _Third, _Fourth, Given extends object = { pending: boolean }>(
    this: unknown extends Unused ? This : never,
    ...args: GenericArguments<Sig, Given, Given, Call>
  ): Result;
  readonly signature: Sig;
}

// `BeforeCall` and `AfterCall` are separate aliases so that their arguments are evaluated first. If
// `Preamble<OwnSignature<Call>, ...>` were written in place, it would keep a reference to `Call`, and be evaluated
// again whenever the compiler tries `Call` without its constraints. With `K extends keyof T` that gives another
// signature, and every conditional type on the function would be deferred.
type BeforeCall<Sig, Own extends AnySignature, Settled, Result> = Sig extends AnySignature
  ? Preamble<Sig, Result> & Gate<Sig, Own, Settled, Result>
  : never;

type AfterCall<Sig, Result, This, Call, Settled> = Sig extends AnySignature
  ? Generic<Sig, Result, This, Call> & { readonly '~generic'?: Call; readonly '~settled'?: Settled }
  : never;

// Without `Unexpected`, the compiler would infer `Call` from an annotation on the variable that the result is assigned
// to.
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
  Unexpected<Call, Call> &
  AfterCall<Or<Derived, OwnSignature<Call>>, ResultOf<Call>, Receiver<Call>, Call, SettledNames<Call>>;

/** The generic signature of a function, or `never`. */
export type GenericCallOf<Of> = '~generic' extends keyof Of ? NonNullable<Of['~generic' & keyof Of]> : never;

/** The type of `Made`, a function derived from another, with the other's generic signature `Call` if there is one. */
export type Carrying<Call, Made> = [Call] extends [never]
  ? Made
  : Made extends { readonly signature: infer Sig extends AnySignature }
    ? GenericFunction<Call, Sig>
    : never;
