// What can be read off a signature.

import type { ItemOf } from '../base/lists.js';
import type { Defined, ParamsOf } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Flat, Get, IndexSignatures, NamedProperties, RequiredKeys, ValueOf, Without } from '../base/objects.js';
import type { DeclarationIn } from './declaration.js';
import type { AllNames, Layout, LayoutOf, Nameable } from './layout.js';
import type { Parameter, ParameterKind } from './parameter.js';
import type { TypedSignature } from './signature.js';
import type { Alternatives, AnySignature, Defaults, Input, Output, Outputs, Taken } from './traits.js';
import type { LateFault, UnlessKnown } from './waiting.js';

/** A signature, or something that has one. */
export type Signed = AnySignature | { readonly signature: AnySignature };

/** The signature that the callers of a function or a class with `DeclaredArguments` meet, or `never`. */
type DeclaredBy<Of> = DeclarationIn<
  Of extends abstract new (...args: infer Lists) => unknown ? Lists : ParamsOf<Of>
>['outer'];

/** The constraint on what a signature is read off. For a function that has none, it is a message. */
type HavingSignature<Of> = UnlessKnown<
  Of extends Signed ? never : [DeclaredBy<Of>] extends [never] ? Say.NoSignature : never,
  Signed | ((...args: never) => unknown) | (abstract new (...args: never) => unknown)
>;

/** The signature of a function, a declared method or a class. Leave `Check` out. */
export type SignatureOf<Of extends Check, Check = HavingSignature<Of>> = Of extends {
  readonly signature: infer Sig extends AnySignature;
}
  ? Sig
  : Of extends AnySignature
    ? Of
    : Extract<DeclaredBy<Of>, AnySignature>;

/** The type of `**rest`, less the keys that can never reach it. Without a `**rest`, it is `{}`. */
export type RestType<Sig extends AnySignature, Name = LayoutOf<Sig['~text']>['varKeyword']> = [Name] extends [never]
  ? {}
  : Without<Input<Sig, Name>, Nameable<LayoutOf<Sig['~text']>> | Taken<Sig>>;

/** The type of an optional parameter that has a default. */
export type WithDefault<Sig extends AnySignature, Name, Given = Defined<Output<Sig, Name>>> = [
  Get<Defaults<Sig>, Name>,
] extends [Given]
  ? Given
  : Given | Get<Defaults<Sig>, Name>;

/** `Values`, narrowed to each alternative in `Each`. A key that `Values` requires stays required. */
type Refined<Values, Each> = Each extends unknown
  ? Flat<
      Without<Values, keyof Each> &
        Required<Pick<Each, keyof Each & RequiredKeys<Values>>> &
        Without<Each, RequiredKeys<Values>>
    >
  : never;

/**
 * If the signature's types are a union, the record `Values` narrowed to each member: see `traits.ts`. Else `Values`.
 */
export type ByAlternative<Sig extends AnySignature, Values> = 'alternatives' extends keyof Sig['~traits']
  ? Refined<Values, Alternatives<Sig>>
  : Values;

/** The record that a body receives. */
export type Bound<Sig extends AnySignature> = Sig extends unknown
  ? string extends Sig['~text']
    ? unknown extends Sig['~types']
      ? Record<string, unknown>
      : Flat<Without<Sig['~types'], keyof Outputs<Sig>> & Outputs<Sig>>
    : ByAlternative<Sig, BoundRecord<Sig, LayoutOf<Sig['~text']>>>
  : never;

type BoundRecord<
  Sig extends AnySignature,
  Of extends Layout,
  Absent = Exclude<Of['optional'], keyof Defaults<Sig>>,
> = Flat<
  {
    [Name in Exclude<AllNames<Of>, Absent>]: Name extends Of['optional'] ? WithDefault<Sig, Name> : Output<Sig, Name>;
  } & { [Name in Absent & string]?: Defined<Output<Sig, Name>> }
>;

