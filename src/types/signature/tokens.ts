// The spelling of a signature's text: white space, names and length.

import type { Join } from '../base/lists.js';
import type * as Say from '../base/messages.js';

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
export type Misspelt = '' | Holding<' ' | ',' | '*' | '/' | '?'> | `${Digit}${string}`;
export type NotAName = Misspelt | Holding<Punctuation>;

type Times4<Text extends string> = `${Text}${Text}${Text}${Text}`;
type Commas64 = Times4<Times4<Times4<`${string},`>>>;

/**
 * A text that must go through `Tidy` before it is scanned: it has punctuation, or so many commas that its length needs
 * checking. One match of the whole text is cheaper than one for each name.
 */
export type Untidy = Holding<Punctuation> | `${Commas64}${string}`;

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
export type Tidy<Text, Trimmed extends string = Trim<Text> & string> = TidyTokens<
  EndInComma<Trimmed extends `(${infer Inner})` ? Trim<Inner> : Trimmed>
>;
