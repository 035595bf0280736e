// The grammar of a signature's text.

import type * as Say from '../base/messages.js';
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
type Repeated<Repeat, Name, Seen> = [Repeat] extends [never] ? (Name extends Seen ? Name : never) : Repeat;

type BeforeStar = 'start' | 'names' | 'slash';

/**
 * Reads one token a step. `Stage` moves through start, names, slash, bare (just after `*`) and star.
 * Gives `Misspelt` for a token that `Tidy` has to look at.
 */
type Scan<
  Whole,
  Text,
  Stage extends keyof AfterName = 'start',
  Required = never,
  Optional = never,
  Repeat = never,
  Unnamed = never,
> = Text extends `${infer Token}, ${infer Tail}`
  ? Token extends Misspelt
    ? Token extends `**${infer Name}`
      ? Stage extends 'bare'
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
        ? Stage extends BeforeStar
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
                AfterName[Stage],
                Required,
                Optional | Name,
                Repeated<Repeat, Name, Required | Optional>,
                Unnamed
              >
          : Token extends '/'
            ? Stage extends 'names'
              ? Scan<Whole, Tail, 'slash', Required, Optional, Repeat, Required | Optional>
              : Invalid<
                  Stage extends 'start'
                    ? Say.LeadingSlash
                    : Stage extends 'slash'
                      ? Say.SecondSlash
                      : Say.SlashAfterStar
                >
            : Invalid<Say.InvalidName<Token>>
    : Stage extends ([Optional] extends [never] ? string : 'bare' | 'star')
      ? Scan<
          Whole,
          Tail,
          AfterName[Stage],
          Required | Token,
          Optional,
          Repeated<Repeat, Token, Required | Optional>,
          Unnamed
        >
      : Invalid<Say.RequiredAfterOptional>
  : Stage extends 'bare'
    ? Invalid<Say.BareStar>
    : Scanned<Whole, Required, Optional, Repeat, Unnamed, never>;

type Scanned<Whole, Required, Optional, Repeat, Unnamed, StarStar> = [Repeat] extends [never]
  ? Parsed<Whole, Required, Optional, Unnamed, StarStar>
  : Invalid<Say.DuplicateName<Repeat & string>>;

interface AfterName {
  start: 'names';
  names: 'names';
  slash: 'slash';
  bare: 'star';
  star: 'star';
}

type ScanTidy<Text> = Text extends string ? Scan<Text, Text extends '' ? '' : `${Text}, `> : Text;

/** `Parsed` or `Invalid`. Most texts are canonical as written, and skip `Tidy`. */
export type Parse<Text extends string> = Text extends Untidy
  ? ScanTidy<Tidy<Text>>
  : Scan<Text, `${Text}, `> extends infer Result extends { text: unknown }
    ? Result
    : ScanTidy<Tidy<Text>>;

/** For the text of a signature, which is valid. */
export type ParsedAs<Text extends string> = Parse<Text> extends infer Valid extends Parsed ? Valid : never;
