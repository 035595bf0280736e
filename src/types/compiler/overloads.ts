// Reads the overloads of a function.

import type { IsAny, ParamsOf, PlainFunction, ResultOf, ThisOf } from '../base/logic.js';
import type { DecideNow } from './variables.js';

/**
 * Whether a function is only its parameters and result, with no overloads, type parameters, type guard or properties.
 */
export type IsSimple<Of, Key extends string = 'simple'> = Of extends unknown
  ? DecideNow<
      PlainFunction<ParamsOf<Of>, ResultOf<Of>, ThisOf<Of>> extends Of ? { is: true } : { is: false },
      Key
    > extends true
    ? true
    : false
  : never;

/** The `this`, the parameters and the result of one overload, with the constraints for its type parameters. */
export type Overload = [receiver: unknown, params: unknown[], result: unknown];

/** The compiler pairs overloads with these ten from the end. If the function has fewer, its first one is repeated. */
type LastTen<Of> = Of extends {
  (this: infer This0, ...args: infer Params0 extends readonly unknown[]): infer Result0;
  (this: infer This1, ...args: infer Params1 extends readonly unknown[]): infer Result1;
  (this: infer This2, ...args: infer Params2 extends readonly unknown[]): infer Result2;
  (this: infer This3, ...args: infer Params3 extends readonly unknown[]): infer Result3;
  (this: infer This4, ...args: infer Params4 extends readonly unknown[]): infer Result4;
  (this: infer This5, ...args: infer Params5 extends readonly unknown[]): infer Result5;
  (this: infer This6, ...args: infer Params6 extends readonly unknown[]): infer Result6;
  (this: infer This7, ...args: infer Params7 extends readonly unknown[]): infer Result7;
  (this: infer This8, ...args: infer Params8 extends readonly unknown[]): infer Result8;
  (this: infer This9, ...args: infer Params9 extends readonly unknown[]): infer Result9;
}
  ? [
      [This0, Params0, Result0],
      [This1, Params1, Result1],
      [This2, Params2, Result2],
      [This3, Params3, Result3],
      [This4, Params4, Result4],
      [This5, Params5, Result5],
      [This6, Params6, Result6],
      [This7, Params7, Result7],
      [This8, Params8, Result8],
      [This9, Params9, Result9],
    ]
  : [];

/** Removes the copies of the first overload with which `LastTen` fills up its result. */
type Distinct<All> = All extends [infer First, infer Second, ...infer Later]
  ? [First, Second] extends [Second, First]
    ? Distinct<[Second, ...Later]>
    : All
  : All;

/** The overloads with parameter lists that are not readonly, and with `Other` as a further result. */
type Writable<All, Other> = {
  [Index in keyof All]: All[Index] extends [infer This, infer Params extends readonly unknown[], infer Result]
    ? [This, [...Params], Result | Other]
    : never;
};

/** Whether there is an eleventh overload. If not, the one that is put in front here is the eleventh from the end. */
type HasOverTen<Of> = ((first: '~first') => '~first') & Of extends {
  (...args: never): infer Eleventh;
  (...args: never): infer _0;
  (...args: never): infer _1;
  (...args: never): infer _2;
  (...args: never): infer _3;
  (...args: never): infer _4;
  (...args: never): infer _5;
  (...args: never): infer _6;
  (...args: never): infer _7;
  (...args: never): infer _8;
  (...args: never): infer _9;
}
  ? [Eleventh, '~first'] extends ['~first', Eleventh]
    ? IsAny<Eleventh>
    : true
  : false;

/**
 * The last ten overloads of a function, in order. If it has more, one of those may take any call, so no result is
 * known.
 */
export type OverloadsOf<Of> =
  IsSimple<Of> extends true
    ? [[ThisOf<Of>, ParamsOf<Of>, ResultOf<Of>]]
    : Writable<Distinct<LastTen<Of>>, HasOverTen<Of> extends true ? unknown : never>;

/** Whether `Earlier` takes every call that `Later` takes, and more. */
type Hides<Earlier extends Overload, Later extends Overload> = [Later[0], Later[1]] extends [Earlier[0], Earlier[1]]
  ? [Earlier[1]] extends [Later[1]]
    ? false
    : true
  : false;

/** Puts `New` before the first overload in `Ordered` that hides it, or else at the end. */
type Inserted<Ordered, New extends Overload, Before extends unknown[] = []> = Ordered extends [
  infer Each extends Overload,
  ...infer After,
]
  ? Hides<Each, New> extends true
    ? [...Before, New, ...Ordered]
    : Inserted<After, New, [...Before, Each]>
  : [...Before, New];

type InCallOrder<All, Ordered = []> = All extends [infer Each extends Overload, ...infer Later]
  ? InCallOrder<Later, Inserted<Ordered, Each>>
  : Ordered;

/**
 * The overloads in the order in which a call tries them. Where declarations are merged, as those of `setTimeout` in the
 * DOM and in Node are, a call tries the later declaration first. Types cannot see where a declaration ends, so this
 * guesses: nobody writes `(a: string)` after `(a: string | number)`, where no call could reach it. An overload that is
 * hidden in that way is assumed to come from a merge, and moves ahead of the one that hides it.
 */
export type CallOrder<Of> = InCallOrder<OverloadsOf<Of>>;

export type IsOverloaded<Of> = OverloadsOf<Of> extends [unknown, unknown, ...unknown[]] ? true : false;

/** A function with these overloads. */
export type WithOverloads<All, Joined = unknown> = All extends [
  [infer This, infer Params, infer Result],
  ...infer Later,
]
  ? WithOverloads<Later, Joined & PlainFunction<Params, Result, This>>
  : Joined;

type Boxed<Union> = Union extends unknown ? (member: Union) => Union : never;

/** An intersection of functions, which the compiler takes for overloads. */
type AsOverloads<Boxes> = (Boxes extends unknown ? (box: Boxes) => void : never) extends (box: infer All) => void
  ? All
  : never;

/**
 * Whether a union has more than 128 members. It reads them as overloads, and removes eight of them a step. Which ones
 * differs between compilers, but their number does not.
 */
export type HasOver128<Union, Boxes = Boxed<Union>, Steps extends 0[] = []> = [Boxes] extends [never]
  ? false
  : Steps['length'] extends 16
    ? true
    : LastTen<AsOverloads<Boxes>> extends [unknown, unknown, ...infer Eight extends Overload[]]
      ? HasOver128<never, Exclude<Boxes, Boxed<Eight[number][2]>>, [...Steps, 0]>
      : false;
