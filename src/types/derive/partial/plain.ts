// `partial` on a plain function, which has positions but no names.

import type { CallError } from '../../base/errors.js';
import type { IsSimple, ParamsOf, PlainFunction, ResultOf, ThisOf } from '../../base/functions.js';
import type { FirstElement, Lengths, Tail } from '../../base/lists.js';
import type { IsNever, IsUnion, Or } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { CallOrder, IsOverloaded, Overload, OverloadsOf, WithOverloads } from '../../base/overloads.js';
import type { NoList } from '../../base/ladder.js';
import type { Inferring } from '../../base/quirks.js';
import type { IsWithin } from '../../base/variables.js';
import type { TooManyFault, TypeFault } from '../../call/faults.js';
import type { ListHints } from '../../call/hints.js';
import type { MarkersAmong } from '../../call/keywords.js';
import type { HoleFault, HolesAmong, Placeholder, UnknownLength } from '../../call/placeholder.js';

/** What is left of a plain function's parameters. A hole keeps its label. */
type Remaining<Params, Fixed, Holes extends unknown[] = []> = Fixed extends [unknown, ...infer Later]
  ? Remaining<Tail<Params>, Later, '0' extends HolesAmong<Fixed> ? [...Holes, ...FirstElement<Params>] : Holes>
  : Params extends unknown[]
    ? [...Holes, ...Params]
    : never;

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

type ListFault<Params, Fixed> = Or<ShapeFault<Params, Fixed>, ArgumentFault<Params, Fixed>>;

/** The overloads that take the fixed arguments, in order. */
type FittingOverloads<All, Fixed, Kept extends unknown[] = []> = All extends [
  infer Each extends Overload,
  ...infer Later,
]
  ? FittingOverloads<Later, Fixed, IsNever<ListFault<Each[1], Fixed>> extends true ? [...Kept, Each] : Kept>
  : Kept;

/** Of an overloaded function that none fits, the last overload's fault. */
export type PlainFault<Of, Fixed> =
  IsOverloaded<Of> extends true
    ? FittingOverloads<OverloadsOf<Of>, Fixed> extends []
      ? ListFault<ParamsOf<Of>, Fixed>
      : never
    : ListFault<ParamsOf<Of>, Fixed>;

/** The parameter lists that the fixed values are held to. */
export type FittingLists<Of, Fixed> =
  IsOverloaded<Of> extends true
    ? Or<Extract<FittingOverloads<OverloadsOf<Of>, Lengths<Fixed>>, Overload[]>[number][1], ParamsOf<Of>>
    : ParamsOf<Of>;

/** A callback gets its types from one overload only: the last that has a parameter in its position. */
export type PlainHints<All, Longest extends unknown[] = [], Found = never> = All extends [
  ...infer Earlier,
  infer Last extends Overload,
]
  ? keyof Last[1] extends keyof Longest
    ? PlainHints<Earlier, Longest, Or<Found, ListHints<Last[1]>>>
    : PlainHints<Earlier, Last[1], Found | ListHints<Beyond<Last[1], Longest>>>
  : Found;

type Beyond<Params, Shorter> = {
  [Index in keyof Params]: Index extends keyof Shorter & string ? never : Params[Index];
};

type EachRemaining<All, Fixed> = {
  [Index in keyof All]: All[Index] extends [infer This, infer Params, infer Result]
    ? [This, Remaining<Params, Fixed>, Result]
    : never;
};

/** The place of the first argument that is left. */
type FirstOpen<Fixed, Passed extends 0[] = []> = Fixed extends [unknown, ...infer Later]
  ? '0' extends HolesAmong<Fixed>
    ? Passed['length']
    : FirstOpen<Later, [...Passed, 0]>
  : Passed['length'];

/** What the function narrows its argument at `Place` to, in a tuple. `any` is the only way to take any guard. */
// oxlint-disable typescript/no-explicit-any
type GuardAt<Of, Place> = [Place, Of] extends [0, (value: any, ...rest: never[]) => value is infer Narrow]
  ? [Narrow]
  : [Place, Of] extends [1, (a: never, value: any, ...rest: never[]) => value is infer Narrow]
    ? [Narrow]
    : [Place, Of] extends [2, (a: never, b: never, value: any, ...rest: never[]) => value is infer Narrow]
      ? [Narrow]
      : [Place, Of] extends [3, (a: never, b: never, c: never, value: any, ...rest: never[]) => value is infer Narrow]
        ? [Narrow]
        : [];
// oxlint-enable typescript/no-explicit-any

/** A guard on the first argument that is left. One that narrows to nothing less has lost a type parameter. */
type Guarding<Of, Fixed> =
  GuardAt<Of, FirstOpen<Fixed>> extends [infer Narrow]
    ? [Remaining<ParamsOf<Of>, Fixed>, unknown] extends [[infer Value, ...infer Rest], ThisOf<Of>]
      ? [Value] extends [Narrow]
        ? never
        : (value: Value, ...rest: Rest) => value is Narrow & Value
      : never
    : never;

/** Whether the function goes on to the overloads of `partial` that carry type parameters over. */
export type MayBeGeneric<Of, Fixed> = true extends IsSimple<Of> | IsOverloaded<Of>
  ? false
  : IsNever<Guarding<Of, Fixed>>;

export type PlainPartial<Of, Fixed> = Fixed extends unknown
  ? IsOverloaded<Of> extends true
    ? WithOverloads<EachRemaining<FittingOverloads<CallOrder<Of>, Fixed>, Fixed>>
    : Or<Guarding<Of, Fixed>, PlainFunction<Remaining<ParamsOf<Of>, Fixed>, ResultOf<Of>, ThisOf<Of>>>
  : never;

/** Fixed values of these types, none a marker or a placeholder. With no `Rest`, they may be one too many. */
export type LeadingArguments<Types extends unknown[], Rest, Given> = Given extends never
  ? Inferring<Given>
  : IsWithin<Rest, [], Given extends unknown ? 'rest' : never> extends true
    ? NoList
    : IsNever<MarkersAmong<Given> | HolesAmong<Given>> extends true
      ? NoInfer<Types>
      : NoList;
