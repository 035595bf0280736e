// `partial` on a plain function, which has positions but no names.

import type { CallError } from '../../base/errors.js';
import type { First, Tail } from '../../base/lists.js';
import type { IsNever, IsUnion, Or } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { Inferring, NoList } from '../../base/quirks.js';
import type { TooManyFault, TypeFault } from '../../call/faults.js';
import type { MarkersAmong } from '../../call/keywords.js';
import type { HoleFault, HolesAmong, Placeholder, UnknownLength } from '../../call/placeholder.js';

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

type ArgumentFault<Params, Fixed, Passed extends 0[] = []> = Fixed extends [infer Value, ...infer Later]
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
      : TypeFault<Fixed, Params, Say.WrongSpread>;

type ShapeFault<Params, Fixed> =
  IsNever<MarkersAmong<Fixed>> extends false
    ? CallError<'invalid-input', Say.NoKeywords>
    : IsUnion<Params> extends true
      ? CallError<'invalid-input', Say.SeveralLists>
      : Or<HoleFault<Fixed>, number extends Fixed['length' & keyof Fixed] ? SpreadFault<Params, Fixed> : never>;

type SpreadFault<Params, Fixed> = Fixed extends [unknown, ...infer Later]
  ? SpreadFault<Tail<Params>, Later>
  : '0' extends keyof Params
    ? UnknownLength
    : never;

export type PlainFault<Params, Fixed> = Or<ShapeFault<Params, Fixed>, ArgumentFault<Params, Fixed>>;

/** Fixed values of these types, none a marker or a placeholder. With no `Rest`, they may be one too many. */
export type LeadingArguments<Types extends unknown[], Rest, Given> = Given extends never
  ? Inferring<Given>
  : [Rest] extends [[]]
    ? NoList
    : IsNever<MarkersAmong<Given> | HolesAmong<Given>> extends true
      ? NoInfer<Types>
      : NoList;
