/** One plain object type. The `& {}` makes hovers show its properties instead of this alias. */
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

/** Written in place, `[Fault<Args>] extends [never]` is put off whenever `Args` mentions a generic type. */
export type IsNever<Type> = [Type] extends [never] ? true : false;

export type IsAny<Type> = 0 extends 1 & Type ? true : false;

/** `First`, unless it is `never`. */
export type Or<First, Second> = [First] extends [never] ? Second : First;

/** `Type[Key]`, or `Otherwise` when there is no such key. */
export type Get<Type, Key, Otherwise = never> = Key extends keyof Type ? Type[Key] : Otherwise;

/** Like `Omit`, but it keeps the named keys of a type that also has an index signature. */
export type Without<Type, Keys> = { [Key in keyof Type as Key extends Keys ? never : Key]: Type[Key] };

/** The named properties, less any index signature. */
export type Named<Type> = { [Key in keyof Type as {} extends Record<Key, 0> ? never : Key]: Type[Key] };

/** The keys that every value of the type has. `Record` would count inherited ones such as `toString`. */
export type RequiredKeys<Type, Own = Named<Type>> = {
  [Key in keyof Own]-?: { [Same in keyof Pick<Own, Key>]: 0 } extends Record<Key, 0> ? Key : never;
}[keyof Own];

/** The names that are in `Wanted`, in order. */
export type Keep<Names, Wanted, Kept extends string[] = []> = Names extends [infer Name extends string, ...infer Rest]
  ? Keep<Rest, Wanted, Name extends Wanted ? [...Kept, Name] : Kept>
  : Kept;

export type Join<Parts, Separator extends string = ', ', Text extends string = ''> = Parts extends [
  infer Part extends string,
  ...infer Rest,
]
  ? Join<Rest, Separator, Text extends '' ? Part : `${Text}${Separator}${Part}`>
  : Text;

export type AnyFunction = (...args: never) => unknown;

/** Accepts everything, as `unknown` does, but does not swallow the other members of a union. */
export type Anything = {} | null | undefined;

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

/** The names that are not in `Unwanted`, in order. */
export type Drop<Names extends string[], Unwanted> = Keep<Names, Exclude<Names[number], Unwanted>>;

export type Primitive = string | number | boolean | bigint | symbol | null | undefined;

export type IsUnion<Type, Whole = Type> = [
  Type extends unknown ? ([Whole] extends [Type] ? never : true) : never,
] extends [never]
  ? false
  : true;

/** The members that every object inherits. */
export type ObjectMembers = typeof Object.prototype;

export type Tail<List> = List extends readonly [unknown?, ...infer Rest]
  ? '0' extends keyof List
    ? Rest
    : List
  : never;

export type First<List> = List extends readonly unknown[]
  ? '0' extends keyof List
    ? Required<List>[0]
    : List[number]
  : never;

export type Defined<Type> = unknown extends Type ? Type : Exclude<Type, undefined>;
