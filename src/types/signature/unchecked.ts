// What is known of input that the compiler has not seen, such as parsed JSON. The binder checks only the shape of a
// call, so only a schema can vouch for the type of a value.

import type * as Say from '../base/messages.js';
import type { NamedProperties, Without } from '../base/objects.js';
import type { Untyped } from './check.js';
import type { AllNames, LayoutOf } from './layout.js';
import type { TypedSignature } from './signature.js';
import type { AnySignature, Input, Outputs, Supplied, Taken, Varying } from './traits.js';
import type { Bound } from './views.js';

/** The signature with other types, and with only those of its traits that binding needs. */
export type Retyped<Sig extends AnySignature, Types, Traits = unknown> = TypedSignature<
  Sig['~text'],
  Types,
  { taken: Taken<Sig>; supplied: Supplied<Sig> } & Traits
>;

/**
 * The signature without the types of the parameters that have a schema. A value that does not fit one of the remaining
 * types would reach the body unnoticed.
 */
export type Unguarded<Sig extends AnySignature, Guarded = keyof Outputs<Sig>> = Sig extends unknown
  ? Retyped<
      Sig,
      Without<Sig['~types'], Guarded> & Pick<Untyped<Sig['~text']>, Guarded & keyof Untyped<Sig['~text']>>,
      Pick<Sig['~traits'], 'alternatives' & keyof Sig['~traits']>
    >
  : never;

/** The record for unchecked input. A parameter without a schema is `unknown`. */
export type CheckedBound<Sig extends AnySignature> = Sig extends unknown
  ? Bound<TypedSignature<Sig['~text'], Untyped<Sig['~text']>, Without<Sig['~traits'], 'alternatives'>>>
  : never;

/**
 * Whether `Type` takes all that the binder may hand to the parameter `Name`. Any record is assignable to a type with
 * only optional keys, so a `**rest` must have no named key at all.
 */
type TakesAnything<Text extends string, Name, Type> = Name extends LayoutOf<Text>['varKeyword']
  ? [Record<string, unknown>, keyof NamedProperties<Type>] extends [Type, never]
    ? true
    : false
  : (Name extends LayoutOf<Text>['varPositional'] ? unknown[] : unknown) extends Type
    ? true
    : false;

type EachLacking<Sig extends AnySignature, Name> = Name extends keyof Outputs<Sig>
  ? never
  : TakesAnything<Sig['~text'], Name, Input<Sig, Name>> extends true
    ? Name & Varying<Sig>
    : Name;

/** The parameters that have a type which no schema checks. Where a union's members differ, that is a type too. */
export type LackingSchema<Sig> = Sig extends AnySignature
  ? EachLacking<Sig, string extends Sig['~text'] ? keyof Sig['~types'] : AllNames<LayoutOf<Sig['~text']>>> & string
  : never;

/**
 * What a function with this signature extends, so that `AnyFn` can refuse one that needs typed arguments. It is a class
 * so that a spread leaves the member out.
 */
export declare class SchemaCheck<Sig> {
  /** For the compiler only. */
  '~unchecked'?(): Say.NeedsSchema<LackingSchema<Sig>>;
}
