// The grammar of a signature's text. `Scan` is a state machine that reads one token a step. For `a, /, b?, *, c`:
//
//   token  At (afterwards)  Required  Optional  Unnamed
//   a      names            a
//   /      slashed          a                   a
//   b?     lax slashed      a         b         a
//   *      bare             a         b         a
//   c      star             a | c     b         a
//
// The result is `Parsed<'a, /, b?, *, c', 'a' | 'c', 'b', 'a', never>`. A token that is not allowed in the current
// state gives `Invalid`, with Python's message. Spelling and white space are the job of `Tidy`.

import type { Join } from '../base/lists.js';
import type * as Say from '../base/messages.js';
import type { AllNames, Layout, LayoutOf } from './layout.js';

/** A valid text, with its names as unions. `LayoutOf` gives them in order. */
export interface Parsed<Text = string, Required = string, Optional = string, Unnamed = string, StarStar = string> {
  readonly text: Text;
  /** The names that every bound record has, including those of `*args` and `**rest`. */
  readonly required: Required;
  readonly optional: Optional;
  /** The names that cannot be passed as keywords: the positional-only ones, and those of `*args` and `**rest`. */
  readonly unnamed: Unnamed;
  readonly varKeyword: StarStar;
}

/**
 * The first repeated name so far, or `''`. Python reports a duplicate only if the rest of the text is valid, so the
 * scan carries it to the end.
 */
type Repeated<Repeat, Name, Seen> = Name extends Seen ? (Repeat extends '' ? Name : Repeat) : Repeat;

/**
 * What the scan has passed. `start`: nothing. `names`: only required parameters. `slashed`: a `/`. `lax`: an optional
 * positional parameter, so that no required one may follow. `bare`: a `*` that still needs a name after it. `star`: any
 * other place among the keyword-only parameters.
 */
type ScanState = 'start' | 'names' | 'slashed' | 'lax' | 'lax slashed' | 'bare' | 'star';

/** The next state after a required parameter. The `lax` states are absent, since they do not allow one. */
interface AfterRequired {
  start: 'names';
  names: 'names';
  slashed: 'slashed';
  bare: 'star';
  star: 'star';
}

interface AfterOptional {
  start: 'lax';
  names: 'lax';
  slashed: 'lax slashed';
  lax: 'lax';
  'lax slashed': 'lax slashed';
  bare: 'star';
  star: 'star';
}

/**
 * Reads one token a step.
 *
 * - `Whole` is the full text, for the result, and `Text` the unread part, with `', '` after each token.
 * - `At` is the current `ScanState`.
 * - `Required`, `Optional` and `Unnamed` collect the names for `Parsed`.
 * - `Repeat` is the first duplicate name, or `''`.
 *
 * `Misspelt` matches every token but a plain name, so the common case takes just one test of the token.
 */
type Scan<
  Whole,
  Text,
  At extends ScanState = 'start',
  Required = never,
  Optional = never,
  Repeat = '',
  Unnamed = never,
> = Text extends `${infer Token}, ${infer Tail}`
  ? Token extends Misspelt
    ? Token extends `**${infer Name}`
      ? At extends 'bare'
        ? Invalid<Say.BareStar>
        : Name extends Misspelt
          ? Invalid<Say.OptionalVariadic<'keyword'>>
          : Tail extends ''
            ? Scanned<
                Whole,
                Required | Name,
                Optional,
                Repeated<Repeat, Name, Required | Optional>,
                Unnamed | Name,
                Name
              >
            : Invalid<Say.AfterVarKeyword>
      : Token extends `*${infer Name}`
        ? At extends Exclude<ScanState, 'bare' | 'star'>
          ? Name extends ''
            ? Scan<Whole, Tail, 'bare', Required, Optional, Repeat, Unnamed>
            : Name extends Misspelt
              ? Invalid<Say.OptionalVariadic<'positional'>>
              : Scan<
                  Whole,
                  Tail,
                  'star',
                  Required | Name,
                  Optional,
                  Repeated<Repeat, Name, Required | Optional>,
                  Unnamed | Name
                >
          : Invalid<Say.SecondStar>
        : Token extends `${infer Name}?`
          ? Name extends Misspelt
            ? Invalid<Say.InvalidName<Token>>
            : Scan<
                Whole,
                Tail,
                AfterOptional[At],
                Required,
                Optional | Name,
                Repeated<Repeat, Name, Required | Optional>,
                Unnamed
              >
          : Token extends '/'
            ? At extends 'names' | 'lax'
              ? Scan<
                  Whole,
                  Tail,
                  At extends 'lax' ? 'lax slashed' : 'slashed',
                  Required,
                  Optional,
                  Repeat,
                  Required | Optional
                >
              : Invalid<
                  At extends 'start'
                    ? Say.LeadingSlash
                    : At extends `${string}slashed`
                      ? Say.SecondSlash
                      : Say.SlashAfterStar
                >
            : Invalid<Say.InvalidName<Token>>
    : At extends keyof AfterRequired
      ? Scan<
          Whole,
          Tail,
          AfterRequired[At],
          Required | Token,
          Optional,
          Repeated<Repeat, Token, Required | Optional>,
          Unnamed
        >
      : Invalid<Say.RequiredAfterOptional>
  : At extends 'bare'
    ? Invalid<Say.BareStar>
    : Scanned<Whole, Required, Optional, Repeat, Unnamed, never>;

