// The overloads of `kw()` that infer an object's type and leave the verdict to the call around it: the one for several
// objects, and the last, which takes an object that the first overload has refused.
//
// Each has a type parameter `Key` that nothing infers. So it is unresolved while the compiler looks for the context of
// the values, and its default afterwards. It also keeps `Answer` from being answered where it is declared.

import type { IsNever, IsUnion } from '../base/logic.js';
import type { KeywordValues, RequiredKeys } from '../base/objects.js';
import type { Answer, Context, Undivided, Unexpected } from '../base/quirks.js';
import type { Fitted } from './declared.js';
import type { DeclaredAhead, DeclaredIn, Guided, Nearest, OrLiterals, RulesAmong, RulesIn } from './expected.js';
import type { WithSiblings } from './generic/context.js';
import type { MarkerUnder } from './generic/marker.js';
import type { GenericRules } from './generic/rules.js';
import type { Merge } from './keywords.js';
import type { AnyRules, CheckedKeywords, OtherValues, StrayNames } from './rules.js';

/**
 * Takes any object. The branch with the record is never taken. It infers the keys, and as `Seen` the values that are
 * known while a callback waits for its types.
 */
export type InferredObject<Given, Names, Expected, Key, Seen = {}> = Key extends unknown
  ? string extends Key
    ? Context<OrLiterals<DeclaredAhead<Expected>>>
    : Key extends never
      ? Record<Names & PropertyKey, never> | { [Name in keyof Seen]: Seen[Name] }
      : Given | Context<WithSiblings<OrLiterals<DeclaredIn<Expected>>, RulesIn<Expected>, Names, Seen>>
  : never;

export type InferredMarker<Given, Expected, Key extends string> =
  Undivided<Key> extends never ? Expected : Unexpected<MarkerUnder<RulesIn<Expected>, Given, Key>, Key>;

type HasCertainKeys<Given> =
  true extends IsUnion<Given> ? false : keyof Given extends RequiredKeys<Given> ? true : false;

/** Whether each keyword fits some member of a union, but no member takes them all. The binder explains that best. */
type IsBetweenMembers<Given, Open> =
  IsUnion<Open> extends true
    ? Given[] extends Open[]
      ? false
      : Given[] extends Partial<Pick<Open, keyof Open>>[]
        ? true
        : false
    : false;

/** A missing keyword has no place in the object, so the binder reports it, if the function has an overload to run that. */
type IsLeftToBinder<Given, Names, Of extends AnyRules> = Of['mode'] extends 'sole'
  ? false
  : [Of['needed']] extends [Names & RequiredKeys<Pick<Given, keyof Given>>]
    ? IsBetweenMembers<Given, Of['open']>
    : true;

/**
 * Under strict rules, the first overload is right about a stray key and a wrong value. But it also refuses a key for
 * `**rest` that may be absent, which is valid.
 */
type IsStrictlyRefused<Given, Names, Of extends AnyRules> =
  IsNever<StrayNames<Of, Names>> extends false
    ? true
    : IsLeftToBinder<Given, Names, Of> extends true
      ? false
      : [keyof Of['rest']] extends [never]
        ? true
        : HasCertainKeys<Given>;

/** If the inferred type fits where the object did not, that has a typo within a value, which nothing later can see. */
type HasTypo<Given, Names, Expected, Of extends AnyRules> =
  'typos' extends RulesAmong<Expected, string>
    ? [Given[], KeywordValues extends Given ? 'pending' : 'read'] extends [Guided<Nearest<Of, Names>, Names>[], 'read']
      ? true
      : false
    : false;

/** In a generic call the first overload refuses only a typo. This one just lets a callback in the object get its types. */
type IsRefused<Given, Names, Expected, Of extends AnyRules = RulesIn<Expected>> = string extends Names
  ? false
  : Of['isStrict'] extends true
    ? IsStrictlyRefused<Given, Names, Of>
    : Of extends GenericRules
      ? KeywordValues extends Given
        ? false
        : true
      : HasTypo<Given, Names, Expected, Of>;

/**
 * Further parameters for the last overload, where the error of the first should stand. The compiler passes over an
 * overload that needs more arguments, and so prints that error alone. There are more than a call has objects.
 */
export type Declining<Given, Names, Expected, Key extends string> =
  Answer<true extends IsRefused<Given, Names, Expected> ? { is: true } : { is: false }, Key> extends true
    ? [never, never, never, never, never, never]
    : [];

/** Whether one of several objects is checked by `kw()`. Until it is read, its `Names` are the symbols of `KeywordValues`. */
type IsChecked<Given, Names, Of extends AnyRules, Key extends string> = Answer<
  [Of['isStrict'], string extends Names ? false : [Names] extends [symbol] ? false : IsPlain<Given>] extends [
    true,
    true,
  ]
    ? { is: true }
    : { is: false },
  Key
>;

/** While a callback in the object waits for its types, `Given` is its constraint. */
type IsPlain<Given> = KeywordValues extends Given ? true : HasCertainKeys<Given>;

/** One of several objects. Another may have the keywords that it lacks. */
export type KeywordPart<
  Given,
  Names,
  Expected,
  Key extends string,
  Of extends AnyRules = RulesIn<Expected>,
> = Key extends unknown
  ? string extends Key
    ? Context<OrLiterals<DeclaredAhead<Expected>>>
    : IsChecked<Given, Names, Of, Key> extends true
      ? NoInfer<OtherValues<Of, Exclude<Names, Of['names']>, Given> & Pick<Of['open'], Names & keyof Of['open']>>
      : InferredObject<Given, Names, Expected, Key>
  : never;

/** What is known of one of several objects. */
export interface Part<Given, Names, Expected, Key extends string, Of extends AnyRules = RulesIn<Expected>> {
  values: IsChecked<Given, Names, Of, Key> extends true ? Fitted<Given, Of['declared'], Key> : Given;
  strays: IsChecked<Given, Names, Of, Key> extends true ? StrayNames<Of, Names> : never;
}

interface AnyPart {
  values: unknown;
  strays: unknown;
}

/** The marker of several objects. If a stray key has been reported, it is one that adds no second error. */
export type MergedMarker<
  First extends AnyPart,
  Second extends AnyPart,
  More extends unknown[],
  Expected,
  Key extends string,
> =
  Undivided<Key> extends never
    ? Expected
    : Unexpected<
        IsNever<First['strays'] | Second['strays']> extends true
          ? MarkerUnder<RulesIn<Expected>, Merge<[First['values'], Second['values'], ...More]>, Key>
          : RulesIn<Expected>['marker'] & CheckedKeywords<unknown>,
        Key
      >;
