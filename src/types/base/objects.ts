// Tools for object types.

/** One plain object type. The `& {}` makes hovers show its properties instead of this alias. */
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

/** `Type[Key]`, or `Otherwise` when there is no such key. */
export type Get<Type, Key, Otherwise = never> = Key extends keyof Type ? Type[Key] : Otherwise;

/** Like `Omit`, but it keeps the named keys of a type that also has an index signature. */
export type Without<Type, Keys> = { [Key in keyof Type as Key extends Keys ? never : Key]: Type[Key] };

/** The named properties, less any index signature. */
export type NamedProperties<Type> = { [Key in keyof Type as {} extends Record<Key, 0> ? never : Key]: Type[Key] };

type IndexKeysAmong<Key> = Key extends PropertyKey ? ({} extends Record<Key, 0> ? Key : never) : never;

/** The keys of the named properties. The test depends on the keys alone, so types that share those share its cost. */
export type NamedKeys<Type> = IndexKeysAmong<keyof Type> extends never ? keyof Type : keyof NamedProperties<Type>;

/**
 * The keys that are not optional. The usual test, whether `{}` fits the property, would take a required `toString` for
 * optional, because `{}` inherits one.
 */
export type RequiredKeys<Type, Own = NamedProperties<Type>> = {
  [Key in keyof Own]-?: { [Same in keyof Pick<Own, Key>]: 0 } extends Record<Key, 0> ? Key : never;
}[keyof Own];

/** A union of `[key, value]` pairs: `{ a: 1; b?: 2 }` gives `['a', 1] | ['b', 2]`. */
export type EntriesOf<Type, Keys = keyof Type> = Keys extends keyof Type ? [Keys, Required<Type>[Keys]] : never;

/**
 * A copy of an entry. A tuple type keeps a reference to the type arguments of the alias in which it was written, such
 * as the whole object in `EntriesOf`. The copy refers only to its key and value.
 */
type Detached<Entry> = Entry extends [infer Key, infer Value] ? [Key, Value] : never;

/** The conditional type is always true. It makes hovers and declaration files show the object and not this alias. */
type RecordOf<Entries extends [unknown, unknown]> = [Entries] extends [unknown]
  ? { [Entry in Entries as Entry[0] & string]: Entry[1] }
  : never;

export type FromEntries<Entries> = RecordOf<Detached<Entries>>;

/**
 * `Old` with the properties of `New` added or replaced. It is rebuilt from entries so that the result does not refer to
 * `Old`. Otherwise each `Override` of an `Override` would nest one level deeper.
 */
export type Override<Old, New> = FromEntries<EntriesOf<Old, Exclude<keyof Old, keyof New>> | EntriesOf<New>>;

/** The members that every object inherits. */
export type ObjectMembers = typeof Object.prototype;

/** The keys that some member of a union has. */
export type KeysIn<Objects> = Objects extends unknown ? keyof Objects : never;

/** What the members of a union have under a key. */
export type ValueIn<Objects, Key> = Objects extends unknown ? Get<Objects, Key> : never;

export type ValueOf<Type> = Required<Type>[keyof Type];

/** The index signatures of a type, without its named properties. */
export type IndexSignatures<Type> = Without<Type, keyof NamedProperties<Type>>;

/**
 * An object that can hold keywords. The three symbols rule out arrays, maps, promises, functions and the marker that
 * `kw()` returns, whose contents are not their own keys.
 */
export type KeywordValues = object & {
  readonly [Symbol.iterator]?: never;
  readonly [Symbol.toStringTag]?: never;
  readonly [Symbol.hasInstance]?: never;
};

export type Inherited = keyof ObjectMembers | '__proto__';
