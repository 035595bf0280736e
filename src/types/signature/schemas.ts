// What `.schemas()` reads off the types of Standard Schemas.

import type { Flat } from '../base/objects.js';
import type { IsVariable, Surely } from '../compiler/variables.js';
import type { AllNames, Layout, LayoutOf } from './layout.js';
import type { Schema } from './parameter.js';

export type SchemasFor<Text extends string> = string extends Text
  ? Record<string, Schema>
  : { [Name in AllNames<LayoutOf<Text>>]?: Schema };

type Side = 'input' | 'output';

/**
 * For a schema whose type is a type parameter, this is what Standard Schema's own `InferInput` and `InferOutput` give.
 */
type SchemaType<Of, Which extends Side, Key extends string> =
  IsVariable<Of, Key> extends true
    ? DeclaredSide<Of, Which>
    : Of extends { '~standard': { types?: infer Types } }
      ? NonNullable<Types> extends Record<Which, infer Type>
        ? Type
        : unknown
      : unknown;

type DeclaredSide<Of, Which extends Side> =
  Record<Which, Of> extends Record<Which, infer Known extends Schema>
    ? NonNullable<Known['~standard']['types']>[Which]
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
      SchemaType<Schemas[Name], 'input', Name & string>
    >;
  } & { -readonly [Name in keyof Schemas as Name & Of['optional']]?: SchemaType<Schemas[Name], 'input', Name & string> }
>;

type EachOutput<Of extends Layout, Schemas> = {
  -readonly [Name in keyof Schemas]: Gathered<Of, Name, SchemaType<Schemas[Name], 'output', Name & string>>;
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
  [
    Name in keyof Schemas as Surely<Schemas[Name] extends { async: true } ? true : false, Name & string> extends true
      ? Name
      : never
  ]: true;
};

/**
 * How zod and valibot mark a schema that has a default. Its types do not show that if it takes any input, as
 * `z.coerce.number().default(5)` does.
 */
type MarkedAsDefaulting =
  | { readonly _zod: { readonly optin: 'defaulted' | 'optional' } }
  | { readonly type: 'optional' | 'exact_optional' | 'nullish'; readonly wrapped: unknown };

/** Whether a schema makes a value of `undefined`: it takes that, and never gives it. */
type FillsIn<Of, In, Out> = undefined extends Out
  ? false
  : unknown extends In
    ? Of extends MarkedAsDefaulting
      ? true
      : false
    : undefined extends In
      ? true
      : false;

/** Those of the parameters `Name` whose schema has a default. */
export type Defaulting<Schemas, Name> = Name extends keyof Schemas & string
  ? Surely<
      FillsIn<Schemas[Name], SchemaType<Schemas[Name], 'input', Name>, SchemaType<Schemas[Name], 'output', Name>>,
      Name
    > extends true
    ? Name
    : never
  : never;
