import type { CallError } from '../base/errors.js';
import type * as Say from '../base/messages.js';
import type { Branded, MarkersAmong } from './keywords.js';

/** The type of `placeholder`: a hole among the fixed arguments of `partial`. */
export interface Placeholder {
  readonly '~placeholder': true;
}

export type HolesAmong<Args> = MarkersAmong<Args, '~placeholder'>;

/** A hole fits any parameter. */
export type Blanked<Args> = { [Index in keyof Args]: Index extends HolesAmong<Args> ? never : Args[Index] };

export type PlaceholderFault<Message extends string> = CallError<'misplaced-placeholder', Message>;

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

export type UnknownLength = CallError<'invalid-input', Say.UnknownSpread>;
