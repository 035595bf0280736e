import type { Flat, Get, IsUnion, Or, Override, RequiredKeys, Without } from '../base/helpers.js';
import type { AllNames, Layout, LayoutOf, Nameable } from './layout.js';
import type * as Say from '../base/messages.js';
import type { OrderFault, Parameter, Print, TypesOfParameters } from './parameter.js';
import type { Parse, Parsed } from './parse.js';
import type { SchemaInputs, SchemaOutputs, SchemasFor } from './schema.js';
import type { Invalid } from './tokens.js';
import type { Output } from './views.js';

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
export interface TypedSignature<in out Text extends string, out Types, Traits = {}> {
  /** The canonical text. */
  readonly text: Text;
  readonly parameters: readonly Parameter[];
  readonly '~types': Types;
  readonly '~traits': Traits;
  /** What the body gets, so that an annotation cannot hide a schema's output. */
  readonly '~outputs'?: [{ [Key in keyof Traits]?: unknown }, Converted<Types, Traits>];
  /** The same signature with these parameter types. */
  of<NewTypes>(this: Or<TypesFault<Text, NewTypes>, unknown>): TypedSignature<Text, NewTypes, Traits>;
  /** The same signature with defaults for some of its optional parameters. */
  defaults<Self extends AnySignature, Values extends DefaultsFor<TypedSignature<Text, Types, Traits>>>(
    this: Self,
    values: CheckedDefaults<Text, Values, DefaultsFor<TypedSignature<Text, Types, Traits>>>,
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

type Converted<Types, Traits> = {
  [Name in keyof Types]: Name extends keyof Required<Get<Traits, 'outputs', {}>>
    ? Get<Get<Traits, 'outputs', {}>, Name>
    : Types[Name];
};

type Made<Default> = Default extends Fresh<infer Value> ? Value : Default;

type DefaultsFor<Sig extends AnySignature> = {
  [Name in OptionalNames<Sig['text']>]?: Output<Sig, Name> | Fresh<Output<Sig, Name>>;
} & object;

type OptionalNames<Text extends string> = string extends Text ? never : LayoutOf<Text>['optional'];

/** Each value is held to its declared type, not to the inferred one, so that a typo in an object literal shows. */
type CheckedDefaults<Text extends string, Values, Declared> = string extends Text
  ? Values
  : Or<
      Say.NotOptional<Exclude<keyof Values & string, OptionalNames<Text>>>,
      Values extends infer Each ? { [Name in keyof Each]: Get<Declared, Name> } : Values
    >;

type OnlyParameters<Text extends string, Values> = string extends Text
  ? unknown
  : Or<Say.NoSuchParameter<Exclude<keyof Values & string, AllNames<LayoutOf<Text>>>>, unknown>;

/** The traits with more entries in one of their records. */
type Extend<Traits, Key extends string, More> = [keyof More] extends [never]
  ? Traits
  : Override<Traits, Record<Key, Override<Get<Traits, Key, {}>, More>>>;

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
          : `'**${Name}' can never hold '${RequiredKeys<Types[Name]> & Nameable<Of>}': that keyword goes to the parameter`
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
