// The types that generated declarations are written in.

type Disposal = SymbolConstructor extends { readonly dispose: infer Key extends symbol }
  ? Record<Key, () => void>
  : Record<never, never>;

/** A live Python object. `String(handle)` is its `str()`. */
export interface Handle extends Disposal {
  readonly '~python': true;
  toString(): string;
}

/** A handle whose class is `Name`, with these type arguments, or a subclass of it. */
export type Instance<Name extends string, Args extends unknown[] = []> = Readonly<Record<`~${Name}`, Args>>;

/** What a parameter of type `int` takes. The handle is for subclasses, such as `re.IGNORECASE`. */
export type Int = number | bigint | Instance<'builtins.int'>;

/** A function with any parameters. As a method, it lets an unannotated one have the type `unknown`. */
export type Callback<Result> = { call(...args: unknown[]): Result }['call'];

/**
 * What Python gives back for a value of this type. A literal loses its type, since `sum([1, 2])` is neither `1` nor
 * `2`, and every integer comes back as a `number`.
 */
export type Returned<Type> = Type extends string
  ? string
  : Type extends number | bigint
    ? number
    : Type extends boolean
      ? boolean
      : Type extends Handle
        ? Type
        : Type extends readonly unknown[]
          ? { -readonly [Index in keyof Type]: Returned<Type[Index]> }
          : Type;

/** What the bridge needs of the object that `loadPyodide()` gives. */
export interface Pyodide {
  readonly version: string;
  runPython(code: string): unknown;
}

/** What `connect` returns. `Modules` has the type of each module that was generated. */
export interface Connection<Modules> {
  /** Imports a module in Python. */
  import<Name extends keyof Modules & string>(name: Name): Modules[Name];
  /** Runs `body`, and then frees the handles that were made in it. */
  scope<Result>(body: () => Result extends PromiseLike<unknown> ? 'an async body needs scopeAsync()' : Result): Result;
  /** Like `scope`, but frees them once the promise has settled. */
  scopeAsync<Result>(body: () => PromiseLike<Result>): Promise<Result>;
  /** The exact result of a call that gives an `int`, however large. */
  bigint(call: () => number): bigint;
}
