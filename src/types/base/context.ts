// Types that steer inference: they give callbacks and literals their contextual types, and match nothing themselves.

import type { Anything } from './helpers.js';
import type { KeywordValues } from '../call/keywords.js';

/** No value has this type. The key is a symbol, so completions do not offer it. */
export interface Unmatched {
  readonly [Symbol.unscopables]: 'context';
}

/** Of the contextual types for a `kw()`, the compiler drops one that is a subtype of another. This keeps them apart. */
export type Apart<Tag> = { readonly [Symbol.unscopables]?: Tag };

/** For a rest parameter that takes nothing. A lone tuple would fail on its length, which is another kind of error. */
export type NoList = [never] | [never, never];

/** For a value. */
export type Context<Expected> = NoInfer<Expected> & Unmatched;

/** As a contextual type, keeps literal types at any depth, and arrays as mutable tuples. */
export type Literals =
  | ''
  | 0
  | 0n
  | boolean
  | Anything
  | Literals[]
  | [Literals?]
  | { readonly [key: string]: Literals }
  | { readonly '~values': LiteralKeywords };

export type LiteralKeywords = KeywordValues & { readonly [key: string]: Literals };

/** Infers `Given` from a list, and accepts none. A constraint would do, but where inference fails it takes over. */
export type Inferring<Given> = Given & Literals[] & Unmatched;

/** Whether the compiler has yet to infer `Given`, because a callback waits for its types. No list has this default. */
export type IsPending<Given> = { pending: true } extends Given ? true : false;

/**
 * The compiler types a `kw()` once, by the first overload that it tries, so these go before the real ones.
 * There are three, because with four overloads or more every compiler prints only the last one's error.
 */
export interface Showing<Args extends unknown[]> {
  (...args: Args | NoList): never;
  (...args: NoList): never;
  (...args: NoList): never;
}
