// Fixes some arguments of a signature, for `partial`, `curry` and `overload`. It checks that they can be fixed, and has
// `reduce.ts` build the signature that is left.

import type { Lengths } from '../base/lists.js';
import type { Defined, IsAny, IsNever, IsUnion, Or } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Flat, Get, Without } from '../base/objects.js';
import type { CallFault, Case, Cases, DealOf, LengthFault } from '../binder/binder.js';
import type {
  Blanked,
  Fill,
  HolesAmong,
  PlaceholderFault,
  StrayHoleFault,
  UnknownLength,
} from '../binder/placeholder.js';
import type { KeysOf } from '../kw/marker.js';
import type { Layout, LayoutOf, Nameable } from '../signature/layout.js';
import type { Loose } from '../signature/signature.js';
import type { AnySignature } from '../signature/traits.js';
import type { Surplus } from '../signature/views.js';
import type { CaseSignature, Continued } from './reduce.js';

/**
 * Fixing a positional parameter by keyword means that no later call can reach `*args`. That is a fault if the type of
 * `*args` needs an item, as `[string]` does.
 */
type ClosedFault<Sig extends AnySignature, Keys, Of extends Layout = LayoutOf<Sig['~text']>> =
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
      : string extends Sig['~text']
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
  ? string extends Sig['~text']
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

/**
 * The call `Each` together with the fixed arguments. A later keyword overrides a fixed one, unless it is `undefined`.
 */
export type Joined<Passed extends unknown[], Fixed, Each> =
  Each extends Case<infer Args extends unknown[], infer Kwargs>
    ? Case<Fill<Passed, Args>, [keyof Fixed] extends [never] ? Kwargs : Overriding<Fixed, Kwargs>>
    : Each;

type Overriding<Fixed, Kwargs> = Flat<
  Without<Kwargs, keyof Fixed> & {
    [Key in keyof Fixed]: Fixed[Key] | Defined<Get<Kwargs, Key>>;
  }
>;

/** The signatures that are left once `Passed` and `Fixed` are fixed, of the functions that take them. */
export type Remainders<Sig, Passed extends unknown[], Fixed> = [Passed, keyof Fixed] extends [[], never]
  ? Extract<Sig, AnySignature>
  : Extract<Partial<Sig, Passed, Fixed>, AnySignature>;

export type Reason<Sig extends AnySignature, Message> = Say.OverloadReason<Sig['~text'], Message & string>;
