// A function with type parameters: its generic signature, and the overloads around it.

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

/** No call has one of these for its `this`. They differ, because an intersection keeps only one of equal signatures. */
interface Preamble<Sig extends AnySignature, Result> {
  // Signature help opens on the first overload, and shows each of these lists with its labels.
  (this: never, ...args: Arguments<Sig>): Result;
  // Padding, so that the generic signature is the fourth: see `NoList`.
  (this: { readonly '~padding': 1 }, ...args: GenericParameters<Sig>): Result;
  (this: { readonly '~padding': 2 }, ...args: GenericParameters<Sig>): Result;
}

/** What a generic function has behind its generic signature, `Call`. */
export interface Generic<Sig extends AnySignature, Result, This = unknown, Call = never> {
  // Type arguments are meant for `Call`. The unused type parameters keep a call that has some from this overload.
  <Unused, _Second, _Third, _Fourth, Given extends object = { pending: true }>(
    this: unknown extends Unused ? This : never,
    ...args: GenericArguments<Sig, Given, Given, Call> | ArgumentHints<Sig, Given>
  ): Result;
  // Beside the hints, only one list of a spread union is inferred. This one sees them all.
  <Unused, _Second, _Third, _Fourth, Given extends object = { pending: boolean }>(
    this: unknown extends Unused ? This : never,
    ...args: GenericArguments<Sig, Given, Given, Call>
  ): Result;
  readonly signature: Sig;
}

// A type that is written with computed arguments remembers `Call`, and computes them again whenever the compiler tries
// `Call` without its constraints. `K extends keyof T` then gives another signature, and every conditional type on the
// function is put off. So these two take finished arguments.
type BeforeCall<Sig, Own extends AnySignature, Settled, Result> = Sig extends AnySignature
  ? Preamble<Sig, Result> & Gate<Sig, Own, Settled, Result>
  : never;

type AfterCall<Sig, Result, This, Call, Settled> = Sig extends AnySignature
  ? Generic<Sig, Result, This, Call> & { readonly '~generic'?: Call; readonly '~settled'?: Settled }
  : never;

/**
 * What `def` and `adopt` make of `generic(body)`. If a wrapper or a partial has changed its keyword-only parameters,
 * `Derived` is the new signature. Without `Unexpected`, an annotation on the result would be inferred for `Call`.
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

/** `Made`, a function that is derived from a generic one. It keeps the generic signature `Call`, unless that is `never`. */
export type Carrying<Call, Made> = [Call] extends [never]
  ? Made
  : Made extends { readonly signature: infer Sig extends AnySignature }
    ? GenericFunction<Call, Sig>
    : never;
