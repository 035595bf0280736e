// The overloads of `kw()`, which are at the end of this file. The first checks its object (`check.ts`). The second only
// has the compiler put the call off (`PutOff`). The third merges several objects, and checks the keys of the first two.
// The last gets an object that the first has refused, and returns a marker of its type for the outer call to check.
//
// The last overload must decide whose error the user sees. For `add`, with the text `a, b`:
//
// - `add(kw({ a: 1 }))` lacks a keyword, which the binder explains best. So this overload accepts the object and
//   returns `Keywords<{ a: number }>`, and the outer call reports "missing 1 required positional argument: 'b'".
// - `add(kw({ a: 1, b: 'x' }))` has a wrong value, and the first overload's error on `b` is the best one. So this
//   overload steps aside: see `WrongArityIfRefused`.
//
// `Given` is the object's type, `Names` its keys, `Expected` the contextual type of the result, and `Of` the rules
// found in that (`rules.ts`). Nothing is ever inferred for the type parameter `Key`. So it is unresolved while the
// compiler looks for the contextual types of the values, and is its default afterwards, which tells the two phases
// apart. It also serves as the `Key` of `DecideNow`.

import type { IsAny, IsNever, IsUnion, Or } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Flat, KeywordValues, RequiredKeys } from '../base/objects.js';
import type { Context, HiddenFromInference, PutOff, Undivided } from '../compiler/inference.js';
import type { DecideNow, Surely } from '../compiler/variables.js';
import type { KeywordMarker, KeywordObject } from './check.js';
import type { CheckedKeywords, KeysOf, LiteralValues, MarkerOf } from './marker.js';
import type { Apply, DeclaredIn, Fitted, OrLiterals, Rules, RulesIn } from './rules.js';
import type { OtherValues, StrayNames } from './strays.js';

/**
 * The parameter type that accepts any object. The first branch gives the values their contextual types, and the last
 * one accepts the object. The middle branch is never taken. The compiler infers `Names` from it, and as `Seen` the
 * values that are known before an unannotated callback in the object is typed.
 */
type InferredObject<Given, Names, Expected, Key, Seen = {}> = Key extends unknown
  ? string extends Key
    ? Context<OrLiterals<Expected>>
    : Key extends never
      ? Record<Names & PropertyKey, never> | { [Name in keyof Seen]: Seen[Name] }
      : Given | Context<ContextUnder<RulesIn<Expected>, DeclaredIn<Expected>, Names, Seen>> | AnyKeys<Given, Expected>
  : never;

/** The contextual type for a callback in the object, once the keys `Names` and the other values, `Seen`, are known. */
type ContextUnder<Of, Declared, Names, Seen> = 'context' extends keyof Of
  ? Apply<Of, 'context', { declared: Declared; frozen: never; names: Names; given: Seen }>
  : Declared;

/**
 * Turns the excess property check off while `Given` is still its constraint and no call declares the keys. That is the
 * case in the first pass over `const m = kw({ log: console.log.bind(console) })`. It must be gone afterwards, or it
 * would become part of the type of `this` in a method.
 */
type AnyKeys<Given, Expected> = [DeclaredIn<Expected>, KeywordValues] extends [never, Given]
  ? Context<LiteralValues>
  : never;

/** The marker for the keywords `Values`, under the rules `Of`. Those may be unresolved, in a generic function. */
type MarkerUnder<Of, Values, Key extends string> =
  Surely<'inferredMarker' extends keyof Of ? true : false, Key> extends true
    ? Apply<Of, 'inferredMarker', { given: Values; key: Key }>
    : MarkerOf<Values, Key>;

/** The result of the last overload. The first branch is never taken: it is there so that `Expected` is inferred. */
type InferredMarker<Given, Expected, Key extends string> =
  Undivided<Key> extends never ? Expected : HiddenFromInference<MarkerUnder<RulesIn<Expected>, Given, Key>, Key>;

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

/**
 * Whether the outer call should report the mistake. A missing keyword has no place in the object to carry an error, so
 * the binder reports it, if the callee has an overload that runs the binder.
 */
type IsLeftToBinder<Given, Names, Of extends Rules> = Of['reportsMissing'] extends true
  ? false
  : [Of['needed']] extends [Names & RequiredKeys<Pick<Given, keyof Given>>]
    ? IsBetweenMembers<Given, Of['open']>
    : true;

/**
 * Whether the first overload was right to refuse the object under strict rules. It is right about an unknown key and a
 * wrong value. But it also refuses an optional key that goes to `**rest`, which is valid.
 */
type IsStrictlyRefused<Given, Names, Of extends Rules> =
  IsNever<StrayNames<Of, Names>> extends false
    ? true
    : IsLeftToBinder<Given, Names, Of> extends true
      ? false
      : [keyof Of['rest']] extends [never]
        ? true
        : HasCertainKeys<Given>;

/** Whether the first overload's error should stand. */
type IsRefused<Given, Names, Of extends Rules> = string extends Names
  ? false
  : Of['isStrict'] extends true
    ? IsStrictlyRefused<Given, Names, Of>
    : Apply<Of, 'isRefused', { given: Given; names: Names }>;

/**
 * The rest parameter of the last overload. If the first overload's error should stand, it demands six more arguments,
 * which is more than a call has objects. The compiler then skips this overload, and prints that error alone.
 */
