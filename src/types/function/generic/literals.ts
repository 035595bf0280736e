// How the keywords of a generic function want their literals typed.
//
// A native call keeps `'id'` a literal because its context is `K extends keyof T`. A `kw()` never sees `K`: the compiler
// has replaced it by then. So this is worked out beforehand, while `K` is still `K`, as types that do not mention it.
// For `{ o: T; keys: K[] }`, `keys` gets the extra context `Literal[]`, and `o` gets none.

import type { AnyFunction } from '../../base/functions.js';
import type { Or, Primitive } from '../../base/logic.js';
import type { Unmatched } from '../../base/quirks.js';
import type { IsConst, IsIndexed, IsVariable, IsWithin } from '../../base/variables.js';
import type { Link } from '../../call/generic/rules.js';
import type { Layout } from '../../signature/layout.js';
import type { LinksAmong } from './links.js';

/** As a context, keeps these literals from widening. Bare, `''` would be swallowed by a `string` beside it. */
type Keeps<Kinds> = NoInfer<Kinds | ('' & Unmatched)>;

type Literal = Keeps<'' | 0 | 0n | boolean>;

type InArray<Item> = [Item] extends [never] ? never : Item[];

type InObject<Value> = [Value] extends [never] ? never : { readonly [key: string]: Value };

/** Nothing is inferred from the value for a `T[K]`. It is only checked, and for that it must not have been widened. */
type KeptByVariable<Type, Key extends string> =
  IsIndexed<Type, Key> extends true
    ? Literal | InObject<Literal>
    : IsWithin<Type, object | undefined, Key> extends true
      ? never
      : IsWithin<Type, string | undefined, Key> extends true
        ? Keeps<''>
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

type HabitKind<Type, Key extends string> =
  IsVariable<Type, Key> extends true
    ? IsConst<Type, Key> extends true
      ? 'frozen'
      : 'variable'
    : IsVariable<ItemsOr<Type, Key>, Key> extends true
      ? 'variable'
      : 'other';

/** A `const` type parameter keeps a primitive from widening only as the type of an ordinary parameter. */
type KeptByConst<Type, Key extends string> = HabitKind<Type, Key> extends 'frozen' ? Literal : never;

/** The extra context of a positional whose type is a `const` type parameter. The compiler has to find that in it. */
export type ConstContext<Type, Key extends string> =
  HabitKind<Type, Key> extends 'frozen' ? (NoInfer<Type> & Unmatched) | Literal : never;

/** A type that is written with computed arguments computes them again for each call. These come finished. */
type HabitOf<Name, Kept, Kind> = Name extends string ? Habit<Name, Kept, Kind> : never;

/**
 * A value whose type another keyword decides is only checked, as one for a `T[K]` is. Of two keywords of one type, the
 * later is taken for such a value, as a `NoInfer<T>` is. If it is not one, the earlier still widens `T`.
 */
type KeptByLink<Links, Name, Earlier> =
  Links extends Link<Name, 'value', unknown, 'partial'>
    ? InObject<Literal>
    : Links extends Link<Name, 'value', unknown, 'parameters'>
      ? []
      : Links extends Link<Name, 'value', Earlier, 'same'>
        ? Literal
        : never;

/** Takes one parameter a step. `Earlier` are the required ones before it. */
type EachHabit<Types, Links, Names, Optional, Earlier = never, Found = Links> = Names extends [
  infer Name extends keyof Types & string,
  ...infer Later,
]
  ? EachHabit<
      Types,
      Links,
      Later,
      Optional,
      Earlier | Exclude<Name, Optional>,
      | Found
      | HabitOf<
          Name,
          KeptBy<Types[Name], Name> | KeptByConst<Types[Name], Name> | KeptByLink<Links, Name, Earlier>,
          HabitKind<Types[Name], Name>
        >
    >
  : Found;

/** A union with a `Habit` for each parameter, and with the links among them. */
export type Habits<Types, Of extends Layout> = EachHabit<
  Types,
  LinksAmong<Required<Types>>,
  [...Of['positional'], ...Of['keywordOnly'], Or<Of['varKeyword'], 0>],
  Of['optional']
>;

export type NamesOfKind<All, Kind> = All extends Habit<infer Name, unknown, Kind> ? Name : never;

type KeptFor<All, Name> = All extends Habit<Name> ? All['kept'] : never;

/** `unknown` would swallow the context beside it. */
export type WithKept<Values, All> = {
  [Name in keyof Values]: (unknown extends Values[Name] ? {} : Values[Name]) | KeptFor<All, Name>;
};

/** The context of the other keys. Without a `**rest`, a wrapper may have added them, and their types are not known here. */
export type KeptInOthers<Name, Rest, All> = [Name] extends [never]
  ? InObject<Literal>
  : Rest & Or<KeptFor<All, Name>, unknown>;
