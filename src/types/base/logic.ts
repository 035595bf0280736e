// Questions about any type, and the parts of a function type.

/**
 * Use this rather than `[Fault<Args>] extends [never]` in place, which is deferred whenever `Args` mentions a generic
 * type.
 */
export type IsNever<Type> = [Type] extends [never] ? true : false;

export type IsAny<Type> = 0 extends 1 & Type ? true : false;

export type IsUnion<Type, Whole = Type> = [
  Type extends unknown ? ([Whole] extends [Type] ? never : true) : never,
] extends [never]
  ? false
  : true;

/** `First`, unless it is `never`. */
export type Or<First, Second> = [First] extends [never] ? Second : First;

/** Accepts everything, as `unknown` does, but does not swallow the other members of a union. */
export type Anything = {} | null | undefined;

export type Primitive = string | number | boolean | bigint | symbol | null | undefined;

export type Defined<Type> = unknown extends Type ? Type : Exclude<Type, undefined>;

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
