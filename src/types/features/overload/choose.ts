// Works out which functions of an `overload()` a call may run. The runtime sees no types, so it picks by the shape of
// the call (how many positionals, which keywords) and by schemas. The compiler follows that path, and refuses a call
// that could reach a function whose types it does not fit.
//
// Take `overload(pair, num, text)`. `pair` is `x, y`, `num` is `x` with the schema `z.number()`, and `text` is `x` with
// a string type and no schema. The functions are tried in order:
//
//   call   function  finding                                         effect
//   ('a')  pair      `y` is missing                                  skipped, and the reason is noted
//          num       the type differs, but the schema may coerce it  its result is noted, and the search goes on
//          text      the types fit, and no schema can refuse         the search ends with the results of both
//   (1)    pair      `y` is missing                                  skipped, and the reason is noted
//          num       the types fit, but the schema may refuse `NaN`  its result is noted, and the search goes on
//          text      nothing stops the number from reaching it       compile error: see `Misdirected`

import type { CallError } from '../../base/errors.js';
import type { Join } from '../../base/lists.js';
import type { IsNever, Or, ResultOf } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { RequiredKeys } from '../../base/objects.js';
import type { CallFault, Case } from '../../binder/binder.js';
import type { Reason } from '../../derive/fix.js';
import type { SignedFunction } from '../../function/fn.js';
import type { GenericFitFault } from '../../generic/fallback.js';
import type { GenericCallOf } from '../../generic/function.js';
import type { CertainKeys, KeysOf } from '../../kw/marker.js';
import type { Untyped } from '../../signature/check.js';
import type { Loose } from '../../signature/signature.js';
import type { AnySignature, Outputs, Unsure } from '../../signature/traits.js';
import type { Retyped, Unguarded } from '../../signature/unchecked.js';
import type { SignatureOf } from '../../signature/views.js';

/** The signature without its types, which is all that the runtime can check before it asks the schemas. */
type Shape<Sig extends AnySignature> = Retyped<Sig, Untyped<Sig['~text']>>;

/** The elements of a list before its first optional or rest element: `[A]` for `[A, B?, ...C[]]`. */
type Leading<Args, Done extends unknown[] = []> = Args extends [infer Head, ...infer Rest]
  ? Leading<Rest, [...Done, Head]>
  : Done;

/**
 * Drops the faults that the runtime may not find. If `partial` was given a keyword that may be absent, the types assume
 * the worst of both cases. The real function may then need fewer arguments, or take more of them by position.
 */
type Sure<Sig extends AnySignature, Fault> =
  IsNever<Unsure<Sig>> extends true ? Fault : Exclude<Fault, { code: 'missing-argument' | 'too-many-positional' }>;

/**
 * The message with which the runtime is sure to skip this function, or `never` if the function may take the call. Only
 * the shape of the call counts, since a schema may take more than its input type, as one that coerces does.
 *
 * A spread or an optional key makes one call in the types stand for several real ones, and every one must be refused.
 * So this looks for, in order:
 * 1. a fault of shape, if the number of positionals is known. With optional keys, only a missing parameter counts;
 * 2. a surplus positional or a wrong keyword among the arguments that are surely there.
 */
type SureReason<Sig extends AnySignature, Args extends unknown[], Kwargs> =
  Sure<
    Sig,
    Or<
      Args extends Leading<Args>
        ? KeysOf<Kwargs> extends CertainKeys<Kwargs>
          ? CallFault<Shape<Sig>, Args, Kwargs>
          : Extract<CallFault<Shape<Sig>, Args, Required<Kwargs>>, { code: 'missing-argument' }>
        : never,
      CallFault<Shape<Sig>, Leading<Args>, Pick<Kwargs, RequiredKeys<Kwargs> & keyof Kwargs>, never>
    >
  > extends infer Fault
    ? Fault[keyof Fault & 'message']
    : never;

/** The error for a call that the runtime may hand to a function whose types it does not fit. */
type Misdirected<Sig extends AnySignature, Fault> = Fault extends { message: infer Message }
  ? CallError<'no-overload', Say.MayReach<Reason<Sig, Message>>>
  : never;

/**
 * The signature of a generic function has constraints in place of its type parameters. A call that does not fit those
 * may still fit with other type arguments, so it gets a second check.
 */
type FitsAsGeneric<Of, Sig extends AnySignature, Args, Kwargs> = [GenericCallOf<Of>] extends [never]
  ? false
  : IsNever<GenericFitFault<Sig, GenericCallOf<Of>, Case<Args, Kwargs>>>;

/**
 * Tries the functions `Fns` in turn on the positionals `Args` and the keywords `Kwargs`. It gives `Results`, or a
 * `CallError`. The other parameters accumulate:
 * - `Reasons`: why each function so far refuses the call, for the error message.
 * - `Results`: a union with `[result, signature]` for each function so far that may run.
 * - `Fits`: whether the call fits the types of one of those. If it fits none, the call is refused in the end.
 */
export type Choose<
  Fns,
  Args extends unknown[],
  Kwargs,
  Reasons extends string[] = [],
  Results = never,
  Fits = false,
> = Fns extends readonly [infer Members, ...infer Later]
  ? Try<Members, SignatureOf<Members & SignedFunction>, Later, Args, Kwargs, Reasons, Results, Fits>
  : Fits extends true
    ? Results
    : CallError<'no-overload', Say.NoOverload<Join<Reasons, '; '>>>;

/**
 * One step of `Choose`, for the function `Of` with the signature `Sig`. `Later` are the functions after it. If `Sig` is
 * a union, the search goes on separately for each member. The branches, in order:
 * 1. The text is known only at run time: the function may run. Go on.
 * 2. The runtime is sure to skip the function: note the reason, and go on.
 * 3. A value has the wrong type, and no schema checks it: refuse the call, unless it fits as a generic call.
 * 4. The function has no schemas, so it is sure to take the call: stop.
 * 5. It has schemas, which may refuse even a value of the right type: it may run. Go on.
 */
type Try<
  Of,
  Sig extends AnySignature,
  Later,
  Args extends unknown[],
  Kwargs,
  Reasons extends string[],
  Results,
  Fits,
> = Sig extends unknown
  ? string extends Sig['~text']
    ? Choose<Later, Args, Kwargs, Reasons, Results | [ResultOf<Of>, Sig], true>
    : IsNever<SureReason<Sig, Args, Kwargs>> extends false
      ? Choose<Later, Args, Kwargs, [...Reasons, Reason<Sig, SureReason<Sig, Args, Kwargs>>], Results, Fits>
      : IsNever<CallFault<Unguarded<Sig>, Args, Kwargs>> extends false
        ? FitsAsGeneric<Of, Sig, Args, Kwargs> extends true
          ? Results | [ResultOf<Of>, Loose]
          : Misdirected<Sig, CallFault<Unguarded<Sig>, Args, Kwargs>>
        : IsNever<keyof Outputs<Sig>> extends true
          ? Results | [ResultOf<Of>, Sig]
          : [CallFault<Sig, Args, Kwargs>] extends [infer Fault]
            ? IsNever<Fault> extends true
              ? Choose<Later, Args, Kwargs, Reasons, Results | [ResultOf<Of>, Sig], true>
              : Choose<
                  Later,
                  Args,
                  Kwargs,
                  [...Reasons, Reason<Sig, Fault[keyof Fault & 'message']>],
                  Results | [ResultOf<Of>, Sig],
                  Fits
                >
            : never
  : never;
