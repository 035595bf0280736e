// The context of the object in a `kw()` of a generic call, where the declared types are not enough.

import type { AnyFunction } from '../../base/functions.js';
import type { Or } from '../../base/logic.js';
import type { Surely } from '../../base/variables.js';
import type { GenericRules, Link, Linked } from './rules.js';

/**
 * `Frozen` is a `const` type parameter of `kw()`. As the context of a value, it stands in for that of the callee.
 * Before 5.9 the rules may not be resolved yet, and a test that is put off would freeze every value.
 */
export type Freezing<Declared, Of, Frozen, Key extends string> =
  Surely<[Of] extends [GenericRules] ? true : false, Key> extends true
    ? { [Name in keyof Declared]: Name extends Of['frozen' & keyof Of] ? Declared[Name] | Frozen : Declared[Name] }
    : Declared;

/** The callbacks among the keys `Names` that take the type of a parameter from another of them. */
export type Dependants<Links, Names> = Links extends Link<Names, `${number}`, Names> ? Links['name'] : never;

/** Nothing is inferred from a type parameter that the outer call has not inferred yet, so such a `Known` is `unknown`. */
type ParameterAt<Known, FromSibling> = unknown extends Known ? Or<FromSibling, unknown> : Known;

type Completed<Callback, Links, Name, Seen> = Callback extends AnyFunction
  ? Callback extends ((a: infer First, b: infer Second, c: infer Third) => infer Result) | AnyFunction
    ? (
        a: ParameterAt<First, Linked<Links, Name, '0', Seen>>,
        b: ParameterAt<Second, Linked<Links, Name, '1', Seen>>,
        c: ParameterAt<Third, Linked<Links, Name, '2', Seen>>,
      ) => Result
    : never
  : Callback;

/**
 * The declared types, in which a callback has got its parameters from the other values, `Seen`.
 * In `kw({ items: users, key: (user) => user.age })`, `key` becomes `(a: User) => number`.
 */
export type WithSiblings<Declared, Of, Names, Seen> = [Of] extends [GenericRules]
  ? {
      [Name in keyof Declared]: Name extends Dependants<Of['links'], Names>
        ? Completed<Declared[Name], Of['links'], Name, Seen>
        : Declared[Name];
    }
  : Declared;
