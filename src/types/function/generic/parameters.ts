// The parameters of a generic signature.
//
// A native parameter does three jobs: it gives the argument a context, type parameters are inferred from it, and it
// checks the argument. The union of all valid lists does only the last one well. So here each job has a type of its own.
// For `items, fallback?`, with `items: T[]` and `fallback?: D`:
//
//   context    { 0: T[] or a hint, 1: D or a hint, 2: a hint }
//   inference  [T[] & K<items, fallback>] | [T[] & K<items, fallback>, D & K<fallback>] | ...
//   check      NoInfer<[T[], D?] | [marker] | [T[], marker] | [T[], D, marker]>
//
// `K<names>` is the `GenericKeywords` with those keywords. A marker is inferred from by that half of a position alone,
// and any other value by the other half.

import type { AnyFunction } from '../../base/functions.js';
import type { Anything, IsNever, Or } from '../../base/logic.js';
import type { KeywordValues, NamedProperties, ObjectMembers, Without } from '../../base/objects.js';
import type { Unmatched } from '../../base/quirks.js';
import type { AsList, IsVariable } from '../../base/variables.js';
import type { Lists } from '../../call/arguments.js';
import type { GenericKeywords } from '../../call/generic/marker.js';
import type { Link } from '../../call/generic/rules.js';
import type { AnyHint } from '../../call/hints.js';
import type { Keywords } from '../../call/keywords.js';
import type { Layout, LayoutOf, Nameable } from '../../signature/layout.js';
import type { AnySignature, Input } from '../../signature/traits.js';
import type { NamedKeywords, RestType } from '../../signature/views.js';
import type { ConstContext, Habits, KeptInOthers, NamesOfKind, WithKept } from './literals.js';

/** The type of `*args` or `**rest`, or `Otherwise` if there is none. */
type Collected<Sig extends AnySignature, Name, Otherwise> = [Name] extends [never] ? Otherwise : Input<Sig, Name>;

/** Carries the keywords that are open after `Filled` to `kw()`. A `**rest` is `never` while nothing is inferred for it. */
interface GenericHint<
  Sig extends AnySignature,
  Filled,
  All,
  Open = Without<NamedKeywords<Sig>, Filled>,
  Rest = Or<RestType<Sig>, {}>,
> extends AnyHint {
  readonly '~values': WithKept<Open, All> & KeptInOthers<LayoutOf<Sig['text']>['varKeyword'], Rest, All>;
  readonly '~rules': {
    readonly isStrict: false;
    readonly names: never;
    readonly open: Partial<Open & NamedProperties<Rest>> & KeywordValues;
    readonly declared: Open & Rest;
    readonly marker: never;
    readonly named: Nameable<LayoutOf<Sig['text']>>;
    readonly frozen: NamesOfKind<All, 'frozen'>;
    readonly variable: NamesOfKind<All, 'variable'>;
    readonly links: Extract<All, Link>;
  };
}

/**
 * A type parameter that is not yet inferred is a special `never`. The compiler does not show `kw()` a context that holds
 * one, unless it is behind `NoInfer`. A function type hides it as well, and stays bare so that a callback is typed exactly
 * as in a native call. Each member is wrapped alone, because a `string` behind `NoInfer` would keep a literal from widening.
 */
type Veiled<Type> = Type extends AnyFunction ? Type : NoInfer<Type>;

/** The context of a position. It is a union also where its tests are put off: `kw()` would take a lone conditional apart. */
type ContextAt<Type, Hint> =
  | (Veiled<Type> & NoInfer<Hint>)
  | (unknown extends Type
      ? Anything | NoInfer<Hint>
      : [Type] extends [null | undefined]
        ? Anything | NoInfer<Hint>
        : Veiled<Type>);

/**
 * The type that a marker is inferred from. It maps over literal keys, so that each infers by its own type alone. An
 * object without its own `toString` has the inherited one, which is set aside here so that nothing is inferred from it.
 */
type OwnValues<Types, Names extends keyof Types> = {
  [Name in Names]: Name extends keyof ObjectMembers ? Types[Name] | ObjectMembers[Name] : Types[Name];
};

/**
 * The type that the keywords for `**rest` are inferred from. Between two mapped types, such as those keywords and a
 * `Record<string, T>`, the compiler infers at a lower priority. A positional would then decide `T` alone.
 */
type RestValues<Rest, Key extends string> =
  IsVariable<Rest, Key> extends true
    ? Rest
    : string extends keyof Rest
      ? Rest & { [key: string]: Rest[string & keyof Rest] }
      : Rest;

/**
 * What a value that is no `GenericKeywords` is inferred from. A type parameter within an intersection would be inferred
 * at a lower priority than in a native call, so it stands in a union, which the conditional type keeps whole.
 *
 * A marker from a variable is a `Keywords`. That is a candidate for the type parameter too, at a low priority, and so
 * the last member offers `unknown` in its place.
 */
type ValueAt<Type, Marker, Stored> = [Type] extends [unknown]
  ? Type | Marker | Keywords<Stored> | (Unmatched & { readonly '~unknown'?: Type })
  : never;

