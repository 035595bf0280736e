// Which keywords of a generic function take their types from which others.
//
// In a native call such as `sorted({ items: users, key: (user) => user.age
// })`, the compiler infers `T` from `items` and types `user` with it. A `kw()` is a call of its own, and cannot infer
// the outer call's `T`. So the relation is recorded beforehand, from the types
// `{ items: T[]; key: (item: T) => number }`, as `Link<'key', '0', 'items', 'item'>`: parameter 0 of `key` is an item
// of `items`. A link does not mention `T`, so it survives when the compiler substitutes `T`, and `kw()` can follow it
// (`call/generic/context.ts`).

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

/**
 * How `Type`, such as `T`, can be computed from a keyword of type `Source`, or `never`. `Followed` does the computing.
 */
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

/** The links from the other keywords to `Type`, which stands at `Place` in the keyword `Name`. */
type LinksAt<Types, Name extends string, Place, Type, From = Exclude<keyof Types, Name>> =
  IsVariable<Type, Name> extends true
    ? From extends keyof Types
      ? LinkOf<Name, Place, From, Relation<Type, Types[From], Name>>
      : never
    : never;

/** The links for the first three parameters of a callback. */
type CallbackLinks<Types, Name extends string, Callback> = Callback extends AnyFunction
  ? Callback extends ((a: infer First, b: infer Second, c: infer Third) => unknown) | AnyFunction
    ? LinksAt<Types, Name, '0', First> | LinksAt<Types, Name, '1', Second> | LinksAt<Types, Name, '2', Third>
    : never
  : never;

/** All the links among the parameter types `Types`, which must have no optional keys. */
export type LinksAmong<Types, Name = keyof Types> = Name extends keyof Types & string
  ? IsVariable<Types[Name], Name> extends true
    ? LinksAt<Types, Name, 'value', Types[Name]>
    : CallbackLinks<Types, Name, Types[Name]>
  : never;
