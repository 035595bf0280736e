// A wrapper is typed once, for any function. So `proceed()` gives a stand-in type, and when the wrapper is applied,
// the function's real result type is put wherever the stand-in ended up.

/** The brand of a stand-in. A method of a class, because spreading an object leaves those behind. */
export declare class StandIn<Kind extends string> {
  '~inner'(): Kind;
}

/** What `await call.proceed()` gives. The `void` half tells the compiler that it may be falsy or nullish. */
export type InnerValue = StandIn<'value'> | (void & StandIn<'nothing'>);

type InnerPromise = StandIn<'promise'> & PromiseLike<InnerValue>;

/** Stands for the result of whatever function a wrapper is applied to. */
export type InnerResult = InnerValue | InnerPromise;

/** `Type`, with `Result` in place of the stand-in. */
export type Substitute<Type, Result> = unknown extends Type
  ? Type
  : [Extract<Type, StandIn<'promise'>>] extends [never]
    ? Member<Type, Result>
    : Result | Member<Exclude<Type, StandIn<string>>, Result>;

/** A type that still fits with `never` in place of the stand-in does not hold it, and stays as it is. */
type Member<Type, Result> =
  Type extends StandIn<string>
    ? Awaited<Result>
    : Type extends object
      ? [Result] extends [never]
        ? Within<Type, never>
        : Type extends Within<Type, never>
          ? Type
          : Within<Type, Result>
      : Type;

type Within<Type, Result> = Type extends readonly unknown[]
  ? { [Index in keyof Type]: Substitute<Type[Index], Result> }
  : Type extends Promise<infer Value>
    ? Promise<Awaited<Substitute<Value, Result>>>
    : Type extends Map<infer Key, infer Value>
      ? Map<Substitute<Key, Result>, Substitute<Value, Result>>
      : Type extends Set<infer Value>
        ? Set<Substitute<Value, Result>>
        : Type extends AsyncGenerator<infer Item, infer End, infer Sent>
          ? AsyncGenerator<Substitute<Item, Result>, Substitute<End, Result>, Sent>
          : Type extends Generator<infer Item, infer End, infer Sent>
            ? Generator<Substitute<Item, Result>, Substitute<End, Result>, Sent>
            : Type extends (...args: infer Params) => infer Value
              ? (
                  ...args: [Result] extends [never] ? Params : Extract<Within<Params, Result>, unknown[]>
                ) => Substitute<Value, Result>
              : { [Key in keyof Type]: Substitute<Type[Key], Result> };
