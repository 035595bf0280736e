// Tools for function types.

import type { Answer } from './quirks.js';

export type AnyFunction = (...args: never) => unknown;

/**
 * Like `ReturnType`. Without `| AnyFunction`, the test would stay deferred for a generic function that returns `R[K]`.
 */
export type ResultOf<Of> = Of extends ((...args: never) => infer Result) | AnyFunction ? Result : never;

/** Like `Parameters`. Without the constraint on `Params`, a function with a readonly rest parameter would not match. */
export type ParamsOf<Of> = Of extends (...args: infer Params extends readonly unknown[]) => unknown
  ? Params extends unknown[]
    ? Params
    : [...Params]
  : never;

/** The `this` type of a function. For a union of functions, it is the type that every member accepts. */
export type ThisOf<Of> = [Of] extends [(this: infer This, ...args: never) => unknown] ? This : unknown;

export type PlainFunction<Params, Result, This> = [Params] extends [unknown[]]
  ? unknown extends This
    ? (...args: Params) => Result
    : (this: This, ...args: Params) => Result
  : never;

/** A class as a function that constructs it. What can be both called and constructed, as `Date` can, is called. */
export type AsFunction<Of> = Of extends AnyFunction
  ? Of
  : Of extends new (...args: infer Params extends readonly unknown[]) => infer Instance
    ? (...args: Params) => Instance
    : never;

/**
 * Whether a function is only its parameters and result, with no overloads, type parameters, type guard or properties.
 */
export type IsSimple<Of, Key extends string = 'simple'> = Of extends unknown
  ? Answer<
      PlainFunction<ParamsOf<Of>, ResultOf<Of>, ThisOf<Of>> extends Of ? { is: true } : { is: false },
      Key
    > extends true
    ? true
    : false
  : never;
