// Every valid argument list of a signature, as one union. The compiler builds it once for each signature,
// and a call is then checked by plain assignability, with contextual types and completions.
//
// For `url, /, method?, *, timeout?`, with `K<Filled>` for the `kw()` that may follow once `Filled` have a value:
//
//   step      Filled         Done           Plain           adds to Found
//   url       never          []             []              nothing, since only a position can give `url`
//   method    url            [Url]          [Url]           [Url, K<url>]
//   Finish    url | method   [Url, Method]  [Url, Method?]  [Url, Method, K<url | method>] and Plain itself
//
// With a required `timeout`, `Finish` would leave `Plain` out. A `*args` would go before the marker of its lists.

import type { Lengths } from '../base/lists.js';
import type { Anything, IsNever, IsUnion } from '../base/logic.js';
import type { IndexSignatures, NamedProperties, ObjectMembers, RequiredKeys, ValueOf } from '../base/objects.js';
import type { Apart, Twin } from '../base/quirks.js';
import type { Layout, LayoutOf, Nameable, SingleNames } from '../signature/layout.js';
import type { AnySignature, Input, Taken } from '../signature/traits.js';
import type { NamedKeywords, RestType, Surplus } from '../signature/views.js';
import type { MarkerProof } from './keywords.js';
import type { Inherited, Irregular, KeywordsAfter, Regular } from './regular.js';

/**
 * - `strict`: every list. A position that could hold a marker refuses one, and with it a value of type `unknown`.
 * - `plain`, `keyed`: the lists with any value in such a position; `keyed` has only those that end in a marker.
 */
type Mode = 'strict' | 'plain' | 'keyed';

type PositionType<Type, In> = In extends 'strict' ? MarkerProof<Type> : Type;

/** An object without its own `toString` still has the inherited one, which must not count as a wrong value. */
type MayGive<Types, Names extends keyof Types> = {
  [Name in Names]?: Types[Name] | undefined | (Name extends keyof ObjectMembers ? ObjectMembers[Name] : never);
};

type MustGive<Types, Names> = { [Name in Names & string]: Types[Name & keyof Types] };

type Open<Sig extends AnySignature, Filled> = Exclude<Nameable<LayoutOf<Sig['text']>>, Filled>;
type Needed<Sig extends AnySignature, Filled> = Exclude<Open<Sig, Filled>, LayoutOf<Sig['text']>['optional']>;

type NamedValues<Sig extends AnySignature, Filled, Whole> = MayGive<
  Sig['~types'],
  Open<Sig, Filled> & keyof Sig['~types']
> &
  (Whole extends true
    ? NamedProperties<RestType<Sig>> & MustGive<Sig['~types'], Needed<Sig, Filled>>
    : Partial<NamedProperties<RestType<Sig>>>);

type NamedEntries<Sig extends AnySignature, Names> = Names extends LayoutOf<Sig['text']>['optional']
  ? [Names, Input<Sig, Names> | undefined]
  : Names extends string
    ? [Names, Input<Sig, Names>]
    : never;

type NamedRest<Rest, Key = keyof Rest> = Key extends keyof Rest ? [Key, Rest[Key]] : never;

type Prefixed<Names, Value> = { [Name in Names & string as `:${Name}`]: Value };

/**
 * The `kw()` that may end a call once positionals have filled the parameters `Filled`.
 * `Whole` is false when later arguments may complete the call.
 */
export interface KeywordsFor<Sig extends AnySignature, Filled, Whole = true> {
  // The second member adds nothing to the check, but gives the values for `**rest` a contextual type.
  readonly '~values':
    | (NamedValues<Sig, Filled, Whole> & object & Apart<Sig>)
    | (NamedValues<Sig, Filled, Whole> & IndexSignatures<RestType<Sig>>);
  readonly '~names': Open<Sig, Filled> | keyof RestType<Sig> | symbol;
  readonly '~entries':
    | NamedEntries<Sig, Open<Sig, Filled>>
    | NamedRest<NamedProperties<RestType<Sig>>>
    | [symbol, unknown]
    | [keyof IndexSignatures<RestType<Sig>>, ValueOf<IndexSignatures<RestType<Sig>>>];
  readonly '~present': object &
    Partial<Prefixed<(Nameable<LayoutOf<Sig['text']>> & Filled) | Taken<Sig>, never>> &
    Prefixed<Whole extends true ? Needed<Sig, Filled> : never, true>;
}

