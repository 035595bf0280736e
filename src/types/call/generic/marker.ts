import type { IsAny } from '../../base/logic.js';
import type { Flat, Without } from '../../base/objects.js';
import type { Answer } from '../../base/quirks.js';
import type { Surely } from '../../base/variables.js';
import type { Keywords, MarkerOf } from '../keywords.js';
import type { GenericRules } from './rules.js';

/** `Values`, or `unknown` if that is a type parameter. */
type Concrete<Values, Key extends string> = Answer<[Values] extends [unknown] ? { is: Values } : never, Key>;

/**
 * The marker in the call of a generic function. `_Rest` has the keywords that go to `**rest`.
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

/** The outer call is not shown a wrong value that `kw()` has reported, so that it adds no second error. */
type Hushed<Values, Reported> = [Reported] extends [never]
  ? Values
  : Flat<Without<Values, Reported> & Record<Reported & PropertyKey, never>>;

/** The marker of an object under the rules `Of`. `Reported` are the keys on which `kw()` has shown an error. */
export type MarkerUnder<Of, Values, Key extends string, Reported = never> =
  Surely<[Of] extends [GenericRules] ? true : false, Key> extends true
    ? Surely<IsAny<Values>, Key> extends true
      ? MarkerOf<Values, Key>
      : GenericKeywords<Hushed<Values, Reported>, Flat<Without<Values, Of['named' & keyof Of]>>>
    : MarkerOf<Values, Key>;
