// The parameters of a generic signature.
//
// A native parameter does three jobs: it gives the argument a contextual type, type parameters are inferred from it,
// and it checks the argument. The union of all valid lists does only the last one well. So here each job has a type of
// its own. For `items, fallback?`, with `items: T[]` and `fallback?: D`:
//
//   context    { 0: T[] or a hint, 1: D or a hint, 2: a hint }
//   inference  [T[] & K<items, fallback>] | [T[] & K<items, fallback>, D & K<fallback>] | ...
//   check      NoInfer<[T[], D?] | [marker] | [T[], marker] | [T[], D, marker]>
//
// `K<names>` is the `KeywordsToInfer` with those keywords. If the argument is a marker, the compiler infers only to the
// `K` half of its position (`KeywordsToInfer` says why). For any other value it infers to the other half.
//
// Throughout, `Of` is the layout of `Sig`, `All` its `WideningRules` (`literals.ts`), and `Filled` the names that
// earlier positionals have filled.

import type { AnyFunction, Anything, IsNever, Or } from '../base/logic.js';
import type { ObjectMembers, Without } from '../base/objects.js';
import type { Unmatched } from '../compiler/inference.js';
import type { AsList, IsVariable } from '../compiler/variables.js';
import type { AnyHint } from '../kw/hints.js';
import type { Keywords } from '../kw/marker.js';
import type { Lists } from '../lists/arguments.js';
import type { Layout, LayoutOf, Nameable } from '../signature/layout.js';
import type { AnySignature, Input } from '../signature/traits.js';
import type { NamedKeywords, RestType } from '../signature/views.js';
import type { ConstContext, KeptInOthers, WideningRules, WithKept } from './literals.js';
import type { AnyDistinct, GenericRules, KeywordFacts, KeywordsToInfer } from './rules.js';

/** The type of `*args` or `**rest`, or `Otherwise` if there is none. */
type Collected<Sig extends AnySignature, Name, Otherwise> = [Name] extends [never] ? Otherwise : Input<Sig, Name>;

/**
 * The hint for a `kw()` that follows the positionals `Filled`: see `GenericRules`. The type of a `**rest` is `never`
 * while nothing is inferred for it, so `Rest` falls back to `{}`.
 */
interface GenericHint<
  Sig extends AnySignature,
  Filled,
  All,
  Open = Without<NamedKeywords<Sig>, Filled>,
  Rest = Or<RestType<Sig>, {}>,
> extends AnyHint {
  readonly '~values': WithKept<Open, All> & KeptInOthers<LayoutOf<Sig['text']>['varKeyword'], Rest, All>;
  readonly '~rules': GenericRules<KeywordFacts<Open, Rest, Nameable<LayoutOf<Sig['text']>>, All>>;
}

/**
 * `Type`, in a form that can stand in the contextual type of a `kw()`. The compiler substitutes a special `never` for a
 * type parameter that is not inferred yet, and does not infer from a contextual type that contains one, unless that is
 * inside `NoInfer`. A function type hides it as well, and stays unwrapped so that a callback is typed exactly as in a
 * native call. Each member of a union is wrapped alone, because a `string` inside a wrapped union would keep a literal
 * from widening.
 */
type NoInferUnlessFunction<Type> = Type extends AnyFunction ? Type : NoInfer<Type>;

/**
 * The contextual type of a position: `Type` for an ordinary value, and `Hint` for a `kw()`. The first member stands
 * outside the tests so that this is a union even while they are deferred. `kw()` would take a lone conditional type
 * apart.
 */
type ContextAt<Type, Hint> =
  | (NoInferUnlessFunction<Type> & NoInfer<Hint>)
  | (unknown extends Type
      ? Anything | NoInfer<Hint>
      : [Type] extends [null | undefined]
        ? Anything | NoInfer<Hint>
        : NoInferUnlessFunction<Type>);

/**
 * The type against which a marker's keywords are inferred. It maps over literal keys, so that each keyword is inferred
 * by its own type alone. An object without its own `toString` still has the inherited one. For such a name the
 * inherited type is added to the union, where it matches that method, so that nothing is inferred from it.
 */
type OwnValues<Types, Names extends keyof Types> = {
  [Name in Names]: Name extends keyof ObjectMembers ? Types[Name] | ObjectMembers[Name] : Types[Name];
};

/**
 * The type against which the keywords for `**rest` are inferred. From one mapped type to another, as from those
 * keywords to `Record<string, T>`, the compiler infers at a lower priority, and a positional would then decide `T`
 * alone. The added index signature gives the keywords the normal priority.
 */
type RestValues<Rest, Key extends string> =
  IsVariable<Rest, Key> extends true
    ? Rest
    : string extends keyof Rest
      ? Rest & { [key: string]: Rest[string & keyof Rest] }
      : Rest;

