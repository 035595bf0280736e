// The valid lists of a function that has one signature, arranged so that the compiler's error for a bad call has
// Python's sentence in its first three lines. Such a function has no later overload to run the binder.
//
// The compiler explains a refusal by the member of the union that has the call's length, and prints that member. If no
// member has the length, it takes the last one. For `from, to` and a marker `K`, the members are:
//
//   member                                                    explains
//   [KeywordsStill<"missing ... 'to'", K>]                    move('a')
//   [string, KeywordsOr<string, K>] and [string, string]      move('a', 1)
//   [string, string, KeywordsOr<"takes 2 ... kw()?", K>]      move('a', 'b', { fast: true })
//   Refused, with Lacks<"missing ... 'from' and 'to'", 0>     move() and move('a', 'b', 1, 2)
//
// A body passes its `args` on, so each member must be assignable to a valid list. That rules out a member such as
// `[] & Lacks<...>`. It also rules out the single tuple `[url: string, keywords?: K]`, which would take `undefined`
// too. Each member is in `NoInfer`, so that only the hints give an argument its context: see `DirectArguments`. Test:
// `test/types/mistakes.test.ts`.

import type { ItemOf } from '../base/lists.js';
import type { IsUnion } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { IsVariable } from '../compiler/variables.js';
import type { Marker, NoValue } from '../kw/marker.js';
import type { LayoutOf } from '../signature/layout.js';
import type { ParsedAs } from '../signature/parse.js';
import type { AnySignature } from '../signature/traits.js';
import type { Arguments, ListPlan, ListsOf } from './arguments.js';
import type { Excess, Shortfall } from './sentences.js';

/** A list that is too short to have this index is refused with the sentence. */
type Lacks<_Sentence, Index extends number> = { [Key in Index]: unknown };

/** Any list is refused with the sentence. A member that has this matches no call by its length. */
interface Exceeds<_Sentence> {
  readonly length: never;
}

/** A `Lacks` for each required positional in `Text`, in order. */
type EachLack<Text, Done extends 0[] = [], All = unknown> = Text extends `${infer Token}, ${infer Tail}`
  ? Token extends '' | `*${string}` | `${string}?`
    ? All
    : Token extends '/'
      ? EachLack<Tail, Done, All>
      : EachLack<Tail, [...Done, 0], All & Lacks<Shortfall<Text>, Done['length']>>
  : never;

/** The `Lacks` for a required keyword, at the place after the positional parameters, if there is such a `Sentence`. */
type KeywordLack<Sentence, Text extends string> = [Sentence] extends [never]
  ? unknown
  : Lacks<Sentence, LayoutOf<Text>['positional']['length']>;

/**
 * Each member in a `NoInfer` of its own. With a union inside one, the compiler would take all of them off where `args`
 * is spread, and then read a member that is no tuple as an array.
 */
type EachApart<List> = List extends unknown ? NoInfer<List> : never;

/** Takes the right value or any marker in each place, and any number of places. */
type Lax<Longest> = Longest extends [...infer Places, unknown]
  ? { [Index in keyof Places]?: Places[Index] | Marker }
  : never;

type DeclaredLists<Sig extends AnySignature> = ListsOf<Sig, 'declared'>;

/**
 * The checks of `Refused`, which end in a valid list. A call with a `*args` has no wrong length, so it is checked in
 * full: the values, then their number, then the marker.
 */
type RefusalChecks<
  Sig extends AnySignature,
  Text = `${Sig['~text']}, *, `,
  Lacking = EachLack<Text> & KeywordLack<ListPlan<Sig, ParsedAs<Sig['~text']>, 'declared'>['lacks'], Sig['~text']>,
> = 'items' extends keyof DeclaredLists<Sig>
  ? Lax<DeclaredLists<Sig>['longest']> & Lacking & DeclaredLists<Sig>['keyed']
  : Lacking & Exceeds<Excess<Text>> & DeclaredLists<Sig>['longest'];

/**
 * The last member. The compiler prints this name, goes through the checks in order, and prints the first that fails.
 */
type Refused<Sig extends AnySignature> = RefusalChecks<Sig> & { readonly '~refused': never };

// TypeScript 7 orders the members by name, so this name must come before `Refused`.
/**
 * With a `*args`, several members have every length. If some other member had not the length of a call, the compiler
 * would spend a line on printing those that do. Only `any` makes a list of fixed length match every call.
 */
// oxlint-disable-next-line typescript/no-explicit-any
type AnyLength<List> = List & { readonly length: any };

/** `EachApart` for the lists of a signature with a `*args`. */
type OfAnyLength<List> = List extends unknown[]
  ? NoInfer<number extends List['length'] ? List : AnyLength<List>>
  : never;

/** Before TypeScript 7, the last member of a union is the one that was made last. The test has `Valid` made first. */
type ThenRefused<Valid, Sig extends AnySignature> = [Valid] extends [infer Made]
  ? Made | EachApart<Refused<Sig>>
  : never;

/** It takes just the values of `Type`. The second member is there so that the compiler prints this name. */
type ByPosition<Type, Sentence> = Type | (Type & NoValue<Sentence>);

/**
 * The list without a marker, with a reminder in its last place. The compiler prints this list for a plain object of
 * keywords that stands where a positional may.
 */
type Reminding<List, Text> = Text extends `${string}/` | ''
  ? List
  : List extends [unknown?, ...infer Shorter]
    ? { [Index in keyof List]: Index extends keyof Shorter ? List[Index] : ByPosition<List[Index], Say.KeywordsGoInKw> }
    : never;

/** The members. A `*args` that is typed by a tuple or by a union has just its lists. */
type Explaining<
  Sig extends AnySignature,
  Lists extends Record<'all' | 'plain' | 'keyed', unknown>,
> = 'items' extends keyof Lists
  ? [ItemOf<Lists['items']>[], IsUnion<Lists>] extends [Lists['items'], false]
    ? ThenRefused<OfAnyLength<Lists['all']>, Sig>
    : NoInfer<Lists['all']>
  : ThenRefused<EachApart<Lists['keyed'] | Reminding<Lists['plain'], Sig['~text']>>, Sig>;

// The first test defers this while `Sig`, its `*args` or its `**rest` is a type parameter. The compiler then relates it
// by its first branch, which is `Arguments<Sig>` for as long as that lasts.
/**
 * The lists behind `DeclaredArguments`. A union of signatures, or a text of type `string`, has just its `Arguments`.
 */
export type ExplainedLists<Sig extends AnySignature, Key extends string = 'text'> = [
  DeclaredLists<Sig>['plain'],
] extends [unknown]
  ? IsVariable<DeclaredLists<Sig>['plain'], Key> extends true
    ? Arguments<Sig>
    : true extends IsUnion<Sig> | (string extends Sig['~text'] ? true : false)
      ? Arguments<Sig>
      : Explaining<Sig, DeclaredLists<Sig>>
  : never;