/** `object` makes the compiler look for identical members also where the others are plain object types. */
type InferredAt<Type, Values, Rest, Stored> = ValueAt<Type, GenericKeywords<Values, Rest>, Stored> &
  object &
  GenericKeywords<Values, Rest>;

/** A marker from a variable does not say which keys go to `**rest`. A type parameter must not take the named ones. */
type StoredValues<Values, Rest, Names, Key extends string> =
  IsNever<Names> extends true ? Rest : IsVariable<Rest, Key> extends true ? Values : Values & Rest;

/** The context and the inference for a value of type `Type` that follows the positionals `Filled`. */
type Place<
  Sig extends AnySignature,
  Of extends Layout,
  All,
  Type,
  Filled,
  Names extends keyof Sig['~types'] = Exclude<Nameable<Of>, Filled> & keyof Sig['~types'],
  Values = OwnValues<Sig['~types'], Names>,
  Rest = RestValues<Collected<Sig, Of['varKeyword'], unknown>, Sig['text']>,
> = [
  context: ContextAt<Type, GenericHint<Sig, Filled, All>> | ConstContext<Type, Sig['text']>,
  inference: InferredAt<Type, Values, Rest, StoredValues<Values, Rest, Names, Sig['text']>>,
];

/**
 * Infers from the arguments without being their context: `sort()` and `fill()` of a tuple return the tuple itself.
 * Of two candidates for the `A` of `*args: A`, the compiler takes the first. Without a `kw()` that is all the values, from
 * `sort()`. With one, the first round of inference leaves the `kw()` out, and only `fill()` yields a candidate.
 */
interface Inference<Lists, Keyed, Types> {
  sort(): Lists;
  fill(): Keyed;
  /** Shows `SettledNames` the types. */
  readonly '~types'?: NoInfer<Shown<Types>>;
}

type Shown<Types> = {
  [Name in keyof Types]-?: IsVariable<Types[Name], Name & string> extends true
    ? 'variable'
    : <Any>() => Any extends Types[Name] ? true : false;
};

/** No list has this length, so nothing is inferred from these contexts, and nothing is accepted by them. */
type PlaceContexts<Entries extends [PropertyKey, unknown]> = {
  [Entry in Entries | ['length', -1] as Entry[0]]: Entry[1];
};

type EachPlace<Sig extends AnySignature, Of extends Layout, All, Items, Filled> = {
  [Index in keyof Items]: Place<Sig, Of, All, Items[Index], Filled>[1];
};

/** The places behind the named positionals: those of `*args`, and the last one for the marker. */
type Finished<
  Sig extends AnySignature,
  Of extends Layout,
  All,
  Filled,
  Entries extends [PropertyKey, unknown],
  Done extends unknown[],
  Found,
  Items extends unknown[] = AsList<Collected<Sig, Of['varPositional'], []>, Sig['text']>,
  Inferred extends unknown[] = IsVariable<Items, Sig['text']> extends true
    ? Items
    : AsList<EachPlace<Sig, Of, All, Items, Filled>, Sig['text']>,
> = PlaceContexts<Entries | [number, Place<Sig, Of, All, Items[number], Filled>[0]]> &
  Inference<
    Found | [...Done, ...Inferred],
    [...Done, ...Inferred, Place<Sig, Of, All, never, Filled>[1]],
    Sig['~types']
  >;

/** Takes one positional parameter a step. `Done` is the list for inference, and `Found` has all its beginnings. */
type Guide<
  Sig extends AnySignature,
  Of extends Layout,
  All,
  Names = Of['positional'],
  Filled = never,
  Entries extends [PropertyKey, unknown] = never,
  Done extends unknown[] = [],
  Found = never,
> = Names extends [infer Name, ...infer Later]
  ? Guide<
      Sig,
      Of,
      All,
      Later,
      Filled | Name,
      Entries | [`${Done['length']}`, Place<Sig, Of, All, Input<Sig, Name>, Filled>[0]],
      [...Done, Place<Sig, Of, All, Input<Sig, Name>, Filled>[1]],
      Found | Done
    >
  : Finished<Sig, Of, All, Filled, Entries, Done, Found>;

interface Later<Sig extends AnySignature> {
  sort(): Lists<Sig, 'generic'>;
}

/**
 * The lists that accept a call. If `*args` or `**rest` is a variable, they can only be built once it is inferred. Until
 * then they would make the whole union generic, and the compiler would find no context in it.
 */
type Checking<Sig extends AnySignature, Of extends Layout = LayoutOf<Sig['text']>> = true extends
  | IsVariable<Collected<Sig, Of['varPositional'], []>, Sig['text']>
  | IsVariable<Collected<Sig, Of['varKeyword'], {}>, Sig['text']>
  ? NoInfer<unknown[] & Later<Sig>>
  : NoInfer<Lists<Sig, 'generic'>>;

/** The parameters of a generic function with this signature. */
export type GenericParameters<Sig extends AnySignature> =
  (unknown[] & Guide<Sig, LayoutOf<Sig['text']>, Habits<Sig['~types'], LayoutOf<Sig['text']>>>) | Checking<Sig>;
