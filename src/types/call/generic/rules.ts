// What a call of a generic function tells a `kw()` among its arguments.
//
// Take `patch(user, kw({ changes: { id: 2 } }))`, with `changes: Partial<T>`. When `kw()` is resolved, the outer call
// has inferred from its positionals only, and the keywords may still change `T`. So `kw()` cannot check them in full:
//
// 1. It types the object with `{ changes: Partial<User> }` as the contextual type (`context.ts`).
// 2. It refuses a typo within a value, which the outer call could not see (`typos.ts`).
// 3. It returns `GenericKeywords<{ changes: { id: number } }>`, which the outer call infers from and checks
//    (`marker.ts`).

import type { ParamsOf } from '../../base/functions.js';
import type { Defined, Primitive } from '../../base/logic.js';
import type { NamedProperties } from '../../base/objects.js';
import type { Surely } from '../../base/variables.js';
import type { AnyRules } from '../rules.js';

/**
 * Says that a type within the keyword `Name` follows from the keyword `From`. `Place` is the index of a callback's
 * parameter, or `'value'` for the keyword's whole type. For `items: T[]` and `key: (item: T) => number`, it is
 * `Link<'key', '0', 'items', 'item'>`.
 */
export interface Link<Name = unknown, Place = unknown, From = unknown, How = unknown> {
  readonly name: Name;
  readonly place: Place;
  readonly from: From;
  readonly how: How;
}

export interface GenericRules extends AnyRules {
  /** The keywords that have a parameter of their own. The others go to `**rest`. */
  readonly named: unknown;
  /** The keywords whose type is a `const` type parameter. */
  readonly frozen: unknown;
  /** The keywords whose type is another type parameter, a type such as `T[K]` or `Partial<T>`, or an array of those. */
  readonly variable: unknown;
  readonly links: Link;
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
export type Linked<Links, Name, Place, Given> =
  Links extends Link<Name, Place, infer From extends keyof Given, infer How extends keyof Followed<0>>
    ? Followed<Required<Given>[From]>[How]
    : never;

/**
 * The keys whose declared type is primitive and whose value does not fit it, as in `{ limit: 'x' }` for a `number`. No
 * type argument can change that, so `kw()` reports it on the key.
 */
export type WrongPrimitives<
  Of extends GenericRules,
  Given,
  Name = Exclude<keyof Given & keyof NamedProperties<Of['declared']> & Of['named'], Of['variable'] | Of['frozen']>,
> = Name extends keyof Given & keyof Of['declared'] & string
  ? Surely<
      [Of['declared'][Name], Given[Name][] extends (Of['declared'][Name] | undefined)[] ? true : false] extends [
        Primitive,
        false,
      ]
        ? true
        : false,
      Name
    > extends true
    ? Name
    : never
  : never;
