// A short cut for the commonest signatures, which checks the text and builds the argument lists in one pass.
// It gives `Irregular` for anything else, valid or not, and `parse.ts` and `arguments.ts` take over.
//
// Regular means: canonical text; no `*args`, `**rest` or optional positional-only parameter; no name that objects
// inherit; and types with exactly the text's names, optional exactly where it has a `?`.
//
// For `url, /, method?, *, timeout?`, with `K<Seen>` for `KeywordsAfter<Types, Seen>`:
//
//   token     read by           Found afterwards
//   url       RequiredPositions [K<never>]
//   /         RequiredPositions nothing: a keyword cannot give `url`
//   method?   OptionalPositions  [Url, K<url>]
//   *         OptionalPositions  [Url, K<url>] | [Url, Method, K<url | method>]
//   timeout?  KeywordOnlyNames  the same, and `Mirrored` adds [Url, Method?] if the types have just these names

import type { IsUnion } from '../base/logic.js';
import type { ObjectMembers } from '../base/objects.js';
import type { Twin } from '../base/quirks.js';
import type { Misspelt, Untidy } from '../signature/tokens.js';
import type { MarkerProof } from './keywords.js';

export type Irregular = 'irregular';

/** `undefined` counts as not given, also under `exactOptionalPropertyTypes`. */
type NotGiven<Type> = Type extends undefined ? undefined : never;

/** Maps over a subset of the keys, which keeps their `?` and their JSDoc. */
type OpenValues<Types, Names extends keyof Types> = { [Name in Names]: Types[Name] | NotGiven<Types[Name]> };

/** The `kw()` that may end a call once positionals have filled the parameters `Filled`. */
export interface KeywordsAfter<Types, Filled> {
  readonly '~values': OpenValues<Types, Exclude<keyof Types, Filled>>;
  readonly '~names': Exclude<keyof Types, Filled> | symbol;
}

export type Inherited = keyof ObjectMembers | '__proto__';
type Unusable = Misspelt | Inherited;

/** Required positionals. At each one the call may end in keywords, except before a `/`. */
type RequiredPositions<
  Text,
  Types,
  Seen = never,
  Done extends unknown[] = [],
  Found = never,
> = Text extends `${infer Name}, ${infer Tail}`
  ? Name extends Unusable | Seen
    ? Name extends '/'
      ? RequiredPositions<Tail, Types, Seen, Done>
      : OptionalPositions<Text, Types, Seen, Seen, Done, Done, Found>
    : RequiredPositions<
        Tail,
        Types,
        Seen | Name,
        [...Done, MarkerProof<Types[Name & keyof Types]>],
        Found | [...Done, KeywordsAfter<Types, Seen>]
      >
  : Mirrored<Types, Seen, Seen, Found | Done | [...Done, KeywordsAfter<Types, Seen>]>;

/** Optional positionals. `Plain` is `Done` with their `?`. */
type OptionalPositions<
  Text,
  Types,
  Required,
  Seen,
  Done extends unknown[],
  Plain extends unknown[],
  Found,
> = Text extends ''
  ? Mirrored<Types, Required, Seen, Found | Plain | [...Done, KeywordsAfter<Types, Seen>]>
  : Text extends `*, ${string}, `
    ? KeywordOnlyNames<Text, Types, Required, Seen, Plain, Found | [...Done, KeywordsAfter<Types, Seen>]>
    : Text extends `${infer Name}?, ${infer Tail}`
      ? Name extends Unusable | Seen
        ? Irregular
        : OptionalPositions<
            Tail,
            Types,
            Required,
            Seen | Name,
            [...Done, MarkerProof<Types[Name & keyof Types]>],
            [...Plain, (MarkerProof<Types[Name & keyof Types]> | undefined)?],
            Found | [...Done, KeywordsAfter<Types, Seen>]
          >
      : Irregular;

/** Keyword-only parameters. A required one rules out the list without keywords. */
type KeywordOnlyNames<Text, Types, Required, Seen, Plain, Found> =
  Text extends `${string}, ${infer Token}, ${infer Tail}`
    ? Token extends `${infer Name}?`
      ? Name extends Unusable | Seen
        ? Irregular
        : KeywordOnlyNames<`, ${Tail}`, Types, Required, Seen | Name, Plain, Found>
      : Token extends Unusable | Seen
        ? Irregular
        : KeywordOnlyNames<`, ${Tail}`, Types, Required | Token, Seen | Token, Twin<Found>, Found>
    : Mirrored<Types, Required, Seen, Found | Plain>;

type Having<Names, Value> = { [Name in Names & string]: Value };

type Mirrored<Types, Required, Names, Lists> = keyof Types extends Names
  ? Having<Required, never> extends Types
    ? Types extends Having<Required, unknown>
      ? Exclude<Names, keyof Types> extends never
        ? Lists
        : Irregular
      : Irregular
    : Irregular
  : Irregular;

/** The argument lists of a regular signature, or `Irregular`. */
export type Regular<Text, Types> = Text extends Untidy | `/${string}` | `${string}/${string}/${string}`
  ? Irregular
  : string extends Text
    ? Irregular
    : IsUnion<Types> extends true
      ? Irregular
      : RequiredPositions<`${Text & string}, `, Types>;
