// What all the argument lists of one signature share, computed once for `arguments.ts` and `rules.ts`. A "marker" is
// the result of `kw()`.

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
 * What a plan is for.
 *
 * - `strict`: every valid list. A position whose type could hold a marker refuses one, and thus also a value of type
 *   `unknown`.
 * - `generic`: like `strict`, for types that may mention the function's own type parameters.
 * - `plain`: the lists without that guard against markers, for a call that is known to have none.
 * - `keyed`: like `plain`, but only the lists that end in a marker.
 * - `sole`: no lists, only the rules for `kw()` in a function that has no overload to explain a bad call.
 * - `vouched`: no lists, only rules under which `kw()` checks its object and returns a marker that fits any call.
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
  /** The parameter types, optional exactly where the text has a `?`. */
  readonly named: Mirrors<Sig['text'], Sig['~types']> extends true ? Sig['~types'] : NamedKeywords<Sig>;
  /** `never`, unless the keywords must also fit a `**rest` or the alternatives of a union. */
  readonly extras: Of['varKeyword'] | (keyof Sig['~traits'] & 'alternatives');
  /** Which type `Ending` gives. `KeywordsAfter`, the simple one, cannot handle `extras` or `inherits`. */
  readonly ending: In extends 'vouched' ? In : this['extras'] | this['inherits'] extends never ? 'simple' : 'intricate';
  /**
   * The names that positionals must fill for a list to be valid without a marker. No positional fills `'**'`, so adding
   * that makes a marker mandatory.
   */
  readonly needs: In extends 'keyed'
    ? '**'
    : this['extras'] extends never
      ? Of['required']
      : Of['required'] | ([RequiredKeys<RestType<Sig>>, {}] extends [never, Allowed<Sig>] ? never : '**');
  /** The parameter names that every object inherits, such as `toString`. */
  readonly inherits: (Of['required'] | Of['optional']) & Inherited;
}

/** The marker that may end a list once positionals have filled the parameters `Filled`. */
export type Ending<By extends AnyPlan, Filled> = By['ending'] extends 'simple'
  ? KeywordsAfter<By['named'], Filled, By['text']>
  : By['ending'] extends 'intricate'
    ? KeywordsFor<By['signature'], Filled>
    : Keywords<never>;
