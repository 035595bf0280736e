// Extra contextual types that keep the literals in a generic function's keywords from being widened.
//
// In a native call, `'id'` stays a literal because its contextual type is `K extends keyof T`. A `kw()` never sees `K`:
// the compiler has substituted it by then. So the effect of `K` is worked out beforehand, while it is still a type
// parameter, and recorded as a `WideningRule` that does not mention it. For `{ o: T; keys: K[] }`, `keys` gets the
// extra contextual type `Literal[]`, and `o` gets none.

import type { AnyFunction, Anything, Defined, Or, ParamsOf, Primitive } from '../base/logic.js';
import type { Unmatched } from '../compiler/inference.js';
import type { IsConst, IsIndexed, IsVariable, IsWithin } from '../compiler/variables.js';
import type { Layout } from '../signature/layout.js';

/**
 * A contextual type that keeps literals of these kinds from widening. In a union with `string`, a bare `''` would be
 * reduced away, while `'' & Unmatched` is not.
 */
type Keeps<Kinds> = NoInfer<Kinds | ('' & Unmatched)>;

type Literal = Keeps<'' | 0 | 0n | boolean>;

interface LiteralsInObject {
  readonly [key: string]: Literal;
}

type InArray<Item> = [Item] extends [never] ? never : Item[];

type InObject<Value> = [Value] extends [never] ? never : { readonly [key: string]: Value };

/**
 * The extra contextual type for a variable, by its constraint. A `T[K]` keeps all literals: nothing is inferred from
 * its value, which is only checked, and would fail that check once widened.
 */
type KeptByVariable<Type, Key extends string> =
  IsIndexed<Type, Key> extends true
    ? Literal | LiteralsInObject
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

/**
 * The extra contextual type for a value of type `Type`. It looks into arrays and into one level of objects. `Level`
 * says how deep it is already.
 */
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

/**
 * What is recorded for the parameter `name`. `kept` is its extra contextual type. `kind` is `frozen` for a `const` type
 * parameter, `variable` for any other variable or an array of one, and else `primitive` or `other`.
 */
interface WideningRule<Name = unknown, Kept = unknown, Kind = unknown> {
  readonly name: Name;
  readonly kept: Kept;
  readonly kind: Kind;
}

type TypeKind<Type, Key extends string> =
  IsVariable<Type, Key> extends true
    ? IsConst<Type, Key> extends true
      ? 'frozen'
      : 'variable'
    : IsVariable<ItemsOr<Type, Key>, Key> extends true
      ? 'variable'
      : [Type] extends [Primitive]
        ? 'primitive'
        : 'other';

/**
 * A `const` type parameter keeps a primitive from widening only as the type of an ordinary parameter, so add `Literal`.
 */
type KeptByConst<Type, Key extends string> = TypeKind<Type, Key> extends 'frozen' ? Literal : never;

/**
 * The extra contextual type of a positional whose type is a `const` type parameter. It includes the type parameter
 * itself, because the compiler treats a value as `const` only if it finds one in the contextual type.
 */
export type ConstContext<Type, Key extends string> =
  TypeKind<Type, Key> extends 'frozen' ? (NoInfer<Type> & Unmatched) | Literal : never;

/**
 * `WideningRule<Name, Kept, Kind>`, with its arguments evaluated first. Written directly in `EachWideningRule`, the
 * type would keep the expressions for its arguments, and evaluate them again for each call.
 */
type WideningRuleOf<Name, Kept, Kind> = Name extends string ? WideningRule<Name, Kept, Kind> : never;

/**
 * The extra contextual type for a keyword whose type follows from another (`Link`). Its value is only checked, so
 * it must keep its literals. Of two keywords of the same type `T`, the later is treated in that way, in case it is a
 * `NoInfer<T>`. If it is not, no harm is done, since the earlier one still widens `T`.
 */
type KeptByLink<Links, Name, Earlier> =
  Links extends Link<Name, 'value', unknown, 'partial'>
    ? LiteralsInObject
    : Links extends Link<Name, 'value', unknown, 'parameters'>
      ? []
      : Links extends Link<Name, 'value', Earlier, 'same'>
        ? Literal
        : never;

/**
 * Adds the `WideningRule` of one parameter a step to `Found`, which starts with the `Links`. `Names` are the parameters
 * still to do, `Optional` all the optional ones, and `Earlier` the required ones already done.
 */
type EachWideningRule<Types, Links, Names, Optional, Earlier = never, Found = Links> = Names extends [
  infer Name extends keyof Types & string,
  ...infer Later,
]
  ? EachWideningRule<
      Types,
      Links,
      Later,
      Optional,
      Earlier | Exclude<Name, Optional>,
      | Found
      | WideningRuleOf<
          Name,
          KeptBy<Types[Name], Name> | KeptByConst<Types[Name], Name> | KeptByLink<Links, Name, Earlier>,
          TypeKind<Types[Name], Name>
        >
    >
  : Found;

