// `partial` on any kind of function.

import type { Ahead } from '../../base/ahead.js';
import type { CallError, Verdict } from '../../base/errors.js';
import type { AnyFunction, AsFunction, ParamsOf, ResultOf, ThisOf } from '../../base/functions.js';
import type { Lengths } from '../../base/lists.js';
import type { IsUnion } from '../../base/logic.js';
import type { IsOverloaded, OverloadsOf } from '../../base/overloads.js';
import type { IsPending, Typing } from '../../base/ladder.js';
import type { Widened } from '../../call/faults.js';
import type { Hints } from '../../call/hints.js';
import type { KeysOf, Marker } from '../../call/keywords.js';
import type { HolesAmong } from '../../call/placeholder.js';
import type { BlankList, Exact, IsTangled, Unchecked, Wanted, WantedList } from '../../call/wanted.js';
import type { SignedFunction } from '../../function/def.js';
import type { Carrying, GenericCallOf } from '../../function/generic/function.js';
import type { SettledNames } from '../../function/generic/signature.js';
import type { LayoutOf } from '../../signature/layout.js';
import type { FnFrom } from '../derive.js';
import type { FixedOverloads, OverloadFixFault, SignaturesLeft } from './overloaded.js';
import type { FittingLists, MayBeGeneric, PlainFault, PlainHints, PlainPartial } from './plain.js';
import type { FixedCases, FixFault, Reduced } from './signed.js';

type PartialFault<Of, Fixed> = Of extends SignedFunction
  ? FixFault<Of['signature'], Fixed, {}>
  : '~overloads' extends keyof Of
    ? OverloadFixFault<Of, FixedCases<Fixed, {}>>
    : PlainFault<AsFunction<Of>, Lengths<Fixed>>;

/** The fixed arguments, with `never` for each value that `FixedArguments` checks. */
type UncheckedFix<Of, Fixed> = [Of] extends [SignedFunction]
  ? Unchecked<Of['signature'], Fixed>
  : true extends
        | IsUnion<Of>
        | IsTangled<ParamsOf<AsFunction<Of>>>
        | ('~overloads' extends keyof Of ? true : IsOverloaded<AsFunction<Of>>)
    ? Fixed
    : BlankList<Fixed>;

/** A generic function with one or two fixed values is left to later overloads. */
type Declined<Of, Fixed> = Of extends SignedFunction
  ? never
  : [Of, Fixed, '~overloads' & keyof Of] extends [AnyFunction, [unknown, unknown?], never]
    ? MayBeGeneric<Of, Fixed> extends true
      ? CallError
      : never
    : never;

/**
 * `Of` if the arguments can be fixed, else the refusal. Only a refused call needs the binder to see `all` values.
 * While the function itself waits for its types, `Of` is `never`.
 */
export type FixableFunction<Of, Fixed, Values extends 'some' | 'all'> = [Of] extends [never]
  ? (...args: never) => unknown
  : IsPending<Fixed> extends true
    ? Of
    : Values extends 'all'
      ? Verdict<Widened<PartialFault<Of, Fixed>>, Of>
      : Verdict<PartialFault<Of, UncheckedFix<Of, Fixed>> | Declined<Of, Fixed>, Of>;

type FixHints<Of> = Of extends SignedFunction
  ? Hints<Of['signature']>
  : '~overloads' extends keyof Of
    ? Hints<SignaturesLeft<Of>>
    : PlainHints<OverloadsOf<AsFunction<Of>>>;

type WantedFix<Of, Fixed> = Of extends SignedFunction
  ? Wanted<Of['signature'], Fixed>
  : '~overloads' extends keyof Of
    ? Exact<SignaturesLeft<Of>, Fixed, HolesAmong<Fixed>>
    : EachWanted<FittingLists<AsFunction<Of>, Fixed>, Fixed>;

type EachWanted<List, Fixed> = List extends unknown[] ? WantedList<List, Fixed> : never;

/**
 * The arguments that `partial` fixes. `some` is the early rung of `base/ladder.ts`, and `all` the open one.
 * The last two branches are never taken: one infers `Fixed`, and the
 * other gives context.
 */
export type FixedArguments<Of, Fixed, Values extends 'some' | 'all' = 'some'> = [Fixed] extends [never]
  ? NoInfer<FixHints<Of>>
  : [Of] extends [never]
    ? ({} | null | undefined)[]
    : IsPending<Fixed> extends true
      ? Typing<NoInfer<Partial<FixHints<Of>>>, Values extends 'all' ? true : false>
      : [Of, Fixed] extends [infer Known, infer Inferred]
        ? Extract<WantedFix<Known, Inferred>, readonly unknown[]>
        : Fixed extends never
          ? Fixed & never[]
          : NoInfer<Ahead<FixHints<Of>, Of>> & unknown[];

/** A generic signature still holds if all that is fixed is keyword-only, with a type that no type parameter changes. */
type StillGeneric<Of extends SignedFunction, Fixed, Call = GenericCallOf<Of>> = [Call] extends [never]
  ? never
  : Fixed extends [Marker<infer Kwargs>?]
    ? KeysOf<Kwargs> extends SettledNames<Call> & LayoutOf<Of['signature']['text']>['keywordOnly'][number]
      ? Call
      : never
    : never;

/** What `partial` returns. */
export type PartialFunction<Of, Fixed> = [Of] extends [never]
  ? (...args: never) => unknown
  : [Of] extends [SignedFunction]
    ? Carrying<StillGeneric<Of, Fixed>, FnFrom<Reduced<Of['signature'], Fixed, {}>, ResultOf<Of>, ThisOf<Of>>>
    : EachPartial<Of, Fixed>;

type EachPartial<Of, Fixed> = Of extends SignedFunction
  ? PartialFunction<Of, Fixed>
  : '~overloads' extends keyof Of
    ? FixedOverloads<Of, FixedCases<Fixed, {}>>
    : PlainPartial<AsFunction<Of>, Lengths<Fixed>>;
