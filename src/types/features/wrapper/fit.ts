// Checks whether a wrapper fits a function. `Adds`, `Supplies` and `Uses` are the signatures given as those options.
// Each check gives a message, or `never`.

import type { IsNever, Or, ParamsOf } from '../../base/logic.js';
import type * as Say from '../../base/messages.js';
import type { IndexSignatures, RequiredKeys, ValueOf } from '../../base/objects.js';
import type { Declaration, DeclarationIn } from '../../signature/declaration.js';
import type { SignedFunction } from '../../function/fn.js';
import type { KeysOf, MarkersAmong } from '../../kw/marker.js';
import type { Layout, LayoutOf, SingleNames } from '../../signature/layout.js';
import type { TypedSignature } from '../../signature/signature.js';
import type { AnySignature, Output, Outputs, Taken, Varying } from '../../signature/traits.js';
import type { Bound, Inputs, RestType } from '../../signature/views.js';
import type { InnerResult, InnerValue } from './invocation.js';
import type { NamesIn, OptionalIn } from './options.js';

/** The signature of a function. A plain function counts as `*args`. */
export type SignatureFor<Of> = Of extends SignedFunction
  ? Of['signature']
  : TypedSignature<'*args', { args: ParamsOf<Of> }>;

/** What a record has under a name. An absent key reads as `undefined`. */
type At<Record, Name> = Record[Name & keyof Record];

/** The types are compared as arrays, because the compiler would defer the test even where both are the same `T`. */
type Mismatch<From, To, Name, Verb extends string> = Name extends string
  ? At<From, Name>[] extends At<To, Name>[]
    ? never
    : Say.WrapperMismatch<Verb, Name>
  : never;

/** The keys that a `**rest` gives a type. An untyped one has none, so that it does not take a misspelt name. */
type TypedKeys<Rest> = KeysOf<Rest> | (unknown extends ValueOf<IndexSignatures<Rest>> ? never : keyof Rest);

/** A `**rest` as a wrapper finds it: a key that its type does not require may be absent. */
type AsFound<Rest, Key> = Key extends RequiredKeys<Rest> ? Rest : Partial<Rest>;

type RestOutput<Sig extends AnySignature> = Output<Sig, LayoutOf<Sig['~text']>['varKeyword']>;

/** The fault for each `Key` that is supplied or used, and is no parameter. It must be a key that `**rest` takes. */
type RestKeyFault<
  Sig extends AnySignature,
  Supplies extends AnySignature,
  Uses extends AnySignature,
  Key extends string,
> = string extends Key
  ? Say.UnknownNames
  : Key extends NamesIn<Sig> | Taken<Sig>
    ? Say.NotSingle<Key>
    : Key extends TypedKeys<RestType<Sig>>
      ? Or<
          Say.OptionalForRequired<Key & (OptionalIn<Supplies> | OptionalIn<Uses>) & RequiredKeys<RestType<Sig>>>,
          Key extends NamesIn<Supplies>
            ? Mismatch<Required<Inputs<Supplies>>, RestType<Sig>, Key, 'supplies'>
            : | Mismatch<AsFound<RestOutput<Sig>, Key>, Inputs<Uses>, Key, 'uses'>
              | Mismatch<Required<Inputs<Uses>>, RestOutput<Sig>, Key, 'uses'>
        >
      : Say.NotSingle<Key>;

/** The fault for each optional positional `Name` that a wrapper adds, if a required one would follow it. */
type FrontFault<Name, Of extends Layout, Gone> = Name extends string
  ? Of['positional'][number] extends Of['optional'] | Gone
    ? never
    : Say.OptionalInFront<Name>
  : never;

/**
 * Checks the names first, and then the types. A supplied value is a schema's input. A used one is its output, and is
 * checked both ways, because the wrapper may read it and may put back another. `Named` are the names that are supplied
 * or used.
 */
type NamedFault<
  Sig extends AnySignature,
  Supplies extends AnySignature,
  Uses extends AnySignature,
  Named extends string,
  Single = SingleNames<LayoutOf<Sig['~text']>>,
> = Or<
  | RestKeyFault<Sig, Supplies, Uses, Exclude<Named, Single>>
  | Say.UnionSupplied<Varying<Sig> & Named>
  | Say.OptionalForRequired<Exclude<OptionalIn<Supplies> | OptionalIn<Uses>, OptionalIn<Sig>> & NamesIn<Sig>>,
  | Mismatch<Inputs<Supplies>, Inputs<Sig>, NamesIn<Supplies> & Single, 'supplies'>
  | Mismatch<Bound<Sig>, Inputs<Uses>, NamesIn<Uses> & Single, 'uses'>
  | Mismatch<Required<Inputs<Uses>>, Bound<Sig>, NamesIn<Uses> & Single, 'uses'>
>;

/** Why the wrapper does not fit `Sig`. */
type WrapperFault<
  Sig extends AnySignature,
  Adds extends AnySignature,
  Supplies extends AnySignature,
  Uses extends AnySignature,
  Added extends Layout = LayoutOf<Adds['~text']>,
> = Sig extends unknown
  ? string extends Sig['~text']
    ? never
    : Or<
        | Say.NameClash<
            NamesIn<Adds> & Exclude<NamesIn<Sig> | NamesIn<Uses> | KeysOf<RestType<Sig>>, NamesIn<Supplies>>
          >
        | FrontFault<Added['positional'][number] & Added['optional'], LayoutOf<Sig['~text']>, NamesIn<Supplies>>,
        Supplies['~text'] | Uses['~text'] extends ''
          ? never
          : NamedFault<Sig, Supplies, Uses, NamesIn<Supplies> | NamesIn<Uses>>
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
export type Decorating = { readonly static: boolean } | string | symbol;

/**
 * Why the wrapper's parameters do not fit the function `Of`. `Place` is the type of the wrapper's second argument,
 * which tells a decorator from a call.
 */
export type ParameterFault<
  Of,
  Adds extends AnySignature,
  Supplies extends AnySignature,
  Uses extends AnySignature,
  Place,
> = Of extends SignedFunction
  ? Or<WrapperFault<Of['signature'], Adds, Supplies, Uses>, ArgumentsFault<Of, Uses>>
  : IsNever<MarkersAmong<ParamsOf<Of>>> extends true
    ? WrapperFault<SignatureFor<Of>, Adds, Supplies, Uses>
    : [Place, IsDeclared<Of>] extends [Decorating, true]
      ? Or<MethodFault<DeclarationIn<ParamsOf<Of>>, Adds, Supplies, Uses>, ArgumentsFault<Of, Uses>>
      : Say.KeywordsWithoutSignature;

/** A declared function finds a value that is put back among its `args`, which have the schemas' input types. */
type ArgumentsFault<Of, Uses extends AnySignature> = Uses['~text'] extends ''
  ? never
  : InputFault<DeclarationIn<ParamsOf<Of>>['own'], Uses>;

type InputFault<Own, Uses extends AnySignature> = Own extends AnySignature
  ? Mismatch<Required<Inputs<Uses>>, Inputs<Own>, NamesIn<Uses> & keyof Outputs<Own>, 'uses'>
  : never;

/**
 * Why the class of a method is not the `This` that its wrapper needs. A standard decorator's context shows the class.
 */
export type ReceiverFault<This, Place> = Place extends { addInitializer(initializer: (this: infer Self) => void): void }
  ? Self[] extends This[]
    ? never
    : Say.WrongReceiver
  : never;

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
