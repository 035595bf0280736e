import type { ParamsOf, PlainFunction, ResultOf, ThisOf } from '../../base/functions.js';
import type { Drop } from '../../base/lists.js';
import type { Anything, IsNever, IsUnion, Or } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { KeysOf, MarkersAmong } from '../../call/keywords.js';
import type { SignedFunction } from '../../function/def.js';
import type { Source } from '../../inspect/sources.js';
import type { AllNames, Layout, LayoutOf, Nameable, SingleNames } from '../../signature/layout.js';
import type { TypedSignature } from '../../signature/signature.js';
import type { AnySignature, Defaults, Outputs, Taken, Unsure } from '../../signature/traits.js';
import type { Bound, Inputs, RestType } from '../../signature/views.js';
import type { Changed, Derive, EntriesFor, FnFrom, Loose, WithTypes } from '../derive.js';
import type { Evolved, OldFormsOf } from '../evolve.js';
import type { InnerResult, InnerValue, Substitute } from './result.js';

type AnyRecord = Readonly<Record<string, unknown>>;

/** `Partial` would let `undefined` stand for a required value. */
type Changing<Changes, Used> = Changes &
  NoInfer<Pick<Used, string extends keyof Changes ? never : keyof Changes & keyof Used>>;

/** One call, as a wrapper sees it. */
export interface Invocation<Inner = InnerResult, Supplied = {}, Used = {}> {
  /** The function's name. */
  readonly name: string;
  /** The signature that the caller met. For a plain function it is `*args`. */
  readonly signature: AnySignature;
  /** The arguments, bound to `signature`. */
  readonly bound: Readonly<Used> & AnyRecord;
  /** How each parameter got its value. */
  readonly sources: Readonly<Record<string, Source>>;
  /** The function that is wrapped, as a key for what a wrapper keeps about it. */
  readonly target: (...args: never) => unknown;
  /** The call's `this`. */
  readonly receiver: unknown;
  /** Runs the function, with these values in place of the bound ones. */
  readonly proceed: <Changes extends Partial<Used> & AnyRecord = Partial<Used> & AnyRecord>(
    ...changes: {} extends Supplied
      ? [changes?: Changing<Changes, Used>]
      : [changes: Supplied & Changing<Changes, Used>]
  ) => Inner;
}

/** As a constraint, keeps `ok: true` and the like from widening in a wrapper's result. */
export type AnyOutcome = Discriminated | PromiseLike<Discriminated> | Anything;
type Discriminated = { readonly [key: string]: '' | boolean | Anything };

type OneSignature<Sig> = IsUnion<Sig> extends true ? Say.UnionOfOptions : never;

/** The options with a refusal in place of one that cannot work. */
export type OnlyKeywords<Adds extends AnySignature, Of extends Layout = LayoutOf<Adds['text']>> = Or<
  Or<OneSignature<Adds>, Say.NotKeywordOnly<Exclude<AllNames<Of>, Of['keywordOnly'][number]>>>,
  Adds
>;

/** Only the names and types of `supplies` and `uses` count, so anything more is refused. */
export type OnlyTypes<Sig extends AnySignature, Supplies extends AnySignature = TypedSignature<'', {}>> = Or<
  | OneSignature<Sig>
  | ([keyof Defaults<Sig> | keyof Outputs<Sig>] extends [never] ? never : Say.NamesAndTypesOnly)
  | Say.SuppliedAndUsed<NamesIn<Sig> & NamesIn<Supplies>>,
  Sig
>;

type SignatureFor<Of> = Of extends SignedFunction ? Of['signature'] : TypedSignature<'*args', { args: ParamsOf<Of> }>;

type NamesIn<Sig extends AnySignature> = AllNames<LayoutOf<Sig['text']>>;

type OptionalIn<Sig extends AnySignature> = LayoutOf<Sig['text']>['optional'];

