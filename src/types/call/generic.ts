// What `kw()` does in the call of a generic function.
//
// Take `patch(user, kw({ changes: { id: 2 } }))`, with `changes: Partial<T>`. When `kw()` is resolved, the outer call
// has inferred from its positionals only, and the keywords may still change `T`. So `kw()` gives no verdict:
//
// 1. It types the object with `{ changes: Partial<User> }` as its context.
// 2. It refuses a typo within a value, which the outer call could not see.
// 3. It returns `GenericKeywords<{ changes: { id: number } }>`, from which the outer call infers, and which it checks.

import type { AnyFunction } from '../base/functions.js';
import type { IsAny, IsNever, Or, Primitive } from '../base/logic.js';
import type { Flat, Get, KeywordValues, NamedProperties, RequiredKeys, Without } from '../base/objects.js';
import type { Answer, AnyValue } from '../base/quirks.js';
import type { Surely } from '../base/variables.js';
import type { Keywords, MarkerOf } from './keywords.js';
import type { AnyRules } from './rules.js';

export interface GenericRules extends AnyRules {
  /** The keywords that have a parameter of their own. The others go to `**rest`. */
  readonly named: unknown;
  /** The keywords whose type is a `const` type parameter. */
  readonly frozen: unknown;
  /** The keywords whose type is a type parameter, or an array of one. */
  readonly variable: unknown;
}

/** `Values`, or `unknown` if that is a type parameter. */
type Concrete<Values, Key extends string> = Answer<Values extends unknown ? { is: Values } : never, Key>;

/**
 * The marker in the call of a generic function. `Rest` has the keywords that go to `**rest`.
 *
 * The marker may stand in the place of an optional `fallback?: D`, and must not be inferred for `D`. The compiler infers
 * nothing from a type that is identical to a member of an intersection, so each position is joined to this type.
 * It takes all markers of this type for identical, because it measures variance by putting type parameters in
 * `Values`, and `Concrete` hides those. It still infers from the type arguments, and checks the properties.
 */
export interface GenericKeywords<Values, _Rest = unknown> {
  readonly [Symbol.toStringTag]: 'Keywords';
  readonly '~values': Concrete<Values, this[typeof Symbol.toStringTag]>;
  readonly '~names': Keywords<this['~values']>['~names'];
  readonly '~entries': Keywords<this['~values']>['~entries'];
  readonly '~present': Keywords<this['~values']>['~present'];
}

/** The marker of an object, under the rules `Of`. */
export type MarkerUnder<Of extends AnyRules, Values, Key extends string> = [
  Surely<[Of] extends [GenericRules] ? true : false, Key>,
  Surely<IsAny<Values>, Key>,
] extends [true, false]
  ? GenericKeywords<Values, Flat<Without<Values, Of['named' & keyof Of]>>>
  : MarkerOf<Values, Key>;

/** The context of the object, in which `Frozen`, a `const` type parameter of `kw()`, stands in for each of the callee's. */
export type Freezing<Declared, Of, Frozen> = [Of] extends [GenericRules]
  ? { [Name in keyof Declared]: Name extends Of['frozen'] ? Declared[Name] | Frozen : Declared[Name] }
  : Declared;

/** An earlier literal has a type without a name or an optional key. A later literal may add keys to such a type. */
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

/** A value whose inferred type fits is held to the declared type, which then refuses only a typo. */
type ValueWithoutTypo<Of extends GenericRules, Given, Name, Declared = Get<Of['declared'], Name, unknown>> =
  IsNever<Given> extends true
    ? Declared | AnyValue
    : Answer<Get<Given, Name>[] extends Declared[] ? { is: true } : { is: false }, `${Name & string}`> extends true
      ? [Name, true] extends [Of['variable'], MayGrow<Declared>]
        ? unknown
        : Declared | undefined
      : Name extends Of['variable'] | Of['frozen'] ? unknown : KeysAlone<Declared, Get<Given, Name>>;

/** The type that `kw()` holds its object to. While a callback in it waits for its types, `Given` is `never`. */
export type WithoutTypos<Of extends GenericRules, Given, Names, Named = NamedProperties<Of['declared']>> = {
  [Name in keyof Named]?: ValueWithoutTypo<Of, Given, Name>;
} & {
  [Name in Exclude<Names, keyof Named> & PropertyKey]?: ValueWithoutTypo<Of, Given, Name>;
} & KeywordValues;
