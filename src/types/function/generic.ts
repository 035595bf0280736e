// A function with type parameters.
//
// The compiler carries type parameters over only to a result that is a lone call signature with no properties. So
// `generic()` returns one, which takes the signature's argument lists, and `def` joins it to the rest of a function.
//
// 1. `def` expects a `Spelt<Text>`, and from that expectation `generic()` infers the text.
// 2. The lists are a default of a type parameter, so they are built once, while the body's `T` is still a `T`.
// 3. The `this` of the result has a member that nothing matches. It shows `def` the signature.

import type { Verdict } from '../base/errors.js';
import type { ResultOf, ThisOf } from '../base/functions.js';
import type { IsAny, IsNever } from '../base/logic.js';
import type { Answer, AnyValue, IsPending, RestParameter, Unexpected, Unmatched } from '../base/quirks.js';
import type { Arguments } from '../call/arguments.js';
import type { CallFault } from '../call/binder.js';
import type { IsSurelyPrimitive } from '../call/ending.js';
import type { ArgumentHints } from '../call/hints.js';
import type { Exact } from '../call/wanted.js';
import type { AnySignature } from '../signature/traits.js';

/** `For` says whose argument `generic()` is. */
type Spelt<Text, For> = ((this: { readonly '~text': Text; readonly '~for': For }) => never) & Unmatched;

/** The receiver of a generic call: `This`, and what steps 1 and 3 need. */
export type GenericThis<Text, For, This, Sig, Settled> = [Text] extends [unknown]
  ? | Unexpected<unknown extends This ? {} | null | undefined | void : This, Text>
    | { readonly '~text': Text; readonly '~for': For; readonly '~generic': Unexpected<[Sig, Settled], Text> }
  : never;

type Witness<Call> = Call extends (this: infer This, ...args: never) => unknown
  ? This extends { readonly '~generic': infer Shown extends [AnySignature, unknown] }
    ? Shown
    : never
  : never;

export type IsFromGeneric<Call> = IsNever<Witness<Call>> extends true ? false : true;

type Receiver<Call, This = Exclude<ThisOf<Call>, { readonly '~generic': unknown }>> = void extends This
  ? unknown
  : This;

/** What `generic()` returned for this text. */
export type GenericBody<Text, Body, For = 'def'> = [Body] extends [never]
  ? NoInfer<Spelt<Text, For>>
  : IsFromGeneric<Body> extends true
    ? Body
    : never;

type UnknownsAmong<Given> = {
  [Index in keyof Given]-?: [IsAny<Given[Index]>, unknown] extends [false, Given[Index]] ? Index : never;
}[number & keyof Given];

/**
 * Explains a call of the wrong shape. For a wrong type it has the wrong length instead, so that the compiler prints the
 * error of the generic signature. That one refuses a positional of type `unknown`, so such a call gets the constraints.
 */
export type GenericArguments<Sig extends AnySignature, Given, Whole = Given> = Given extends unknown
  ? RestParameter<
      Given,
      Arguments<Sig>,
      {
        check: IsPending<Given> extends true
          ? Arguments<Sig> | AnyValue[]
          : Verdict<
              CallFault<Sig, Whole, {}, 'absent'>,
              Answer<
                IsNever<UnknownsAmong<Given>> extends true ? { is: false } : { is: true },
                Sig['text']
              > extends true
                ? Verdict<CallFault<Sig, Given>, Exact<Sig, Given>>
                : Given extends infer List extends unknown[]
                  ? [...List, never]
                  : never
            >;
      },
      'check'
    >
  : never;

/** What a generic function has beside its generic signature. The first two overloads are padding: see `NoList`.
 * They differ, because an intersection keeps only one of equal signatures. */
export interface Generic<Sig extends AnySignature, Result, This = unknown> {
  <Given extends object = { pending: unknown }>(
    this: This,
    ...args: GenericArguments<Sig, Given> | ArgumentHints<Sig, Given>
  ): Result;
  <Given extends object = { pending: boolean }>(this: This, ...args: GenericArguments<Sig, Given>): Result;
  <Given extends object = { pending: true }>(this: This, ...args: GenericArguments<Sig, Given>): Result;
  readonly signature: Sig;
}

/** What `def` and `adopt` make of `generic(body)`. */
export type GenericFunction<Call> = Carrying<Call, Generic<Witness<Call>[0], ResultOf<Call>, Receiver<Call>>>;

/** A function that tries the generic signature `Call` first. */
export type Carrying<Call, Of> = [Call] extends [never] ? Of : Call & Of & { readonly '~generic'?: Call };

/** The generic signature of a function, or `never`. */
export type GenericCallOf<Of> = '~generic' extends keyof Of ? NonNullable<Of['~generic' & keyof Of]> : never;

export type SettledIn<Call> = Witness<Call>[1];

/** The parameters whose type is a primitive one, whatever the type parameters are. */
export type SettledNames<Types, Name extends keyof Types = keyof Types> = Name extends string
  ? IsSurelyPrimitive<Types[Name], Name> extends true
    ? Name
    : never
  : never;
