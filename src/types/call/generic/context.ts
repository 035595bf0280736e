// Contextual types for the object of a `kw()` in a call of a generic function, beyond the declared types. `Of` is the
// `GenericRules` of that call.

import type { AnyFunction } from '../../base/functions.js';
import type { Or } from '../../base/logic.js';
import type { GenericRules, Link, Linked } from './rules.js';

/**
 * Makes a keyword whose type is a `const` type parameter behave as in a native call. `kw()` cannot see the callee's
 * type parameter, so its own `const` type parameter, `Frozen`, is added to the contextual type of that keyword.
 */
export type Freezing<Declared, Of, Frozen> = {
  [Name in keyof Declared]: Name extends Of['frozen' & keyof Of] ? Declared[Name] | Frozen : Declared[Name];
};

/** The callbacks among the keys `Names` that get the type of a parameter from another key in `Names`. */
export type Dependants<Links, Names> = Links extends Link<Names, `${number}`, Names> ? Links['name'] : never;

/**
 * The type of a callback's parameter: `Known`, from the outer call, or else the type that follows from another keyword.
 * `Known` is `unknown` if it is a type parameter that the outer call has not inferred yet.
 */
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
 * The declared types, with the parameters of callbacks filled in from the object's other values, `Seen`.
 * In `kw({ items: users, key: (user) => user.age })`, `key` becomes `(a: User) => number`.
 */
export type WithSiblings<Declared, Of, Names, Seen> = [Of] extends [GenericRules]
  ? {
      [Name in keyof Declared]: Name extends Dependants<Of['links'], Names>
        ? Completed<Declared[Name], Of['links'], Name, Seen>
        : Declared[Name];
    }
  : Declared;
