// Whether a wrapper's options are sound, and whether it fits a function.

import type { ParamsOf } from '../../base/functions.js';
import type { IsNever, IsUnion, Or } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { KeysOf, MarkersAmong } from '../../call/keywords.js';
import type { SignedFunction } from '../../function/def.js';
import type { Declaration, DeclarationIn } from '../../function/sole.js';
import type { AllNames, Layout, LayoutOf, SingleNames } from '../../signature/layout.js';
import type { TypedSignature } from '../../signature/signature.js';
import type { AnySignature, Defaults, Outputs, Varying } from '../../signature/traits.js';
import type { Bound, Inputs, RestType } from '../../signature/views.js';
import type { InnerResult, InnerValue } from './result.js';

type OneSignature<Sig extends AnySignature> =
  IsUnion<Sig> extends true
    ? Say.UnionOfOptions
    : 'alternatives' extends keyof Sig['~traits']
      ? Say.UnionIn<"a wrapper's option">
      : never;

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

export type SignatureFor<Of> = Of extends SignedFunction
  ? Of['signature']
  : TypedSignature<'*args', { args: ParamsOf<Of> }>;

export type NamesIn<Sig extends AnySignature> = AllNames<LayoutOf<Sig['text']>>;

export type OptionalIn<Sig extends AnySignature> = LayoutOf<Sig['text']>['optional'];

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
        | Say.DiffersInUnion<Varying<Sig> & (NamesIn<Supplies> | NamesIn<Uses>), 'be supplied or used'>
        | Say.NameClash<NamesIn<Adds> & Exclude<NamesIn<Sig> | KeysOf<RestType<Sig>>, NamesIn<Supplies>>>
        | Say.OptionalForRequired<Exclude<OptionalIn<Supplies> | OptionalIn<Uses>, OptionalIn<Sig>> & NamesIn<Sig>>,
        | Mismatch<Inputs<Supplies>, Inputs<Sig>, NamesIn<Supplies>, 'supplies'>
        | Mismatch<Bound<Sig>, Inputs<Uses>, NamesIn<Uses>, 'uses'>
        | Mismatch<Required<Inputs<Uses>>, Inputs<Sig>, NamesIn<Uses>, 'uses'>
      >
  : never;

type NoOption = TypedSignature<'', {}>;

/** The options `adds` and `supplies` of each wrapper in a list. A composed one stands for its own list. */
type Reshapers<Each> = Each extends readonly (infer Item)[]
  ? Reshapers<Item>
  : Each extends { readonly '~stack': infer Stack }
    ? Reshapers<Stack>
    : Each extends { readonly '~options'?: infer Options }
      ? Options
      : never;

/**
 * A decorator cannot change a method's type, so one that adds or supplies has to be listed in that type already. Where
 * one that only uses stands among them is not known, so it may fit the method's own signature or that of its callers.
 */
type MethodFault<
  Of extends Declaration,
  Adds extends AnySignature,
  Supplies extends AnySignature,
  Uses extends AnySignature,
> =
  IsNever<NamesIn<Adds> | NamesIn<Supplies>> extends true
    ? IsNever<WrapperFault<Of['outer'], NoOption, NoOption, Uses>> extends true
      ? never
      : WrapperFault<Of['own'], NoOption, NoOption, Uses>
    : [Adds, Supplies] extends Reshapers<Of['wrappers']>
      ? never
      : Say.UnlistedWrapper;

/** What a decorator gets for its second argument, and a call does not. */
type Decorating = { readonly static: boolean } | string | symbol;

/** The function if the wrapper fits it, else the reason. `Place` is the type of the wrapper's second argument. */
export type Fitting<
  Of,
  Adds extends AnySignature,
  Supplies extends AnySignature,
  Uses extends AnySignature,
  Place = unknown,
> =
  IsNever<NamesIn<Adds> | NamesIn<Supplies> | NamesIn<Uses>> extends true
    ? Of
    : Or<
        Of extends SignedFunction
          ? WrapperFault<Of['signature'], Adds, Supplies, Uses>
          : IsNever<MarkersAmong<ParamsOf<Of>>> extends true
            ? WrapperFault<SignatureFor<Of>, Adds, Supplies, Uses>
            : [Place, IsDeclared<Of>] extends [Decorating, true]
              ? MethodFault<DeclarationIn<ParamsOf<Of>>, Adds, Supplies, Uses>
              : Say.KeywordsWithoutSignature,
        Of
      >;

/** Whether a function has `DeclaredArguments` in place of a signature. */
export type IsDeclared<Of> = [Of] extends [SignedFunction]
  ? false
  : IsNever<DeclarationIn<ParamsOf<Of>>> extends true
    ? false
    : true;

/** What a wrapper needs the function to return. */
export type NeededResult<Inner> = InnerResult extends Inner
  ? unknown
  : Inner extends Promise<InnerValue>
    ? Promise<unknown>
    : Inner;
