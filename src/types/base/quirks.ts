// Types that exist because of how the compiler resolves a call. Each quirk holds on 5.4 to 7 unless it says otherwise,
// and names the test that fails without it.

import type { Anything } from './logic.js';

/**
 * QUIRK: from a lone tuple the compiler makes ordinary parameters, and then lets the function stand as a callback that
 * is passed more. This is an equal list to go beside it, if there are no `Others`.
 * Test: `.map(def('*, x', ...))` in `test-d/call-sites.test-d.ts`.
 */
export type Twin<Others, List> = [Others] extends [never]
  ? List extends [...infer Init, infer Last]
    ? [...Init, keywords: Last]
    : never
  : never;

/**
 * QUIRK: of the types that it infers for a `kw()` from its context, the compiler drops one that is a subtype of another.
 * This keeps them apart. Only the `kw` of an earlier release infers in that way.
 */
export type Apart<Tag> = { readonly [Symbol.unscopables]?: Tag };

/**
 * QUIRK: a literal is widened, and an array literal is no tuple, unless the contextual type holds one of its kind.
 * `const` alone would make the tuples readonly. This holds every kind, at any depth.
 * Test: `bind` on an untyped signature in `test-d/keywords.test-d.ts`.
 */
export type Literals =
  '' | 0 | 0n | boolean | Anything | Literals[] | [Literals?] | { readonly [key: string]: Literals };

/** No value has this type, so what it is joined to only gives context. A symbol key is not offered as a completion. */
export interface Unmatched {
  readonly [Symbol.unscopables]: 'context';
}

/** Gives a value its contextual type, and accepts none. */
export type Context<Expected> = NoInfer<Expected> & Unmatched;

/**
 * QUIRK: overloads are first tried by subtype, and there each key of an object literal is an excess one for `{}`.
 * Test: "curry" in `test/lock/values.test.ts`.
 */
export type AnyValue = Anything | { readonly [key: string]: AnyValue } | readonly AnyValue[];

/** Infers `Given` from a list, with its literals, and accepts none. */
export type Inferring<Given> = Given & Literals[] & Unmatched;

/**
 * QUIRK: a call among the arguments is resolved before the outer call has inferred anything, unless some overload of its
 * function is generic and returns a function. `kw` has such an overload, with this for its `this`, so it matches nothing.
 * Test: `sorted` in `test-d/generic.test-d.ts`.
 */
export type PutOff = never;

/**
 * QUIRK: a conditional type on a type parameter is put off, and so is all that depends on it. But inference from it just
 * finds nothing. So for `{ is: true }` or `{ is: false }` this is the answer, and for a question that is put off it is
 * `unknown`, at once. `Key` only keeps it from being answered where it is declared.
 * Test: "A generic function calls another" in `test-d/generic.test-d.ts`.
 */
export type Answer<Question, Key extends string> =
  Record<Key, Question> extends Record<Key, { is: infer Found }> ? Found : unknown;

/**
 * Hides a type in a function's result from what the caller expects of that result, which would otherwise decide the
 * type parameters in it. `Key` is any one of them. Unlike `NoInfer`, this leaves no trace in the resulting type.
 */
export type Unexpected<Type, Key> = [Type][Key extends unknown ? 0 : never];

/** Keeps a conditional type from splitting a union. For names, it costs the compiler less than the usual `[Type]`. */
export type Undivided<Type> = NoInfer<Type>;
