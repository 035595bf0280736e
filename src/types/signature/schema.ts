import type { SchemaIssue } from '../base/errors.js';
import type { Defined } from '../base/logic.js';
import type { Flat } from '../base/objects.js';
import type { AllNames, Layout, LayoutOf } from './layout.js';

export type SchemaResult =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** The part of Standard Schema, version 1, that is used here. */
export interface Schema {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
  };
  /**
   * Kept for compatibility with other installed copies of callsig. `.schemas()` accepts a schema whatever this says.
   */
  readonly async?: false;
}

export type SchemasFor<Text extends string> = string extends Text
  ? Record<string, Pick<Schema, '~standard'>>
  : { [Name in AllNames<LayoutOf<Text>>]?: Pick<Schema, '~standard'> };

type Side = 'input' | 'output';

type SchemaType<Of, Which extends Side> = Of extends { '~standard': { types?: infer Types } }
  ? NonNullable<Types> extends Record<Which, infer Type>
    ? Type
    : unknown
  : unknown;

/** The schema of `*args` or `**rest` describes one item, so the parameter's type is an array or a record of those. */
type Gathered<Of extends Layout, Name, Type> = Name extends Of['varPositional']
  ? Type[]
  : Name extends Of['varKeyword']
    ? Record<string, Type>
    : Type;

type EachInput<Of extends Layout, Schemas> = Flat<
  {
    -readonly [Name in keyof Schemas as Exclude<Name, Of['optional']>]: Gathered<
      Of,
      Name,
      SchemaType<Schemas[Name], 'input'>
    >;
  } & { -readonly [Name in keyof Schemas as Name & Of['optional']]?: SchemaType<Schemas[Name], 'input'> }
>;

/**
 * The output of an optional parameter's schema. An `undefined` argument counts as not given and skips the schema. So if
 * the input and output types are the same, `undefined` cannot come out, and is removed.
 */
type OptionalOutput<Input, Output> = [Input, Output] extends [Output, Input] ? Defined<Output> : Output;

type EachOutput<Of extends Layout, Schemas> = {
  -readonly [Name in keyof Schemas]: Name extends Of['optional']
    ? OptionalOutput<SchemaType<Schemas[Name], 'input'>, SchemaType<Schemas[Name], 'output'>>
    : Gathered<Of, Name, SchemaType<Schemas[Name], 'output'>>;
};

// With text known only at run time, a name may be of any kind, so a schema says nothing about its type.
export type SchemaInputs<Text extends string, Schemas> = string extends Text
  ? { [Name in keyof Schemas]?: unknown }
  : EachInput<LayoutOf<Text>, Schemas>;

export type SchemaOutputs<Text extends string, Schemas> = string extends Text
  ? { [Name in keyof Schemas]: unknown }
  : EachOutput<LayoutOf<Text>, Schemas>;

/** The parameters whose schema is marked as asynchronous, as valibot's are. */
export type Awaiting<Schemas> = {
  [Name in keyof Schemas as Schemas[Name] extends { async: true } ? Name : never]: true;
};
