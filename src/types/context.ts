// Types that match nothing, and are there to give callbacks and literals their contextual types, and completions.

import type { Without } from './helpers.js';
import type { LiteralValues, Marker } from './keywords.js';

/** For a value. The key is a symbol, so completions do not offer it. */
export type Context<Expected> = NoInfer<Expected> & { readonly [Symbol.unscopables]: 'context' };

/** For a rest parameter: a `kw()` with these values in any position. */
export type Anywhere<Values> = [...Marker<Values | LiteralValues>[], never] | [never];

/** For a rest parameter: the `kw()` of each list in its own position, with `More` keywords and without `Hidden`. */
export type InPlace<List, More = unknown, Hidden = never> = List extends [...infer Init, Marker<infer Values>]
  ? [...Init, Marker<(Without<Values, Hidden> & More) | LiteralValues>, never] | [never]
  : never;

/** The keywords that end any of these lists. */
export type KeywordsEnding<List> = List extends [...unknown[], Marker<infer Values>] ? Values : never;

/**
 * The compiler types a `kw()` once, by the first overload that it tries, so these go before the real ones.
 * There are three, because with four overloads or more every compiler prints only the last one's error.
 */
export interface Showing<Args extends unknown[]> {
  (...args: Args): never;
  (...args: [never] | [never, never]): never;
  (...args: [never] | [never, never]): never;
}
