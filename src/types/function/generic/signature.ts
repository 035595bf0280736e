// The generic signature that `generic()` returns.
//
// The compiler carries type parameters over only to a result that is a lone call signature with no properties. So
// `generic()` returns one, and `def` joins it to the rest of a function. In `def('items', generic(body))`:
//
// 1. `def` expects a `Spelt<'items'>`, and from that expectation `generic()` infers the text.
// 2. The parameters are a default of a type parameter, so they are built once, while the body's `T` is still a `T`.
// 3. The `this` of the result has a member that nothing matches. `def` reads the signature from it, and there the
//    compiler has put its constraint in the place of `T`.

import type { ThisOf } from '../../base/functions.js';
import type { IsNever } from '../../base/logic.js';
import type { Unexpected, Unmatched } from '../../base/quirks.js';
import type { Surely } from '../../base/variables.js';
import type { AnySignature } from '../../signature/traits.js';

/** `For` says whose argument `generic()` is. */
type Spelt<Text, For> = ((this: { readonly '~text': Text; readonly '~for': For }) => never) & Unmatched;

/** The receiver of a generic call: `This`, and what steps 1 and 3 need. */
export type GenericThis<Text, For, This, Sig> = [Text] extends [unknown]
  ? | Unexpected<unknown extends This ? {} | null | undefined | void : This, Text>
    | { readonly '~text': Text; readonly '~for': For; readonly '~generic': Unexpected<[Sig], Text> }
  : never;

type Witness<Call> = Call extends (this: infer This, ...args: never) => unknown
  ? This extends { readonly '~generic': infer Shown extends [AnySignature, unknown?] }
    ? Shown
    : never
  : never;

export type IsFromGeneric<Call> = IsNever<Witness<Call>> extends true ? false : true;

/** The signature that `Call` was made for, with the constraints for its type parameters. */
export type OwnSignature<Call> = Witness<Call>[0];

export type Receiver<Call, This = Exclude<ThisOf<Call>, { readonly '~generic': unknown }>> = void extends This
  ? unknown
  : This;

/** What `generic()` returned for this text. */
export type GenericBody<Text, Body, For = 'def'> = [Body] extends [never]
  ? NoInfer<Spelt<Text, For>>
  : IsFromGeneric<Body> extends true
    ? Body
    : never;

/**
 * The twin of `Shown`, which fits it only where the types are identical. `Partial<T>` and `{}` are assignable both ways,
 * so less would not do. With one declaration for both, the compiler would compare them with `any` for `Any`.
 */
type Exactly<Types> = { [Name in keyof Types]-?: <Any>() => Any extends Types[Name] ? true : false };

/** A plain function can stand for a generic one only if it is right whatever the type parameters are. */
type Unchanging<Call, Types, Name = keyof Types> = Name extends keyof Types
  ? Surely<
      ((...args: unknown[] & { readonly '~types'?: Pick<Exactly<Types>, Name> }) => never) extends Call ? true : false,
      Name & string
    > extends true
    ? Name
    : never
  : never;

/** The parameters whose type mentions no type parameter. The `generic()` of an earlier release lists them itself. */
export type SettledNames<Call> =
  Witness<Call> extends [unknown, infer Listed] ? Listed : Unchanging<Call, OwnSignature<Call>['~types']>;
