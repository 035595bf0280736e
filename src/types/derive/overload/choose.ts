// The runtime picks by shape and schemas, since it sees no types. So the compiler follows the same path,
// and refuses a call that could reach a function whose types it does not fit.

import type { CallError } from '../../base/errors.js';
import type { ResultOf } from '../../base/functions.js';
import type { Join } from '../../base/lists.js';
import type { IsNever, Or } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { RequiredKeys, Without } from '../../base/objects.js';
import type { CallFault, Case } from '../../call/binder.js';
import type { CertainKeys, KeysOf } from '../../call/keywords.js';
import type { CallRecord } from '../../call/record.js';
import type { SignedFunction } from '../../function/def.js';
import type { GenericCallOf } from '../../function/generic/function.js';
import type { Reconsidered } from '../../function/generic/reconsider.js';
import type { Untyped } from '../../signature/check.js';
import type { TypedSignature } from '../../signature/signature.js';
import type { AnySignature, Input, Outputs, Taken, Unsure } from '../../signature/traits.js';
import type { SignatureOf } from '../../signature/views.js';
import type { Loose } from '../derive.js';
import type { Overlap } from './overlap.js';

type Retyped<Sig extends AnySignature, Types, Traits = unknown> = TypedSignature<
  Sig['text'],
  Types,
  { taken: Taken<Sig> } & Traits
>;

/** The signature as the runtime sees it before the schemas. */
export type Shape<Sig extends AnySignature> = Retyped<Sig, Untyped<Sig['text']>>;

/** The signature with only the types that no schema checks. */
export type Unguarded<Sig extends AnySignature, Guarded = keyof Outputs<Sig>> = Retyped<
  Sig,
  Without<Sig['~types'], Guarded> & Pick<Untyped<Sig['text']>, Guarded & keyof Untyped<Sig['text']>>,
  Pick<Sig['~traits'], 'alternatives' & keyof Sig['~traits']>
>;

/** The parameters whose schema is sure to refuse the call. */
type Rejecting<
  Sig extends AnySignature,
  Given,
  Name = keyof Outputs<Sig> & RequiredKeys<Given>,
> = Name extends keyof Given & string
  ? IsNever<Overlap<Given[Name], Input<Sig, Name>>> extends true
    ? Name
    : never
  : never;

type Leading<Args, Done extends unknown[] = []> = Args extends [infer Head, ...infer Rest]
  ? Leading<Rest, [...Done, Head]>
  : Done;

/** If `partial` only may have fixed a keyword, the runtime may want fewer arguments, or take more by position. */
type Sure<Sig extends AnySignature, Fault> =
  IsNever<Unsure<Sig>> extends true ? Fault : Exclude<Fault, { code: 'missing-argument' | 'too-many-positional' }>;

/** The reason that the runtime passes a function over in every case of the call, or `never`. */
type SureReason<Sig extends AnySignature, Args extends unknown[], Kwargs> =
  Or<
    Args extends Leading<Args>
      ? KeysOf<Kwargs> extends CertainKeys<Kwargs>
        ? CallFault<Shape<Sig>, Args, Kwargs>
        : Extract<CallFault<Shape<Sig>, Args, Required<Kwargs>>, { code: 'missing-argument' }>
      : never,
    CallFault<Shape<Sig>, Leading<Args>, Pick<Kwargs, RequiredKeys<Kwargs> & keyof Kwargs>, never>
  > extends infer Found
    ? Sure<Sig, Found> extends infer Fault
      ? IsNever<Fault> extends true
        ? Say.WrongType<Rejecting<Sig, CallRecord<Shape<Sig>, Args, Kwargs>>>
        : Fault[keyof Fault & 'message']
      : never
    : never;

export type Reason<Sig extends AnySignature, Message> = Say.OverloadReason<Sig['text'], Message & string>;

type Misdirected<Sig extends AnySignature, Fault> = Fault extends { message: infer Message }
  ? CallError<'no-overload', Say.MayReach<Reason<Sig, Message>>>
  : never;

/** A call that does not fit the constraints of a generic function may fit it with other type arguments. */
type FitsAsGeneric<Of, Sig extends AnySignature, Args, Kwargs> = [GenericCallOf<Of>] extends [never]
  ? false
  : IsNever<Reconsidered<Sig, GenericCallOf<Of>, Case<Args, Kwargs>>>;

/**
 * Tries each function in turn. One with schemas may refuse a value of the right type, so the search goes on past it.
 * `Results` has the result and the signature of each function that may run.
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

/** The search goes on by itself for each member of a union. */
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
  ? string extends Sig['text']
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
