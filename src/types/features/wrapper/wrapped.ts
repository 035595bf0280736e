// The type of a wrapped function. `Of` is the function, `Outer` is what the wrapper's code returns, and `Inner` is what
// its `proceed()` is declared to give. `Adds` and `Supplies` are the signatures given as those options.
//
// Take a function with the text `db, id` that returns a `string`:
//
//   the wrapper                         goes through  and gives
//   returns `call.proceed()`            IsUnchanged   `Of` itself, with any generics and overloads
//   returns `[call.proceed()]`          Returning     `db, id`, returning `string[]`
//   supplies `db` and adds `*, times?`  Reshape       `id, *, times?`

import type { Drop } from '../../base/lists.js';
import type { IsAny, IsUnion, ParamsOf, PlainFunction, ResultOf, ThisOf } from '../../base/logic.js';
import type { Flat, Without } from '../../base/objects.js';
import type { CallOrder, IsOverloaded, OverloadsOf, WithOverloads } from '../../compiler/overloads.js';
import type {
  Changed,
  Derive,
  EntriesFor,
  FnFrom,
  LastingTraits,
  KeptTraits,
  Unaliased,
  OldFormsOf,
  OverloadParts,
  WithTypes,
} from '../../derive/derive.js';
import type { SignedFunction } from '../../function/fn.js';
import type { Carrying, GenericCallOf } from '../../generic/function.js';
import type { Arguments } from '../../lists/arguments.js';
import type { AllNames, Layout, LayoutOf, SingleNames } from '../../signature/layout.js';
import type { Loose, TypedSignature } from '../../signature/signature.js';
import type { AnySignature, Defaults, Input, Outputs, Supplied, Taken } from '../../signature/traits.js';
import type { Evolved } from '../deprecations.js';
import type { Overloaded } from '../overload/overload.js';
import type { IsDeclared, NeededResult, SignatureFor } from './fit.js';
import type { InnerResult, InnerValue, Substitute } from './invocation.js';
import type { NamesIn, OptionalIn } from './options.js';
import type { Hiding, WithPropertiesOf } from './properties.js';

/** The type of `**rest` without the supplied keys among `Gone`, as a record under its name. */
type RestWithout<Sig extends AnySignature, Of extends Layout, Gone> = [Gone] extends [SingleNames<Of>]
  ? unknown
  : Record<Of['varKeyword'], Flat<Without<Input<Sig, Of['varKeyword']>, Gone>>>;

type SuppliedTrait<Names> = [Names] extends [never] ? never : ['supplied', Unaliased<Names>];

/** The signature without the supplied names `Gone`, and with the parameters of `Adds`. */
type Reshape<
  Sig extends AnySignature,
  Adds extends AnySignature,
  Gone,
  Of extends Layout = LayoutOf<Sig['~text']>,
  Added extends Layout = LayoutOf<Adds['~text']>,
> = string extends Sig['~text'] | Adds['~text']
  ? Loose
  : Derive<
      Changed<
        Of,
        {
          positionalOnly: [...Added['positional'], ...Drop<Of['positionalOnly'], Gone>];
          positional: [...Added['positional'], ...Drop<Of['positional'], Gone>];
          keywordOnly: [...Drop<Of['keywordOnly'], Gone>, ...Added['keywordOnly']];
          optional: Exclude<Of['optional'], Gone> | Added['optional'];
        }
      >,
      WithTypes<Sig['~types'], Pick<Adds['~types'], NamesIn<Adds> & keyof Adds['~types']> & RestWithout<Sig, Of, Gone>>,
      EntriesFor<Defaults<Sig>, Exclude<AllNames<Of>, Gone>> | EntriesFor<Defaults<Adds>, NamesIn<Adds>>,
      EntriesFor<Outputs<Sig>, Exclude<AllNames<Of>, Gone>> | EntriesFor<Outputs<Adds>, NamesIn<Adds>>,
      Exclude<Taken<Sig> | Exclude<Gone, Of['positionalOnly'][number]>, Added['keywordOnly'][number]>,
      KeptTraits<Sig, LastingTraits> | SuppliedTrait<Supplied<Sig> | Exclude<Gone, Of['positionalOnly'][number]>>
    >;

type EachReshaped<Sig extends AnySignature, Adds extends AnySignature, Gone> = Sig extends unknown
  ? Reshape<Sig, Adds, Gone>
  : never;

/** Whether the wrapper returns just what `proceed()` gave, or never returns. */
export type KeepsResult<Outer> = unknown extends Outer
  ? false
  : [Outer] extends [never]
    ? true
    : [Outer, InnerResult] extends [InnerResult, Outer]
      ? true
      : false;

type OuterResult<Of, Outer> = KeepsResult<Outer> extends true ? ResultOf<Of> : Substitute<Outer, ResultOf<Of>>;

/**
 * Whether the wrapper returns `await call.proceed()` and every overload of the function returns a plain `Promise`, so
 * that the type does not change. A promise with more members does not count, since the `async` wrapper loses them.
 */
type StaysAsync<Of, Outer> = [Outer, Promise<InnerValue>] extends [Promise<InnerValue>, Outer]
  ? IsAny<Outer> extends true
    ? false
    : IsBarePromise<BoxedResults<Of>> extends true
      ? true
      : false
  : false;

type IsBarePromise<Boxed> = Boxed extends [unknown, unknown, infer Result]
  ? [Result, Promise<Awaited<Result>>, IsAny<Result>] extends [Promise<unknown>, Result, false]
    ? true
    : false
  : never;

/**
 * `[this, parameters, result]` for each overload. A function from this library gets one such tuple, because `ResultOf`
 * already covers all of its overloads.
 */
