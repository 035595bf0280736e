// The keys of a `kw()` that its call does not take, and how each of them gets its error.

import type { Join, Keep } from '../base/lists.js';
import type { AnyFunction, IsAny, IsNever } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Get, KeywordValues } from '../base/objects.js';
import type { Surely } from '../compiler/variables.js';

/** Which keys a call takes in one position. */
export interface KeyRules {
  /** The keys that need no closer look. */
  readonly names: unknown;
  /** The names that have a value already. */
  readonly closed?: unknown;
  /** Those of them that a wrapper supplies. */
  readonly supplied?: unknown;
  /** The positional-only names, in order. */
  readonly positionalOnly?: unknown;
  /** The index signatures of `**rest`. */
  readonly rest?: unknown;
  /** The name of a `**rest` whose type has no keys at all. */
  readonly keylessRest?: unknown;
}

/**
 * The "stray" keys among `Names`: those that the rules `Of` do not take, because they are unknown or already filled.
 */
export type StrayNames<Of extends KeyRules, Names> = Names extends Of['names'] | symbol
  ? never
  : Names extends keyof Of['rest']
    ? string extends Names
      ? never
      : Names & Of['closed']
    : Names;

/** The binder's message for the stray key `Name`. If some strays are positional-only, Python reports those instead. */
type StrayMessage<Of extends KeyRules, Name, Strays> = Name extends Of['closed']
  ? Name extends Of['supplied']
    ? Say.UnexpectedKeyword<Name & string>
    : Say.MultipleValues<Name & string>
  : Of['keylessRest'] extends string
    ? Say.KeylessRest<Of['keylessRest'], `${Name & (string | number)}`>
    : Keep<Of['positionalOnly'], Strays> extends []
      ? Say.UnexpectedKeyword<`${Name & (string | number)}`>
      : Say.PositionalOnlyAsKeyword<Join<Keep<Of['positionalOnly'], Strays>>>;

/**
 * Gives each stray key its error message as its type, so that the compiler prints the message on that key. A value of
 * type `any` would fit the message. So such a key is left out, which makes it an excess property, and each message is
 * also a required key, so that it shows in the type that the compiler prints for that error.
 */
export type Refusals<Of extends KeyRules, Strays, Given> = {
  [Name in Strays & PropertyKey as StrayMessage<Of, Name, Strays>]: never;
} & {
  [Name in Strays & PropertyKey as IsAny<Get<Given, Name, 0>> extends true ? never : Name]: StrayMessage<
    Of,
    Name,
    Strays
  >;
};

/** The members of a function are no keywords. `KeywordValues` refuses it as a whole. */
type IsFunction<Given, Key extends string> = Surely<
  IsNever<Given> extends true ? false : Given extends AnyFunction ? true : false,
  `${Key}`
>;

/** The types for the keys `Others`, which are not among the open names: each goes to `**rest`, or is a stray. */
export type OtherValues<Of extends KeyRules, Others, Given, Strays = StrayNames<Of, Others>> = ([Strays] extends [never]
  ? unknown
  : IsFunction<Given, Strays & string> extends true
    ? unknown
    : Refusals<Of, Strays, Given>) & {
  [Name in Exclude<Others, Strays> & PropertyKey]: Get<Of['rest'], Name, unknown>;
} & KeywordValues;