/** A union with a `WideningRule` for each parameter, and with the links among them. */
export type WideningRules<Types, Of extends Layout> = EachWideningRule<
  Types,
  LinksAmong<Required<Types>>,
  [...Of['positional'], ...Of['keywordOnly'], Or<Of['varKeyword'], 0>],
  Of['optional']
>;

export type NamesOfKind<All, Kind> = All extends WideningRule<infer Name, unknown, Kind> ? Name : never;

type KeptFor<All, Name> = All extends WideningRule<Name> ? All['kept'] : never;

/**
 * `Values`, each with its extra contextual type from the rules `All`. `unknown` becomes `{}`, or it would absorb that.
 */
export type WithKept<Values, All> = {
  [Name in keyof Values]: (unknown extends Values[Name] ? {} : Values[Name]) | KeptFor<All, Name>;
};

/**
 * The contextual type for keys that name no parameter. `Name` is that of `**rest`. If there is none, such keys may be
 * keywords that a wrapper adds, whose types are not known here, so their literals are kept.
 */
export type KeptInOthers<Name, Rest, All> = [Name] extends [never]
  ? LiteralsInObject
  : Rest & Or<KeptFor<All, Name>, unknown>;

// The rest of this file finds which keywords take their types from which others.
//
// In a native call such as `sorted({ items: users, key: (user) => user.age })`, the compiler infers `T` from `items`
// and types `user` with it. A `kw()` is a call of its own, and cannot infer the outer call's `T`. So the relation is
// recorded beforehand, from the types `{ items: T[]; key: (item: T) => number }`, as
// `Link<'key', '0', 'items', 'item'>`: parameter 0 of `key` is an item of `items`. A link does not mention `T`, so it
// survives when the compiler substitutes `T`, and the rules can follow it (`KeywordContext` in `rules.ts`).

/**
 * Says that a type within the keyword `Name` follows from the keyword `From`. `Place` is the index of a callback's
 * parameter, or `'value'` for the keyword's whole type.
 */
export interface Link<Name = unknown, Place = unknown, From = unknown, How = unknown> {
  readonly name: Name;
  readonly place: Place;
  readonly from: From;
  readonly how: How;
}

/** For each `how` of a `Link`, the type that follows from a keyword of type `Source`. */
interface Followed<Source> {
  same: Source;
  defined: Defined<Source>;
  item: Source extends Iterable<infer Item> ? Item : never;
  partial: Partial<Source>;
  parameters: ParamsOf<Source>;
}

/**
 * The type at `Place` within the keyword `Name`, as it follows from the keywords `Given`, or `never` without a link.
 */
export type Linked<Links, Name, Place, Given> = AlongLink<Extract<Links, Link<Name, Place>>, Given>;

type AlongLink<Links, Given> =
  Links extends Link<unknown, unknown, infer From extends keyof Given, infer How extends keyof Followed<0>>
    ? Followed<Required<Given>[From]>[How]
    : never;

type IsEqual<First, Second, Key extends string> =
  IsWithin<First, Second, Key> extends true ? IsWithin<Second, First, Key> : false;

type IsParametersOf<Type, Source, Key extends string> =
  Record<Key, Source> extends Record<Key, ((...args: infer Params) => unknown) | Anything>
    ? IsEqual<Type, Params, Key>
    : false;

/**
 * How `Type`, such as `T`, can be computed from a keyword of type `Source`, or `never`. `Followed` does the computing.
 */
type Relation<Type, Source, Key extends string> =
  IsEqual<Type, Source, Key> extends true
    ? 'same'
    : IsEqual<Type | undefined, Source, Key> extends true
      ? 'defined'
      : IsWithin<Source, Iterable<Type>, Key> extends true
        ? 'item'
        : IsEqual<Type, Partial<Source>, Key> extends true
          ? 'partial'
          : IsParametersOf<Type, Source, Key> extends true
            ? 'parameters'
            : never;

type LinkOf<Name, Place, From, How> = How extends string ? Link<Name, Place, From, How> : never;

/** The links from the other keywords to `Type`, which stands at `Place` in the keyword `Name`. */
type LinksAt<Types, Name extends string, Place, Type, From = Exclude<keyof Types, Name>> =
  IsVariable<Type, Name> extends true
    ? From extends keyof Types
      ? LinkOf<Name, Place, From, Relation<Type, Types[From], Name>>
      : never
    : never;

/** The links for the first four parameters of a callback. */
type CallbackLinks<Types, Name extends string, Callback> = Callback extends AnyFunction
  ? Callback extends ((a: infer First, b: infer Second, c: infer Third, d: infer Fourth) => unknown) | AnyFunction
    ? | LinksAt<Types, Name, '0', First>
      | LinksAt<Types, Name, '1', Second>
      | LinksAt<Types, Name, '2', Third>
      | LinksAt<Types, Name, '3', Fourth>
    : never
  : never;

/** All the links among the parameter types `Types`, which must have no optional keys. */
type LinksAmong<Types, Name = keyof Types> = Name extends keyof Types & string
  ? IsVariable<Types[Name], Name> extends true
    ? LinksAt<Types, Name, 'value', Types[Name]>
    : CallbackLinks<Types, Name, Types[Name]>
  : never;
