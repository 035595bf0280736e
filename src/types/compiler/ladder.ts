// The "ladder": the overloads of a function whose arguments are inferred as one tuple, `Given`, and then checked by the
// binder. Each overload is a "rung". One signature is not enough, because a callback needs its parameter types before
// the call can be checked, and a bad call should give exactly one error. For the two passes over each overload, see
// "How the compiler resolves a call" in `docs/internals.md`.
//
// Take `curry(each)((item) => item.id, 5)`, where `5` should be an array. The compiler tries these in turn:
//
//   stage    first pass, without the callback             second pass, with `Given` inferred
//   early    takes values of the declared types: fails    would take a valid call
//   open     takes any values, so `item` gets its type    takes a valid call: fails
//   padding                                               a copy of `last`: see `NoList`
//   last                                                  its parameter type is the binder's message, which is printed
//
// `early` comes first because the "any value" of `open` would become part of the callback's contextual type, which a
// valid call should be spared. The first two rungs also have the hints for a `kw()` in their parameter type.
//
// The stages have these names everywhere, but only `Curried` and `Overloaded` have just these rungs, and use `Rung`:
//
//   Fn, Generic    take a valid call by its list, so they need no `early`
//   partial, bind  have no `open`, since their `last` takes any values in the first pass
//   Evolved        has `Fn` between the two passes of `open`, the first of which is its stage `pending`

import type { AnyValue } from './inference.js';
import type { Surely } from './variables.js';

export type Stage = 'early' | 'open' | 'last';

/**
 * Whether the compiler is in its first pass over a call with an unannotated callback, where it infers nothing for
 * `Given`. An overload declares `Given extends object = { pending: true }`, so `Given` is then that default, which no
 * argument list resembles. Testing for the constraint would not work, since a failed inference falls back to the
 * constraint too.
 * Test: the callbacks in `test/lock/values.test.ts`, and "The check stays on" in `test-d/values.test-d.ts`.
 */
export type IsPending<Given> = { pending: true } extends Given ? true : false;

/**
 * `IsPending` for the stage `At`. In `c ? kw({ n: 1 }) : kw({})` both calls are put off, and the first pass takes their
 * union for `never`. An argument can really have that type, so only the stage `early`, which holds the other values to
 * their types, waits for it.
 * Test: `test/lock/unions.test.ts`.
 */
export type IsPendingAt<Given, At extends Stage> =
  IsPending<Given> extends true
    ? true
    : At extends 'early'
      ? Surely<Given extends readonly [...unknown[], never] ? true : false, Given extends unknown ? At : never>
      : false;

/**
 * The lists that a rung accepts in the first pass. `Hinted` has the declared types, from which a callback gets its
 * parameter types. Later stages than `early` also accept `Any`, so that another argument's mistake does not stop that.
 */
export type Typing<Hinted, At extends Stage, Any = AnyValue[]> = Hinted | (At extends 'early' ? never : Any);

/**
 * Accepts any list in the first pass and none afterwards, so that a `kw()` in the list is typed under this overload.
 */
export type WhilePending<Given> = [Given] extends [never] ? never : IsPending<Given> extends true ? AnyValue[] : never;

/**
 * The type of a rest parameter that can turn into an error message. Given `add` with the text `a, b`, the call `add(1)`
 * gives: "Argument of type '[1]' is not assignable to parameter of type 'missing 1 required positional argument: ...'".
 *
 * The direct way, `<Given>(...args: IsValid<Given> extends true ? Given : 'message')`, does not compile, because a rest
 * parameter must be of an array type. The three branches here get around that:
 *
 * 1. `Uninferred` is the result while `Given` is still its constraint, `object`. The compiler looks only at this branch
 *    when it demands an array type. It is also what gives the arguments their contextual types, and what
 *    `Parameters<typeof add>` and generic wrappers see.
 * 2. The branch `Given` is never taken. But the compiler infers to both branches of a conditional type, so this one
 *    makes it infer `Given = [1]`. Without it, `Given` would stay `object`.
 * 3. `Checks[At]` is the result once `Given` is inferred: a list that the arguments fit, or the message. It is
 *    passed as an object type and a key because a type argument is evaluated eagerly, and a property only when it is
 *    read.
 *
 * Use it inside an exported alias of the form `Given extends unknown ? RestParameter<...> : never`, so that the editor
 * shows the name of that alias. The test distributes when a union of tuples is spread into the call. So such an alias
 * also keeps the undivided union, as `Whole`, to report the faults of every member.
 * Test: `test/types/messages.test.ts`, and "As a value among other functions" in `test-d/call-sites.test-d.ts`.
 */
export type RestParameter<Given, Uninferred, Checks, At extends keyof Checks> = object extends Given
  ? Uninferred
  : Given extends never
    ? Given
    : Checks[At];

/**
 * A parameter list that no call fits, for an overload that pads a ladder to four, so that only the last one's error is
 * printed. An overload of the wrong arity would not count, and a union of two lengths never has the wrong arity.
 * Test: `test/types/messages.test.ts`.
 */
export type NoList = [never] | [never, never];

/** The types that a function such as `Curried` passes to `Rung`. */
interface Ladder {
  /** A tuple with the contextual type of each argument: see `kw/hints.ts`. */
  readonly hints: unknown;
  /** The list that the arguments must fit, or a message. It may leave the values to plain assignability. */
  readonly accepted: unknown;
  /** Like `accepted`, but the binder checks every value too, so that its message can name a wrong one. */
  readonly explained: unknown;
}

interface Rungs<Given, Of extends Ladder> {
  early: IsPendingAt<Given, 'early'> extends true ? Typing<Partial<Of['hints']>, 'early'> : Of['accepted'];
  open: IsPending<Given> extends true ? Typing<Partial<Of['hints']>, 'open'> : Of['accepted'];
  last: Of['explained'];
}

/**
 * The rest parameter of one rung. `Lists` are the argument lists that the function takes when it is passed as a
 * callback. They go on the last rung, because `Parameters` and generic wrappers read the last overload.
 */
export type Rung<Given, At extends Stage, Of extends Ladder, Lists> = RestParameter<
  Given,
  At extends 'last' ? Lists : NoList,
  Rungs<Given, Of>,
  At
>;
