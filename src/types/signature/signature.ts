// A signature as users write and hold it: `signature()`, its methods, and the type `Signature`.

import type { Defined, IsAny, Or } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Flat, Get, Override, Without } from '../base/objects.js';
import type { IsVariable, IsWithin } from '../compiler/variables.js';
import type { Canonical, IsLoose, TextFault, TypesFault, Untyped } from './check.js';
import type { AllNames, LayoutOf } from './layout.js';
import type { OrderFault, Parameter, TupleText, TypesOfParameters } from './parameter.js';
import type { Invalid, Parse } from './parse.js';
import type { Awaiting, Defaulting, SchemaInputs, SchemaOutputs, SchemasFor } from './schemas.js';
import type { AnySignature, Defaults, Output, TraitsFor, TypesFor, Varying } from './traits.js';
import type { MustWait, OnceDecided, UnlessKnown } from './waiting.js';

/** A default that is made anew for each call. */
export interface Fresh<Value> {
  readonly '~fresh': () => Value;
}

/**
 * One entry of `sig.parameters`. `Schema` asks for less than the standard does, but what is there is a standard one.
 */
type ShownParameter = Parameter & {
  readonly schema?: { readonly '~standard': { readonly version: 1; readonly vendor: string } };
};

/**
 * If `partial` may or may not have fixed a keyword, the text at run time is one of several. Calls are then checked by a
 * text that takes only what they all take, and the one that users see is just a `string`.
 */
type UnsureText<Traits> = { [Key in keyof Traits]: string }['unsure' & keyof Traits];

/**
 * What `Signature` resolves to and `signature()` returns. `Types` is what callers give. `Traits` holds what the text
 * cannot say: `defaults`, the schemas' `outputs`, the `alternatives` of a union, and the names `taken` by arguments
 * that are already fixed.
 */
export interface TypedSignature<in out Text extends string, out Types, Traits = {}> {
  /** The canonical text. */
  readonly text: Text | UnsureText<Traits>;
  readonly parameters: readonly ShownParameter[];
  /** For the compiler only: the text by which calls are checked. It is `text`, unless that is not known. */
  readonly '~text': Text;
  readonly '~types': Types;
  readonly '~traits': Traits;
  /** For the compiler only: the types that the body gets. It keeps an annotation from hiding a schema's output type. */
  readonly '~outputs'?: [{ [Key in keyof Traits]?: unknown }, Converted<Types, Traits>];
  /** The canonical text. */
  toString(): string;
  /** The same signature with these parameter types. */
  of<NewTypes, Key extends string = 'key'>(
    // This overload is for generic code. Elsewhere it takes the wrong arity, and so adds nothing to an error.
    ...none: MustWait<TypesFault<Text, WithChecked<NewTypes, Types, Traits>>, Key> extends true ? [] : [never]
  ): WaitingSignature<Text, WithChecked<NewTypes, Types, Traits>, Traits>;
  /** The same signature with these parameter types. One that has a schema may be left out. */
  of<NewTypes>(
    this: Or<TypesFault<Text, WithChecked<NewTypes, Types, Traits>>, unknown>,
  ): TypedSignature<
    Text,
    TypesFor<Text, WithChecked<NewTypes, Types, Traits>>,
    TraitsFor<Text, WithChecked<NewTypes, Types, Traits>, Traits>
  >;
  /** The same signature with defaults for some of its optional parameters. */
  defaults<Self extends AnySignature, Values extends DefaultsFor<TypedSignature<Text, Types, Traits>>>(
    this: Self,
    values: Or<
      Say.UnionDefault<Varying<Self> & keyof Values>,
      CheckedDefaults<Text, Values, DefaultsFor<TypedSignature<Text, Types, Traits>>>
    >,
  ): TypedSignature<
    Text,
    Types,
    Extend<Self['~traits'], 'defaults', { [Name in keyof Values & string]: Made<Values[Name]> }>
  >;
  /** The same signature with a Standard Schema for some of its parameters. */
  schemas<Self extends AnySignature, Schemas extends SchemasFor<Self['~text']>>(
    this: Self,
    schemas: Schemas & Or<SchemasFault<Self, Schemas>, OnlyParameters<Self['~text'], Schemas>>,
  ): TypedSignature<
    Text,
    Flat<Without<Self['~types'], keyof Schemas> & SchemaInputs<Self['~text'], Schemas>>,
    Extend<Extend<Self['~traits'], 'outputs', SchemaOutputs<Self['~text'], Schemas>>, 'async', Awaiting<Schemas>>
  >;
}

