// Builds the `CallError` for each rule of binding.

import type { CallError } from '../base/errors.js';
import type { Join, Keep } from '../base/lists.js';
import type { IsNever } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Flat, RequiredKeys } from '../base/objects.js';
import type { Layout, LayoutOf } from '../signature/layout.js';
import type { AnySignature, Varying } from '../signature/traits.js';
import type { Allowed } from '../signature/views.js';

export type Plural<Count> = Count extends 1 ? '' : 's';

type Quoted<Names> = { [Index in keyof Names]: `'${Names[Index] & string}'` };

/** `'a'`, `'a' and 'b'`, `'a', 'b', and 'c'`. */
type Listed<Names> =
  Quoted<Names> extends [...infer Init, infer Last extends string]
    ? Init extends []
      ? Last
      : `${Join<Init>}${Init extends [unknown] ? '' : ','} and ${Last}`
    : never;

export type MissingFault<Names extends unknown[], Kind extends string> = Names extends []
  ? never
  : CallError<'missing-argument', Say.Missing<Names['length'], Kind, Plural<Names['length']>, Listed<Names>>>;

export type Takes<Least extends number, Most extends number> = Least extends Most ? Most : Say.Range<Least, Most>;

export type RequiredPositional<Of extends Layout> = Keep<
  Of['positional'],
  Exclude<Of['positional'][number], Of['optional']>
>;

export type TooManyFault<
  Least extends number,
  Most extends number,
  Given extends number,
  KeywordOnly extends number = 0,
> = CallError<
  'too-many-positional',
  Say.TooManyPositional<
    Takes<Least, Most>,
    Plural<Takes<Least, Most>>,
    number extends Given
      ? Say.UnknownNumber
      : KeywordOnly extends 0
        ? Given
        : Say.WithKeywordOnly<Given, Plural<Given>, KeywordOnly, Plural<KeywordOnly>>,
    number extends Given ? 'was' : [Given, KeywordOnly] extends [1, 0] ? 'was' : 'were'
  >
>;

export type MultipleFault<Name> = Name extends string ? CallError<'multiple-values', Say.MultipleValues<Name>> : never;

/**
 * The error for a keyword that nothing takes. `Misnamed` are the positional-only names that the call passes as
 * keywords. If there are any, Python reports those instead.
 */
export type UnexpectedFault<Name, Misnamed> = Name extends string
  ? Misnamed extends []
    ? CallError<'unexpected-keyword', Say.UnexpectedKeyword<Name>>
    : CallError<'positional-only-as-keyword', Say.PositionalOnlyAsKeyword<Join<Misnamed>>>
  : never;

/**
 * The error if `Given` does not fit `Expected`. They are compared as arrays, because the compiler would defer
 * `[Given] extends [Expected]` even where both are the same `T`.
 */
export type TypeFault<Given, Expected, Message extends string> = Given[] extends Expected[]
  ? never
  : CallError<'wrong-type', Message> & { expected: Expected; given: Given };

export type InvalidFault<Message> = Message extends string ? CallError<'invalid-input', Message> : never;

export type MisplacedFault = CallError<'misplaced-keywords', Say.MisplacedKeywords>;

type Base<Type> = Type extends string ? string : Type extends number ? number : Type extends boolean ? boolean : Type;

/** Shows a value of the wrong kind as `number`, not as `5`, the way that a direct call does. */
export type Widened<Fault> = Fault extends { message: infer Message; expected: infer Expected; given: infer Given }
  ? {
      message: Message;
      expected: Expected;
      given: [Extract<Expected, Base<Given>>] extends [never] ? Base<Given> : Given;
    }
  : Fault;

// The rest of this file holds the keywords of a call to one alternative of a union: see `signature/traits.ts`.
//
// With the alternatives `{ id: number; email?: never } | { id?: never; email: string }`:
//
//   keywords       alternatives that they do not contradict   fault
//   { id }         the first                                  none
//   {}             both                                       missing 'id', or missing 'email'
//   { id, email }  neither                                    'id' and 'email' do not go together

/** The alternatives in `Each` that the keywords `Given` could fit, if more keywords were added. */
type Uncontradicted<Each, Given> = Each extends unknown ? (Given[] extends Partial<Each>[] ? Each : never) : never;

type InOrder<Sig extends AnySignature, Names> = Keep<LayoutOf<Sig['~text']>['keywordOnly'], Names>;

type EachLacks<Sig extends AnySignature, Each, Given> = Each extends unknown
  ? MissingFault<InOrder<Sig, Exclude<RequiredKeys<Each>, RequiredKeys<Given>>>, 'keyword-only'>
  : never;

type ClashFault<Sig extends AnySignature, Given> = CallError<
  'unexpected-keyword',
  Say.FitsNoMember<Listed<InOrder<Sig, keyof Given>>>
>;

/**
 * The error for a complete call that fits no alternative. `Left` has a "missing argument" for each alternative that the
 * keywords do not contradict. If they contradict all, the error is that they do not go together.
 */
type WholeFault<Sig extends AnySignature, Given, Left = EachLacks<Sig, Uncontradicted<Allowed<Sig>, Given>, Given>> =
  IsNever<Left> extends true ? ClashFault<Sig, Given> : Left;

type GivenFault<Sig extends AnySignature, Given, Steps> = Given[] extends Allowed<Sig>[]
  ? never
  : 'absent' extends Steps
    ? WholeFault<Sig, Given>
    : Given[] extends Partial<Allowed<Sig>>[]
      ? never
      : ClashFault<Sig, Given>;

/** Why these keywords fit no alternative, or `never`. Without the step `absent`, later arguments may complete them. */
export type AlternativeFault<Sig extends AnySignature, Kwargs, Steps> = 'alternatives' extends keyof Sig['~traits']
  ? GivenFault<Sig, Flat<Pick<Kwargs, Varying<Sig> & keyof Kwargs>>, Steps>
  : never;