/** What a record has under a name. An absent key reads as `undefined`. */
type At<Record, Name> = Record[Name & keyof Record];

type Mismatch<From, To, Name, Verb extends string> = Name extends string
  ? [At<From, Name>] extends [At<To, Name>]
    ? never
    : Say.WrapperMismatch<Verb, Name>
  : never;

type WrapperFault<
  Sig extends AnySignature,
  Adds extends AnySignature,
  Supplies extends AnySignature,
  Uses extends AnySignature,
> = Sig extends unknown
  ? string extends Sig['text']
    ? never
    : Or<
        | Say.NotSingle<Exclude<NamesIn<Supplies> | NamesIn<Uses>, SingleNames<LayoutOf<Sig['text']>>>>
        | Say.NameClash<NamesIn<Adds> & Exclude<NamesIn<Sig> | KeysOf<RestType<Sig>>, NamesIn<Supplies>>>
        | Say.OptionalForRequired<Exclude<OptionalIn<Supplies> | OptionalIn<Uses>, OptionalIn<Sig>> & NamesIn<Sig>>,
        | Mismatch<Inputs<Supplies>, Inputs<Sig>, NamesIn<Supplies>, 'supplies'>
        | Mismatch<Bound<Sig>, Inputs<Uses>, NamesIn<Uses>, 'uses'>
        | Mismatch<Required<Inputs<Uses>>, Inputs<Sig>, NamesIn<Uses>, 'uses'>
      >
  : never;

/** The function if the wrapper fits it, else the reason. */
type Fitting<Of, Adds extends AnySignature, Supplies extends AnySignature, Uses extends AnySignature> =
  IsNever<NamesIn<Adds> | NamesIn<Supplies> | NamesIn<Uses>> extends true
    ? Of
    : Or<
        | WrapperFault<SignatureFor<Of>, Adds, Supplies, Uses>
        | (Of extends SignedFunction
            ? never
            : IsNever<MarkersAmong<ParamsOf<Of>>> extends true
              ? never
              : Say.KeywordsWithoutSignature),
        Of
      >;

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
      Unsure<Sig>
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

/** The function with another result. It keeps its old forms of call. */
type Returning<Of, Outer> = Of extends SignedFunction
  ? '~old' extends keyof Of
    ? Evolved<Of['signature'], OuterResult<Of, Outer>, ThisOf<Of>, OldFormsOf<Of>[0], OldFormsOf<Of>[1]>
    : FnFrom<Of['signature'], OuterResult<Of, Outer>, ThisOf<Of>>
  : PlainFunction<ParamsOf<Of>, OuterResult<Of, Outer>, ThisOf<Of>>;

type Wrapped<Of, Outer, Adds extends AnySignature, Supplies extends AnySignature> =
  Adds['text'] | Supplies['text'] extends ''
  ? KeepsResult<Outer> extends true
    ? Of
    : Returning<Of, Outer>
  : FnFrom<EachReshaped<SignatureFor<Of>, Adds, NamesIn<Supplies>>, OuterResult<Of, Outer>, ThisOf<Of>>;

/** A decorator made by `wrapper()`. `Outer` is what its code returns, and `Inner` what it needs the function to return. */
export interface Wrapper<
  Outer = InnerResult,
  Inner = InnerResult,
  Adds extends AnySignature = TypedSignature<'', {}>,
  Supplies extends AnySignature = TypedSignature<'', {}>,
  Uses extends AnySignature = TypedSignature<'', {}>,
> {
  <Of extends (...args: never) => NeededResult<Inner>>(
    fn: Fitting<Of, Adds, Supplies, Uses>,
    context?: { readonly kind: 'method' },
  ): Wrapped<Of, Outer, Adds, Supplies>;
}

/** What a wrapper needs the function to return. */
type NeededResult<Inner> = InnerResult extends Inner
  ? unknown
  : Inner extends Promise<InnerValue>
    ? Promise<unknown>
    : Inner;
