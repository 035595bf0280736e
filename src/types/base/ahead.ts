// Context for a literal whose type depends on an earlier argument of the same call, as in `bind(sig, [], { seen: new Set() })`.
//
// The compiler reads the object before it has filled in `Sig`, and looks for `seen` in the constraint of the object's
// type, which does not have it. But a mapped type with generic keys has every key. Its value, `Inside<Type, 'seen'>`,
// is still generic, and the compiler does fill in `Sig` before it resolves `new Set()` against that.
// Test: the forms of `bind` and `partial` in `test/lock/native.test.ts`.

/** The type of a property or an element. */
type Inside<Type, Name> = Type extends unknown
  ? Name extends keyof Type
    ? Type[Name]
    : Type extends readonly (infer Item)[]
      ? Item
      : never
  : never;

/** The context of an object or array literal of type `Type`, which depends on the type parameter `Key`. */
export type Ahead<Type, Key> = {
  [Name in keyof NoInfer<Key>]: Inside<Type, Name> | Nested<Inside<Type, Name>, Key>;
};

/** The same for a literal within it. It shows in the constraint only, and is gone once `Key` is known. */
type Nested<Type, Key> = Key extends never ? Ahead<Type, Key> | ThisType<NonNullable<Type>> | Guess<Key> : never;

/**
 * A mutable array, so that a `const` type parameter makes no readonly tuple. Before 5.9, the constraint is also all
 * that the arguments of a nested call get to see, so it has a literal of each kind to keep theirs from widening.
 */
type Guess<Key> = '' | 0 | 0n | boolean | [] | Guessed<Key>[] | { readonly [key: string]: Guessed<Key> };

type Guessed<Key> = Key extends never ? Guess<Key> : never;
