// A contextual type for an object or array literal whose type depends on an earlier argument of the same call. In
// `bind(sig, [], { seen: new Set() })`, the `new Set()` should get its type argument from the parameter `seen` of
// `sig`.
//
// The compiler looks up the contextual type of `seen` before it has substituted `Sig`. It looks in the constraint of
// the object's type, which has no such key, and so finds nothing. But a mapped type over generic keys counts as having
// every key. The value found there, `Inside<Type, 'seen'>`, is still generic, and the compiler does substitute `Sig` in
// it before it resolves `new Set()`.
// Test: the forms of `bind` and `partial` in `test/lock/native.test.ts`.

/** The type of a property or an element. */
type Inside<Type, Name> = Type extends unknown
  ? Name extends keyof Type
    ? Type[Name]
    : Type extends readonly (infer Item)[]
      ? Item
      : never
  : never;

/**
 * The contextual type for a literal of type `Type`. `Key` is the type parameter that `Type` depends on. Without the
 * `& string`, TypeScript 5.4 would match this against the `Readonly<T>` that a nested `Object.freeze` returns, and infer
 * `Key` for `T`.
 */
export type Ahead<Type, Key> = {
  [Name in keyof NoInfer<Key> & string]: Inside<Type, Name> | Nested<Inside<Type, Name>, Key>;
};

/**
 * The contextual type for a literal nested in another. The test is false for any real `Key`, so the first branch shows
 * only in the constraint of the deferred type, and vanishes once `Key` is known.
 */
type Nested<Type, Key> = Key extends never ? Ahead<Type, Key> | ThisType<NonNullable<Type>> | Guess<Key> : never;

/**
 * Includes a mutable array, so that a `const` type parameter does not make an array literal a readonly tuple. It also
 * includes a literal of each kind, for the values that see only this constraint as their context and would be widened:
 * the items of a union of `*args` tuples and, before TypeScript 5.9, the arguments of a nested call.
 */
type Guess<Key> = '' | 0 | 0n | boolean | [] | Guessed<Key>[] | { readonly [key: string]: Guessed<Key> };

type Guessed<Key> = Key extends never ? Guess<Key> : never;
