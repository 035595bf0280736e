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

/** `Type`, with `Result` in place of the stand-in. It stops six levels down, since types can be recursive. */
export type Substitute<Type, Result, Depth extends 0[] = []> = unknown extends Type
  ? Type
  : [Extract<Type, StandIn<'promise'>>] extends [never]
    ? Member<Type, Result, Depth>
    : Result | Member<Exclude<Type, StandIn<string>>, Result, Depth>;

/** A type that still fits with `never` in place of the stand-in does not hold it, and stays as it is. */
type Member<Type, Result, Depth extends 0[]> =
  Type extends StandIn<string>
    ? Awaited<Result>
    : Depth['length'] extends 6
      ? Type
      : Type extends object
        ? [Result] extends [never]
          ? Within<Type, never, [...Depth, 0]>
          : Type extends Within<Type, never, [...Depth, 0]>
            ? Type
            : Within<Type, Result, [...Depth, 0]>
        : Type;

type Within<Type, Result, Depth extends 0[]> = Type extends readonly unknown[]
  ? { [Index in keyof Type]: Substitute<Type[Index], Result, Depth> }
  : Type extends Promise<infer Value>
    ? Promise<Awaited<Substitute<Value, Result, Depth>>>
    : Type extends Map<infer Key, infer Value>
      ? Map<Substitute<Key, Result, Depth>, Substitute<Value, Result, Depth>>
      : Type extends Set<infer Value>
        ? Set<Substitute<Value, Result, Depth>>
        : Type extends AsyncGenerator<infer Item, infer End, infer Sent>
          ? AsyncGenerator<Substitute<Item, Result, Depth>, Substitute<End, Result, Depth>, Sent>
          : Type extends Generator<infer Item, infer End, infer Sent>
            ? Generator<Substitute<Item, Result, Depth>, Substitute<End, Result, Depth>, Sent>
            : Type extends (...args: infer Params) => infer Value
              ? [Result] extends [never]
                ? Taking<Params[number]> extends never
                  ? (...args: Params) => Substitute<Value, never, Depth>
                  : never
                : (...args: Extract<Within<Params, Result, Depth>, unknown[]>) => Substitute<Value, Result, Depth>
              : { [Key in keyof Type]: Substitute<Type[Key], Result, Depth> };

/** The stand-ins among a function's parameters, and among those of its callbacks. */
type Taking<Param> = unknown extends Param
  ? never
  : Param extends (...args: infer Given) => unknown
    ? unknown extends Given[number]
      ? never
      : Extract<Given[number], StandIn<string>>
    : Extract<Param, StandIn<string>>;
