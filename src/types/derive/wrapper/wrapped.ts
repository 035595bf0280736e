// The type of a wrapped function.

import type { ParamsOf, PlainFunction, ResultOf, ThisOf } from '../../base/functions.js';
import type { Drop } from '../../base/lists.js';
import type { IsAny, IsUnion } from '../../base/logic.js';
import type { CallOrder, IsOverloaded, OverloadsOf, WithOverloads } from '../../base/overloads.js';
import type { Arguments } from '../../call/arguments.js';
import type { SignedFunction } from '../../function/def.js';
import type { Carrying, GenericCallOf } from '../../function/generic/function.js';
import type { AllNames, Layout, LayoutOf, Nameable } from '../../signature/layout.js';
import type { TypedSignature } from '../../signature/signature.js';
import type { AnySignature, Defaults, Outputs, Taken } from '../../signature/traits.js';
import type { Changed, Derive, EntriesFor, FnFrom, KeptTraits, Loose, WithTypes } from '../derive.js';
import type { Evolved, OldFormsOf } from '../evolve.js';
import type { Overloaded, OverloadParts } from '../overload/overload.js';
import type { IsDeclared, NamesIn, NeededResult, OptionalIn, SignatureFor } from './fit.js';
import type { InnerResult, InnerValue, Substitute } from './result.js';

type Reshape<
  Sig extends AnySignature,
  Adds extends AnySignature,
  Gone,
  Of extends Layout = LayoutOf<Sig['text']>,
> = string extends Sig['text'] | Adds['text']
  ? Loose
  : Derive<
      Changed<
        Of,
        {
          positionalOnly: Drop<Of['positionalOnly'], Gone>;
          positional: Drop<Of['positional'], Gone>;
          keywordOnly: [...Drop<Of['keywordOnly'], Gone>, ...LayoutOf<Adds['text']>['keywordOnly']];
          optional: Exclude<Of['optional'], Gone> | LayoutOf<Adds['text']>['optional'];
        }
      >,
      WithTypes<Sig['~types'], Pick<Adds['~types'], NamesIn<Adds> & keyof Adds['~types']>>,
      EntriesFor<Defaults<Sig>, Exclude<AllNames<Of>, Gone>> | EntriesFor<Defaults<Adds>, NamesIn<Adds>>,
      EntriesFor<Outputs<Sig>, Exclude<AllNames<Of>, Gone>> | EntriesFor<Outputs<Adds>, NamesIn<Adds>>,
      Exclude<Taken<Sig> | (Gone & Nameable<Of>), NamesIn<Adds>>,
      KeptTraits<Sig>
    >;

type EachReshaped<Sig extends AnySignature, Adds extends AnySignature, Gone> = Sig extends unknown
  ? Reshape<Sig, Adds, Gone>
  : never;

/** The wrapper returns just what `proceed()` gave, or never returns. */
type KeepsResult<Outer> = unknown extends Outer
  ? false
  : [Outer] extends [never]
    ? true
    : [Outer, InnerResult] extends [InnerResult, Outer]
      ? true
      : false;

type OuterResult<Of, Outer> = KeepsResult<Outer> extends true ? ResultOf<Of> : Substitute<Outer, ResultOf<Of>>;

/** `async` around an async function changes nothing, in any overload. A promise with more members would lose them. */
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

/** A function of this library has one result, whatever its overloads. */
type BoxedResults<Of> = Of extends unknown
  ? ('signature' | '~overloads') & keyof Of extends never
    ? Extract<OverloadsOf<Of>, unknown[]>[number]
    : [unknown, unknown, ResultOf<Of>]
  : never;

type IsUnchanged<Of, Outer> = KeepsResult<Outer> extends true ? true : StaysAsync<Of, Outer>;

/** The overloads whose result the wrapper can work on, each with its new result. */
type EachOuter<All, Outer, Inner, Kept extends unknown[] = []> = All extends [
  [infer This, infer Params, infer Result],
  ...infer Later,
]
  ? EachOuter<
      Later,
      Outer,
      Inner,
      Result[] extends NeededResult<Inner>[] ? [...Kept, [This, Params, OuterResult<() => Result, Outer>]] : Kept
    >
  : Kept;

type EachReturning<Fns, Outer> = {
  [Index in keyof Fns]: Extract<Returning<Fns[Index], Outer, unknown>, SignedFunction>;
};

/** The function with another result. It keeps its overloads and its old forms of call. */
type Returning<Of, Outer, Inner> = Of extends SignedFunction
  ? '~old' extends keyof Of
    ? Evolved<Of['signature'], OuterResult<Of, Outer>, ThisOf<Of>, OldFormsOf<Of>[0], OldFormsOf<Of>[1]>
    : FnFrom<Of['signature'], OuterResult<Of, Outer>, ThisOf<Of>>
  : '~overloads' extends keyof Of
    ? Overloaded<
        Extract<EachReturning<OverloadParts<Of>[0], Outer>, readonly SignedFunction[]>,
        OverloadParts<Of>[1],
        OverloadParts<Of>[2]
      >
    : IsOverloaded<Of> extends true
      ? WithOverloads<EachOuter<CallOrder<Of>, Outer, Inner>>
      : PlainFunction<ParamsOf<Of>, OuterResult<Of, Outer>, ThisOf<Of>>;

type WithKeywords<All, Adds extends AnySignature> = {
  [Index in keyof All]: All[Index] extends [infer This, infer Params, infer Result]
    ? [This, Arguments<Reshape<TypedSignature<'*args', { args: Params }>, Adds, never>>, Result]
    : never;
};

/**
 * What a function that gains keywords tries before its signature. For an overloaded one, that is each earlier overload.
 * For a generic one, its generic signature, if a call without the new keywords is still valid and none could take them.
 */
type Preferring<Of, Outer, Inner, Adds extends AnySignature, Supplies extends AnySignature, Made> = [Of] extends [
  SignedFunction,
]
  ? [GenericCallOf<Of>] extends [never]
    ? Made
    : [
          IsUnchanged<Of, Outer>,
          (
            | NamesIn<Supplies>
            | Exclude<NamesIn<Adds>, OptionalIn<Adds>>
            | LayoutOf<Of['signature']['text']>['varKeyword']
          ),
        ] extends [true, never]
      ? Carrying<GenericCallOf<Of>, Made>
      : Made
  : IsUnion<Of> extends true
    ? Made
    : IsOverloaded<Of> extends true
      ? WithOverloads<WithKeywords<EachOuter<CallOrder<Of>, Outer, Inner>, Adds>> & Made
      : Made;

type SameParameters<Of, Outer, Inner> = IsUnchanged<Of, Outer> extends true ? Of : Returning<Of, Outer, Inner>;

/** The type of a declared method has the parameters that its wrappers add already. */
export type Wrapped<Of, Outer, Inner, Adds extends AnySignature, Supplies extends AnySignature> =
  Adds['text'] | Supplies['text'] extends ''
  ? SameParameters<Of, Outer, Inner>
  : IsDeclared<Of> extends true
    ? SameParameters<Of, Outer, Inner>
    : Preferring<
        Of,
        Outer,
        Inner,
        Adds,
        Supplies,
        FnFrom<EachReshaped<SignatureFor<Of>, Adds, NamesIn<Supplies>>, OuterResult<Of, Outer>, ThisOf<Of>>
      >;
