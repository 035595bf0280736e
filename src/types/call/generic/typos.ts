// The type that `kw()` holds its object to in a generic call. It refuses a typo within a value, and a wrong
// value for a primitive type.
//
// An object literal with a key too many fits its declared type once it is inferred, but not as it is written. So each
// value whose inferred type fits is checked again as it is written. The others are left to the outer call.

import type { AnyFunction } from '../../base/functions.js';
import type { IsNever, Or, Primitive } from '../../base/logic.js';
import type { Get, KeywordValues, NamedProperties, RequiredKeys } from '../../base/objects.js';
import type { AnyValue } from '../../base/quirks.js';
import type { Surely } from '../../base/variables.js';
import type { Inherited } from '../ending.js';
import type { Dependants } from './context.js';
import type { GenericRules, Linked, WrongPrimitives } from './rules.js';

/** A type that is inferred from a literal has no name and no optional key. A later literal may add keys to it. */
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

/** The keys of a `Column<K>` are known before `K` is. This takes a `Value` that has no others. */
type KeysAlone<Declared, Value, IsItem = false> = [Value, IsItem] extends [readonly unknown[], false]
  ? readonly KeysAlone<ItemsIn<Declared>, ItemsIn<Value>, true>[]
  : [Value] extends [Record<string, unknown>]
    ? Or<EachKeysAlone<Declared>, unknown>
    : unknown;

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

/** While a callback in the object waits for its types, `Given` is `never`. The declared types are then only context. */
type ValueOrContext<Of extends GenericRules, Given, Name> =
  IsNever<Given> extends true ? Get<Of['declared'], Name, unknown> | AnyValue : ValueWithoutTypo<Of, Given, Name>;

/**
 * A callback that needs the other values is refused while it waits, so that the last overload of `kw()` types it.
 * A keyword such as `toString` that is not given takes anything, since the compiler would check the inherited one.
 */
export type WithoutTypos<Of extends GenericRules, Given, Names, Named = NamedProperties<Of['declared']>> = [
  IsNever<Given>,
  IsNever<Dependants<Of['links'], Names>>,
] extends [true, false]
  ? never
  : { [Name in keyof Named]?: Name extends Exclude<Inherited, Names> ? unknown : ValueOrContext<Of, Given, Name> } & {
      [Name in Exclude<Names, keyof Named> & PropertyKey]?: ValueOrContext<Of, Given, Name>;
    } & KeywordValues;
