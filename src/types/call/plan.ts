// What all the argument lists of one signature share.

import type { RequiredKeys } from '../base/objects.js';
import type { Mirrors } from '../signature/check.js';
import type { Parsed } from '../signature/parse.js';
import type { AnySignature } from '../signature/traits.js';
import type { NamedKeywords, RestType } from '../signature/views.js';
import type { Allowed } from './alternatives.js';
import type { Inherited, KeywordsAfter, KeywordsFor } from './ending.js';
import type { Keywords, MarkerProof, Positional } from './keywords.js';
import type { Labelled } from './labels.js';

/**
 * - `strict`: every list. A position that could hold a marker refuses one, and with it a value of type `unknown`.
 * - `generic`: the same, for types that may hold the function's own type parameters.
 * - `plain`, `keyed`: the lists with any value in such a position; `keyed` has only those that end in a marker.
 * - `sole`: no lists, only the rules for a function with no overload that could explain a refusal.
 * - `vouched`: no lists, only rules under which `kw()` returns a marker that fits any call.
 */
export type Mode = 'strict' | 'generic' | 'plain' | 'keyed' | 'sole' | 'vouched';

export type PositionType<Type, In> = In extends 'strict'
  ? MarkerProof<Type>
  : In extends 'generic'
    ? Positional<Type>
    : Type;

/** For each parameter, a list of one element: its type as a positional, under its label. */
export type Slots<Types, Labels, Optional, In> = {
  [Name in keyof Types]-?: Labelled<
    Labels,
    Name,
    Name extends Optional ? PositionType<Types[Name], In> | undefined : PositionType<Types[Name], In>
  >;
};

export interface AnyPlan {
  readonly signature: AnySignature;
  readonly text: string;
  readonly parsed: Parsed;
  readonly mode: unknown;
  readonly named: unknown;
  readonly extras: unknown;
  readonly ending: unknown;
  readonly needs: unknown;
  readonly inherits: unknown;
}

/** This is an interface because the compiler works out each member of one only once, and only if it is needed. */
export interface ListPlan<Sig extends AnySignature, Of extends Parsed, In> {
  readonly signature: Sig;
  readonly text: Sig['text'];
  readonly parsed: Of;
  readonly mode: In;
  /** The types, optional just where the text says so. */
  readonly named: Mirrors<Sig['text'], Sig['~types']> extends true ? Sig['~types'] : NamedKeywords<Sig>;
  /** `never`, unless the keywords have more to fit than the parameters' types: a `**rest`, or the alternatives of a union. */
  readonly extras: Of['varKeyword'] | (keyof Sig['~traits'] & 'alternatives');
  /** Which marker ends a list. The simple one will not do for those extras, or for a name that objects inherit. */
  readonly ending: In extends 'vouched' ? In : this['extras'] | this['inherits'] extends never ? 'simple' : 'intricate';
  /** The names that positionals must fill for a list to go without a marker. `'**'` is one that they never can. */
  readonly needs: In extends 'keyed'
    ? '**'
    : this['extras'] extends never
      ? Of['required']
      : Of['required'] | ([RequiredKeys<RestType<Sig>>, {}] extends [never, Allowed<Sig>] ? never : '**');
  /** The names that objects inherit. */
  readonly inherits: (Of['required'] | Of['optional']) & Inherited;
}

/** The marker that may end a list once positionals have filled the parameters `Filled`. */
export type Ending<By extends AnyPlan, Filled> = By['ending'] extends 'simple'
  ? KeywordsAfter<By['named'], Filled, By['text']>
  : By['ending'] extends 'intricate'
    ? KeywordsFor<By['signature'], Filled>
    : Keywords<never>;
