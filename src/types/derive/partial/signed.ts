// `partial` on a signature: checks the fixed arguments, and has `reduce.ts` build the signature that is left. A "fault"
// is a `CallError`, or `never` if all is well. A "hole" is a `placeholder` among the fixed positionals.

import type { Lengths } from '../../base/lists.js';
import type { IsAny, IsNever, IsUnion, Or } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { CallFault, Case, Cases, DealOf, LengthFault } from '../../call/binder.js';
import type { KeysOf } from '../../call/keywords.js';
import type { Blanked, HolesAmong, PlaceholderFault, StrayHoleFault, UnknownLength } from '../../call/placeholder.js';
import type { Layout, LayoutOf, Nameable } from '../../signature/layout.js';
import type { AnySignature } from '../../signature/traits.js';
import type { Surplus } from '../../signature/views.js';
import type { Loose } from '../derive.js';
import type { CaseSignature, Continued } from './reduce.js';

/**
 * Fixing a positional parameter by keyword means that no later call can reach `*args`. That is a fault if the type of
 * `*args` needs an item, as `[string]` does.
 */
type ClosedFault<Sig extends AnySignature, Keys, Of extends Layout = LayoutOf<Sig['text']>> =
  IsNever<Keys & Nameable<Of> & Of['positional'][number]> extends true
    ? never
    : LengthFault<Sig, Of['varPositional'], []>;

/**
 * Refuses a hole in a `*args` that is typed by a union of lists, unless the fixed values pick one member. The type of
 * the hole would otherwise depend on the arguments after it.
 */
type TangledFault<Sig extends AnySignature, Args extends unknown[]> =
  IsUnion<Surplus<Sig>> extends true
    ? IsNever<HolesAmong<DealOf<Sig, Args>['left']>> extends true
      ? never
      : IsUnion<Continued<Surplus<Sig>, DealOf<Sig, Args>['left']>> extends true
        ? PlaceholderFault<Say.TangledPlaceholder>
        : never
    : never;

/**
 * Checks the fixed arguments as a call that may still lack some. It also refuses a spread that may or may not reach a
 * named parameter, since it would be unknown which parameters are left.
 */
type FixedCaseFault<Sig extends AnySignature, Each> =
  Each extends Case<infer Args extends unknown[], infer Kwargs>
    ? IsNever<StrayHoleFault<Args, Kwargs>> extends false
      ? StrayHoleFault<Args, Kwargs>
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

/** Keywords of type `any` are not checked, and count as fixing nothing. */
type Known<Each> =
  Each extends Case<infer Args, infer Kwargs> ? (IsAny<Kwargs> extends true ? Case<Args, {}> : Each) : Each;

export type FixedCases<Fixed, Kwargs> = Known<Cases<Lengths<Fixed>, Kwargs>>;

/** Why no later call could make these fixed arguments valid, or `never`. */
export type FixFault<Sig extends AnySignature, Fixed, Kwargs> = Sig extends unknown
  ? FixedCaseFault<Sig, FixedCases<Fixed, Kwargs>>
  : never;

export type Reduced<Sig extends AnySignature, Fixed, Kwargs> = Sig extends unknown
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
