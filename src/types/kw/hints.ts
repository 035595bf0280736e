// Contextual types for the arguments of a call: one tuple, with an element for each position.
//
// A `kw()` can stand in any position, so each position needs a hint. Any other value there should see just the
// parameter's type.
//
// The union `number | Hint` will not do: an argument such as `config('port')`, with `config<T>(key: string): T`, would
// infer the whole union for `T`, and `this` in an object literal would be the union too. So the hint is intersected
// with the type, as in `number | (number & Hint)`, which to everything but `kw()` is a `number`.

import type { IndexSignatures, NamedProperties, Without } from '../base/objects.js';
import type { AnyValue, Literals, Unmatched } from '../compiler/inference.js';
import type { LayoutOf, Nameable } from '../signature/layout.js';
import type { AnySignature, Input, Supplied, Taken } from '../signature/traits.js';
import type { KeywordsOf, RestType, Surplus } from '../signature/views.js';
import type { NoRules } from './rules.js';

/**
 * The members of every hint. They are those of a marker, and are `never`, so that a list of hints is assignable to a
 * valid list: a declared function passes its `args` on. The tag is `any`, because a literal would conflict with the tag
 * of a type such as `Uint8Array`, and reduce their intersection to `never`.
 */
export interface AnyHint extends Unmatched {
  // oxlint-disable-next-line typescript/no-explicit-any
  readonly [Symbol.toStringTag]: any;
  readonly '~names': never;
  readonly '~entries': never;
  readonly '~present': never;
}

/** `Type` with a hint. An intersection with `null` or `undefined` is `never`, so there the hint is a union member. */
export type Hinted<Type, Hint> = Type | ([Type] extends [null | undefined] ? Hint : Type & Hint);

/**
 * Union members that keep a value of type `Type` from being widened, and that accept no further value. The compiler
 * keeps a literal or a tuple only if the contextual type includes one of its kind. `& Unmatched` keeps `string | ''`
 * from being reduced to `string`.
 */
type LiteralsIn<Type> = Type extends readonly (infer Item)[]
  ? Item[] extends Type
    ? [] | Keeping<Item>[]
    : never
  : Extract<'' | 0 | 0n, Type> & Unmatched;

/** As a contextual type this is `Type`, but the value keeps its own literal type. */
type Keeping<Type> = unknown extends Type ? Literals : Type | LiteralsIn<Type>;

type EachKeeping<Types> = { [Name in keyof Types]: Keeping<Types[Name]> };

type Offered<Sig extends AnySignature, Filled> = string extends Sig['~text']
  ? Record<string, Literals>
  : Without<KeywordsOf<Sig>, Filled & Nameable<LayoutOf<Sig['~text']>>>;

/**
 * - `keepsLiterals`: a keyword's value keeps its literal type, which the record of `bind` shows, and which picks an
 *   overload.
 * - `reportsStrays`: the callee takes no keyword that the signature lacks, so `kw()` refuses such a key.
 * - `isWhole`: the call must be complete, so it would also miss the keyword that a stray key was meant to be.
 * - `reportsValues`: no keyword's type is a type parameter, so `kw()` refuses a value of the wrong kind.
 */
type HintFlag = 'keepsLiterals' | 'reportsStrays' | 'isWhole' | 'reportsValues';

/** The keys that `Sig` takes once the parameters `Filled` have a value. */
interface KeysLeft<Sig extends AnySignature, Filled, Flags> {
  readonly isWhole: 'isWhole' extends Flags ? true : false;
  readonly reportsValues: 'reportsValues' extends Flags ? true : false;
  readonly names: keyof NamedProperties<Offered<Sig, Filled>>;
  readonly closed: (Filled & Nameable<LayoutOf<Sig['~text']>>) | Taken<Sig>;
  readonly supplied: Supplied<Sig>;
  readonly positionalOnly: LayoutOf<Sig['~text']>['positionalOnly'];
  readonly rest: string extends Sig['~text'] ? Record<string, unknown> : IndexSignatures<RestType<Sig>>;
}

/**
 * The hint in a call that the binder checks, such as that of `partial`. There `kw()` refuses a typo within a value,
 * which the binder cannot see. The editor offers the keys of `~values` as completions, so the names that are already
 * `Filled` are left out.
 */
export interface KeywordHint<Sig extends AnySignature, Filled, More, Flags> extends AnyHint {
  readonly '~values': 'keepsLiterals' extends Flags ? EachKeeping<Offered<Sig, Filled>> : Offered<Sig, Filled> & More;
  readonly '~rules': NoRules<true, 'reportsStrays' extends Flags ? KeysLeft<Sig, Filled, Flags> : unknown>;
}

/**
 * The contextual type of one position. `unknown` would absorb the hint in a union, so `AnyValue` stands in for it.
 * `Hint` is `never` for a plain function, which takes no keywords.
 */
type Position<Type, Hint> = [Hint] extends [never] ? Type : unknown extends Type ? AnyValue | Hint : Hinted<Type, Hint>;

type Each<List, Hint> = { [Index in keyof List]-?: Position<List[Index], Hint> };

/**
 * The contextual types for the parameter tuple `List`, appended to `Done`. The result has an element at every index, so
 * that one argument too many does not cost the others their contextual types.
 */
export type ListHints<List, Hint = never, Done extends unknown[] = []> = List extends readonly unknown[]
  ? number extends List['length']
    ? [...Done, ...Each<List, Hint>]
    : [...Done, ...Each<List, Hint>, ...Hint[]]
  : never;

/**
 * Adds one of the positional parameters `Names` a step to `Done`, and its name to `Filled`. For the rest, see `Hints`.
 */
type BuildHints<Sig extends AnySignature, Names, Filled, More, Flags, Done extends unknown[] = []> = Names extends [
  infer Name,
  ...infer Later,
]
  ? BuildHints<
      Sig,
      Later,
      Filled | Name,
      More,
      Flags,
      [...Done, Position<Input<Sig, Name>, KeywordHint<Sig, Filled, More, Flags>>]
    >
  : ListHints<Surplus<Sig>, KeywordHint<Sig, Filled, More, Flags>, Done>;

/**
 * The contextual types for the arguments of a signature. The keywords `Hidden` are not offered, and `More` is an object
 * type with further ones.
 */
export type Hints<Sig, Hidden = never, More = unknown, Flags extends HintFlag = never> = Sig extends AnySignature
  ? BuildHints<Sig, LayoutOf<Sig['~text']>['positional'], Hidden, More, Flags>
  : never;

// When the `kw()` is resolved, `Given` is not inferred yet, and shows as `never`. Once it is inferred, this vanishes.
/** Gives a `kw()` among the arguments its keys and types. It accepts no argument list itself. */
export type ArgumentHints<Sig, Given, Hidden = never, More = unknown> = [Given] extends [never]
  ? Hints<Sig, Hidden, More>
  : never;
