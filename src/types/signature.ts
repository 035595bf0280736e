import type { Flat, Get, IsUnion, Named, Or, Override, RequiredKeys, Without } from './helpers.js';
import type { AllNames, Layout, LayoutOf, Nameable } from './layout.js';
import type * as Say from './messages.js';
import type { OrderFault, Parameter, ParameterKind, Print, TypesOfParameters } from './parameter.js';
import type { Parse, Parsed } from './parse.js';
import type { SchemaInputs, SchemaOutputs, SchemasFor } from './schema.js';
import type { Invalid } from './tokens.js';

/** What every signature has. */
export interface AnySignature {
  /** The canonical text. */
  readonly text: string;
  readonly parameters: readonly Parameter[];
  readonly '~types': unknown;
  readonly '~traits': unknown;
}

/** A default that is made anew for each call. */
export interface Fresh<Value> {
  readonly '~fresh': () => Value;
}

/**
 * What `Signature` resolves to and `signature()` returns. `Types` is what callers give. `Traits` holds what the text
 * cannot say: `defaults`, the schemas' `outputs`, and the names `taken` by arguments that are already fixed.
 */
export interface TypedSignature<in out Text extends string, out Types, out Traits = {}> {
  /** The canonical text. */
  readonly text: Text;
  readonly parameters: readonly Parameter[];
  readonly '~types': Types;
  readonly '~traits': Traits;
  /** The same signature with these parameter types. */
  of<NewTypes>(this: Or<TypesFault<Text, NewTypes>, unknown>): TypedSignature<Text, NewTypes, Traits>;
  /** The same signature with defaults for some of its optional parameters. */
  defaults<Self extends AnySignature, Values extends DefaultsFor<Self>>(
    this: Self,
    values: Values & OnlyOptional<Self['text'], Values>,
  ): TypedSignature<
    Text,
    Types,
    Extend<Self['~traits'], 'defaults', { [Name in keyof Values & string]: Made<Values[Name]> }>
  >;
  /** The same signature with a Standard Schema for some of its parameters. */
  schemas<Self extends AnySignature, Schemas extends SchemasFor<Self['text']>>(
    this: Self,
    schemas: Schemas & OnlyParameters<Self['text'], Schemas>,
  ): TypedSignature<
    Text,
    Flat<Without<Self['~types'], keyof Schemas> & SchemaInputs<Self['text'], Schemas>>,
    Extend<Self['~traits'], 'outputs', SchemaOutputs<Self['text'], Schemas>>
  >;
}

type Made<Default> = Default extends Fresh<infer Value> ? Value : Default;

type DefaultsFor<Sig extends AnySignature> = {
  [Name in OptionalNames<Sig['text']>]?: Output<Sig, Name> | Fresh<Output<Sig, Name>>;
} & object;

type OptionalNames<Text extends string> = string extends Text ? never : LayoutOf<Text>['optional'];

type OnlyOptional<Text extends string, Values> = string extends Text
  ? unknown
  : Or<Say.NotOptional<Exclude<keyof Values & string, OptionalNames<Text>>>, unknown>;

type OnlyParameters<Text extends string, Values> = string extends Text
  ? unknown
  : Or<Say.NoSuchParameter<Exclude<keyof Values & string, AllNames<LayoutOf<Text>>>>, unknown>;

/** The traits with more entries in one of their records. */
export type Extend<Traits, Key extends string, More> = [keyof More] extends [never]
  ? Traits
  : Override<Traits, Record<Key, Override<Get<Traits, Key, {}>, More>>>;

export type Defaults<Sig extends AnySignature> = Get<Sig['~traits'], 'defaults', {}>;
export type Outputs<Sig extends AnySignature> = Get<Sig['~traits'], 'outputs', {}>;
export type Taken<Sig extends AnySignature> = Get<Sig['~traits'], 'taken'> & string;

/** Text that is known only at run time. */
export type IsLoose<Text extends string> = {} extends Record<Text, 0> ? true : false;

/** The types of a signature that has none. */
export type Untyped<Text extends string> =
  IsLoose<Text> extends true
    ? Record<string, unknown>
    : Parse<Text> extends { text: infer Valid extends string }
      ? UntypedRecord<LayoutOf<Valid>>
      : Record<string, unknown>;

type UntypedRecord<Of extends Layout> = Flat<
  {
    [Name in Exclude<AllNames<Of>, Of['optional']>]: Name extends Of['varPositional']
      ? unknown[]
      : Name extends Of['varKeyword']
        ? Record<string, unknown>
        : unknown;
  } & { [Name in Of['optional']]?: unknown }
>;

type VariadicFault<Of extends Layout, Types> =
  | (Of['varPositional'] extends infer Name extends keyof Types & string
      ? Types[Name] extends readonly unknown[]
        ? never
        : `'*${Name}' needs an array type`
      : never)
  | (Of['varKeyword'] extends infer Name extends keyof Types & string
      ? Types[Name] extends object
        ? Types[Name] extends readonly unknown[]
          ? `'**${Name}' needs an object type`
          : never
        : `'**${Name}' needs an object type`
      : never);

