// If a signature's types are a union, each member is an "alternative" that the keywords of a call may fit: see
// `signature/union.ts`. This file works out the alternatives that are left once `partial` has fixed some keywords.
//
// A later call can give a fixed keyword another value, but cannot take it away. With `kind: 'disk'` fixed:
//
//   { kind: 'disk'; path: string }    becomes  { kind?: 'disk'; path: string }, since the fixed value fits
//   { kind: 'memory'; path?: never }  stays, since the call has to give its own `kind`
//
// With `path` fixed, the second alternative would need a `path` of type `never`, and is dropped.

import type { Defined } from '../../base/logic.js';
import type { Flat, RequiredKeys, Without } from '../../base/objects.js';
import type { AnySignature, Alternatives, Varying } from '../../signature/traits.js';

/** The fixed keywords whose value does not fit the alternative `Each`. */
type Contradicted<Each, Kwargs, Name> = Name extends keyof Each & keyof Kwargs
  ? Required<Kwargs>[Name][] extends Each[Name][]
    ? never
    : Name
  : never;

/** The keywords that surely give their parameter a value, because they can be neither absent nor `undefined`. */
type SurelyFixed<Kwargs, Name> = Name extends RequiredKeys<Kwargs> & keyof Kwargs
  ? undefined extends Kwargs[Name]
    ? never
    : Name
  : never;

type Unfillable<Each, Name> = Name extends keyof Each ? ([Defined<Each[Name]>] extends [never] ? Name : never) : never;

/**
 * The alternative `Each`, with the keywords `Needed` required and the other keywords in `Met` optional. It is `never`
 * if no value could be given for a needed one.
 */
type Narrowed<Each, Needed, Met> = [Unfillable<Each, Needed>] extends [never]
  ? Flat<
      Without<Each, Needed | Met> &
        Required<Pick<Each, Needed & keyof Each>> &
        Partial<Pick<Each, Exclude<Met, Needed> & keyof Each>>
    >
  : never;

type EachLeft<Each, Kwargs, Names> = Each extends unknown
  ? Narrowed<Each, Contradicted<Each, Kwargs, Names>, SurelyFixed<Kwargs, Names>>
  : never;

/** The entry for the traits of the new signature, or `never` if there is no union. */
export type AlternativesLeft<Sig extends AnySignature, Kwargs> = 'alternatives' extends keyof Sig['~traits']
  ? ['alternatives', EachLeft<Alternatives<Sig>, Kwargs, Varying<Sig>>]
  : never;
