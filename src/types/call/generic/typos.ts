// The type that `kw()` checks its object against in a call of a generic function. It refuses a typo within a value, and
// a wrong value for a primitive type.
//
// The compiler finds an excess property only in a literal, and the outer call sees just the inferred type. For
// `changes: Partial<User>`, the inferred type of `{ id: 2, nmae: 'Ada' }` fits, while the literal does not. So each
// value whose inferred type fits is checked again here, as a literal. The others are left to the outer call, since they
// may still change the type arguments.

import type { AnyFunction } from '../../base/functions.js';
import type { IsNever, Or, Primitive } from '../../base/logic.js';
import type { Get, KeywordValues, NamedProperties, RequiredKeys } from '../../base/objects.js';
import type { AnyValue } from '../../base/quirks.js';
import type { Surely } from '../../base/variables.js';
import type { Inherited } from '../ending.js';
import type { Dependants } from './context.js';
import type { GenericRules, Linked, WrongPrimitives } from './rules.js';

/**
 * `true` if `Type` looks as if it was inferred from an object literal: it is no interface and has no optional key. A
 * later literal may add keys to such a type argument, so an extra key is no typo.
 */
type MayGrow<Type> = Type extends readonly (infer Item)[]
  ? MayGrow<Item>
  : Type extends Record<string, unknown>
    ? keyof Type extends RequiredKeys<Type>
      ? true
      : never
    : never;

type ItemsIn<Type> = Type extends readonly (infer Item)[] ? Item : never;

type EachKeysAlone<Type> = Type extends Primitive | AnyFunction | readonly unknown[]
  ? never
  : { readonly [Key in keyof Type]?: unknown };

/**
 * A type that checks only the keys of `Value`, or of its items, against `Declared`. The keys of a type such as
 * `Column<K>` are known before `K` is, so a typo in them can be refused already.
 */
type KeysAlone<Declared, Value, IsItem = false> = [Value, IsItem] extends [readonly unknown[], false]
  ? readonly KeysAlone<ItemsIn<Declared>, ItemsIn<Value>, true>[]
  : [Value] extends [Record<string, unknown>]
    ? Or<EachKeysAlone<Declared>, unknown>
    : unknown;

/** The type that the value of the keyword `Name` must fit. `unknown` leaves the value to the outer call. */
type ValueWithoutTypo<
  Of extends GenericRules,
  Given,
  Name,
  Value = Get<Given, Name>,
  Declared = Get<Of['declared'], Name, unknown> | Linked<Of['links'], Name, 'value', Given>,
> =
  Surely<Value[] extends Declared[] ? true : false, `${Name & string}`> extends true
    ? [Name, true] extends [Of['variable'] | Of['frozen'], MayGrow<Declared>]
      ? unknown
      : Declared | undefined
    : Name extends Of['variable'] | Of['frozen']
      ? unknown
      : Name extends WrongPrimitives<Of, Given>
        ? Declared | undefined
        : KeysAlone<Declared, Value>;

/**
 * Until a callback in the object is typed, `Given` is `never`. Any value passes then, and the declared type is context.
 */
type ValueOrContext<Of extends GenericRules, Given, Name> =
  IsNever<Given> extends true ? Get<Of['declared'], Name, unknown> | AnyValue : ValueWithoutTypo<Of, Given, Name>;

/**
 * The type for the whole object. If a callback needs its parameter types from another value in the object, this is
 * `never` until the callback is typed, so that the last overload of `kw()` types it, with `WithSiblings`. A keyword
 * such as `toString` that is not given accepts anything, since the compiler would check the inherited method against
 * it.
 */
export type WithoutTypos<Of extends GenericRules, Given, Names, Named = NamedProperties<Of['declared']>> = [
  IsNever<Given>,
  IsNever<Dependants<Of['links'], Names>>,
] extends [true, false]
  ? never
  : { [Name in keyof Named]?: Name extends Exclude<Inherited, Names> ? unknown : ValueOrContext<Of, Given, Name> } & {
      [Name in Exclude<Names, keyof Named> & PropertyKey]?: ValueOrContext<Of, Given, Name>;
    } & KeywordValues;
