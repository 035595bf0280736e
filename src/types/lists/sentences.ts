// Python's sentences for a call with too few or too many positionals, read straight from a text that ends in `, *, `.
// The binder gives the same ones, but a declared function needs them all before its first call, and running the binder
// for each would double the cost of that call.
// Test: `test/lock/declared.test.ts`.

import type { Or } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { RequiredKeys } from '../base/objects.js';
import type { AnySignature } from '../signature/traits.js';
import type { Allowed, RestType } from '../signature/views.js';

/** `Last` is the latest of `Count` names, and `Init` lists those before it. */
type Sentence<Kind extends string, Count extends 0[], Init extends string, Last extends string> = Count extends []
  ? never
  : Count extends [0]
    ? Say.Missing<1, Kind, '', `'${Last}'`>
    : Count extends [0, 0]
      ? Say.Missing<2, Kind, 's', `'${Init}' and '${Last}'`>
      : Say.Missing<Count['length'], Kind, 's', `'${Init}', and '${Last}'`>;

/** The sentence for the required parameters of this `Kind` at the start of `Text`, or `never` if there are none. */
export type Shortfall<
  Text,
  Kind extends string = 'positional',
  Count extends 0[] = [],
  Init extends string = '',
  Last extends string = '',
> = Text extends `${infer Token}, ${infer Tail}`
  ? Token extends '' | '/' | `${string}?` | `*${string}`
    ? '/' extends Token | (Kind extends 'positional' ? never : '/')
      ? Shortfall<Tail, Kind, Count, Init, Last>
      : Sentence<Kind, Count, Init, Last>
    : Shortfall<Tail, Kind, [...Count, 0], Init extends '' ? Last : `${Init}', '${Last}`, Token>
  : Sentence<Kind, Count, Init, Last>;

type EachDemanded<Keywords> = Keywords extends unknown ? `${RequiredKeys<Keywords> & (string | number)}, ` : never;

/**
 * The sentence for a call that has all its positionals and no `kw()`, or `never` if that is valid. `Needs` has `'**'`
 * if a `**rest` or a union of types requires a keyword. There is then one sentence for each such keyword.
 */
export type KeywordShortfall<Sig extends AnySignature, Needs> = Or<
  Sig['~text'] extends `${string}*${string}, ${infer Keywords}` ? Shortfall<`${Keywords}, `, 'keyword-only'> : never,
  '**' extends Needs ? Shortfall<EachDemanded<RestType<Sig>> | EachDemanded<Allowed<Sig>>, 'keyword-only'> : never
>;

/** The sentence for a call with too many positionals. `Least` and `Most` count the parameters so far. */
export type Excess<Text, Least extends 0[] = [], Most extends 0[] = []> = Text extends `${infer Token}, ${infer Tail}`
  ? Token extends '' | `*${string}`
    ? Say.TooManyPositional<
        Least extends Most ? Most['length'] : Say.Range<Least['length'], Most['length']>,
        Least | Most extends [0] ? '' : 's',
        'more',
        'were'
      >
    : Token extends '/'
      ? Excess<Tail, Least, Most>
      : Excess<Tail, Token extends `${string}?` ? Least : [...Least, 0], [...Most, 0]>
  : never;
