// Checks a wrapper's options, and whether the wrapper fits a function. `Adds`, `Supplies` and `Uses` are the signatures
// given as those options. A check that fails gives a message string in place of the type, and the compiler prints it.

import type { IsNever, IsUnion, Or, ParamsOf } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { Declaration, DeclarationIn } from '../../function/declaration.js';
import type { SignedFunction } from '../../function/fn.js';
import type { KeysOf, MarkersAmong } from '../../kw/marker.js';
import type { AllNames, Layout, LayoutOf, SingleNames } from '../../signature/layout.js';
import type { TypedSignature } from '../../signature/signature.js';
import type { AnySignature, Defaults, Outputs, Varying } from '../../signature/traits.js';
import type { Bound, Inputs, RestType } from '../../signature/views.js';
import type { InnerResult, InnerValue } from './invocation.js';

type OneSignature<Sig extends AnySignature> =
  IsUnion<Sig> extends true
    ? Say.UnionOfOptions
    : 'alternatives' extends keyof Sig['~traits']
      ? Say.UnionIn<"a wrapper's option">
      : never;

/** The option `adds` if it is one signature with only keyword-only parameters, else a message. */
export type OnlyKeywords<Adds extends AnySignature, Of extends Layout = LayoutOf<Adds['text']>> = Or<
  Or<OneSignature<Adds>, Say.NotKeywordOnly<Exclude<AllNames<Of>, Of['keywordOnly'][number]>>>,
  Adds
>;

/**
 * The option `supplies` or `uses` if it is valid, else a message. Only their names and types count, so a default or a
 * schema is refused. So is a name that is both used and in `Supplies`.
 */
export type OnlyTypes<Sig extends AnySignature, Supplies extends AnySignature = TypedSignature<'', {}>> = Or<
  | OneSignature<Sig>
  | ([keyof Defaults<Sig> | keyof Outputs<Sig>] extends [never] ? never : Say.NamesAndTypesOnly)
  | Say.SuppliedAndUsed<NamesIn<Sig> & NamesIn<Supplies>>,
  Sig
>;

/** The signature of a function. A plain function counts as `*args`. */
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

/**
 * The message that says why the wrapper does not fit `Sig`, or `never`. It checks the names first, and then the types.
 * A used parameter is checked both ways, because the wrapper may read its value and may pass on another.
 */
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
        | Say.UnionSupplied<Varying<Sig> & (NamesIn<Supplies> | NamesIn<Uses>)>
        | Say.NameClash<NamesIn<Adds> & Exclude<NamesIn<Sig> | KeysOf<RestType<Sig>>, NamesIn<Supplies>>>
        | Say.OptionalForRequired<Exclude<OptionalIn<Supplies> | OptionalIn<Uses>, OptionalIn<Sig>> & NamesIn<Sig>>,
        | Mismatch<Inputs<Supplies>, Inputs<Sig>, NamesIn<Supplies>, 'supplies'>
        | Mismatch<Bound<Sig>, Inputs<Uses>, NamesIn<Uses>, 'uses'>
        | Mismatch<Required<Inputs<Uses>>, Inputs<Sig>, NamesIn<Uses>, 'uses'>
      >
  : never;

type NoOption = TypedSignature<'', {}>;

/** `[Adds, Supplies]` for each wrapper in a list. A composed wrapper counts as the wrappers that it is made of. */
type Reshapers<Each> = Each extends readonly (infer Item)[]
  ? Reshapers<Item>
  : Each extends { readonly '~stack': infer Stack }
    ? Reshapers<Stack>
    : Each extends { readonly '~options'?: infer Options }
      ? Extract<Options, [unknown, unknown]>
      : never;

/**
 * `WrapperFault` for a method with `DeclaredArguments`. A decorator cannot change a method's type, so a wrapper that
 * adds or supplies must be listed in that type already. A wrapper with only `uses` is not listed, so its place in the
 * stack is unknown. It may fit either the signature that callers meet or the one that the method binds.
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

/** The second argument of a decorator: a standard one's context, or a legacy one's key. A plain call has none. */
type Decorating = { readonly static: boolean } | string | symbol;

/**
 * `Of` if the wrapper fits that function, else a message. `Place` is the type of the wrapper's second argument, which
 * tells a decorator from a call.
 */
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

/** What a wrapper needs the function to return. `Inner` is the type that its `proceed()` is declared to give. */
export type NeededResult<Inner> = InnerResult extends Inner
  ? unknown
  : Inner extends Promise<InnerValue>
    ? Promise<unknown>
    : Inner;
