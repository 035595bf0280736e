// The alternatives of a union that are left once `partial` has fixed some keywords.
//
// A later call can give a fixed keyword another value, but cannot take it away. With `kind: 'disk'` fixed:
//
//   { kind: 'disk'; path: string }    becomes  { kind?: 'disk'; path: string }, since the fixed value fits
//   { kind: 'memory'; path?: never }  stays, since the call has to give its own `kind`
//
// With `path` fixed, the second one would need a `path` of type `never`, and is dropped.

import type { Defined } from '../../base/logic.js';
import type { Flat, RequiredKeys, Without } from '../../base/objects.js';
import type { AnySignature, Alternatives, Varying } from '../../signature/traits.js';

type Contradicted<Each, Kwargs, Name> = Name extends keyof Each & keyof Kwargs
  ? Required<Kwargs>[Name][] extends Each[Name][]
    ? never
    : Name
  : never;

/** A keyword that may be absent or `undefined` does not surely give its parameter a value. */
type SurelyFixed<Kwargs, Name> = Name extends RequiredKeys<Kwargs> & keyof Kwargs
  ? undefined extends Kwargs[Name]
    ? never
    : Name
  : never;

type Unfillable<Each, Name> = Name extends keyof Each ? ([Defined<Each[Name]>] extends [never] ? Name : never) : never;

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
