// The ladder of overloads that a function has if the binder judges its arguments, as one inferred list `Given`.
//
// One signature cannot do it all: a callback needs its types before the call can be judged, and a refusal has to be the
// only error. Take `curry(each)((item) => item.id, 5)`, where `5` should be an array. The compiler tries these in turn:
//
//   rung     while `item` waits for its type            once `Given` is known
//   early    takes values that fit the hints: fails     takes a valid call
//   open     takes any values, so `item` gets its type  takes a valid call: fails
//   padding                                             the same as `last`: see `NoList`
//   last                                                has the binder's message for its parameters
//
// `early` comes first because the "any value" of `open` would become part of the callback's context. The first two rungs
// also have `ArgumentHints` beside them, for a `kw()`.
//
// `Curried` and `Overloaded` are just this ladder, through `Rung`. `Evolved`, `partial` and `bind` have other overloads
// between the rungs, and share `Typing`. `Fn` and `Generic` take a valid call without the binder, and share `RestParameter`.

import type { AnyValue } from './quirks.js';

/**
 * Whether `Given` is not inferred yet. A call is inferred twice if a callback in it has no annotation, and the first time
 * `Given` has no inference. Its constraint cannot show that, since a failed inference falls back to the constraint too.
 * So `Given` has the default `{ pending: true }`, which no list of arguments has.
 * Test: the callbacks in `test/lock/values.test.ts`, and "The check stays on" in `test-d/values.test-d.ts`.
 */
export type IsPending<Given> = { pending: true } extends Given ? true : false;

/** What a rung takes while a callback waits for its types: the `Hinted` lists, and if it is the open one, `Any` list. */
export type Typing<Hinted, IsOpen, Any = AnyValue[]> = Hinted | (IsOpen extends true ? Any : never);

/** Takes any list until `Given` is inferred, so that a `kw()` in it is typed under this overload. */
export type WhilePending<Given> = [Given] extends [never] ? never : IsPending<Given> extends true ? AnyValue[] : never;

/**
 * A rest parameter whose type may be a message. The compiler demands an array there, but looks only at the branch that
 * it takes with the constraint for `Given`, which is `Uninferred`. That branch also gives the contextual types, and is
 * what `Parameters` and generic wrappers read. The middle branch is never taken, but `Given` is inferred from it.
 *
 * Put it inside a `Given extends unknown ?` of an exported type, whose name the editor then shows. That test splits a
 * spread of several lists, so such a type also keeps them all as `Whole`, to report the faults of every one.
 * The check comes as a property of `Checks`, because a type argument would be worked out also where it is not needed.
 * Test: `test/types/messages.test.ts`, and "As a value among other functions" in `test-d/call-sites.test-d.ts`.
 */
export type RestParameter<Given, Uninferred, Checks, Stage extends keyof Checks> = object extends Given
  ? Uninferred
  : Given extends never
    ? Given
    : Checks[Stage];

/**
 * A list that takes no call, for padding. When two or three overloads refuse the arguments, TypeScript 5.4 to 6.0 print
 * the error of each. With more they print only the last one's, as 7 always does. So a ladder is padded to four. An
 * overload that fails on the number of arguments does not count, which is why this list has two lengths.
 * Test: `test/types/messages.test.ts`.
 */
export type NoList = [never] | [never, never];

/** What a function supplies for its ladder. */
export interface Ladder {
  /** The context of the arguments, as one list. */
  readonly hints: unknown;
  /** The arguments if the call is valid. This check may leave the values to plain assignability. */
  readonly accepted: unknown;
  /** The same, but the binder sees every value, so that its message can name a wrong one. */
  readonly explained: unknown;
}

interface Rungs<Given, Of extends Ladder> {
  early: IsPending<Given> extends true ? Typing<Partial<Of['hints']>, false> : Of['accepted'];
  open: IsPending<Given> extends true ? Typing<Partial<Of['hints']>, true> : Of['accepted'];
  last: Of['explained'];
}

/** The rest parameter of one rung. `Lists` are those that the function takes as a callback, which the last rung shows. */
export type Rung<Given, Stage extends 'early' | 'open' | 'last', Of extends Ladder, Lists> = RestParameter<
  Given,
  Stage extends 'last' ? Lists : NoList,
  Rungs<Given, Of>,
  Stage
>;
