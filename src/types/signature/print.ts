import type { Drop, Join } from '../base/lists.js';
import type { Layout } from './layout.js';
import type { Parameter } from './parameter.js';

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
  Marked<Drop<Of['positional'], Of['positionalOnly'][number]>, Of['optional']>,
  [Of['varPositional']] extends [never] ? [] : [`*${Of['varPositional']}`],
  Marked<Of['keywordOnly'], Of['optional']>,
  [Of['varKeyword']] extends [never] ? [] : [`**${Of['varKeyword']}`]
>;

type Stars<Kind> = Kind extends 'var-positional' ? '*' : Kind extends 'var-keyword' ? '**' : '';

type Token<Of extends Parameter> = `${Stars<Of['kind']>}${Of['name']}${Of['optional'] extends true ? '?' : ''}`;

type TokensOf<List, Kind, Tokens extends string[] = []> = List extends readonly [
  infer Head extends Parameter,
  ...infer Rest,
]
  ? TokensOf<Rest, Kind, Head['kind'] extends Kind ? [...Tokens, Token<Head>] : Tokens>
  : Tokens;

export type TupleText<List> = Print<
  TokensOf<List, 'positional-only'>,
  TokensOf<List, 'positional-or-keyword'>,
  TokensOf<List, 'var-positional'>,
  TokensOf<List, 'keyword-only'>,
  TokensOf<List, 'var-keyword'>
>;
