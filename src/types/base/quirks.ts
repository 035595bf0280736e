// Types that exist because of how the compiler resolves a call. Each quirk holds on 5.4 to 7 unless it says otherwise,
// and names the test that fails without it.

import type { Anything } from './logic.js';

/**
 * QUIRK: a call is inferred twice if a callback in it has no annotation, and the first time a type parameter that
 * holds the callback has no inference. Its constraint cannot tell of that, since a failed inference falls back to it.
 * So such a parameter has the default `{ pending: true }`, which no list of arguments has.
 * Test: the callbacks in `test/lock/values.test.ts`, and "The check stays on" in `test-d/values.test-d.ts`.
 */
export type IsPending<Given> = { pending: true } extends Given ? true : false;

/**
 * QUIRK: a rest parameter has to be an array, and a message is none. But the compiler looks only at the branch that it
 * takes with the constraint for `Given`, `Uninferred`. That one also gives the contextual types, and is what
 * `Parameters` and generic wrappers read. `Given` is inferred from every branch, also from one that is never taken.
 * It goes inside a `Given extends unknown ?` of an exported type, whose name the editor then shows.
 * That splits a spread of several lists, so such a type also keeps them as `Whole`, for the faults of every one.
 * The check comes as a property, because a type argument would be worked out also where it is not needed.
 * Test: `test/types/messages.test.ts`, and "As a value among other functions" in `test-d/call-sites.test-d.ts`.
 */
export type RestParameter<Given, Uninferred, Checks, Stage extends keyof Checks> = object extends Given
  ? Uninferred
  : Given extends never
    ? Given
    : Checks[Stage];

/**
 * QUIRK: when two or three overloads refuse the arguments, 5.4 to 6.0 print the error of each; with more, only the last
 * one's, as 7 always does. So a function whose last overload explains a refusal is padded to four. An overload that
 * fails on the number of arguments does not count, so this list, which takes nothing, has two lengths.
 * Test: `test/types/messages.test.ts`.
 */
export type NoList = [never] | [never, never];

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

/** Takes any list until `Given` is inferred, so that a `kw()` in it is typed under this overload. */
export type WhilePending<Given> = [Given] extends [never] ? never : IsPending<Given> extends true ? AnyValue[] : never;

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
