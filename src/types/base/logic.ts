// Questions about any type.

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
