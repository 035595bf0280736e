// `partial` on what `overload()` returns.

import type { CallError } from '../../base/errors.js';
import type { Join } from '../../base/lists.js';
import type { IsNever, Or } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { Case } from '../../call/binder.js';
import type { StrayHoleFault } from '../../call/placeholder.js';
import type { SignedFunction } from '../../function/def.js';
import type { Reason } from '../overload/choose.js';
import type { Joined, Overloaded, OverloadParts, Remainders } from '../overload/overload.js';
import type { Partial } from './signed.js';

/** The newly fixed arguments `Each`, together with those that an earlier `partial` has fixed in `Of`. */
type AllFixed<Of, Each> = Joined<OverloadParts<Of>[1], OverloadParts<Of>[2], Each>;

type EachReason<Fns, Args, Kwargs> = {
  [Index in keyof Fns]: Fns[Index] extends SignedFunction
    ? Reason<Fns[Index]['signature'], Extract<Partial<Fns[Index]['signature'], Args, Kwargs>, CallError>['message']>
    : never;
};

/**
 * The `CallError` for fixing these arguments, or `never`. It is enough that one of the functions takes them, because
 * each later call is checked against the functions that it may reach.
 */
export type OverloadFixFault<Of, Each> =
  Each extends Case<infer Args, infer Kwargs>
    ? Or<
        StrayHoleFault<Args, Kwargs>,
        AllFixed<Of, Each> extends Case<infer Passed extends unknown[], infer Fixed>
          ? IsNever<Remainders<OverloadParts<Of>[0][number]['signature'], Passed, Fixed>> extends true
            ? CallError<'no-overload', Say.NoOverload<Join<EachReason<OverloadParts<Of>[0], Passed, Fixed>, '; '>>>
            : never
          : never
      >
    : Each;

export type SignaturesLeft<Of> = Remainders<
  OverloadParts<Of>[0][number]['signature'],
  OverloadParts<Of>[1],
  OverloadParts<Of>[2]
>;

export type FixedOverloads<Of, Each> =
  AllFixed<Of, Each> extends infer Whole
    ? Whole extends Case<infer Passed extends unknown[], infer Fixed>
      ? Overloaded<OverloadParts<Of>[0], Passed, Fixed>
      : never
    : never;
