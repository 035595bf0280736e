// Which keywords of a generic function take their types from which others.
//
// A native call infers `T` from one key of an options object and types a callback under the next key with it. A `kw()`
// cannot infer `T`, but it can follow these links. They are found while `T` is still `T`, and do not mention it.

import type { AnyFunction } from '../../base/functions.js';
import type { Anything } from '../../base/logic.js';
import type { IsVariable, IsWithin } from '../../base/variables.js';
import type { Link } from '../../call/generic/rules.js';

type IsEqual<First, Second, Key extends string> =
  IsWithin<First, Second, Key> extends true ? IsWithin<Second, First, Key> : false;

type IsParametersOf<Type, Source, Key extends string> =
  Record<Key, Source> extends Record<Key, ((...args: infer Params) => unknown) | Anything>
    ? IsEqual<Type, Params, Key>
    : false;

/** How the variable `Type` follows from a keyword of type `Source`, or `never`. */
type Relation<Type, Source, Key extends string> =
  IsEqual<Type, Source, Key> extends true
    ? 'same'
    : IsEqual<Type | undefined, Source, Key> extends true
      ? 'defined'
      : IsWithin<Source, Iterable<Type>, Key> extends true
        ? 'item'
        : IsEqual<Type, Partial<Source>, Key> extends true
          ? 'partial'
          : IsParametersOf<Type, Source, Key> extends true
            ? 'parameters'
            : never;

type LinkOf<Name, Place, From, How> = How extends string ? Link<Name, Place, From, How> : never;

type LinksAt<Types, Name extends string, Place, Type, From = Exclude<keyof Types, Name>> =
  IsVariable<Type, Name> extends true
    ? From extends keyof Types
      ? LinkOf<Name, Place, From, Relation<Type, Types[From], Name>>
      : never
    : never;

type CallbackLinks<Types, Name extends string, Callback> = Callback extends AnyFunction
  ? Callback extends ((a: infer First, b: infer Second, c: infer Third) => unknown) | AnyFunction
    ? LinksAt<Types, Name, '0', First> | LinksAt<Types, Name, '1', Second> | LinksAt<Types, Name, '2', Third>
    : never
  : never;

/** All the links among these types, which have no optional keys. */
export type LinksAmong<Types, Name = keyof Types> = Name extends keyof Types & string
  ? IsVariable<Types[Name], Name> extends true
    ? LinksAt<Types, Name, 'value', Types[Name]>
    : CallbackLinks<Types, Name, Types[Name]>
  : never;
