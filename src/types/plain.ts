// `partial` on a plain function, which has positions but no names.

import type { Lengths, Started } from './arguments.js';
import type { ParamsOf } from './derive.js';
import type { CallError, Verdict } from './errors.js';
import type { TooManyFault, TypeFault } from './faults.js';
import type { First, IsNever, IsUnion, Or, Primitive, Tail } from './helpers.js';
import type { MarkersAmong, NotKeywords } from './keywords.js';
import type * as Say from './messages.js';
import type { HoleFault, HolesAmong, Placeholder, UnknownLength } from './placeholder.js';

type Holed<Params> = { [Index in keyof Params]: Params[Index] | Placeholder };

/** What is left of a plain function's parameters. A hole keeps its label. */
export type Remaining<Params, Fixed, Holes extends unknown[] = []> = Fixed extends [unknown, ...infer Later]
  ? Remaining<Tail<Params>, Later, '0' extends HolesAmong<Fixed> ? [...Holes, ...Labelled<Params>] : Holes>
  : Params extends unknown[]
    ? [...Holes, ...Params]
    : never;

type Labelled<Params> = '0' extends keyof Params
  ? Required<Params> extends [...infer Head extends [unknown], ...unknown[]]
    ? Head extends [First<Params>]
      ? [First<Params>] extends Head
        ? Head
        : [First<Params>]
      : [First<Params>]
    : never
  : [First<Params>];

export type ArgumentFault<Params, Fixed, Passed extends 0[] = []> = Fixed extends [infer Value, ...infer Later]
  ? Params extends []
    ? TooManyFault<Passed['length'], Passed['length'], [...Passed, ...Fixed]['length'] & number>
    : Or<
        TypeFault<Value, (Params & unknown[])[0] | Placeholder, Say.WrongType<`${[...Passed, 0]['length'] & number}`>>,
        ArgumentFault<Tail<Params>, Later, [...Passed, 0]>
      >
  : Fixed extends []
    ? never
    : '0' extends keyof Params
      ? UnknownLength
      : TypeFault<Fixed, Params, 'the spread arguments have the wrong type'>;

export type PlainShapeFault<Params, Fixed> =
  IsNever<MarkersAmong<Fixed>> extends false
    ? CallError<'invalid-input', Say.NoKeywords>
    : IsUnion<Params> extends true
      ? CallError<'invalid-input', 'the function takes several argument lists: give it one signature with def()'>
      : Or<HoleFault<Fixed>, number extends Fixed['length' & keyof Fixed] ? SpreadFault<Params, Fixed> : never>;

type SpreadFault<Params, Fixed> = Fixed extends [unknown, ...infer Later]
  ? SpreadFault<Tail<Params>, Later>
  : '0' extends keyof Params
    ? UnknownLength
    : never;

export type PlainFixable<Of> = Started<Holed<ParamsOf<Of>>>;

export type CheckedPlain<Of, Constraint, Fixed> = [Constraint] extends [Fixed]
  ? Of
  : Verdict<PlainShapeFault<ParamsOf<Of>, Lengths<Fixed>>, Of>;

/** A fixed value that is neither a marker nor a placeholder. With no `Rest`, it may be one too many. */
export type Ordinary<Type, Rest> = [Rest] extends [[]]
  ? never
  : NoInfer<Type> & NotKeywords & ((object & { '~placeholder'?: never }) | Primitive);