/**
 * The half of a position that infers from any value but a `GenericKeywords`. A type parameter directly inside an
 * intersection would be inferred at a lower priority than in a native call. So `Type` stands in a union, and the
 * conditional type keeps the intersection in `InferredAt` from being distributed over that.
 *
 * A marker from a variable is a `Keywords`, whose keywords are inferred against `Stored`. The marker itself would also
 * become a low-priority candidate for a bare `T`. The last member offers `unknown` in its place.
 */
type ValueAt<Type, Marker, Stored> = [Type] extends [unknown]
  ? Type | Marker | Keywords<Stored> | (Unmatched & { readonly '~unknown'?: Type })
  : never;

/**
 * Both halves of a position: see `KeywordsToInfer`. `object` makes the compiler look for a member that is identical to
 * the argument's type even if all other members are plain object types.
 */
type InferredAt<Type, Values, Rest, Stored> = ValueAt<Type, KeywordsToInfer<Values, Rest> & AnyDistinct, Stored> &
  object &
  KeywordsToInfer<Values, Rest> &
  AnyDistinct;

/**
 * The type against which a marker from a variable is inferred. That marker does not say which keys go to `**rest`. So
 * while some `Names` are open, a `**rest: T` is left out, or `T` would be inferred with the named keywords in it.
 */
type StoredValues<Values, Rest, Names, Key extends string> =
  IsNever<Names> extends true ? Rest : IsVariable<Rest, Key> extends true ? Values : Values & Rest;

/**
 * The contextual type and the inference type for a position of type `Type`. `Names` are the keywords that are open
 * there, `Values` their types, and `Rest` the type of `**rest`.
 */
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
 * Infers from the arguments without being their contextual type. The compiler infers from the tuple of arguments to
 * this interface member by member, and a tuple's `sort()` and `fill()` return the tuple itself. `Lists` are the lists
 * for inference, and `Keyed` is the longest one with a marker after it.
 *
 * There are two methods for the sake of `*args: A`, where the compiler takes the first of two candidates for `A`.
 * Without a `kw()`, that is the one from `sort()`, with all the values. With a `kw()`, the first pass of inference
 * leaves it out, and only `fill()` yields a candidate.
 */
interface Inference<Lists, Keyed, Types> {
  sort(): Lists;
  fill(): Keyed;
  /** Lets `SettledNames` compare the parameter types while they still mention the type parameters. */
  readonly '~types'?: NoInfer<Shown<Types>>;
}

/** The counterpart of `Exactly` in `generic.ts`. */
type Shown<Types> = {
  [Name in keyof Types]-?: IsVariable<Types[Name], Name & string> extends true
    ? 'variable'
    : <Any>() => Any extends Types[Name] ? true : false;
};

/**
 * An object with the contextual type for each index. No list has the length -1, so it accepts no arguments, and nothing
 * is inferred to it.
 */
type PlaceContexts<Entries extends [PropertyKey, unknown]> = {
  [Entry in Entries | ['length', -1] as Entry[0]]: Entry[1];
};

type EachPlace<Sig extends AnySignature, Of extends Layout, All, Items, Filled> = {
  [Index in keyof Items]: Place<Sig, Of, All, Items[Index], Filled>[1];
};

/**
 * Ends `BuildPlaces`: adds the positions of `*args` and the last one for a marker, and puts the context and the
 * inference together. `Items` is the type of `*args`, and `Inferred` its form for inference.
 */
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

/**
 * Builds the context and the inference, one positional parameter a step. `Names` are the parameters still to do.
 * `Entries` has an `[index, contextual type]` for each one done. `Done` is the inference list so far, and `Found` the
 * union of its shorter prefixes.
 */
type BuildPlaces<
  Sig extends AnySignature,
  Of extends Layout,
  All,
  Names = Of['positional'],
  Filled = never,
  Entries extends [PropertyKey, unknown] = never,
  Done extends unknown[] = [],
  Found = never,
> = Names extends [infer Name, ...infer Later]
  ? BuildPlaces<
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

/** The valid lists as a member of an interface, which is evaluated only when the arguments are compared with it. */
interface DeferredLists<Sig extends AnySignature> {
  sort(): Lists<Sig, 'generic'>;
}

/**
 * The lists that accept a call. If the type of `*args` or `**rest` is itself a type parameter or the like, the lists
 * can be built only once that is inferred. Until then they would make the whole union generic, and the compiler would
 * find no contextual types in it, so they are hidden in `DeferredLists`.
 */
type Checking<Sig extends AnySignature, Of extends Layout = LayoutOf<Sig['text']>> = true extends
  | IsVariable<Collected<Sig, Of['varPositional'], []>, Sig['text']>
  | IsVariable<Collected<Sig, Of['varKeyword'], {}>, Sig['text']>
  ? NoInfer<unknown[] & DeferredLists<Sig>>
  : NoInfer<Lists<Sig, 'generic'>>;

/** The parameters of a generic function with this signature. */
export type GenericParameters<Sig extends AnySignature> =
  | (unknown[] & BuildPlaces<Sig, LayoutOf<Sig['text']>, WideningRules<Sig['~types'], LayoutOf<Sig['text']>>>)
  | Checking<Sig>;
