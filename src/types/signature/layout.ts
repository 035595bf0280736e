// From a valid text to its names by kind, and back.

import type { Join, Keep } from '../base/lists.js';

/** The names of a valid text, sorted by kind. A missing `*args` or `**rest` is `never`. */
export interface Layout {
  readonly positionalOnly: string[];
  /** Positional-only names included. */
  readonly positional: string[];
  readonly varPositional: string;
  readonly keywordOnly: string[];
  readonly varKeyword: string;
  readonly optional: string;
}

type NameOf<Token> = Token extends `${infer Name}?` ? Name : Token;

type MarkedName<Token> = Token extends `${infer Name}?` ? Name : never;

/**
 * Sorts one token a step. It does not validate: see `parse.ts`. The parameters after `Text` become the members of
 * `Layout`, in that order. A `/` copies `Positional` to `Only`. `Star` is `never` before any `*`, and `''` after a bare
 * one, which is how a name is known to be keyword-only.
 */
type Read<
  Text,
  Only = [],
  Positional extends unknown[] = [],
  Star = never,
  Keyword extends unknown[] = [],
  StarStar = never,
  Optional = never,
> = Text extends `${infer Token}, ${infer Tail}`
  ? Token extends '/'
    ? Read<Tail, Positional, Positional, Star, Keyword, StarStar, Optional>
    : Token extends `**${infer Name}`
      ? Read<Tail, Only, Positional, Star, Keyword, Name, Optional>
      : Token extends `*${infer Name}`
        ? Read<Tail, Only, Positional, Name, Keyword, StarStar, Optional>
        : [Star] extends [never]
          ? Read<Tail, Only, [...Positional, NameOf<Token>], Star, Keyword, StarStar, Optional | MarkedName<Token>>
          : Read<Tail, Only, Positional, Star, [...Keyword, NameOf<Token>], StarStar, Optional | MarkedName<Token>>
  : {
      positionalOnly: Only;
      positional: Positional;
      varPositional: Exclude<Star, ''>;
      keywordOnly: Keyword;
      varKeyword: StarStar;
      optional: Optional;
    };

/**
 * The `Layout` of a canonical text. For `a, /, b?, *, c`, `positionalOnly` is `['a']`, `positional` is `['a', 'b']`,
 * `keywordOnly` is `['c']` and `optional` is `'b'`.
 */
export type LayoutOf<Text extends string> =
  Read<Text extends '' ? '' : `${Text}, `> extends infer Result extends Layout ? Result : never;

/** Every parameter but `*args` and `**rest`. */
export type SingleNames<Of extends Layout> = Of['positional'][number] | Of['keywordOnly'][number];

export type AllNames<Of extends Layout> = SingleNames<Of> | Of['varPositional'] | Of['varKeyword'];

/** The parameters that a keyword can fill. */
export type Nameable<Of extends Layout> = Exclude<SingleNames<Of>, Of['positionalOnly'][number]>;

/**
 * Joins tokens that are sorted by kind into a canonical text, and adds `/` and `*` where needed. The lists are the
 * positional-only parameters, the ordinary ones, `*args`, the keyword-only ones and `**rest`.
 */
export type Print<
  Only extends unknown[],
  Either extends unknown[],
  Star extends unknown[],
  Keyword extends unknown[],
  StarStar extends unknown[],
> = Join<
  [
    ...(Only extends [] ? [] : [...Only, '/']),
    ...Either,
    ...(Star extends [] ? (Keyword extends [] ? [] : ['*']) : Star),
    ...Keyword,
    ...StarStar,
  ]
>;

type Marked<Names extends string[], Optional> = {
  [Index in keyof Names]: Names[Index] extends Optional ? `${Names[Index]}?` : Names[Index];
};

export type LayoutText<Of extends Layout> = Print<
  Marked<Of['positionalOnly'], Of['optional']>,
  Marked<Keep<Of['positional'], Exclude<Of['positional'][number], Of['positionalOnly'][number]>>, Of['optional']>,
  [Of['varPositional']] extends [never] ? [] : [`*${Of['varPositional']}`],
  Marked<Of['keywordOnly'], Of['optional']>,
  [Of['varKeyword']] extends [never] ? [] : [`**${Of['varKeyword']}`]
>;
