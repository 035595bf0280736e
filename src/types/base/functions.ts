// Tools for function types.

export type AnyFunction = (...args: never) => unknown;

export type ResultOf<Of> = Of extends (...args: never) => infer Result ? Result : never;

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

/** Whether a function is more than its last overload with the constraints for its type parameters. */
export type IsGeneric<Of> = PlainFunction<ParamsOf<Of>, ResultOf<Of>, ThisOf<Of>> extends Of ? false : true;