type WrongArityIfRefused<Given, Names, Expected, Key extends string> =
  DecideNow<true extends IsRefused<Given, Names, RulesIn<Expected>> ? { is: true } : { is: false }, Key> extends true
    ? [never, never, never, never, never, never]
    : [];

/**
 * Whether `kw()` itself checks this one of several objects. It needs strict rules and keys that are known for certain.
 * Until the object is read, `Names` are the symbol keys of the constraint, `KeywordValues`.
 */
type IsChecked<Given, Names, Of extends Rules, Key extends string> = DecideNow<
  [Of['isStrict'], string extends Names ? false : [Names] extends [symbol] ? false : IsPlain<Given>] extends [
    true,
    true,
  ]
    ? { is: true }
    : { is: false },
  Key
>;

/**
 * Whether the keys are certain. Until a callback in the object is typed, `Given` is its constraint, which counts too.
 */
type IsPlain<Given> = KeywordValues extends Given ? true : HasCertainKeys<Given>;

/** The parameter type for one of several objects. It requires no keyword, since another object may have it. */
type KeywordPart<Given, Names, Expected, Key extends string, Of extends Rules = RulesIn<Expected>> = Key extends unknown
  ? string extends Key
    ? Context<OrLiterals<Expected>>
    : IsChecked<Given, Names, Of, Key> extends true
      ? NoInfer<OtherValues<Of, Exclude<Names, Of['names']>, Given> & Pick<Of['open'], Names & keyof Of['open']>>
      : InferredObject<Given, Names, Expected, Key>
  : never;

/** What one of several objects adds to the result: its `values`, and the unknown keys that `kw()` has reported. */
interface Part<Given, Names, Expected, Key extends string, Of extends Rules = RulesIn<Expected>> {
  values: IsChecked<Given, Names, Of, Key> extends true
    ? Fitted<Given, Of['declared'], Partial<Of['declared']>, Key>
    : Given;
  strays: IsChecked<Given, Names, Of, Key> extends true ? StrayNames<Of, Names> : never;
}

interface AnyPart {
  values: unknown;
  strays: unknown;
}

/**
 * The result for several objects. If `kw()` has reported an unknown key, this is the type that the outer call expects,
 * so that it adds no second error. The first branch is never taken: it is there so that `Expected` is inferred.
 */
type MergedMarker<First extends AnyPart, Second extends AnyPart, More extends unknown[], Expected, Key extends string> =
  Undivided<Key> extends never
    ? Expected
    : HiddenFromInference<
        IsNever<First['strays'] | Second['strays']> extends true
          ? MarkerUnder<RulesIn<Expected>, Merge<[First['values'], Second['values'], ...More]>, Key>
          : RulesIn<Expected>['marker'] & CheckedKeywords<unknown>,
        Key
      >;

/**
 * The message for each key that is in two of the objects `Parts`, or `never`. `Seen` has the keys so far, and `Repeats`
 * those seen twice. If `Parts` ends in an array of unknown length, any key of its items may repeat.
 */
type RepeatFault<Parts, Seen = never, Repeats extends string = never> = Parts extends [infer Head, ...infer Rest]
  ? RepeatFault<Rest, Seen | KeysOf<Head>, Repeats | (KeysOf<Head> & Seen)>
  : Say.RepeatedKeyword<Repeats | (Parts extends [] ? never : KeysOf<Parts[number & keyof Parts]>)>;

/** The keywords of several objects together. */
type Merge<Parts, All = unknown> = Parts extends [infer Head, ...infer Rest]
  ? Merge<Rest, All & Head>
  : Parts extends []
    ? DecideNow<IsAny<All> extends true ? { is: true } : { is: false }, `${Parts['length']}`> extends true
      ? All
      : Flat<All>
    : Flat<All & Parts[number & keyof Parts]>;

/**
 * Keyword arguments. The marker goes last in a call.
 *
 * @example
 * const greet = def('name, *, loud?', ({ name }) => name);
 * greet('Ada', kw({ loud: true }));
 */
export declare function kw<Given = never, Names = keyof Given, Expected = never, const Frozen = never>(
  values: KeywordObject<Given, Names, Expected, Frozen>,
): KeywordMarker<Given, Names, Expected, RulesIn<Expected>>;
export declare function kw<Unused>(this: PutOff): () => Unused;
/** Python's `**first, **second`: a key that stands in two of the objects is an error. */
export declare function kw<
  First extends KeywordValues,
  Second extends KeywordValues = {},
  // The default holds until a callback in one of these is typed, and must not rule out their number.
  More extends (LiteralValues | KeywordValues)[] = KeywordValues[],
  Expected = unknown,
  FirstNames = keyof First,
  SecondNames = keyof Second,
  Key extends string = 'key',
>(
  first: Or<RepeatFault<[First, Second, ...More]>, KeywordPart<First, FirstNames, Expected, Key>>,
  second: KeywordPart<Second, SecondNames, Expected, Key>,
  ...more: More
): MergedMarker<Part<First, FirstNames, Expected, Key>, Part<Second, SecondNames, Expected, Key>, More, Expected, Key>;
/** Keyword arguments. The marker goes last in a call. */
export declare function kw<
  Given extends KeywordValues,
  Names = keyof Given,
  Expected = unknown,
  Key extends string = 'key',
  Seen = {},
>(
  values: InferredObject<Given, Names, Expected, Key, Seen>,
  ...none: WrongArityIfRefused<Given, Names, Expected, Key>
): InferredMarker<Given, Expected, Key>;