type BoxedResults<Of> = Of extends unknown
  ? ('signature' | '~overloads') & keyof Of extends never
    ? Extract<OverloadsOf<Of>, unknown[]>[number]
    : [unknown, unknown, ResultOf<Of>]
  : never;

type IsUnchanged<Of, Outer> = KeepsResult<Outer> extends true ? true : StaysAsync<Of, Outer>;

/**
 * Of the overloads `All`, those whose result the wrapper can work on. `Kept` collects them, each with its new result.
 */
type EachOuter<All, Outer, Inner, Demand = unknown, Kept extends unknown[] = []> = All extends [
  [infer This, infer Params, infer Result],
  ...infer Later,
]
  ? EachOuter<
      Later,
      Outer,
      Inner,
      Demand,
      Result[] extends NeededResult<Inner>[]
        ? [...Kept, [This & Demand, Params, OuterResult<() => Result, Outer>]]
        : Kept
    >
  : Kept;

type EachReturning<Fns, Outer, Demand> = {
  [Index in keyof Fns]: Extract<Returning<Fns[Index], Outer, unknown, Demand>, SignedFunction>;
};

/**
 * The function with the wrapper's result type, whose `this` must also be a `Demand`. It keeps its overloads and its
 * deprecated forms of call, but no other property.
 */
type Returning<Of, Outer, Inner, Demand = unknown> = Of extends SignedFunction
  ? '~old' extends keyof Of
    ? Evolved<Of['signature'], OuterResult<Of, Outer>, ThisOf<Of> & Demand, OldFormsOf<Of>[0], OldFormsOf<Of>[1]>
    : FnFrom<Of['signature'], OuterResult<Of, Outer>, ThisOf<Of> & Demand>
  : '~overloads' extends keyof Of
    ? Overloaded<
        Extract<EachReturning<OverloadParts<Of>[0], Outer, Demand>, readonly SignedFunction[]>,
        OverloadParts<Of>[1],
        OverloadParts<Of>[2]
      >
    : IsOverloaded<Of> extends true
      ? WithOverloads<EachOuter<CallOrder<Of>, Outer, Inner, Demand>>
      : PlainFunction<ParamsOf<Of>, OuterResult<Of, Outer>, ThisOf<Of> & Demand>;

/** Each overload of a plain function, with argument lists that may end in a `kw()` for the added keywords. */
type WithKeywords<All, Adds extends AnySignature> = {
  [Index in keyof All]: All[Index] extends [infer This, infer Params, infer Result]
    ? [This, Arguments<Reshape<TypedSignature<'*args', { args: Params }>, Adds, never>>, Result]
    : never;
};

/**
 * `Made`, the function with the reshaped signature, behind the call signatures of `Of` that reshaping would lose.
 * - A plain overloaded function keeps each overload, with the added keywords.
 * - A generic function keeps its generic signature, if that is still true. The result must be unchanged, nothing may be
 *   supplied, only optional keywords may be added, and the function must have no `**rest` that could take one.
 */
type WithKeptOverloads<Of, Outer, Inner, Adds extends AnySignature, Supplies extends AnySignature, Made> = [
  Of,
] extends [SignedFunction]
  ? [GenericCallOf<Of>] extends [never]
    ? Made
    : [
          IsUnchanged<Of, Outer>,
          (
            | NamesIn<Supplies>
            | Exclude<NamesIn<Adds>, OptionalIn<Adds>>
            | LayoutOf<Adds['~text']>['positional'][number]
            | LayoutOf<Of['signature']['~text']>['varKeyword']
          ),
        ] extends [true, never]
      ? Carrying<GenericCallOf<Of>, Made>
      : Made
  : IsUnion<Of> extends true
    ? Made
    : IsOverloaded<Of> extends true
      ? WithOverloads<WithKeywords<EachOuter<CallOrder<Of>, Outer, Inner>, Adds>> & Made
      : Made;

type SameParameters<Of, Outer, Inner> =
  IsUnchanged<Of, Outer> extends true ? Of : WithPropertiesOf<Of, Returning<Of, Outer, Inner>>;

/**
 * What a wrapper makes of the function `Of`. A method with `DeclaredArguments` keeps its parameters, since its type
 * already includes what its wrappers add.
 */
export type Wrapped<Of, Outer, Inner, Adds extends AnySignature, Supplies extends AnySignature> =
  Adds['~text'] | Supplies['~text'] extends ''
  ? SameParameters<Of, Outer, Inner>
  : IsDeclared<Of> extends true
    ? SameParameters<Of, Outer, Inner>
    : WithPropertiesOf<
        Of,
        WithKeptOverloads<
          Of,
          Outer,
          Inner,
          Adds,
          Supplies,
          FnFrom<EachReshaped<SignatureFor<Of>, Adds, NamesIn<Supplies>>, OuterResult<Of, Outer>, ThisOf<Of>>
        >
      >;

/**
 * The function, for callers whose `this` is a `Demand`. If it did not ask for that before, it loses its type
 * parameters.
 */
export type WithReceiver<Of, Demand> = Of extends unknown
  ? ThisOf<Of>[] extends Demand[]
    ? Of
    : WithPropertiesOf<Of, Returning<Of, InnerResult, unknown, Demand>>
  : never;

/**
 * The function with these members. No type can take a property off a function, so if a member hides one of another
 * type, the function is built anew without it.
 */
export type WithMembers<Of, Members> = Of extends unknown
  ? (Hiding<Of, Members> extends true
      ? WithPropertiesOf<Of, Carrying<GenericCallOf<Of>, Returning<Of, InnerResult, unknown>>, keyof Members>
      : Of) &
      Members
  : never;
