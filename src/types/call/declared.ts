// The type of the object in `kw()`, as the call around it declares it. It maps over the declared types, so the editor
// finds each key's declaration, and the compiler a typo within a value. Other faults are left to the outer call,
// which has the messages and knows the type parameters.

import type { AnyFunction } from '../base/functions.js';
import type { Anything, Primitive } from '../base/logic.js';
import type { Apart, Literals } from '../base/quirks.js';
import type { Keywords, Marker } from './keywords.js';

/** Values that hold no object literal, and so no typo. */
export type NoLiteral = Primitive | AnyFunction | Marker | readonly Primitive[];

/** Any value, but that an object literal may have only the keys of `Type`. */
type Outline<Type> = Type extends Primitive | AnyFunction
  ? Primitive | AnyFunction
  : Type extends readonly (infer Item)[]
    ? Primitive | readonly Outlined<{ item: Item }, 'item'>['item'][]
    : Primitive | Outlined<Type, keyof Type>;

export type Outlined<Types, Names extends keyof Types> = {
  [Name in Names]?: Types[Name] | (Types[Name] extends NoLiteral ? Anything : Outline<Types[Name]>);
};

/** Admits any other key. An interface fits an index signature only if that is of `any`. */
export interface AnyKeys {
  // oxlint-disable-next-line typescript/no-explicit-any
  readonly [key: string]: any;
}

export interface OtherKeys extends AnyKeys, Apart<'other keys'> {}

/** Only for the editor: where other keys or several signatures give context too, the inferred type has to stay. */
export type Mentioning<Types, Names extends keyof Types, Value = unknown> = { [Name in Names]?: Value };

/**
 * The object in `kw()`. `Declared` is `null` if the call around it says nothing. While a callback waits for its types,
 * `Given` is what that call expects, which a wrong value does not fit; the record lets it through to be inferred.
 */
export type KeywordObject<Given, Declared> = Declared extends null
  ? Given | Record<string, Anything>
  : string extends keyof Declared
    ? NoInfer<Declared>
    : (Given & NoInfer<Declared>) | Record<string, [keyof Declared] extends [never] ? Literals : Anything>;

/** What `kw()` returns. The branch that is never taken infers what the call around it declares. */
export type KeywordMarker<Given, Declared> = 0 extends 0 | Declared
  ? Keywords<Given>
  : { readonly '~declared'?: Declared };

/** Outweighs what other markers declare, so that `kw()` keeps its literals. Without it, 5.9 and 6.0 widen them. */
export interface Undeclared {
  readonly '~declared'?: object;
}