/** The simpler marker will do unless there is a `**rest` or a name that objects inherit. */
type Ending<Sig extends AnySignature, Filled> = [
  LayoutOf<Sig['text']>['varKeyword'] | (Open<Sig, never> & Inherited),
] extends [never]
  ? KeywordsAfter<NamedKeywords<Sig>, Filled>
  : KeywordsFor<Sig, Filled>;

/**
 * Takes one positional parameter a step. `Done` has an element for each one passed, and `Plain` the same elements with
 * the optional ones marked. At each step the call may end in keywords for all that is left.
 */
type BuildLists<
  Sig extends AnySignature,
  Of extends Layout,
  In,
  Names,
  Filled = never,
  Done extends unknown[] = [],
  Plain extends unknown[] = [],
  Found = never,
> = Names extends [infer Name, ...infer Later]
  ? BuildLists<
      Sig,
      Of,
      In,
      Later,
      Filled | Name,
      [...Done, PositionType<Input<Sig, Name>, In> | (Name extends Of['optional'] ? undefined : never)],
      Name extends Of['optional']
        ? [...Plain, (PositionType<Input<Sig, Name>, In> | undefined)?]
        : [...Plain, PositionType<Input<Sig, Name>, In>],
      | Found
      | (Name extends Exclude<Of['positionalOnly'][number], Of['optional']> ? never : [...Done, Ending<Sig, Filled>])
    >
  : Finish<Sig, Of, In, Filled, Done, Plain, Found, PositionTypes<Surplus<Sig>, In>>;

type PositionTypes<List, In> = { [Index in keyof List]: PositionType<List[Index], In> };

type NeedsKeywords<Sig extends AnySignature, Of extends Layout> =
  Exclude<SingleNames<Of>, Of['positional'][number] | Of['optional']> | RequiredKeys<RestType<Sig>>;

type Ended<Done extends unknown[], Items, Marker> = Items extends unknown[] ? [...Done, ...Items, Marker] : never;

type Finish<
  Sig extends AnySignature,
  Of extends Layout,
  In,
  Filled,
  Done extends unknown[],
  Plain extends unknown[],
  Found,
  Items,
> = Items extends readonly unknown[]
  ? | ([] extends Items ? Found : never)
    | Ended<Done, Lengths<Items>, Ending<Sig, Filled>>
    | ([In, IsNever<NeedsKeywords<Sig, Of>>] extends ['strict' | 'plain', true] ? [...Plain, ...Items] : never)
  : never;

export type Lists<Sig extends AnySignature, In extends Mode> = Sig extends unknown
  ? string extends Sig['text']
    ? Anything[]
    : WithTwin<BuildLists<Sig, LayoutOf<Sig['text']>, In, LayoutOf<Sig['text']>['positional']>>
  : never;

type WithTwin<Found> = Found | Twin<Found>;

/**
 * Every valid argument list of a signature, for a rest parameter, a method or a constructor.
 *
 * @example
 * const point = signature('x, y?').of<{ x: number; y?: number }>();
 * const area = (...args: Arguments<typeof point>) => bind(point, args).x;
 */
export type Arguments<Sig extends AnySignature> = IsUnion<Sig> extends true ? ForEvery<Sig> : ForAny<Sig>;

/** The lists that some member of a union accepts. */
export type ForAny<Sig extends AnySignature> = Sig extends unknown
  ? OrGeneral<Regular<Sig['text'], Sig['~types']>, Sig>
  : never;

/** The lists that every member accepts. */
type ForEvery<Sig extends AnySignature> = Common<Sig extends unknown ? (lists: ForAny<Sig>) => void : never>;

/** The lists that all of these functions take. */
export type Common<Takers> = [Takers] extends [(lists: infer Lists extends unknown[]) => void] ? Lists : never;

// `Regular` comes as an argument: named in a branch it would be a tail call, which passes the compiler's cache by.
type OrGeneral<Found, Sig extends AnySignature> = Irregular extends Found ? Lists<Sig, 'strict'> : Found;
