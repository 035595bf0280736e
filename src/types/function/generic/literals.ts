// How the keywords of a generic function want their literals typed.
//
// A native call keeps `'id'` a literal because its context is `K extends keyof T`. A `kw()` never sees `K`: the compiler
// has replaced it by then. So this is worked out beforehand, while `K` is still `K`, as types that do not mention it.
// For `{ o: T; keys: K[] }`, `keys` gets the extra context `Literal[]`, and `o` gets none.

import type { AnyFunction } from '../../base/functions.js';
import type { Or, Primitive } from '../../base/logic.js';
import type { Unmatched } from '../../base/quirks.js';
import type { IsConst, IsIndexed, IsVariable, IsWithin } from '../../base/variables.js';

/** As a context, keeps a literal from widening. `Unmatched` keeps `string` beside it from swallowing `''`. */
type Literal = (('' | 0 | 0n) & Unmatched) | boolean;

type InArray<Item> = [Item] extends [never] ? never : Item[];

type InObject<Value> = [Value] extends [never] ? never : { readonly [key: string]: Value };

/** Nothing is inferred from the value for a `T[K]`. It is only checked, and for that it must not have been widened. */
type KeptByVariable<Type, Key extends string> =
  IsIndexed<Type, Key> extends true
    ? Literal | InObject<Literal>
    : IsWithin<Type, object | undefined, Key> extends true
      ? never
      : IsWithin<Type, Primitive, Key> extends true
        ? Literal
        : IsWithin<Type, Primitive | readonly Primitive[], Key> extends true
          ? Literal | Literal[]
          : never;

type KeptByProperty<Type, Key extends string, Name = keyof Type> = Name extends keyof Type
  ? KeptBy<Type[Name], Key, 'nested'>
  : never;

/** The extra context for a value of this type. It looks into arrays, and into one level of objects. */
type KeptBy<Type, Key extends string, Level = 'top'> =
  IsVariable<Type, Key> extends true
    ? KeptByVariable<Type, Key>
    : Type extends Primitive | AnyFunction
      ? never
      : Type extends readonly (infer Item)[]
        ? Level extends 'item of nested'
          ? never
          : InArray<KeptBy<Item, Key, Level extends 'top' ? 'item' : 'item of nested'>>
        : Level extends 'top' | 'item'
          ? InObject<KeptByProperty<Type, Key>>
          : never;

type ItemsOr<Type, Key extends string> =
  IsVariable<Type, Key> extends true ? Type : Type extends readonly (infer Item)[] ? Item : never;

/** What is known of one keyword. */
export interface Habit<Name = unknown, Kept = unknown, Kind = unknown> {
  readonly name: Name;
  readonly kept: Kept;
  readonly kind: Kind;
}

type KindOf<Type, Key extends string> =
  IsVariable<Type, Key> extends true
    ? IsConst<Type, Key> extends true
      ? 'frozen'
      : 'variable'
    : IsVariable<ItemsOr<Type, Key>, Key> extends true
      ? 'variable'
      : 'other';

/** A rest parameter widens a primitive also for a `const` type parameter, unless its context says otherwise. */
export type KeptByConst<Type, Key extends string> = KindOf<Type, Key> extends 'frozen' ? Literal : never;

/** A type that is written with computed arguments computes them again for each call. These come finished. */
type HabitOf<Name, Kept, Kind> = Name extends string ? Habit<Name, Kept, Kind> : never;

/** A union with a member for each parameter. */
export type Habits<Types, Name = keyof Types> = Name extends keyof Types & string
  ? HabitOf<Name, KeptBy<Types[Name], Name> | KeptByConst<Types[Name], Name>, KindOf<Types[Name], Name>>
  : never;

export type NamesOfKind<All, Kind> = All extends Habit<infer Name, unknown, Kind> ? Name : never;

type KeptFor<All, Name> = All extends Habit<Name> ? All['kept'] : never;

/** `unknown` would swallow the context beside it. */
export type WithKept<Values, All> = {
  [Name in keyof Values]: (unknown extends Values[Name] ? {} : Values[Name]) | KeptFor<All, Name>;
};

/** The context of other keys, which a wrapper may have added. Their types are not known here. */
export type KeptInOthers<Rest> = Or<keyof Rest extends never ? never : Rest, InObject<Literal>>;
