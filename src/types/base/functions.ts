// Tools for function types.

import type { Answer } from './quirks.js';

export type AnyFunction = (...args: never) => unknown;

/** With the first member alone, the compiler never decides for a generic function that returns `R[K]`. */
export type ResultOf<Of> = Of extends ((...args: never) => infer Result) | AnyFunction ? Result : never;

/** Without the constraint, a readonly rest parameter would match nothing. */
export type ParamsOf<Of> = Of extends (...args: infer Params extends readonly unknown[]) => unknown
  ? Params extends unknown[]
    ? Params
    : [...Params]
  : never;

/** Of a union, the receiver that all members take. */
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

/** Whether a function is no more than its parameters and result: no overloads, type parameters, guard or properties. */
export type IsSimple<Of, Key extends string = 'simple'> = Of extends unknown
  ? Answer<
      PlainFunction<ParamsOf<Of>, ResultOf<Of>, ThisOf<Of>> extends Of ? { is: true } : { is: false },
      Key
    > extends true
    ? true
    : false
  : never;
