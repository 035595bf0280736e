import type { CallError, Verdict } from '../../base/errors.js';
import type { AnyFunction, IsGeneric, ParamsOf, PlainFunction, ResultOf, ThisOf } from '../../base/functions.js';
import type { Lengths } from '../../base/lists.js';
import type { Anything, IsNever, IsUnion, Or } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { Inferring, IsPending } from '../../base/quirks.js';
import type { CallFault, Case, Cases, DealOf, LengthFault } from '../../call/binder.js';
import type { Widened } from '../../call/faults.js';
import type { Hints, ListHints } from '../../call/hints.js';
import type { KeysOf } from '../../call/keywords.js';
import type {
  Blanked,
  HoleFault,
  HoleKeys,
  HolesAmong,
  PlaceholderFault,
  UnknownLength,
} from '../../call/placeholder.js';
import type { BlankList, IsTangled, Unchecked, Wanted, WantedList } from '../../call/wanted.js';
import type { SignedFunction } from '../../function/def.js';
import type { Layout, LayoutOf, Nameable } from '../../signature/layout.js';
import type { AnySignature } from '../../signature/traits.js';
import type { Surplus } from '../../signature/views.js';
import type { FnFrom, Loose } from '../derive.js';
import type { PlainFault, Remaining } from './plain.js';
import type { CaseSignature, Continued } from './reduce.js';

/** A keyword for a positional parameter leaves `*args` empty for good. */
type ClosedFault<Sig extends AnySignature, Keys, Of extends Layout = LayoutOf<Sig['text']>> =
  IsNever<Keys & Nameable<Of> & Of['positional'][number]> extends true
    ? never
    : LengthFault<Sig, Of['varPositional'], []>;

/** What a hole takes would depend on the arguments after it. */
type TangledFault<Sig extends AnySignature, Args extends unknown[]> =
  IsUnion<Surplus<Sig>> extends true
    ? IsNever<HolesAmong<DealOf<Sig, Args>['left']>> extends true
      ? never
      : IsUnion<Continued<Surplus<Sig>, DealOf<Sig, Args>['left']>> extends true
        ? PlaceholderFault<Say.TangledPlaceholder>
        : never
    : never;

type FixedCaseFault<Sig extends AnySignature, Each> =
  Each extends Case<infer Args extends unknown[], infer Kwargs>
    ? IsNever<HoleFault<Args>> extends false
      ? HoleFault<Args>
      : IsNever<HoleKeys<Kwargs>> extends false
        ? PlaceholderFault<Say.PlaceholderKeyword>
        : string extends Sig['text']
          ? never
          : Or<
              Or<
                CallFault<Sig, Blanked<Args>, Kwargs, 'types'>,
                ClosedFault<Sig, KeysOf<Kwargs>> | TangledFault<Sig, Args>
              >,
              IsNever<Exclude<DealOf<Sig, Args>['entries'][0], DealOf<Sig, Args>['certain']>> extends true
                ? never
                : UnknownLength
            >
    : Each;

type FixedCases<Fixed, Kwargs> = Cases<Lengths<Fixed>, Kwargs>;

/** Why no later call could make these fixed arguments valid, or `never`. */
type FixFault<Sig extends AnySignature, Fixed, Kwargs> = Sig extends unknown
  ? FixedCaseFault<Sig, FixedCases<Fixed, Kwargs>>
  : never;

type Reduced<Sig extends AnySignature, Fixed, Kwargs> = Sig extends unknown
  ? string extends Sig['text']
    ? Loose
    : CaseSignature<Sig, FixedCases<Fixed, Kwargs>>
  : never;

type CheckedReduction<Sig, Fixed, Kwargs> = Sig extends AnySignature
  ? IsNever<FixFault<Sig, Fixed, Kwargs>> extends true
    ? Reduced<Sig, Fixed, Kwargs>
    : FixFault<Sig, Fixed, Kwargs>
  : never;

/**
 * The signature that is left once some arguments are fixed, or a `CallError`. `Fixed` is a tuple of positionals or
 * a record of keywords. With one type argument, this is the built-in `Partial`.
 *
 * @example
 * type Left = Partial<Signature<'a, b'>, { b: 3 }>; // a, *, b?
 */
export type Partial<Sig, Fixed = never, FixedKwargs = {}> = [Fixed] extends [never]
  ? globalThis.Partial<Sig>
  : Fixed extends readonly unknown[]
    ? CheckedReduction<Sig, Fixed, FixedKwargs>
    : CheckedReduction<Sig, [], Fixed & FixedKwargs>;

type PartialFault<Of, Fixed> = Of extends SignedFunction
  ? FixFault<Of['signature'], Fixed, {}>
  : PlainFault<ParamsOf<Of>, Lengths<Fixed>>;

/** The fixed arguments, with `never` for each value that `FixedArguments` checks. */
type UncheckedFix<Of, Fixed> = [Of] extends [SignedFunction]
  ? Unchecked<Of['signature'], Fixed>
  : true extends IsUnion<Of> | IsTangled<ParamsOf<Of>>
    ? Fixed
    : BlankList<Fixed>;

/** `Of` if the arguments can be fixed, else the refusal. Only a refused call needs the binder to see `all` values. */
export type FixableFunction<Of, Fixed, Values extends 'some' | 'all'> = [Of] extends [never]
  ? AnyFunction
  : IsPending<Fixed> extends true
    ? Of
    : Values extends 'all'
      ? Verdict<Widened<PartialFault<Of, Fixed>>, Of>
      : Verdict<PartialFault<Of, UncheckedFix<Of, Fixed>> | Declined<Of, Fixed>, Of>;

/** A generic function goes on to the overloads that carry its type parameters over. */
type Declined<Of, Fixed> = [Of, Fixed] extends
  [SignedFunction, unknown] | [unknown, [] | [unknown, unknown, unknown, ...unknown[]]]
  ? never
  : IsGeneric<Of> extends true
    ? CallError
    : never;

type FixHints<Of> = Of extends SignedFunction ? Hints<Of['signature']> : ListHints<ParamsOf<Of>>;

type WantedFix<Of, Fixed> = Of extends SignedFunction
  ? Wanted<Of['signature'], Fixed>
  : WantedList<ParamsOf<Of>, Fixed>;

/** The arguments that `partial` fixes. */
export type FixedArguments<Of, Fixed> = [Fixed] extends [never]
  ? NoInfer<FixHints<Of>>
  : [Of] extends [never]
    ? Anything[]
    : IsPending<Fixed> extends true
      ? NoInfer<FixHints<Of>> | Anything[]
      : [Of, Fixed] extends [infer Known, infer Inferred]
        ? Extract<WantedFix<Known, Inferred>, readonly unknown[]>
        : Inferring<Fixed>;

/** What `partial` returns. */
export type PartialFunction<Of, Fixed> = [Of] extends [SignedFunction]
  ? FnFrom<Reduced<Of['signature'], Fixed, {}>, ResultOf<Of>, ThisOf<Of>>
  : EachPartial<Of, Lengths<Fixed>>;

type EachPartial<Of, Fixed> = Of extends SignedFunction
  ? PartialFunction<Of, Fixed>
  : Fixed extends unknown
    ? PlainFunction<Remaining<ParamsOf<Of>, Fixed>, ResultOf<Of>, ThisOf<Of>>
    : never;
