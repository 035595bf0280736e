// The first overload of `kw()`, which checks its object against the keywords that the surrounding call declares.
//
// It infers `Expected` from the contextual type of its result, and finds there the rules for its position (`rules.ts`).
// From the object it infers the type, `Given`, and the keys, `Names`.
// For `url, /, method?, *, timeout?` and `request('/a', kw({ timeout: 5 }))`:
//
// 1. The rules in `Expected` say that `method` and `timeout` are open.
// 2. `KeywordObject` gives the object the contextual type `{ method?: Method; timeout?: number }`.
// 3. `Names` is `'timeout'`, which is open, so `ObjectUnder` has the object checked against that same type. For
//    `kw({ timout: 5 })`, it would add a key `timout` whose type is the error message.
// 4. `KeywordMarker` returns the type that `request` expects after `url`, branded as `CheckedKeywords`.
//
// An object that this overload refuses goes on to the last one, in `kw.ts`.

import type { IsAny } from '../base/logic.js';
import type { KeywordValues } from '../base/objects.js';
import type { Undivided, Unmatched } from '../compiler/inference.js';
import type { DecideNow } from '../compiler/variables.js';
import type { CheckedKeywords, LiteralValues } from './marker.js';
import type { Apply, DeclaredAhead, Rules, RulesIn } from './rules.js';
import type { OtherValues, StrayNames } from './strays.js';

/**
 * The parameter type of `kw()`. The compiler evaluates it twice.
 *
 * 1. Before it reads the object, to get the contextual types of the values. It has then inferred from the return type
 *    alone, and `KeywordMarker` makes `Names` the same as `Expected` at that point. The first two tests detect this,
 *    and the result is the keywords that the call declares.
 * 2. Once it knows the keys, to check the object. The result is then `ObjectUnder`.
 *
 * The third test repeats the second, so the branches with `Given` and the `Record` are never taken. They are there for
 * the compiler to infer to. The `Record` yields `Names` even while an unannotated callback keeps `Given` from being
 * inferred.
 *
 * `Frozen` is a `const` type parameter of `kw()`. Rules put it in the context of a value that is to be `const`.
 *
 * If the `kw()` has no contextual type, the values get theirs from the constraint of this whole type, which includes
 * `LiteralValues`. The test on `Given` and the `& {}` keep that constraint from collapsing to `unknown`.
 */
export type KeywordObject<Given, Names, Expected, Frozen> = Expected[] extends Names[]
  ? Names[] extends Expected[]
    ? Names[] extends Expected[]
      ? NoInfer<
          ValuesAhead<Expected, Frozen, ContextKind<Expected, Names[] extends Expected[] ? 'kind' : never>> & Unmatched
        >
      : Given extends object
        ? Given
        : Record<Names & PropertyKey, never>
    : ObjectUnder<RulesIn<Expected>, Names, Given> & {}
  : ObjectUnder<RulesIn<Expected>, Names, Given> & {};

/**
 * Where the object's contextual type comes from. A contextual type of `any`, as in
 * `fn.apply(null, [kw({ mode: 'r' })])`, says nothing. Before TypeScript 5.9, `Expected` may still be unresolved, and
 * `DecideNow` then gives `unknown`. A deferred test would mix all the branches of `ValuesAhead`, and so make every
 * value `const`.
 */
type ContextKind<Expected, Key extends string> = DecideNow<
  IsAny<Expected> extends true
    ? { is: 'none' }
    : 'context' extends keyof RulesIn<Expected>
      ? { is: 'method' }
      : { is: 'declared' },
  Key
>;

/**
 * The contextual type of the object, before its keys are known. A method's constraint is `unknown`, and without the
 * `& {}` it would swallow `LiteralValues` in the constraint of this type: see `KeywordObject`.
 */
type ValuesAhead<Expected, Frozen, Kind> = Kind extends 'none'
  ? LiteralValues
  : Kind extends 'method'
    ? Apply<
        RulesIn<Expected>,
        'context',
        { declared: DeclaredAhead<Expected>; frozen: Frozen; names: never; given: {} }
      > & {}
    : DeclaredAhead<Expected>;

/**
 * The type that an object with the keys `Names` must fit, under the rules `Of`. Most calls name only open keywords, and
 * take the second branch. Otherwise, strict rules give each unknown key an error message, and other rules have a
 * check of their own.
 *
 * If the rules depend on a type parameter, the outer test is deferred. No object fits a deferred type, so the last
 * overload of `kw()` takes over.
 */
type ObjectUnder<Of extends Rules, Names, Given> = Of extends unknown
  ? Undivided<Names> extends never
    ? Of['open'] & KeywordValues
    : Undivided<Names> extends Of['names']
      ? Of['open']
      : NoInfer<
          Of['isStrict'] extends true
            ? OtherValues<Of, Exclude<Names, Of['names']>, Given> & Of['open']
            : Apply<Of, 'check', { given: Given; names: Names }>
        >
  : never;

/**
 * The marker. Under strict rules, it is the type that the call expects, with a brand for the binder. Other rules
 * make their own, for the outer call to check. That goes through `infer`, to spare the compiler from inferring to it.
 *
 * The last two branches are never taken. They make the compiler infer the contextual return type for both `Expected`
 * and `Names`.
 */
export type KeywordMarker<Given, Names, Expected, Of extends Rules> = Of['isStrict'] extends true
  ? NoInfer<Of['marker'] & CheckedKeywords<Unreported<Of, Names>>>
  : Of['isStrict'] extends false
    ? Apply<Of, 'checkedMarker', { given: Given; names: Names; key: 'fits' }> extends infer Made
      ? Made
      : never
    : Undivided<Names> extends never
      ? Expected
      : Names;

/** `Names`, or `unknown` if `kw()` has reported a stray key, which tells the binder to add no second error. */
type Unreported<Of extends Rules, Names> =
  Undivided<Names> extends Of['names'] ? Names : [StrayNames<Of, Names>] extends [never] ? Names : unknown;
