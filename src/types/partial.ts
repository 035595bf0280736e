import type { Lengths, Lists } from './arguments.js';
import type { CallFault, Case, Cases, DealOf, LengthFault, Step } from './binder.js';
import type { FnFrom, Loose, ParamsOf, PlainFunction, ResultOf, SignedFunction, ThisOf } from './derive.js';
import type { Verdict } from './errors.js';
import type { Anything, IsNever, Or } from './helpers.js';
import type { KeysOf } from './keywords.js';
import type { Layout, LayoutOf, Nameable } from './layout.js';
import type * as Say from './messages.js';
import type { Blanked, Boxed, HoleFault, HoleIn, PlaceholderFault, UnknownLength } from './placeholder.js';
import type { ArgumentFault, PlainFixable, PlainShapeFault, Remaining } from './plain.js';
import type { CaseSignature } from './reduce.js';
import type { AnySignature } from './signature.js';

/** A keyword for a positional parameter leaves `*args` empty for good. */
type ClosedFault<Sig extends AnySignature, Keys, Of extends Layout = LayoutOf<Sig['text']>> =
  IsNever<Keys & Nameable<Of> & Of['positional'][number]> extends true
    ? never
    : LengthFault<Sig, Of['varPositional'], []>;

type CaseFault<Sig extends AnySignature, Each, Steps> =
  Each extends Case<infer Args extends unknown[], infer Kwargs>
    ? IsNever<HoleFault<Args>> extends false
      ? HoleFault<Args>
      : IsNever<HoleIn<Boxed<Kwargs>>> extends false
        ? PlaceholderFault<Say.PlaceholderKeyword>
        : string extends Sig['text']
          ? never
          : Or<
              Or<CallFault<Sig, Blanked<Args>, Kwargs, Steps>, ClosedFault<Sig, KeysOf<Kwargs>>>,
              IsNever<Exclude<DealOf<Sig, Args>['entries'][0], DealOf<Sig, Args>['certain']>> extends true
                ? never
                : UnknownLength
            >
    : Each;

type FixedCases<Fixed, Kwargs> = Cases<Lengths<Fixed>, Kwargs>;

/** Why no later call could make these fixed arguments valid, or `never`. */
type FixFault<Sig extends AnySignature, Fixed, Kwargs, Steps> = CaseFault<Sig, FixedCases<Fixed, Kwargs>, Steps>;

type Reduced<Sig extends AnySignature, Fixed, Kwargs> = string extends Sig['text']
  ? Loose
  : CaseSignature<Sig, FixedCases<Fixed, Kwargs>>;

type Checked<Sig, Fixed, Kwargs> = Sig extends AnySignature
  ? IsNever<FixFault<Sig, Fixed, Kwargs, 'types'>> extends true
    ? Reduced<Sig, Fixed, Kwargs>
    : FixFault<Sig, Fixed, Kwargs, 'types'>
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
    ? Checked<Sig, Fixed, FixedKwargs>
    : Checked<Sig, [], Fixed & FixedKwargs>;

export type Fixable<Of extends SignedFunction> = Lists<Of['signature'], 'fixing'>;

/** `Of` if the arguments can be fixed, else the refusal. While a callback waits for its types, there is nothing to check. */
export type CheckedFix<Of extends SignedFunction, Constraint, Fixed, Steps extends Step> = [Constraint] extends [Fixed]
  ? Of
  : Verdict<FixFault<Of['signature'], Fixed, {}, Steps>, Of>;

export type AnyFixed<Of> = (Of extends SignedFunction ? Fixable<Of> : PlainFixable<Of>) | Anything[] | ['~pending'];

/** The last word on any call of `partial`. */
export type CheckedPartial<Of, Fixed> = [AnyFixed<Of>] extends [Fixed]
  ? Of
  : Verdict<
      Of extends SignedFunction
        ? FixFault<Of['signature'], Fixed, {}, 'types'>
        : Or<PlainShapeFault<ParamsOf<Of>, Lengths<Fixed>>, ArgumentFault<ParamsOf<Of>, Lengths<Fixed>>>,
      Of
    >;

/** What `partial` returns. */
export type PartialFunction<Of, Fixed> = Of extends SignedFunction
  ? FnFrom<Reduced<Of['signature'], Fixed, {}>, ResultOf<Of>, ThisOf<Of>>
  : PlainFunction<Remaining<ParamsOf<Of>, Lengths<Fixed>>, ResultOf<Of>, ThisOf<Of>>;
