import type { IsAny } from '../../base/logic.js';
import type { Flat, Without } from '../../base/objects.js';
import type { Answer } from '../../base/quirks.js';
import type { Surely } from '../../base/variables.js';
import type { Keywords, MarkerOf } from '../keywords.js';
import type { GenericRules } from './rules.js';

/** `Values`, or `unknown` if that is a type parameter. */
type Concrete<Values, Key extends string> = Answer<[Values] extends [unknown] ? { is: Values } : never, Key>;

// A `kw()` may stand in the position of an optional `fallback?: D`, and must not be inferred for `D`. When the compiler
// infers to an intersection with a member that is identical to the argument's type, it infers nothing for the other
// members. So each position is intersected with a `GenericKeywords` (`function/generic/parameters.ts`).
//
// That needs any two `GenericKeywords` to count as identical. The compiler measures the variance of `Values` by
// substituting type parameters for it, and `Concrete` hides those, so it concludes that `Values` does not matter. It
// still infers from the type arguments, and still checks the properties against other types.
/** What `kw()` returns in a call of a generic function. `_Rest` has the keywords that go to `**rest`. */
export interface GenericKeywords<Values, _Rest = unknown> {
  readonly [Symbol.toStringTag]: 'Keywords';
  readonly '~values': Concrete<Values, this[typeof Symbol.toStringTag]>;
  readonly '~names': Keywords<this['~values']>['~names'];
  readonly '~entries': Keywords<this['~values']>['~entries'];
  readonly '~present': Keywords<this['~values']>['~present'];
}

/** `Values` with `never` for each wrong value that `kw()` has reported, so that the outer call adds no second error. */
type Hushed<Values, Reported> = [Reported] extends [never]
  ? Values
  : Flat<Without<Values, Reported> & Record<Reported & PropertyKey, never>>;

/** The result of `kw()` for an object under the rules `Of`. `Reported` are the keys on which it has shown an error. */
export type MarkerUnder<Of, Values, Key extends string, Reported = never> =
  Surely<[Of] extends [GenericRules] ? true : false, Key> extends true
    ? Surely<IsAny<Values>, Key> extends true
      ? MarkerOf<Values, Key>
      : GenericKeywords<Hushed<Values, Reported>, Flat<Without<Values, Of['named' & keyof Of]>>>
    : MarkerOf<Values, Key>;
