// The holes that `partial` and `curry` leave among their positionals.

import type { CallError } from '../base/errors.js';
import type { IsNever, Or } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Branded, MarkersAmong } from '../kw/marker.js';

/** The type of `placeholder`: a hole among the fixed arguments of `partial`. */
export interface Placeholder {
  readonly '~placeholder': true;
}

/** A hole among the fixed arguments of `partial`. It is a registered symbol, so installed copies share it. */
export declare const placeholder: Placeholder;

/** The indexes of the arguments that may be placeholders. */
export type HolesAmong<Args> = MarkersAmong<Args, '~placeholder'>;

/** `Args` with `never` for each placeholder, so that it fits any parameter. */
export type Blanked<Args> = { [Index in keyof Args]: Index extends HolesAmong<Args> ? never : Args[Index] };

export type PlaceholderFault<Message extends string> = CallError<'misplaced-placeholder', Message>;

/** The error for an argument whose type includes a placeholder but that need not be one, or whose index is unknown. */
type UnclearHoles<Args, Index = HolesAmong<Args>> = Index extends keyof Args
  ? [Index, Args[Index]] extends [string, Placeholder]
    ? never
    : PlaceholderFault<Say.MaybePlaceholder>
  : never;

export type HoleFault<Args> = Args extends [...infer Init, unknown]
  ? `${Init['length']}` extends HolesAmong<Args>
    ? PlaceholderFault<Say.TrailingPlaceholder>
    : UnclearHoles<Args>
  : UnclearHoles<Args>;

export type HoleKeys<Kwargs> = Branded<Kwargs, '~placeholder'>[keyof Kwargs];

/** A placeholder where none may stand, or `never`. */
export type StrayHoleFault<Args, Kwargs> = Or<
  HoleFault<Args>,
  IsNever<HoleKeys<Kwargs>> extends true ? never : PlaceholderFault<Say.PlaceholderKeyword>
>;

export type UnknownLength = CallError<'invalid-input', Say.UnknownSpread>;

/** Puts `Args` into the holes of `Passed`, and appends the rest: `[Placeholder, 2]` and `[1, 3]` give `[1, 2, 3]`. */
export type Fill<Passed extends unknown[], Args extends unknown[], Done extends unknown[] = []> =
  IsNever<HolesAmong<Passed>> extends true
    ? [...Done, ...Passed, ...Args]
    : [Passed, Args] extends [[infer Earlier, ...infer Later], [infer Value, ...infer Rest]]
      ? '0' extends HolesAmong<Passed>
        ? Fill<Later, Rest, [...Done, Value]>
        : Fill<Later, Args, [...Done, Earlier]>
      : [...Done, ...Passed, ...Args];
