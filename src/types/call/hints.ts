// Contextual types for arguments that are still to be inferred: one list, with all that may stand at each position.

import type { NamedProperties, Without } from '../base/objects.js';
import type { Apart, LiteralKeywords, Literals } from '../base/quirks.js';
import type { LayoutOf, Nameable } from '../signature/layout.js';
import type { AnySignature, Input } from '../signature/traits.js';
import type { KeywordsOf, Surplus } from '../signature/views.js';
import type { Mentioning } from './declared.js';

type Offered<Sig extends AnySignature, Filled> = Without<KeywordsOf<Sig>, Filled & Nameable<LayoutOf<Sig['text']>>>;

/** Its keys are the completions, so those in `Filled` are left out. */
export interface KeywordHint<Sig extends AnySignature, Filled = never, More = unknown> {
  readonly '~values': (Offered<Sig, Filled> & More & Apart<Sig>) | LiteralKeywords;
  readonly '~declared'?: Mentioning<
    Offered<Sig, Filled>,
    keyof NamedProperties<Offered<Sig, Filled>> & keyof Offered<Sig, Filled>,
    Literals
  > &
    Apart<Sig>;
}

/** `unknown` would swallow the marker beside it. */
type Hint<Type, Marker> = (unknown extends Type ? never : Type) | Marker;

type Each<List, Marker> = { [Index in keyof List]-?: Hint<List[Index], Marker> };

/** For a plain list of parameters. Every index has an element, so that a surplus argument does not spoil the rest. */
export type ListHints<List, Marker = never, Done extends unknown[] = []> = List extends readonly unknown[]
  ? [...Done, ...Each<List, Marker>, ...Marker[]]
  : never;

type BuildHints<Sig extends AnySignature, Names, Filled, More, Done extends unknown[] = []> = Names extends [
  infer Name,
  ...infer Later,
]
  ? BuildHints<Sig, Later, Filled | Name, More, [...Done, Hint<Input<Sig, Name>, KeywordHint<Sig, Filled, More>>]>
  : ListHints<Surplus<Sig>, KeywordHint<Sig, Filled, More>, Done>;

/** For a signature. `Hidden` keywords are not offered, and `More` are typed too. */
export type Hints<Sig, Hidden = never, More = unknown> = Sig extends AnySignature
  ? BuildHints<Sig, LayoutOf<Sig['text']>['positional'], Hidden, More>
  : never;

/**
 * Gives a `kw()` among the arguments its keys and types, and takes no list itself. A `kw()` is typed once, under the
 * first overload that is tried, and there a type parameter that is not yet inferred is `never`.
 */
export type ArgumentHints<Sig, Given, Hidden = never, More = unknown> = [Given] extends [never]
  ? Hints<Sig, Hidden, More>
  : never;
