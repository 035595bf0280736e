// Contextual types for the arguments of a call: one list, with an element for each position.
//
// An element must tell a `kw()` in its place about the keywords, and tell any other value just the parameter's type.
// A union of that type and a marker will not do: `config('port')`, with `config<T>(key: string): T`, would infer the
// union, and `this` in an object literal would be the union too. So the hint for `kw()` is joined to the type, as in
// `number | (number & Hint)`, which to everything but `kw()` is a `number`.

import type { Without } from '../base/objects.js';
import type { AnyValue, Literals, Unmatched } from '../base/quirks.js';
import type { LayoutOf, Nameable } from '../signature/layout.js';
import type { AnySignature, Input } from '../signature/traits.js';
import type { KeywordsOf, Surplus } from '../signature/views.js';

/**
 * What every hint has. The `kw` of an earlier release infers from `~values`, but only in a type that has all the
 * properties of a marker. They are `never`, so that a hint fits where a marker does. The tag is `any`, because a
 * literal would cancel that of a `Uint8Array` to which the hint is joined.
 */
export interface AnyHint extends Unmatched {
  // oxlint-disable-next-line typescript/no-explicit-any
  readonly [Symbol.toStringTag]: any;
  readonly '~names': never;
  readonly '~entries': never;
  readonly '~present': never;
}

/** Nothing can be joined to `null` or `undefined`, so there the hint stands beside them. */
export type Hinted<Type, Hint> = Type | ([Type] extends [null | undefined] ? Hint : Type & Hint);

/**
 * The compiler widens a literal, and makes no tuple, unless the contextual type holds one of its kind. These are such
 * members that add no value to the type. `Unmatched` keeps `string` from swallowing its literal.
 */
type LiteralsIn<Type> = Type extends readonly (infer Item)[]
  ? Item[] extends Type
    ? [] | Keeping<Item>[]
    : never
  : Extract<'' | 0 | 0n, Type> & Unmatched;

/** As a contextual type this is `Type`, but the value keeps its own literal type. */
type Keeping<Type> = unknown extends Type ? Literals : Type | LiteralsIn<Type>;

type EachKeeping<Types> = { [Name in keyof Types]: Keeping<Types[Name]> };

type Offered<Sig extends AnySignature, Filled> = string extends Sig['text']
  ? Record<string, Literals>
  : Without<KeywordsOf<Sig>, Filled & Nameable<LayoutOf<Sig['text']>>>;

/**
 * The hint in a call that the binder judges, such as `partial`. `kw()` then refuses only a typo within a value, which
 * the binder cannot see. The keys are the completions, so those in `Filled` are left out.
 */
interface KeywordHint<Sig extends AnySignature, Filled, More, Keeps> extends AnyHint {
  readonly '~values': Keeps extends true ? EachKeeping<Offered<Sig, Filled>> : Offered<Sig, Filled> & More;
  readonly '~rules': 'typos';
}

/** `unknown` would swallow the hint beside it. A plain function has no hint. */
type Position<Type, Hint> = [Hint] extends [never] ? Type : unknown extends Type ? AnyValue | Hint : Hinted<Type, Hint>;

type Each<List, Hint> = { [Index in keyof List]-?: Position<List[Index], Hint> };

/** For a plain list of parameters. Every index has an element, so that a surplus argument does not spoil the rest. */
export type ListHints<List, Hint = never, Done extends unknown[] = []> = List extends readonly unknown[]
  ? number extends List['length']
    ? [...Done, ...Each<List, Hint>]
    : [...Done, ...Each<List, Hint>, ...Hint[]]
  : never;

type BuildHints<Sig extends AnySignature, Names, Filled, More, Keeps, Done extends unknown[] = []> = Names extends [
  infer Name,
  ...infer Later,
]
  ? BuildHints<
      Sig,
      Later,
      Filled | Name,
      More,
      Keeps,
      [...Done, Position<Input<Sig, Name>, KeywordHint<Sig, Filled, More, Keeps>>]
    >
  : ListHints<Surplus<Sig>, KeywordHint<Sig, Filled, More, Keeps>, Done>;

/**
 * For a signature. `Hidden` keywords are not offered, and `More` are typed too. With `Keeps`, a keyword's value keeps
 * its literal type, which the record of `bind` shows.
 */
export type Hints<Sig, Hidden = never, More = unknown, Keeps = false> = Sig extends AnySignature
  ? BuildHints<Sig, LayoutOf<Sig['text']>['positional'], Hidden, More, Keeps>
  : never;

/**
 * Gives a `kw()` among the arguments its keys and types, and takes no list itself. A `kw()` is typed once, under the
 * first overload that is tried, and there a type parameter that is not yet inferred is `never`.
 */
export type ArgumentHints<Sig, Given, Hidden = never, More = unknown> = [Given] extends [never]
  ? Hints<Sig, Hidden, More>
  : never;
