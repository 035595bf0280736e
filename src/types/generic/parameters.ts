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
import type { ObjectMembers } from '../base/objects.js';
import type { Unmatched } from '../compiler/inference.js';
import type { AsList, IsVariable } from '../compiler/variables.js';
import type { AnyHint } from '../kw/hints.js';
import type { Keywords } from '../kw/marker.js';
import type { Lists } from '../lists/arguments.js';
import type { Layout, LayoutOf, Nameable } from '../signature/layout.js';
import type { AnySignature, Input } from '../signature/traits.js';
import type { RestType } from '../signature/views.js';
import type { ConstContext, KeptInOthers, WideningRules, WithKept } from './literals.js';
import type { AnyDistinct, GenericRules, KeywordFacts, KeywordsToInfer } from './rules.js';

/** The type of `*args` or `**rest`, or `Otherwise` if there is none. */
type Collected<Sig extends AnySignature, Name, Otherwise> = [Name] extends [never] ? Otherwise : Input<Sig, Name>;

/**
 * The hint for a `kw()` in a position where the keywords `Open` are left: see `GenericRules`. `Rest` is the type of
 * `**rest`, and `RestName` its name.
 */
interface GenericHint<Open, Rest, RestName, Named, All> extends AnyHint {
  readonly '~values': WithKept<Open, All> & KeptInOthers<RestName, Rest, All>;
  readonly '~rules': GenericRules<KeywordFacts<Open, Rest, Named, All>>;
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
 * The context for an ordinary value. Where an intersection with `Type` would lose the `Hint`, that stands beside it. It
 * must not stand alone, or the compiler would take its `NoInfer` off.
 */
type ValueContext<Type, Hint> = unknown extends Type
  ? Anything | NoInfer<Hint>
  : [Type] extends [null | undefined]
    ? NoInfer<Hint> & object
    : NoInferUnlessFunction<Type>;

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
 * The type against which a marker from a variable is inferred. That marker does not say which keys go to `**rest`. So
 * while some `Names` are open, a `**rest: T` is left out, or `T` would be inferred with the named keywords in it.
 */
type StoredValues<Values, Rest, Names, Key extends string> =
  IsNever<Names> extends true ? Rest : IsVariable<Rest, Key> extends true ? Values : Values & Rest;

/** The keywords that are open once positionals have filled the parameters `Filled`. */
type OpenNames<Sig extends AnySignature, Of extends Layout, Filled> = Exclude<Nameable<Of>, Filled> &
  keyof Sig['~types'];

// The compiler builds the next two types once, with the type parameters, and substitutes in them for each call. So they
// are written to keep their results, and nothing of how those were made. An interface within an alias would keep the
// expressions for its arguments, unless it is the default of a type parameter. A union or an intersection would keep
// the arguments of its alias, unless it is a branch of a conditional type, which is the purpose of the test on `Of`.
// Test: `test/budgets.test.ts`.

/**
 * The contextual type of a position: `Type` for an ordinary value, and `Hint` for a `kw()`. The first member stands
 * outside the tests so that this is a union even while they are deferred. `kw()` would take a lone conditional type
 * apart. The type of a `**rest` is `never` while nothing is inferred for it, so `Rest` falls back to `{}`.
 */
type ContextAt<
  Sig extends AnySignature,
  Of extends Layout,
  All,
  Type,
  Filled,
  Rest = Or<RestType<Sig>, {}>,
  Hint = GenericHint<Pick<Sig['~types'], OpenNames<Sig, Of, Filled>>, Rest, Of['varKeyword'], Nameable<Of>, All>,
> = Of extends unknown
  ? (NoInferUnlessFunction<Type> & NoInfer<Hint>) | ValueContext<Type, Hint> | ConstContext<Type, Sig['~text']>
  : never;

/**
 * The inference type of a position, with both halves: see `KeywordsToInfer`. `Values` are the types of the open
 * keywords, and `Rest` that of `**rest`. `object` makes the compiler look for a member that is identical to the
 * argument's type even if all other members are plain object types.
 */
type InferredAt<
  Sig extends AnySignature,
  Of extends Layout,
  Type,
  Filled,
  Values = OwnValues<Sig['~types'], OpenNames<Sig, Of, Filled>>,
  Rest = RestValues<Collected<Sig, Of['varKeyword'], unknown>, Sig['~text']>,
  Marker = KeywordsToInfer<Values, Rest> & AnyDistinct,
> = Of extends unknown
  ? ValueAt<Type, Marker, StoredValues<Values, Rest, OpenNames<Sig, Of, Filled>, Sig['~text']>> & object & Marker
  : never;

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
 * The contextual type at one index. No list has the length -1, so this accepts no arguments, and nothing is inferred to
 * it.
 */
type AtIndex<Index extends PropertyKey, Type> = { [Key in Index | 'length']: Key extends 'length' ? -1 : Type };

type EachPlace<Sig extends AnySignature, Of extends Layout, Items, Filled> = {
  [Index in keyof Items]: InferredAt<Sig, Of, Items[Index], Filled>;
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
  Contexts,
  Done extends unknown[],
  Found,
  Items extends unknown[] = AsList<Collected<Sig, Of['varPositional'], []>, Sig['~text']>,
  Inferred extends unknown[] = IsVariable<Items, Sig['~text']> extends true
    ? Items
    : AsList<EachPlace<Sig, Of, Items, Filled>, Sig['~text']>,
> = Contexts &
  AtIndex<number, ContextAt<Sig, Of, All, Items[number], Filled>> &
  Inference<Found | [...Done, ...Inferred], [...Done, ...Inferred, InferredAt<Sig, Of, never, Filled>], Sig['~types']>;

/**
 * Builds the context and the inference, one positional parameter a step. `Names` are the parameters still to do.
 * `Contexts` has the contextual type at the index of each one done. `Done` is the inference list so far, and `Found` the
 * union of its shorter prefixes.
 */
type BuildPlaces<
  Sig extends AnySignature,
  Of extends Layout,
  All,
  Names = Of['positional'],
  Filled = never,
  Contexts = unknown,
  Done extends unknown[] = [],
  Found = never,
> = Names extends [infer Name, ...infer Later]
  ? BuildPlaces<
      Sig,
      Of,
      All,
      Later,
      Filled | Name,
      Contexts & AtIndex<`${Done['length']}`, ContextAt<Sig, Of, All, Input<Sig, Name>, Filled>>,
      [...Done, InferredAt<Sig, Of, Input<Sig, Name>, Filled>],
      Found | Done
    >
  : Finished<Sig, Of, All, Filled, Contexts, Done, Found>;

/** The valid lists as a member of an interface, which is evaluated only when the arguments are compared with it. */
interface DeferredLists<Sig extends AnySignature> {
  sort(): Lists<Sig, 'generic'>;
}

/**
 * The lists that accept a call. If the type of `*args` or `**rest` is itself a type parameter or the like, the lists
 * can be built only once that is inferred. Until then they would make the whole union generic, and the compiler would
 * find no contextual types in it, so they are hidden in `DeferredLists`.
 */
type Checking<Sig extends AnySignature, Of extends Layout = LayoutOf<Sig['~text']>> = true extends
  | IsVariable<Collected<Sig, Of['varPositional'], []>, Sig['~text']>
  | IsVariable<Collected<Sig, Of['varKeyword'], {}>, Sig['~text']>
  ? NoInfer<unknown[] & DeferredLists<Sig>>
  : NoInfer<Lists<Sig, 'generic'>>;

/** The parameters of a generic function with this signature. */
export type GenericParameters<Sig extends AnySignature> =
  | (unknown[] & BuildPlaces<Sig, LayoutOf<Sig['~text']>, WideningRules<Sig['~types'], LayoutOf<Sig['~text']>>>)
  | Checking<Sig>;