type Scanned<Whole, Required, Optional, Repeat, Unnamed, StarStar> = Repeat extends ''
  ? Parsed<Whole, Required, Optional, Unnamed, StarStar>
  : Invalid<Say.DuplicateName<Repeat & string>>;

type ScanTidy<Text> = Text extends string ? Scan<Text, Text extends '' ? '' : `${Text}, `> : Text;

/** `Parsed` or `Invalid`. Most texts are canonical as written, and skip `Tidy`. */
export type Parse<Text extends string> = Text extends Untidy
  ? ScanTidy<Tidy<Text>>
  : Scan<Text, `${Text}, `> extends infer Result extends { text: unknown }
    ? Result
    : ScanTidy<Tidy<Text>>;

type Described<Text, Of extends Layout> = Parsed<
  Text,
  Exclude<AllNames<Of>, Of['optional']>,
  Of['optional'],
  Of['positionalOnly'][number] | Of['varPositional'] | Of['varKeyword'],
  Of['varKeyword']
>;

/**
 * `Parse` for the text of an existing signature, which never gives `Invalid`. The old form of a deprecated call may
 * have a required positional after an optional one. `Parse` refuses that text, so its names are read from `LayoutOf`.
 */
export type ParsedAs<Text extends string> =
  Parse<Text> extends infer Valid extends Parsed ? Valid : Described<Text, LayoutOf<Text>>;

/** A text that is not valid, and why. */
export interface Invalid<Message> {
  readonly invalid: Message;
}

export type Space = ' ' | '\t' | '\n' | '\r';

// Types cannot tell letters from other characters, so they list what a name may not hold:
// ASCII punctuation, and the characters that come with text pasted from a page.
// prettier-ignore
type Punctuation =
  | '!' | '"' | '#' | '%' | '&' | "'" | '(' | ')' | '+' | '-' | '.' | ':' | ';' | '<' | '=' | '>' | '@'
  | '[' | '\\' | ']' | '^' | '`' | '{' | '|' | '}' | '~' | '\t' | '\n' | '\r' | '\u00a0' | '\u2026';
type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
type Holding<Part extends string> = `${string}${Part}${string}`;

/** A token that is no plain name: it is empty, starts with a digit, or has a space or one of `, * / ?` in it. */
type Misspelt = '' | Holding<' ' | ',' | '*' | '/' | '?'> | `${Digit}${string}`;
export type NotAName = Misspelt | Holding<Punctuation>;

type Times4<Text extends string> = `${Text}${Text}${Text}${Text}`;
type Commas64 = Times4<Times4<Times4<`${string},`>>>;

/**
 * A text that must go through `Tidy` before it is scanned: it has punctuation, or so many commas that its length needs
 * checking. One match of the whole text is cheaper than one for each name.
 */
type Untidy = Holding<Punctuation> | `${Commas64}${string}`;

export type Trim<Text> = Text extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : Text;

/** The message for a bad token. For the habits `...args`, `a = 1` and `a: number`, it says what to write instead. */
type Advise<Token extends string> = Token extends `...${infer Name}`
  ? Say.WriteInstead<Token, `'*${Name}'`>
  : Token extends `${infer Before}=${string}`
    ? Say.WriteInstead<Token, Say.DefaultAdvice<Trim<Before extends `${infer Name}:${string}` ? Name : Before>>>
    : Token extends `${infer Name}:${string}`
      ? Say.WriteInstead<Token, Say.TypeAdvice<Trim<Name>>>
      : Say.InvalidName<Token>;

type Spell<Token extends string, Stars extends string, Rest> = Rest extends `${infer Name}?`
  ? Assemble<Token, Stars, Trim<Name>, '?'>
  : Assemble<Token, Stars, Rest, ''>;

type Assemble<Token extends string, Stars extends string, Name, Mark extends string> = Name extends NotAName
  ? Invalid<Advise<Token>>
  : `${Stars}${Name & string}${Mark}`;

/** One token without its inner white space. */
type TidyToken<Token extends string> = Token extends '/' | '*'
  ? Token
  : Token extends `**${infer Rest}`
    ? Spell<Token, '**', Trim<Rest>>
    : Token extends `*${infer Rest}`
      ? Spell<Token, '*', Trim<Rest>>
      : Spell<Token, '', Token>;

/** Tidies one token a step into `Tokens`. `Count` has an element for each parameter, to enforce the limit of 255. */
type TidyTokens<Text, Tokens extends string[] = [], Count extends 0[] = []> = Count['length'] extends 256
  ? Invalid<Say.TooLongForTypes>
  : Text extends `${infer Head},${infer Tail}`
    ? TidyToken<Trim<Head>> extends infer Token
      ? Token extends string
        ? TidyTokens<Tail, [...Tokens, Token], Token extends '/' | '*' ? Count : [...Count, 0]>
        : Token
      : never
    : Join<Tokens>;

type EndInComma<Text extends string> = Text extends '' | `${string},` ? Text : `${Text},`;

/** The canonical text, or `Invalid` for the first misspelt token: `'( a,b ?, * args, )'` gives `'a, b?, *args'`. */
type Tidy<Text, Trimmed extends string = Trim<Text> & string> = TidyTokens<
  EndInComma<Trimmed extends `(${infer Inner})` ? Trim<Inner> : Trimmed>
>;