/** The parameters among `Name` that `NewTypes` leaves out, or gives a value that their schema would not take. */
type LeftToSchema<NewTypes, Types, Name> = Name extends keyof NewTypes & keyof Types
  ? [NewTypes[Name]] extends [Types[Name]]
    ? never
    : Name
  : Name;

/** `NewTypes`, with the types that schemas have given to those parameters. */
type WithChecked<NewTypes, Types, Traits> = Traits extends { outputs: infer Checked }
  ? NewTypes extends unknown
    ? LeftToSchema<NewTypes, Types, keyof Checked> extends infer Names
      ? [Names] extends [never]
        ? NewTypes
        : Flat<Pick<Types, Names & keyof Types> & Without<NewTypes, Names>>
      : never
    : never
  : NewTypes;

/** The compiler compares two signatures by what their `of<any>()` gives, so `any` must be no fault. */
type LateTextFault<Text extends string, Types> = IsAny<Types> extends true ? never : TextFault<Text, Types>;

/** A text that turns out invalid becomes the empty one. As `string`, it would take any call. */
type LateText<Text extends string> =
  string extends Canonical<Text> ? (IsLoose<Text> extends true ? string : '') : Canonical<Text>;

/**
 * A signature that was made where its text or its types depended on a type parameter: see `waiting.ts`. Its type
 * arguments are as they were written, and may turn out not to go together.
 */
export interface WaitingSignature<in out Text extends string, in out Types, Traits = {}> extends Omit<
  TypedSignature<
    LateText<Text>,
    TypesFor<LateText<Text>, Types>,
    TraitsFor<LateText<Text>, Types, Without<Traits, 'waiting'> & { waiting?: WaitingSignature<Text, Types> }>
  >,
  'parameters' | 'of'
> {
  // With a message here, this is no `AnySignature`, and the compiler prints the message.
  readonly parameters: readonly ShownParameter[] | OnceDecided<LateTextFault<Text, Types>>;
  /** For the compiler only: the types as they were written, which is all that generic code can know of them. */
  readonly '~written'?: [Types];
  /** The same signature with these parameter types. */
  of<NewTypes>(this: UnlessKnown<TextFault<Text, NewTypes>, unknown>): WaitingSignature<Text, NewTypes, Traits>;
}

/** `Types`, with a schema's output type for each parameter that has a schema. */
type Converted<Types, Traits> = {
  [Name in keyof Types]: Name extends keyof Required<Get<Traits, 'outputs', {}>>
    ? Get<Get<Traits, 'outputs', {}>, Name>
    : Types[Name];
};

type Made<Default> = Default extends Fresh<infer Value> ? Value : Default;

type DefaultsFor<Sig extends AnySignature> = {
  [Name in OptionalNames<Sig['~text']>]?: Output<Sig, Name> | Fresh<Output<Sig, Name>>;
} & object;

type OptionalNames<Text extends string> = string extends Text ? never : LayoutOf<Text>['optional'];

/**
 * The parameter type of `.defaults()`. Each value is checked against its declared type and not the inferred one, so
 * that the excess property check finds a typo in an object literal.
 */
type CheckedDefaults<Text extends string, Values, Declared> = string extends Text
  ? Values
  : Or<
      Say.NotOptional<Exclude<keyof Values & string, OptionalNames<Text>>>,
      Values extends infer Each ? { [Name in keyof Each]: Get<Declared, Name> } : Values
    >;

/** An optional parameter that is not given skips its schema, so a default there would never apply. */
type SchemasFault<Sig extends AnySignature, Schemas> =
  | Say.UnionSchema<Varying<Sig> & keyof Schemas>
  | Say.SkippedDefault<Defaulting<Schemas, Exclude<OptionalNames<Sig['~text']>, keyof Defaults<Sig>>>>;

