// Every valid argument list of a signature, as one union. The compiler builds it once for each signature,
// and a call is then checked by plain assignability, with contextual types and completions.
//
// For `url, /, method?, *, timeout?`, with `K<Filled>` for the `kw()` that may follow once `Filled` have a value:
//
//   token     Filled         Done           Least  adds to Found
//   url       url            []             []     nothing: `Filled` starts with the names that are no keywords
//   /         url            [Url]          [Url]  nothing
//   method?   url            [Url]          [Url]  [Url, K<url>]
//   *         url | method   [Url, Method]  [Url]  [Url, Method, K<url | method>] and [Url, Method?]
//
// With a required `timeout`, `Finish` would leave the last one out. A `*args` would go before the marker of its lists.

import type { Lengths } from '../base/lists.js';
import type { Anything, IsNever, IsUnion } from '../base/logic.js';
import type { RequiredKeys } from '../base/objects.js';
import type { Twin } from '../base/quirks.js';
import type { Mirrors } from '../signature/check.js';
import type { Parsed, ParsedAs } from '../signature/parse.js';
import type { AnySignature, Input, OwnLabels } from '../signature/traits.js';
import type { NamedKeywords, RestType } from '../signature/views.js';
import type { IsIntricate, KeepingLiterals, KeywordsAfter, KeywordsFor } from './ending.js';
import type { MarkerProof, Positional } from './keywords.js';
import type { Labelled } from './labels.js';

/**
 * - `strict`: every list. A position that could hold a marker refuses one, and with it a value of type `unknown`.
 * - `generic`: the same, for types that may hold the function's own type parameters.
 * - `plain`, `keyed`: the lists with any value in such a position; `keyed` has only those that end in a marker.
 */
type Mode = 'strict' | 'generic' | 'plain' | 'keyed';

type PositionType<Type, In> = In extends 'strict' ? MarkerProof<Type> : In extends 'generic' ? Positional<Type> : Type;

/** `Keys` are the types for `KeywordsAfter`, or `false` where that will not do. */
type Ending<Sig extends AnySignature, Keys, In, Filled> = In extends 'generic'
  ? Ending<Sig, Keys, 'strict', Filled> | KeepingLiterals<Sig['~types'], Filled>
  : Keys extends false
    ? KeywordsFor<Sig, Filled>
    : KeywordsAfter<Keys, Filled, Sig['text']>;

/**
 * Takes one token a step. `Done` has an element for each positional parameter passed, and `Least` for each required one.
 * Before each, the call may end in keywords for all that is left.
 */
type BuildLists<
  Text,
  Sig extends AnySignature,
  Keys,
  In,
  Filled,
  Done extends unknown[] = [],
  Least extends unknown[] = [],
  Found = never,
> = Text extends `${infer Token}, ${infer Tail}`
  ? Token extends `${infer Name}?`
    ? BuildLists<
        Tail,
        Sig,
        Keys,
        In,
        Filled | Name,
        [...Done, ...Labelled<OwnLabels<Sig>, Name, PositionType<Input<Sig, Name>, In> | undefined>],
        Least,
        Found | [...Done, keywords: Ending<Sig, Keys, In, Filled>]
      >
    : Token extends '/'
      ? BuildLists<Tail, Sig, Keys, In, Filled, Done, Least, Found>
      : Token extends `*${infer Name}`
        ? Finish<
            Ending<Sig, Keys, In, Filled>,
            Done,
            Found,
            Name extends '' | `*${string}` ? [] : PositionTypes<Input<Sig, Name>, In>,
            HasPlain<Sig, In, Filled> extends true ? Plain<Least, Done> : never
          >
        : [...Done, ...Labelled<OwnLabels<Sig>, Token, PositionType<Input<Sig, Token>, In>>] extends infer Next extends
              unknown[]
          ? BuildLists<
              Tail,
              Sig,
              Keys,
              In,
              Filled | Token,
              Next,
              Next,
              Token extends Filled ? never : Found | [...Done, keywords: Ending<Sig, Keys, In, Filled>]
            >
          : never
  : Finish<Ending<Sig, Keys, In, Filled>, Done, Found, [], In extends 'keyed' ? never : Plain<Least, Done>>;

/** The list without a marker. */
type Plain<Least extends unknown[], Done> = Done extends [...Least, ...infer More]
  ? [...Least, ...Partial<More>]
  : never;

type PositionTypes<List, In> = { [Index in keyof List]: PositionType<List[Index], In> };

/** Whether a list may go without a marker: no keyword is required. */
type HasPlain<Sig extends AnySignature, In, Filled, Of extends Parsed = ParsedAs<Sig['text']>> = In extends 'keyed'
  ? false
  : IsNever<
      Exclude<Of['required'], Filled> | ([Of['varKeyword']] extends [never] ? never : RequiredKeys<RestType<Sig>>)
    >;

type Ended<Done extends unknown[], Items, Marker> = Items extends unknown[]
  ? [...Done, ...Items, keywords: Marker]
  : never;

/** Adds the lists that fill every position, with the `Items` of a `*args`. */
type Finish<Marker, Done extends unknown[], Found, Items, Bare extends unknown[]> = Items extends readonly unknown[]
  ? | ([] extends Items ? Found : never)
    | Ended<Done, Lengths<Items>, Marker>
    | ([Bare] extends [never] ? Twin<Found, Ended<Done, Lengths<Items>, Marker>> : [...Bare, ...Items])
  : never;

type KeywordTypes<Sig extends AnySignature> =
  IsIntricate<ParsedAs<Sig['text']>> extends true
    ? false
    : Mirrors<Sig['text'], Sig['~types']> extends true
      ? Sig['~types']
      : NamedKeywords<Sig>;

/** The lists that some member of a union accepts. */
export type Lists<Sig extends AnySignature, In extends Mode = 'strict'> = Sig extends unknown
  ? string extends Sig['text']
    ? Anything[]
    : BuildLists<
        Sig['text'] extends '' ? '' : `${Sig['text']}, `,
        Sig,
        KeywordTypes<Sig>,
        In,
        ParsedAs<Sig['text']>['unnamed']
      >
  : never;

/**
 * Every valid argument list of a signature, for a rest parameter, a method or a constructor.
 *
 * @example
 * const point = signature('x, y?').of<{ x: number; y?: number }>();
 * const area = (...args: Arguments<typeof point>) => bind(point, args).x;
 */
export type Arguments<Sig extends AnySignature> = IsUnion<Sig> extends true ? ForEvery<Sig> : Lists<Sig>;

/** The lists that every member accepts. */
type ForEvery<Sig extends AnySignature> = Common<Sig extends unknown ? (lists: Lists<Sig>) => void : never>;

/** The lists that all of these functions take. */
export type Common<Takers> = [Takers] extends [(lists: infer Lists extends unknown[]) => void] ? Lists : never;
