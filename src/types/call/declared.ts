// The first overload of `kw()`, which holds its object to the keywords that the call around it declares.
// It infers `Expected` from that call, and from the object its type, `Given`, and its keys, `Names`.
// `docs/internals.md` follows a valid and a refused call through it.

import type { IsNever } from '../base/logic.js';
import type { Get, KeywordValues } from '../base/objects.js';
import type { Answer, Undivided, Unmatched } from '../base/quirks.js';
import type { DeclaredAhead, Guided, Nearest, RulesIn } from './expected.js';
import type { Freezing } from './generic/context.js';
import type { MarkerUnder } from './generic/marker.js';
import type { GenericRules, WrongPrimitives } from './generic/rules.js';
import type { WithoutTypos } from './generic/typos.js';
import type { Keywords } from './keywords.js';
import type { AnyRules, CheckedKeywords, OtherValues, Unreported } from './rules.js';

/**
 * The type of the object. The compiler works it out twice.
 *
 * 1. Before it reads the object, for the context of the values. It has inferred from the result alone, so `Names` is
 *    `Expected`, as `KeywordMarker` arranges. The type is then what the call declares, and nothing else.
 * 2. Once it knows the keys, to check the object.
 *
 * The third test repeats the second, so the branches with `Given` and the record are never taken. They are there to be inferred from. The record gives the
 * keys also while a callback waits for its types, when `Given` is not known.
 */
export type KeywordObject<Given, Names, Expected, Frozen> = Expected[] extends Names[]
  ? Names[] extends Expected[]
    ? Names[] extends Expected[]
      ? NoInfer<
          Freezing<DeclaredAhead<Expected>, RulesIn<Expected>, Frozen, Names[] extends Expected[] ? 'frozen' : never> &
            Unmatched
        >
      : Undivided<Names> extends never
        ? Given
        : Record<Names & PropertyKey, never>
    : ObjectUnder<RulesIn<Expected>, Names, Given>
  : ObjectUnder<RulesIn<Expected>, Names, Given>;

/**
 * Most calls name only keywords that are open, and take the second branch. If the rules depend on a type parameter,
 * the outer test is put off. Nothing fits it then, and the last overload takes the object.
 */
type ObjectUnder<Of extends AnyRules, Names, Given> = Of extends unknown
  ? Undivided<Names> extends never
    ? Of['open'] & KeywordValues
    : Undivided<Names> extends Of['names']
      ? Of['open']
      : NoInfer<
          Of['isStrict'] extends true
            ? OtherValues<Of, Exclude<Names, Of['names']>, Given> & Of['open']
            : Of extends GenericRules
              ? WithoutTypos<Of, Given, Names>
              : Guided<Nearest<Of, Names>, Names>
        >
  : never;

/**
 * What `kw()` returns. In a direct call that is the very marker that the call expects, which then passes by identity.
 * The last two branches are never taken: the compiler infers the context of the result for both of them.
 */
export type KeywordMarker<Given, Names, Expected, Of extends AnyRules> = Of['isStrict'] extends true
  ? NoInfer<Of['marker'] & CheckedKeywords<Unreported<Of, Names>>>
  : Of['isStrict'] extends false
    ? GuidedMarker<Given, Names, Of, Of['isStrict'] extends false ? 'fits' : never>
    : Undivided<Names> extends never
      ? Expected
      : Names;

/** The marker goes by way of `infer`, or the compiler would infer `Given` from the context too. */
type GuidedMarker<Given, Names, Of extends AnyRules, Key extends string> = [
  Of extends GenericRules
    ? MarkerUnder<Of, Given, Key, WrongPrimitives<Of, Given>>
    : Keywords<Fitted<Given, Nearest<Of, Names>, Key>>,
  Key,
] extends [infer Made, string]
  ? Made
  : never;

type DeclaredValue<Declared, Name> = Declared extends unknown ? Get<Declared, Name, unknown> : never;

type Misfits<Given, Declared, Name = keyof Given> = Name extends keyof Given
  ? Given[Name][] extends DeclaredValue<Declared, Name>[]
    ? never
    : Name
  : never;

/**
 * The type of an object that has passed the check against `Declared`. Inference may widen a value until it no longer
 * fits: `on ? { a: 'x' } : {}` gains `a?: undefined`, which a record of strings refuses. Such a value gets its declared type.
 */
export type Fitted<Given, Declared, Key extends string> =
  Answer<IsNever<Misfits<Given, Declared>> extends true ? { is: false } : { is: true }, Key> extends true
    ? { [Name in keyof Given]: Name extends Misfits<Given, Declared> ? DeclaredValue<Declared, Name> : Given[Name] }
    : Given;
