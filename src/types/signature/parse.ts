// The grammar of a signature's text.

import type * as Say from '../base/messages.js';
import type { Invalid, Misspelt, Tidy, Untidy } from './tokens.js';

/** A valid text: the names that every bound record has, and the names marked `?`. */
export interface Parsed<Text, Required, Optional> {
  readonly text: Text;
  readonly required: Required;
  readonly optional: Optional;
}

/** Python reports a repeated name only when the rest of the text is valid, so the scan carries the first one along. */
type Repeated<Repeat, Name, Seen> = [Repeat] extends [never] ? (Name extends Seen ? Name : never) : Repeat;

type Positional = 'start' | 'names' | 'slash';

/**
 * Reads one token a step. `Stage` moves through start, names, slash, bare (just after `*`), star and done.
 * Gives `Misspelt` for a token that `Tidy` has to look at.
 */
type Scan<
  Whole,
  Text,
  Stage = 'start',
  Required = never,
  Optional = never,
  Repeat = never,
> = Text extends `${infer Token}, ${infer Tail}`
  ? Stage extends 'done'
    ? Invalid<Say.AfterVarKeyword>
    : Token extends '/'
      ? Stage extends 'names'
        ? Scan<Whole, Tail, 'slash', Required, Optional, Repeat>
        : Invalid<
            Stage extends 'start' ? Say.LeadingSlash : Stage extends 'slash' ? Say.SecondSlash : Say.SlashAfterStar
          >
      : Token extends `**${infer Name}`
        ? Stage extends 'bare'
          ? Invalid<Say.BareStar>
          : Name extends Misspelt
            ? Invalid<Say.OptionalVariadic<'keyword'>>
            : Scan<Whole, Tail, 'done', Required | Name, Optional, Repeated<Repeat, Name, Required | Optional>>
        : Token extends `*${infer Name}`
          ? Stage extends Positional
            ? Name extends ''
              ? Scan<Whole, Tail, 'bare', Required, Optional, Repeat>
              : Name extends Misspelt
                ? Invalid<Say.OptionalVariadic<'positional'>>
                : Scan<Whole, Tail, 'star', Required | Name, Optional, Repeated<Repeat, Name, Required | Optional>>
            : Invalid<Say.SecondStar>
          : Token extends `${infer Name}?`
            ? Name extends Misspelt
              ? Invalid<Say.InvalidName<Token>>
              : Scan<
                  Whole,
                  Tail,
                  AfterName<Stage>,
                  Required,
                  Optional | Name,
                  Repeated<Repeat, Name, Required | Optional>
                >
            : Token extends Misspelt
              ? Invalid<Say.InvalidName<Token>>
              : [Optional, Stage] extends [never, unknown] | [unknown, 'bare' | 'star']
                ? Scan<
                    Whole,
                    Tail,
                    AfterName<Stage>,
                    Required | Token,
                    Optional,
                    Repeated<Repeat, Token, Required | Optional>
                  >
                : Invalid<Say.RequiredAfterOptional>
  : Stage extends 'bare'
    ? Invalid<Say.BareStar>
    : [Repeat] extends [never]
      ? Parsed<Whole, Required, Optional>
      : Invalid<Say.DuplicateName<Repeat & string>>;

type AfterName<Stage> = Stage extends 'start' ? 'names' : Stage extends 'bare' ? 'star' : Stage;

type ScanTidy<Text> = Text extends string ? Scan<Text, Text extends '' ? '' : `${Text}, `> : Text;

/** `Parsed` or `Invalid`. Most texts are canonical as written, and skip `Tidy`. */
export type Parse<Text extends string> = Text extends Untidy
  ? ScanTidy<Tidy<Text>>
  : Scan<Text, `${Text}, `> extends infer Result extends { text: unknown }
    ? Result
    : ScanTidy<Tidy<Text>>;
