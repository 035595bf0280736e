import type { Flat } from './helpers.js';
import type { AllNames, Layout, LayoutOf } from './layout.js';

/** One complaint of a schema. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type SchemaResult =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** The part of Standard Schema, version 1, that is used here. */
export interface Schema {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
  };
  /** Valibot marks its asynchronous schemas, so those can be refused before they run. */
  readonly async?: false;
}

export type SchemasFor<Text extends string> = string extends Text
  ? Record<string, Schema>
  : { [Name in AllNames<LayoutOf<Text>>]?: Schema };

type Side = 'input' | 'output';

type TypeOf<Of, Which extends Side> = Of extends { '~standard': { types?: infer Types } }
  ? NonNullable<Types> extends Record<Which, infer Type>
    ? Type
    : unknown
  : unknown;

type Declared<Of extends Layout, Schemas, Which extends Side> = Flat<
  {
    -readonly [Name in keyof Schemas as Exclude<Name, Of['optional']>]: Name extends Of['varPositional']
      ? TypeOf<Schemas[Name], Which>[]
      : Name extends Of['varKeyword']
        ? Record<string, TypeOf<Schemas[Name], Which>>
        : TypeOf<Schemas[Name], Which>;
  } & { -readonly [Name in keyof Schemas as Name & Of['optional']]?: TypeOf<Schemas[Name], Which> }
>;

// With text known only at run time, a name may be of any kind, so a schema says nothing about its type.
export type SchemaInputs<Text extends string, Schemas> = string extends Text
  ? { [Name in keyof Schemas]?: unknown }
  : Declared<LayoutOf<Text>, Schemas, 'input'>;

export type SchemaOutputs<Text extends string, Schemas> = string extends Text
  ? { [Name in keyof Schemas]: unknown }
  : Declared<LayoutOf<Text>, Schemas, 'output'>;