type Describe<Sig extends AnySignature, Of extends Layout, Names, Kind extends ParameterKind> = {
  [Index in keyof Names]: Names[Index] extends infer Name extends string
    ? Parameter<
        Name,
        Name extends Of['positionalOnly'][number] ? 'positional-only' : Kind,
        Name extends Of['optional'] ? Defined<Input<Sig, Name>> : Input<Sig, Name>,
        Name extends Of['optional'] ? true : false
      >
    : never;
};

type ParameterList<Sig extends AnySignature, Of extends Layout> = [
  ...Describe<Sig, Of, Of['positional'], 'positional-or-keyword'>,
  ...([Of['varPositional']] extends [never]
    ? []
    : [Parameter<Of['varPositional'], 'var-positional', ItemOf<Input<Sig, Of['varPositional']>>, false>]),
  ...Describe<Sig, Of, Of['keywordOnly'], 'keyword-only'>,
  ...([Of['varKeyword']] extends [never]
    ? []
    : [Parameter<Of['varKeyword'], 'var-keyword', ValueOf<Input<Sig, Of['varKeyword']>>, false>]),
];

/** A signature as a tuple of parameters. */
export type ParametersOf<Sig extends AnySignature> = Sig extends unknown
  ? string extends Sig['text']
    ? Parameter[]
    : ParameterList<Sig, LayoutOf<Sig['~text']>>
  : never;

/** The parameters that a keyword can fill, optional where the text says so. */
export type NamedKeywords<Sig extends AnySignature, Of extends Layout = LayoutOf<Sig['~text']>> = Flat<
  Required<Pick<Sig['~types'], Exclude<Nameable<Of>, Of['optional']> & keyof Sig['~types']>> &
    Partial<Pick<Sig['~types'], Nameable<Of> & Of['optional'] & keyof Sig['~types']>>
>;

type KeywordRecord<Sig extends AnySignature, Except, Rest = RestType<Sig>> = Flat<
  Without<ByAlternative<Sig, NamedKeywords<Sig>> & NamedProperties<Rest>, Except>
> &
  ([keyof IndexSignatures<Rest>] extends [never] ? unknown : Flat<IndexSignatures<Rest>>);

/**
 * The keywords that a function, a class or a signature takes, less `Except`. As the type of a `**rest`, it forwards
 * them.
 */
export type KeywordsOf<
  Of extends Check,
  Except extends string = never,
  Check = HavingSignature<Of>,
> = string extends SignatureOf<Of, unknown>['~text']
  ? Record<string, unknown>
  : KeywordRecord<SignatureOf<Of, unknown>, Except>;

/** What a caller may give for a parameter, with the `undefined` that stands for "not given". */
export type Accepted<Sig extends AnySignature, Name> = Name extends LayoutOf<Sig['~text']>['optional']
  ? Input<Sig, Name> | undefined
  : Input<Sig, Name>;

/** The type of `*args`; with none, an empty list. */
export type Surplus<Sig extends AnySignature, Name = LayoutOf<Sig['~text']>['varPositional']> = [Name] extends [never]
  ? []
  : Extract<Input<Sig, Name>, readonly unknown[]>;

/** The record that a caller would have to give, before defaults and schemas. */
export type Inputs<Sig extends AnySignature> = ByAlternative<Sig, Bound<TypedSignature<Sig['~text'], Sig['~types']>>>;

/** An optional keyword also takes `undefined`, even under `exactOptionalPropertyTypes`. */
type AsGiven<Each> = { [Name in keyof Each]: Each[Name] | (undefined extends Each[Name] ? undefined : never) };

/**
 * What the keywords of a call have to fit. For most signatures that is `unknown`. For a union it is the alternatives,
 * and for a signature that has turned out invalid it is an object that no call can give.
 */
export type Allowed<Sig extends AnySignature> = 'waiting' extends keyof Sig['~traits']
  ? [LateFault<Sig>] extends [never]
    ? AnyAlternative<Sig>
    : Record<LateFault<Sig>, never>
  : AnyAlternative<Sig>;

type AnyAlternative<Sig extends AnySignature> = 'alternatives' extends keyof Sig['~traits']
  ? AsGiven<Alternatives<Sig>>
  : unknown;