type OnlyParameters<Text extends string, Values> = string extends Text
  ? unknown
  : Or<Say.NoSuchParameter<Exclude<keyof Values & string, AllNames<LayoutOf<Text>>>>, unknown>;

/**
 * `Traits`, with the entries `More` added to the record under `Key`, such as `defaults`. The first entries skip
 * `Override`, which is deferred for the output of a schema whose type is a type parameter.
 */
type Extend<Traits, Key extends string, More> = [keyof More] extends [never]
  ? Traits
  : Override<Traits, Record<Key, Key extends keyof Traits ? Override<Traits[Key], More> : Flat<Required<More>>>>;

type Spelling = string | readonly Parameter[];

type SpellingFault<Spec, Types> = Spec extends string
  ? TextFault<Spec, Types>
  : Or<OrderFault<Spec>, Parse<TupleText<Spec>> extends Invalid<infer Message> ? Message : never>;

/**
 * A signature, as text with an object type or as a tuple of parameters. With no argument, any signature.
 * Leave `Check` and `Key` out: they make an invalid signature a compile error.
 *
 * @example
 * type Greet = Signature<'name, *, loud?', { name: string; loud?: boolean }>;
 */
export type Signature<
  Spec extends Check = never,
  Types = Spec extends string ? Untyped<Spec> : never,
  Check = UnlessKnown<SpellingFault<Spec, Types>, Spelling>,
  Key extends string = 'key',
> =
  MustWait<SpellingFault<Spec, Types>, Key> extends true
    ? WaitingSignature<SpeltText<Spec, Key>, SpeltTypes<Spec, Types, Key>>
    : [Spec] extends [never]
      ? AnySignature
      : Spec extends string
        ? TypedSignature<Canonical<Spec>, TypesFor<Canonical<Spec>, Types>, TraitsFor<Canonical<Spec>, Types>>
        : Spec extends readonly Parameter[]
          ? TypedSignature<Canonical<TupleText<Spec>>, TypesOfParameters<Spec[number]>>
          : never;

type SpeltText<Spec, Key extends string> = IsWithin<Spec, string, Key> extends true ? Spec & string : TupleText<Spec>;

type SpeltTypes<Spec, Types, Key extends string> =
  IsWithin<Spec, string, Key> extends true ? Types : TypesOfParameters<Extract<Spec, readonly Parameter[]>[number]>;

/**
 * A signature whose parameters `Names` have defaults, for an annotation. With `Signature` alone, the body would have to
 * treat them as possibly absent.
 *
 * @example
 * const paged: WithDefaults<Signature<'page?', { page?: number }>, 'page'> = signature('page?').of<{ page?: number }>().defaults({ page: 1 });
 */
export type WithDefaults<Sig extends AnySignature, Names extends OptionalNames<Sig['~text']>> = TypedSignature<
  Sig['~text'],
  Sig['~types'],
  Extend<Sig['~traits'], 'defaults', { [Name in Names]: Defined<Output<Sig, Name>> }>
>;

/** A signature whose schemas give the body these types, for an annotation. It goes inside `WithDefaults`. */
export type WithOutputs<
  Sig extends AnySignature,
  Given extends Partial<Record<AllNames<LayoutOf<Sig['~text']>>, unknown>>,
> = TypedSignature<Sig['~text'], Sig['~types'], Extend<Sig['~traits'], 'outputs', Given>>;

/** A signature that is checked at run time only. */
export type Loose = TypedSignature<string, Record<string, unknown>>;

/**
 * A signature from Python's parameter list, with `name?` for an optional parameter.
 *
 * @example
 * const sig = signature('url, /, *, timeout?').of<{ url: string; timeout?: number }>().defaults({ timeout: 30 });
 */
export declare function signature<Text extends string, Key extends string = 'key'>(
  text: UnlessKnown<TextFault<Text, Untyped<Text>>, Text>,
): IsVariable<Text, Key> extends true
  ? WaitingSignature<Text, Untyped<Text>>
  : TypedSignature<Canonical<Text>, Untyped<Text>>;

/**
 * A default that is made anew for each call.
 *
 * @example
 * const sig = signature('items?').of<{ items?: string[] }>().defaults({ items: fresh(() => []) });
 */
export declare function fresh<Value>(make: () => Value): Fresh<Value>;
