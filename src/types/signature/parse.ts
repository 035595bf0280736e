// The grammar of a signature's text.

import type * as Say from '../base/messages.js';
import type { AllNames, Layout, LayoutOf } from './layout.js';
import type { Invalid, Misspelt, Tidy, Untidy } from './tokens.js';

/** A valid text, with its names by what binding needs to know of them. */
export interface Parsed<Text = string, Required = string, Optional = string, Unnamed = string, StarStar = string> {
  readonly text: Text;
  /** Those that every bound record has: `*args` and `**rest` too. */
  readonly required: Required;
  readonly optional: Optional;
  /** Those that are no keywords. */
  readonly unnamed: Unnamed;
  readonly varKeyword: StarStar;
}

/** Python reports a repeated name only when the rest of the text is valid, so the scan carries the first one along. */
type Repeated<Repeat, Name, Seen> = Name extends Seen ? (Repeat extends '' ? Name : Repeat) : Repeat;

/** `slashed` is past a `/`, `lax` past an optional positional parameter, and `bare` just after a `*`. */
type Stage = 'start' | 'names' | 'slashed' | 'lax' | 'lax slashed' | 'bare' | 'star';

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

/** Reads one token a step. */
type Scan<
  Whole,
  Text,
  At extends Stage = 'start',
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
        ? At extends Exclude<Stage, 'bare' | 'star'>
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
 * For the text of a signature. `Parse` refuses one such text, so that is read from its layout: the old form of a
 * deprecation may have a required positional after an optional one.
 */
export type ParsedAs<Text extends string> =
  Parse<Text> extends infer Valid extends Parsed ? Valid : Described<Text, LayoutOf<Text>>;
