// Questions about a type that may be a type parameter, such as the `T` of a generic body.
//
// A plain conditional type on `T` is put off until `T` is known. These are answered at once, by way of `Answer`.
// `Key` is any string that is known where the question is asked, and generic where it is declared.
// Do not put an answer in a tuple that is then tested: the compiler would ask again, with a wildcard for `T`.
// Test: `test/lock/generic.test.ts`.

import type { AnyFunction } from './functions.js';
import type { Anything } from './logic.js';
import type { Answer } from './quirks.js';

/** `true` if the question is answered with `true`, and `false` if it is answered otherwise or put off. */
export type Surely<Question, Key extends string> =
  Answer<Question extends true ? { is: true } : { is: false }, Key> extends true ? true : false;

/** Whether even the outermost shape of a type waits for a type parameter: `T`, `T[K]` and `Partial<T>`, but not `T[]`. */
export type IsVariable<Type, Key extends string> =
  Surely<[Type] extends [unknown] ? true : false, Key> extends true ? false : true;

/** Whether `Type` is assignable to `Bound`. Unlike `extends`, the bound of an `infer` takes constraints into account. */
export type IsWithin<Type, Bound, Key extends string> = Surely<
  Record<Key, Type> extends Record<Key, infer _ extends Bound> ? true : false,
  Key
>;

type Indexed<Holder, Name extends keyof Holder> = Holder[Name];

/** Whether a variable has the form `T[K]`. */
export type IsIndexed<Type, Key extends string> =
  Record<Key, Type> extends Record<Key, Indexed<infer Holder, infer _> | Anything>
    ? Surely<unknown extends Holder ? true : false, Key> extends true
      ? false
      : true
    : false;

type AnyProperty<Type> = Type[keyof Type];

/**
 * Whether a variable is a `const` type parameter. No type operator shows that modifier. But the compiler infers a
 * readonly list for a rest parameter whose type mentions such a type parameter, and a mutable one otherwise.
 */
export type IsConst<Type, Key extends string> =
  Record<Key, (value: 0) => void> extends Record<
    Key,
    | ((...values: (infer List extends readonly unknown[]) | (AnyProperty<Type & {}> & readonly 0[])) => void)
    | AnyFunction
  >
    ? List extends unknown[]
      ? false
      : true
    : false;

/** `Type`, in a form that may be spread in a tuple. If it is no array, an array of anything. */
export type AsList<Type, Key extends string> =
  IsWithin<Type, readonly unknown[], Key> extends true
    ? Record<Key, Type> extends Record<Key, infer List extends readonly unknown[]>
      ? [...List]
      : never
    : unknown[];

type StandInFor<Type, Key extends string> =
  IsWithin<Type, readonly unknown[], Key> extends true ? unknown[] : IsWithin<Type, object, Key> extends true ? {} : 0;

/** The types with a plain type of the same kind for each variable, so that a check of their kinds is not put off. */
export type WithStandIns<Types> = unknown extends Types
  ? Types
  : {
      [Name in keyof Types]: IsVariable<Types[Name], Name & string> extends true
        ? StandInFor<Types[Name], Name & string>
        : Types[Name];
    };