/** Why these types do not go with this valid text, or `never`. */
export type TypesFault<Text extends string, Types> = string extends Text
  ? never
  : IsUnion<Types> extends true
    ? 'the types must be one object type: a call cannot be checked against a union'
    : Or<
        | `parameter '${Exclude<AllNames<LayoutOf<Text>>, keyof Types>}' is in the text but not in the types`
        | `property '${Exclude<RequiredKeys<Types>, AllNames<LayoutOf<Text>>> & (string | number)}' is in the types but not in the text`,
        // In a template, a union of messages prints in full, not by its alias.
        `${VariadicFault<LayoutOf<Text>, Types>}`
      >;

/** Why this text, with these types, is no signature, or `never`. */
export type TextFault<Text extends string, Types> =
  IsLoose<Text> extends true
    ? never
    : Parse<Text> extends infer Result
      ? Result extends Invalid<infer Message>
        ? Message
        : Result extends Parsed<infer Valid extends string, unknown, unknown>
          ? TypesFault<Valid, Types>
          : never
      : never;

/** The canonical form of a text. An invalid one has had its error, and goes on as `string` to cause no more. */
export type Canonical<Text extends string> =
  IsLoose<Text> extends true ? string : Parse<Text> extends { text: infer Valid extends string } ? Valid : string;

type Spelling = string | readonly Parameter[];

type SpellingFault<Spec, Types> = Spec extends string
  ? TextFault<Spec, Types>
  : Or<OrderFault<Spec>, Parse<Print<Spec>> extends Invalid<infer Message> ? Message : never>;

/**
 * A signature, as text with an object type or as a tuple of parameters. With no argument, any signature.
 * Leave `Check` out: it makes an invalid signature a compile error.
 *
 * @example
 * type Greet = Signature<'name, *, loud?', { name: string; loud?: boolean }>;
 */
export type Signature<
  Spec extends Check = never,
  Types = Spec extends string ? Untyped<Spec> : never,
  Check = Or<SpellingFault<Spec, Types>, Spelling>,
> = [Spec] extends [never]
  ? AnySignature
  : Spec extends string
    ? TypedSignature<Canonical<Spec>, Types>
    : Spec extends readonly Parameter[]
      ? TypedSignature<Canonical<Print<Spec>>, TypesOfParameters<Spec[number]>>
      : never;

/** A signature, or something that has one. */
export type Signed = AnySignature | { readonly signature: AnySignature };

/** The signature of a function. */
export type SignatureOf<Of extends Signed> = Of extends { readonly signature: infer Sig extends AnySignature }
  ? Sig
  : Extract<Of, AnySignature>;

/** The type that a caller gives for a parameter. */
export type Input<Sig extends AnySignature, Name> = Sig['~types'][Name & keyof Sig['~types']];

/** The type that the body gets for a parameter that was given. */
export type Output<Sig extends AnySignature, Name> = Get<Outputs<Sig>, Name, Input<Sig, Name>>;

/** The type of `**rest`; with none, an object that has no keys. */
export type RestType<Sig extends AnySignature, Name = LayoutOf<Sig['text']>['varKeyword']> = [Name] extends [never]
  ? {}
  : Without<Input<Sig, Name>, Nameable<LayoutOf<Sig['text']>> | Taken<Sig>>;

export type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;

/** The type of an optional parameter that has a default. */
export type WithDefault<Sig extends AnySignature, Name, Given = Defined<Output<Sig, Name>>> = [
  Get<Defaults<Sig>, Name>,
] extends [Given]
  ? Given
  : Given | Get<Defaults<Sig>, Name>;

export type Defined<Type> = unknown extends Type ? Type : Exclude<Type, undefined>;

/** The record that a body receives. */
export type Bound<Sig extends AnySignature> = Sig extends unknown
  ? string extends Sig['text']
    ? unknown extends Sig['~types']
      ? Record<string, unknown>
      : Flat<Without<Sig['~types'], keyof Outputs<Sig>> & Outputs<Sig>>
    : BoundRecord<Sig, LayoutOf<Sig['text']>>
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

export type ValueOf<Type> = Required<Type>[keyof Type];

/** A signature as a tuple of parameters. */
export type ParametersOf<Sig extends AnySignature> = Sig extends unknown
  ? string extends Sig['text']
    ? Parameter[]
    : ParameterList<Sig, LayoutOf<Sig['text']>>
  : never;

/** The index signatures of a type, without its named properties. */
export type Indexes<Type> = Without<Type, keyof Named<Type>>;

/** The parameters that a keyword can fill, optional where the text says so. */
export type NamedKeywords<Sig extends AnySignature, Of extends Layout = LayoutOf<Sig['text']>> = Flat<
  Required<Pick<Sig['~types'], Exclude<Nameable<Of>, Of['optional']> & keyof Sig['~types']>> &
    Partial<Pick<Sig['~types'], Nameable<Of> & Of['optional'] & keyof Sig['~types']>>
>;

type KeywordRecord<Sig extends AnySignature, Except, Rest = RestType<Sig>> = Flat<
  Without<NamedKeywords<Sig> & Named<Rest>, Except>
> &
  ([keyof Indexes<Rest>] extends [never] ? unknown : Flat<Indexes<Rest>>);

/** The keywords that a function or signature takes, less `Except`. As the type of a `**rest`, it forwards them. */
export type KeywordsOf<Of extends Signed, Except extends string = never> = string extends SignatureOf<Of>['text']
  ? Record<string, unknown>
  : KeywordRecord<SignatureOf<Of>, Except>;
