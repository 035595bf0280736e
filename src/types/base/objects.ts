// Tools for object types.

/** One plain object type. The `& {}` makes hovers show its properties instead of this alias. */
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

/** `Type[Key]`, or `Otherwise` when there is no such key. */
export type Get<Type, Key, Otherwise = never> = Key extends keyof Type ? Type[Key] : Otherwise;

/** Like `Omit`, but it keeps the named keys of a type that also has an index signature. */
export type Without<Type, Keys> = { [Key in keyof Type as Key extends Keys ? never : Key]: Type[Key] };

/** The named properties, less any index signature. */
export type NamedProperties<Type> = { [Key in keyof Type as {} extends Record<Key, 0> ? never : Key]: Type[Key] };

/** The keys that every value of the type has. `Record` would count inherited ones such as `toString`. */
export type RequiredKeys<Type, Own = NamedProperties<Type>> = {
  [Key in keyof Own]-?: { [Same in keyof Pick<Own, Key>]: 0 } extends Record<Key, 0> ? Key : never;
}[keyof Own];

export type EntriesOf<Type, Keys = keyof Type> = Keys extends keyof Type ? [Keys, Required<Type>[Keys]] : never;

/** A tuple type remembers the type arguments of the place where it was written. A copy made here has none. */
type Detached<Entry> = Entry extends [infer Key, infer Value] ? [Key, Value] : never;

/** The conditional keeps this alias out of hovers and declaration files. */
type RecordOf<Entries extends [unknown, unknown]> = [Entries] extends [unknown]
  ? { [Entry in Entries as Entry[0] & string]: Entry[1] }
  : never;

export type FromEntries<Entries> = RecordOf<Detached<Entries>>;

/** Goes by way of entries, so that the result does not refer to `Old`, and a stack of these stays shallow. */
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

/** An object whose own keys are all that it holds: no array, map, promise, function or marker. */
export type KeywordValues = object & {
  readonly [Symbol.iterator]?: never;
  readonly [Symbol.toStringTag]?: never;
  readonly [Symbol.hasInstance]?: never;
};
