// Assigns values to the targets of a pattern. `Assign` keeps a work list of `[target, value]` pairs, and replaces a
// pair whose target is a list by the pairs of its items. For `a, (b, *c)` and `[1, [2, 3, 4]]`:
//
//   1. The whole pattern and value give the pairs `['a', 1]` and `[['b', { star: 'c' }], [2, 3, 4]]`.
//   2. `['a', 1]` has a name for its target, and becomes an entry of the record.
//   3. The other pair gives `['b', 2]` and `['c', [3, 4]]`, which become entries too.

import type { CallError, Verdict } from '../base/errors.js';
import type { Lengths } from '../base/lists.js';
import type { IsAny, IsNever } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { FromEntries } from '../base/objects.js';
import type { IsLoose } from '../signature/check.js';
import type { Invalid } from '../signature/parse.js';
import type { ParsePattern } from './pattern.js';

/** What `typeof` would say. */
type KindOf<Value> = Value extends null
  ? 'null'
  : Value extends undefined
    ? 'undefined'
    : Value extends number
      ? 'number'
      : Value extends boolean
        ? 'boolean'
        : Value extends bigint
          ? 'bigint'
          : Value extends symbol
            ? 'symbol'
            : Value extends (...args: never) => unknown
              ? 'function'
              : Value extends object
                ? 'object'
                : 'unknown';

type Unstarred<Targets, Kept extends unknown[] = []> = Targets extends [infer Head, ...infer Rest]
  ? Unstarred<Rest, Head extends { star: unknown } ? Kept : [...Kept, Head]>
  : Kept;

type TooFew<Targets extends unknown[], Values extends unknown[]> = CallError<
  'not-enough-values',
  Say.NotEnoughValues<
    Unstarred<Targets> extends Targets ? Targets['length'] : `at least ${Unstarred<Targets>['length']}`,
    Values['length']
  >
>;

type TooMany<Targets extends unknown[], Values extends unknown[]> = CallError<
  'too-many-values',
  Say.TooManyValues<Targets['length'], number extends Values['length'] ? '' : `, got ${Values['length']}`>
>;

/**
 * Pairs targets with values from the front, and hands over to `Back` at a star. `['a', { star: 'b' }, 'c']` and
 * `[1, 2, 3, 4]` give `[['a', 1], ['b', [2, 3]], ['c', 4]]`. `Few` and `Many` are the errors to give if the values run
 * out or are left over, and `Pairs` is the result so far.
 */
type Front<Targets, Values extends unknown[], Few, Many, Pairs extends unknown[] = []> = Targets extends [
  infer Target,
  ...infer Later,
]
  ? Target extends { star: infer Starred }
    ? Back<Later, Values, Starred, Few, Pairs>
    : Values extends [infer Value, ...infer Rest]
      ? Front<Later, Rest, Few, Many, [...Pairs, [Target, Value]]>
      : Values extends []
        ? Few
        : Front<Later, Values[number][], Few, Many, [...Pairs, [Target, Values[number]]]>
  : [] extends Values
    ? Pairs
    : Many;

/**
 * Pairs the targets after a star with values from the back. The values left over go to the target `Starred`. `Before`
 * and `After` are the pairs on either side of the star.
 */
type Back<
  Targets,
  Values extends unknown[],
  Starred,
  Few,
  Before extends unknown[],
  After extends unknown[] = [],
> = Targets extends [...infer Earlier, infer Target]
  ? Values extends [...infer Init, infer Value]
    ? Back<Earlier, Init, Starred, Few, Before, [[Target, Value], ...After]>
    : Values extends []
      ? Few
      : Back<Earlier, Values[number][], Starred, Few, Before, [[Target, Values[number]], ...After]>
  : [...Before, [Starred, Values], ...After];

type EachList<Targets extends unknown[], Values> = Values extends unknown[]
  ? Front<Targets, Values, TooFew<Targets, Values>, TooMany<Targets, Values>>
  : never;

/** One level of unpacking, for each member of a union. */
type Level<Targets extends unknown[], Value> =
  IsAny<Value> extends true
    ? EachList<Targets, Value[]>
    : Value extends readonly unknown[]
      ? EachList<Targets, Lengths<Value>>
      : Value extends Iterable<infer Item>
        ? EachList<Targets, Item[]>
        : CallError<'invalid-input', Say.NotIterable<KindOf<Value>>>;

/**
 * Works through the pairs in `Work`, in Python's order. A name that stands twice keeps its last value, and `_` is
 * dropped. Gives a `CallError`, or the union of entries in a tuple, which keeps the results for a union of values
 * apart.
 */
type Assign<Work, Entries = never> = Work extends [[infer Target, infer Value], ...infer Later]
  ? Target extends unknown[]
    ? Level<Target, Value> extends infer Pairs
      ? Pairs extends unknown[]
        ? Assign<[...Pairs, ...Later], Entries>
        : Pairs
      : never
    : Assign<Later, Target extends '_' ? Entries : Exclude<Entries, [Target, unknown]> | [Target, Value]>
  : [Entries];

type Unpacked<Pattern extends string, Values> = Assign<[[ParsePattern<Pattern>, Values]]>;

type EachRecord<Boxed> = Boxed extends [infer Entries] ? FromEntries<Entries> : never;

type UnpackFault<Pattern extends string, Values> =
  IsLoose<Pattern> extends true
    ? never
    : ParsePattern<Pattern> extends Invalid<infer Message extends string>
      ? CallError<'invalid-input', Message>
      : Extract<Unpacked<Pattern, Values>, CallError>;

/**
 * The record that a pattern makes of some values, or a `CallError`.
 *
 * @example
 * type Ends = Unpack<'first, *_, last', [1, 2, 3]>; // { first: 1; last: 3 }
 */
export type Unpack<Pattern extends string, Values> =
  IsLoose<Pattern> extends true
    ? Record<string, unknown>
    : IsNever<UnpackFault<Pattern, Values>> extends true
      ? EachRecord<Unpacked<Pattern, Values>>
      : UnpackFault<Pattern, Values>;

/** The pattern if it fits the values, else the refusal. */
type CheckedPattern<Pattern extends string, Values> = Verdict<UnpackFault<Pattern, Values>, Pattern>;

/**
 * Python's assignment unpacking: a star in any position, and a check of the length.
 *
 * @example
 * const { first, middle, last } = unpack('first, *middle, last', [1, 2, 3, 4]);
 */
export declare function unpack<Pattern extends string, const Given>(
  pattern: CheckedPattern<Pattern, Given>,
  values: Given,
): Unpack<Pattern, Given>;
