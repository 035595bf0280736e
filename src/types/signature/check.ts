// Whether a signature's text is valid, and whether an object type matches it. These faults are bare messages.

import type { IsUnion, Or } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Flat, RequiredKeys } from '../base/objects.js';
import type { AllNames, Layout, LayoutOf, Nameable } from './layout.js';
import type { Invalid, Parse, Parsed } from './parse.js';
import type { Flattened, IsTooWide, UnionFault } from './traits.js';

/** Whether the text is known only at run time: its type is `string` or a template pattern, not a literal. */
export type IsLoose<Text extends string> = {} extends Record<Text, 0> ? true : false;

/** The parameter types of a signature that declares none: `unknown` for each name in the text. */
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

type Shadowing<Of extends Layout, Name extends string, Rest> = Say.Shadowed<Name, RequiredKeys<Rest> & Nameable<Of>>;

/** Why the type given for `*args` or `**rest` is not usable, or `never`. */
export type VariadicFault<Of extends Layout, Types> =
  | (Of['varPositional'] extends infer Name extends keyof Types & string
      ? Types[Name] extends readonly unknown[]
        ? never
        : Say.NeedsArray<Name>
      : never)
  | (Of['varKeyword'] extends infer Name extends keyof Types & string
      ? Types[Name] extends object
        ? Types[Name] extends readonly unknown[]
          ? Say.NeedsObject<Name>
          : IsUnion<Types[Name]> extends true
            ? Pick<Types[Name], keyof Types[Name] & string> extends Types[Name]
              ? Shadowing<Of, Name, Types[Name]>
              : Say.UnionForRest<Name>
            : Shadowing<Of, Name, Types[Name]>
        : Say.NeedsObject<Name>
      : never);

type EachRequired<Union> = Union extends unknown ? RequiredKeys<Union> : never;

type ObjectFault<Of extends Layout, Types, Needed> = Or<
  Say.NotInTypes<Exclude<AllNames<Of>, keyof Types>> | Say.NotInText<Exclude<Needed, AllNames<Of>> & (string | number)>,
  // The template makes the compiler print a union of messages in full, and not by the name of its alias.
  `${VariadicFault<Of, Types>}`
>;

/** Why these types do not go with this valid text, or `never`. */
export type TypesFault<Text extends string, Types> = string extends Text
  ? never
  : IsUnion<Types> extends true
    ? IsTooWide<Text, Types> extends true
      ? Say.TooWideUnion
      : Or<`${UnionFault<LayoutOf<Text>, Types>}`, ObjectFault<LayoutOf<Text>, Flattened<Types>, EachRequired<Types>>>
    : ObjectFault<LayoutOf<Text>, Types, RequiredKeys<Types>>;

/** Why this text, with these types, is no signature, or `never`. */
export type TextFault<Text extends string, Types> =
  IsLoose<Text> extends true
    ? never
    : Parse<Text> extends infer Result
      ? Result extends Invalid<infer Message>
        ? Message
        : Result extends { text: infer Valid extends string }
          ? TypesFault<Valid, Types>
          : never
      : never;

/** The canonical form of a text. An invalid text gives `string`, so that its one error is not followed by others. */
export type Canonical<Text extends string> =
  IsLoose<Text> extends true ? string : Parse<Text> extends { text: infer Valid extends string } ? Valid : string;

/**
 * Whether the text is valid and canonical, and `Types` has exactly its names, optional exactly where the text has a
 * `?`. That holds for most signatures, and is cheaper to find out than searching for a fault.
 */
export type Mirrors<Text extends string, Types> =
  Parse<Text> extends Parsed<Text, infer Required extends string, infer Optional, string, string>
    ? keyof Types extends Required | Optional
      ? Record<Required, never> extends Types
        ? Types extends Record<Required, unknown>
          ? Exclude<Required | Optional, keyof Types> extends never
            ? true
            : false
          : false
        : false
      : false
    : false;
