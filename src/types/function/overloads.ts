// Overloads in TypeScript's own syntax. `Widest` is a signature that takes the calls of them all, such as the one that
// the body binds.

import type * as Say from '../base/messages.js';
import type { Blamed, Refusing } from '../binder/blame.js';
import type { AnyValue, HiddenFromInference } from '../compiler/inference.js';
import type { IsPending, NoList, RestParameter } from '../compiler/ladder.js';
import type { IsVariable, Surely } from '../compiler/variables.js';
import type { Hinted, KeywordHint } from '../kw/hints.js';
import type { Arguments, ListsOf } from '../lists/arguments.js';
import type { AnySignature } from '../signature/traits.js';
import type { RestType } from '../signature/views.js';

// In an intersection, the compiler drops an overload that has the result of an earlier one and the same type in the
// first position. The hints give every overload the same one, so they are marked with the overload's own signature.
interface OfOverload<Own> {
  readonly '~own'?: NoInfer<Own>;
}

type EachOffering<List, Sig extends AnySignature, Filled extends unknown[], Own, Flags> = {
  [Index in keyof List]: Hinted<
    List[Index],
    KeywordHint<
      Sig,
      Index extends keyof Filled ? Filled[Index] : Filled[number],
      unknown,
      'reportsStrays' | 'isWhole' | 'keepsLiterals' | Flags
    > &
      OfOverload<Own>
  >;
};

type WidestHints<Sig extends AnySignature, Own, Flags> = Sig extends unknown
  ? EachOffering<ListsOf<Sig, 'guarded'>['longest'], Sig, ListsOf<Sig, 'guarded'>['filled'], Own, Flags>
  : never;

/** `true` for each member whose type is a variable. In a union of the types, an `unknown` would hide that. */
type EachVariable<Types, Key extends string> = { [Name in keyof Types]-?: IsVariable<Types[Name], Key> }[keyof Types];

/** A type parameter is not inferred yet when a `kw()` is checked, so every value would seem wrong for it. */
type ValueFlag<Sig extends AnySignature, Key extends string> =
  Surely<
    true extends EachVariable<Sig['~types'], Key> | EachVariable<RestType<Sig>, Key> ? false : true,
    Key
  > extends true
    ? 'reportsValues'
    : never;

// A `kw()` is resolved only once, under the first overload that reaches it. So each overload has to offer the keywords
// of all, and for a generic one only the author can say how they depend on its type parameters.
/**
 * The rest parameter of one overload, which takes the calls of `Own`. `Widest` takes the calls of every overload. It
 * gives a `kw()` its completions, the types of its callbacks, and an error on an unknown key or a wrong value. Leave
 * `Key` out.
 *
 * @example
 * type Either = Signature<'*, text?', { text?: boolean }>;
 * declare function run(...args: DeclaredOverload<Signature<'*, text', { text: true }>, Either>): string;
 * declare function run(...args: DeclaredOverload<Signature<'*, text?', { text?: false }>, Either>): Uint8Array;
 */
export type DeclaredOverload<Own extends AnySignature, Widest extends AnySignature, Key extends string = 'key'> =
  Arguments<Own> | WidestHints<Widest, Own, ValueFlag<Widest, Key>>;

/** The arguments of a call that every overload has refused. It takes none, and has the reason as a parameter's type. */
export type RefusedArguments<Widest extends AnySignature, Given> = Given extends unknown
  ? RestParameter<
      Given,
      Arguments<Widest>,
      {
        last: IsPending<Given> extends true
          ? Arguments<Widest> | AnyValue[]
          : HiddenFromInference<Refusing<Given, Blamed<Widest, Given>, Say.NoOverloadFits>, Given>;
      },
      'last'
    >
  : never;

/**
 * Goes after a function's overloads, and explains in Python's words a call that they all refuse. `Result` is what
 * `ReturnType` and other libraries' wrappers see.
 *
 * @example
 * type Either = Signature<'*, text?', { text?: boolean }>;
 * interface Run extends DeclaredOverloads<Either> {
 *   (...args: DeclaredOverload<Signature<'*, text', { text: true }>, Either>): string;
 *   (...args: DeclaredOverload<Signature<'*, text?', { text?: false }>, Either>): Uint8Array;
 * }
 */
export interface DeclaredOverloads<Widest extends AnySignature, Result = unknown, This = unknown> {
  // Padding: see `NoList`.
  (this: never, ...padding: NoList): Result;
  (this: { readonly '~padding': 1 }, ...padding: NoList): Result;
  // Explicit type arguments are meant for the author's overloads: see `Generic`.
  <Unused, _Second, _Third, _Fourth, Given extends object = { pending: true }>(
    this: unknown extends Unused ? This : never,
    ...args: RefusedArguments<Widest, Given>
  ): Result;
}
