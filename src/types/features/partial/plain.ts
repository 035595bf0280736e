// `partial` on a plain function, which has positions but no names. `Params` is the function's parameter list, and
// `Fixed` the list of fixed arguments.
//
// For `(a: string, b: number, c?: boolean) => R` and `partial(fn, placeholder, 2)`, `Remaining` walks both lists:
//
//   fixed        parameter  Holes
//   placeholder  a          [a: string]
//   2            b          [a: string]
//
// The holes go before the parameters that were not reached, so the result is `(a: string, c?: boolean) => R`. For an
// overloaded function, this is done for each overload that takes the fixed arguments.

import type { CallError } from '../../base/errors.js';
import type { FirstElement, Lengths, Tail } from '../../base/lists.js';
import type { IsNever, IsUnion, Or, ParamsOf, PlainFunction, ResultOf, ThisOf } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { TooManyFault, TypeFault } from '../../binder/faults.js';
import type { HoleFault, HolesAmong, Placeholder, UnknownLength } from '../../binder/placeholder.js';
import type { Inferring } from '../../compiler/inference.js';
import type { NoList } from '../../compiler/ladder.js';
import type {
  CallOrder,
  IsOverloaded,
  IsSimple,
  Overload,
  OverloadsOf,
  WithOverloads,
} from '../../compiler/overloads.js';
import type { IsWithin } from '../../compiler/variables.js';
import type { ListHints } from '../../kw/hints.js';
import type { MarkersAmong } from '../../kw/marker.js';

/** The parameters that are left. `Holes` collects those that a placeholder keeps open, with their labels. */
type Remaining<Params, Fixed, Holes extends unknown[] = []> = Fixed extends [unknown, ...infer Later]
  ? Remaining<Tail<Params>, Later, '0' extends HolesAmong<Fixed> ? [...Holes, ...FirstElement<Params>] : Holes>
  : Params extends unknown[]
    ? [...Holes, ...Params]
    : never;

/** The fault of the first fixed value that has the wrong type or no parameter. `Passed` counts the values before it. */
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

/**
 * The faults that do not depend on the values' types: a `kw()`, a union of parameter lists, a misplaced hole or spread.
 */
type ShapeFault<Params, Fixed> =
  IsNever<MarkersAmong<Fixed>> extends false
    ? CallError<'invalid-input', Say.NoKeywords>
    : IsUnion<Params> extends true
      ? CallError<'invalid-input', Say.SeveralLists>
      : Or<HoleFault<Fixed>, number extends Fixed['length' & keyof Fixed] ? SpreadFault<Params, Fixed> : never>;

/** An array of unknown length must land wholly in the rest parameter, or it is unknown which parameters are left. */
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

/** The fault in fixing these arguments, or `never`. If no overload takes them, it is the fault of the last overload. */
export type PlainFault<Of, Fixed> =
  IsOverloaded<Of> extends true
    ? FittingOverloads<OverloadsOf<Of>, Fixed> extends []
      ? ListFault<ParamsOf<Of>, Fixed>
      : never
    : ListFault<ParamsOf<Of>, Fixed>;

/** The parameter lists to check the fixed values against: those of the overloads that take them, or else the last. */
export type FittingLists<Of, Fixed> =
  IsOverloaded<Of> extends true
    ? Or<Extract<FittingOverloads<OverloadsOf<Of>, Lengths<Fixed>>, Overload[]>[number][1], ParamsOf<Of>>
    : ParamsOf<Of>;

/**
 * The contextual types of the fixed arguments. A callback can get its parameter types from one overload only, so each
 * position is typed by the last overload that has a parameter there. This walks the overloads `All` from the end.
 * `Longest` is the longest parameter list so far, and `Found` is the union of the lists to give.
 */
export type PlainHints<All, Longest extends unknown[] = [], Found = never> = All extends [
  ...infer Earlier,
  infer Last extends Overload,
]
  ? keyof Last[1] extends keyof Longest
    ? PlainHints<Earlier, Longest, Or<Found, ListHints<Last[1]>>>
    : PlainHints<Earlier, Last[1], Found | ListHints<Beyond<Last[1], Longest>>>
  : Found;

/** `Params`, with `never` at each position that `Shorter` has too. */
type Beyond<Params, Shorter> = {
  [Index in keyof Params]: Index extends keyof Shorter & string ? never : Params[Index];
};

type EachRemaining<All, Fixed> = {
  [Index in keyof All]: All[Index] extends [infer This, infer Params, infer Result]
    ? [This, Remaining<Params, Fixed>, Result]
    : never;
};

/** The index of the first parameter that is left: that of the first hole, or else the one after the fixed values. */
type FirstOpen<Fixed, Passed extends 0[] = []> = Fixed extends [unknown, ...infer Later]
  ? '0' extends HolesAmong<Fixed>
    ? Passed['length']
    : FirstOpen<Later, [...Passed, 0]>
  : Passed['length'];

/**
 * `[Narrow]` if the function is a type guard for its parameter at index `Place`, else `[]`. The guarded parameter is
 * `any` in these patterns, because no other type matches every guard.
 */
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

/**
 * The partial as a type guard, if the function guards the first parameter that is left, else `never`. A guard that
 * narrows nothing is taken for a generic one whose type parameter was lost in inference, and gives `never` too.
 */
type Guarding<Of, Fixed> =
  GuardAt<Of, FirstOpen<Fixed>> extends [infer Narrow]
    ? [Remaining<ParamsOf<Of>, Fixed>, unknown] extends [[infer Value, ...infer Rest], ThisOf<Of>]
      ? [Value] extends [Narrow]
        ? never
        : (value: Value, ...rest: Rest) => value is Narrow & Value
      : never
    : never;

/**
 * Whether the function should go on to the overloads of `partial` that carry type parameters over. Types cannot ask
 * whether a function is generic, so this holds for any that is not simple, not overloaded and not a guard.
 */
export type MayBeGeneric<Of, Fixed> = true extends IsSimple<Of> | IsOverloaded<Of>
  ? false
  : IsNever<Guarding<Of, Fixed>>;

export type PlainPartial<Of, Fixed> = Fixed extends unknown
  ? IsOverloaded<Of> extends true
    ? WithOverloads<EachRemaining<FittingOverloads<CallOrder<Of>, Fixed>, Fixed>>
    : Or<Guarding<Of, Fixed>, PlainFunction<Remaining<ParamsOf<Of>, Fixed>, ResultOf<Of>, ThisOf<Of>>>
  : never;

// `Given` is the inferred list, and `Rest` are the parameters that are left. An empty `Rest` is refused, because a
// function with too few parameters for the fixed values is inferred to have one too.
/** The arguments that `partial` fixes in a generic function: values of the types `Types`, with no `kw()` or hole. */
export type LeadingArguments<Types extends unknown[], Rest, Given> = Given extends never
  ? Inferring<Given>
  : IsWithin<Rest, [], Given extends unknown ? 'rest' : never> extends true
    ? NoList
    : IsNever<MarkersAmong<Given> | HolesAmong<Given>> extends true
      ? NoInfer<Types>
      : NoList;
