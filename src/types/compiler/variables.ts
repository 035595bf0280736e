// Questions about a type that may be a type parameter, such as the `T` of a generic body. A "variable" here is a type
// whose outermost shape is not known yet: see `IsVariable`.
//
// A plain conditional type on `T` is deferred until `T` is known. These types give an answer at once, through
// `DecideNow`, which also explains their parameter `Key`.
// Do not wrap an answer in a tuple and test that: the compiler would evaluate the question again with its internal
// wildcard type for `T`, which may give another answer.
// Test: `test/lock/generic.test.ts`.

import type { AnyFunction, Anything } from '../base/logic.js';

/**
 * Forces an answer from a conditional type that the compiler may defer.
 *
 * QUIRK: a conditional type that tests a type parameter is deferred, and so is every type that depends on it. But an
 * `infer` from a deferred type is not: it finds nothing, and gives `unknown`. So write the question as
 * `X extends Y ? { is: true } : { is: false }`. The result is `true` or `false` if the compiler can decide, and
 * `unknown` if it cannot, as for `T extends string` inside a generic function.
 *
 * `Key` can be any string type that is generic where the calling alias is declared, and known where that is used.
 * Without it, the compiler would answer `unknown` once and for all at the declaration.
 * Test: "A generic function calls another" in `test-d/generic.test-d.ts`.
 */
export type DecideNow<Question, Key extends string> =
  Record<Key, Question> extends Record<Key, { is: infer Found }> ? Found : unknown;

/** `true` if `Question` resolves to `true`. It is `false` if `Question` resolves to anything else, or is deferred. */
export type Surely<Question, Key extends string> =
  DecideNow<Question extends true ? { is: true } : { is: false }, Key> extends true ? true : false;

/**
 * Whether even the outermost shape of a type depends on a type parameter: `T`, `T[K]` and `Partial<T>`, but not `T[]`.
 */
export type IsVariable<Type, Key extends string> =
  Surely<[Type] extends [unknown] ? true : false, Key> extends true ? false : true;

/**
 * Whether `Type` is assignable to `Bound`, as `K extends keyof T` is to `PropertyKey`. A plain `extends` ignores the
 * constraint of a type parameter, while `infer _ extends Bound` takes it into account.
 */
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

/**
 * `Types`, with each variable replaced by a concrete type of its kind: an array, an object or a primitive. A check such
 * as "`*args` needs an array type" can then be decided, where on `A extends unknown[]` it would be deferred.
 */
export type WithStandIns<Types> = unknown extends Types
  ? Types
  : {
      [Name in keyof Types]: IsVariable<Types[Name], Name & string> extends true
        ? StandInFor<Types[Name], Name & string>
        : Types[Name];
    };
