// Whether a user's function goes with a text: a body that takes the bound record, or a positional function.

import type { AnyFunction, IsNever, IsUnion, Or } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Flat, FromEntries, KeysIn, NamedProperties, RequiredKeys, ValueIn } from '../base/objects.js';
import type { IsVariable, IsWithin, WithStandIns } from '../compiler/variables.js';
import type { Canonical, TextFault, TypesFault, Untyped } from '../signature/check.js';
import type { Layout, LayoutOf } from '../signature/layout.js';
import type { Invalid } from '../signature/parse.js';
import type { Loose, TypedSignature } from '../signature/signature.js';
import type { AnySignature, TypesFor } from '../signature/traits.js';
import type { Bound } from '../signature/views.js';

/** The message for a parameter that is optional in the text but required in the body's type, or `never`. */
export type BodyFault<Text extends string, Types> = string extends Text
  ? never
  : Say.AssumedPresent<LayoutOf<Text>['optional'] & RequiredKeys<TypesFor<Text, Types>> & string>;

/** The message for each property of the body's parameter, `Types`, that the bound `Record` does not satisfy. */
type RecordFault<Record, Types, Name = keyof Types> = Name extends keyof Types & string
  ? Name extends keyof Record
    ? Pick<Record, Name> extends Pick<Types, Name>
      ? never
      : Name extends Exclude<RequiredKeys<Types>, RequiredKeys<Record>>
        ? Say.AssumedPresent<Name>
        : Say.BodyMismatch<Name>
    : Name extends RequiredKeys<Types>
      ? Say.NoSuchParameter<Name>
      : never
  : never;

/** The parameter types that a body declares. One that takes `unknown` or `Record<string, unknown>` declares none. */
export type BodyTypes<Text extends string, Types> = unknown extends Types
  ? Untyped<Text>
  : string extends keyof Types
    ? [unknown, keyof NamedProperties<Types>] extends [Types[string & keyof Types], never]
      ? Untyped<Text>
      : Types
    : Types;

/** Why a body that takes `Types` does not go with the text or signature `Spec`, or `never`. */
export type SpecFault<Spec, Types> = Spec extends string
  ? Or<TextFault<Spec, BodyTypes<Spec, Types>>, BodyFault<Canonical<Spec>, BodyTypes<Spec, Types>>>
  : Spec extends AnySignature
    ? Bound<Spec> extends Types
      ? never
      : Or<RecordFault<Bound<Spec>, Types>, Say.NotTheRecord>
    : never;

// The rest of this file pairs the names in a text with the parameters `Params` of a positional function.
//
// For `(host: string, port?: number, ...flags: string[]) => R` and the text `host, port?, *flags`, `Match` takes:
//
//   name     Params before the step                             adds to Entries
//   host     [host: string, port?: number, ...flags: string[]]  ['host', string]
//   port     [port?: number, ...flags: string[]]                ['port', number]
//   (*args)  string[]                                           ['flags', string[]]
//
// `TypesFrom` turns the entries into `{ host: string; port?: number; flags: string[] }`.
//
// Under `generic(fn)`, `Params` may mention type parameters. The compiler defers a plain conditional type on those, and
// then no signature comes out. So this asks through `IsWithin`, which is answered at once and needs some string as
// its `Key`: see `compiler/variables.ts`.

/**
 * `[first, others]` for a list that starts with a required element. Both sides are wrapped in arrays, so that the
 * compiler does not defer the test for a generic list.
 */
type Split<Params> = Params[] extends [infer Type, ...infer Rest][] ? [Type, Rest] : never;

/** Whether the list starts with an element of its own, required or optional, and not with a rest element. */
type HasFirst<Params, Key extends string> = IsWithin<Required<Params>, [unknown, ...unknown[]], Key>;

type IsEmpty<Params, Key extends string> = IsWithin<Params, [], Key>;

/**
 * Pairs each of `Names` with the next of `Params`, and at the end `*args` with the rest parameter. `Of` is the layout
 * of the text, and `Entries` collects `[name, type]` pairs. The result is `{ entries }`, or `Invalid` with a message.
 * The next parameter may be:
 * - required: the name may be optional only if the parameter takes `undefined`;
 * - optional: any name will do;
 * - the rest parameter: a required name takes one item of it.
 */
type Match<Names, Params, Of extends Layout, Key extends string, Entries = never> = Names extends [
  infer Name extends string,
  ...infer Later,
]
  ? IsWithin<Params, [unknown, ...unknown[]], Key> extends true
    ? (Name extends Of['optional'] ? IsWithin<undefined, Split<Params>[0], Key> : true) extends false
      ? Invalid<Say.OptionalInText<Name>>
      : Match<Later, Split<Params>[1], Of, Key, Entries | [Name, Split<Params>[0]]>
    : IsEmpty<Params, Key> extends true
      ? Invalid<Say.NoneLeft<Name>>
      : Params[] extends [unknown?, ...infer Rest][]
        ? HasFirst<Params, Key> extends true
          ? Match<Later, Rest, Of, Key, Entries | [Name, Split<Required<Params>>[0]]>
          : Name extends Of['optional'] | Of['varKeyword']
            ? Invalid<Say.FallsToRest<Name>>
            : Match<Later, Params, Of, Key, Entries | [Name, Params[number & keyof Params]]>
        : Invalid<Say.NoneLeft<Name>>
  : IsNever<Of['varPositional']> extends true
    ? IsWithin<[], Params, Key> extends true
      ? { entries: Entries }
      : Invalid<Say.RequiresMore>
    : HasFirst<Params, Key> extends true
      ? Invalid<Say.NameAllBefore<Of['varPositional']>>
      : IsEmpty<Params, Key> extends true
        ? Invalid<Say.NoRestParameter<Of['varPositional']>>
        : { entries: Entries | [Of['varPositional'], Params] };

type ObjectsIn<Type> = Exclude<Extract<Type, object>, AnyFunction | readonly unknown[]>;

/** One object type with every key of a union of objects. A key is required only if every member requires it. */
type Pooled<Objects, Needed extends PropertyKey = RequiredKeys<Pick<Objects, keyof Objects>>> = Flat<
  { [Key in Needed]: ValueIn<Objects, Key> } & { [Key in Exclude<KeysIn<Objects>, Needed>]?: ValueIn<Objects, Key> }
>;

/**
 * The type of `**rest`, from the type of the options parameter that it goes to. Of a union such as `string | Options`,
 * only the object members count. Several of those are merged into one type, if any mix of their keys fits one of them.
 */
type AsKeywords<Type, Objects = ObjectsIn<Type>> = [Objects] extends [never]
  ? Type
  : IsUnion<Objects> extends false
    ? Objects
    : Pooled<Objects> extends Objects
      ? Pooled<Objects>
      : Objects;

type EachEntry<Entries, VarKeyword> = Entries extends [infer Name, infer Type]
  ? [Name, Name extends VarKeyword & string ? (IsVariable<Type, Name> extends true ? Type : AsKeywords<Type>) : Type]
  : never;

/** For each name, a tuple with the label of the parameter that it goes to, as in `{ h: [host: 0] }`. */
type LabelsFor<Names, Params, Key extends string, Entries = never> = Names extends [infer Name, ...infer Later]
  ? HasFirst<Params, Key> extends true
    ? LabelsFor<Later, Split<Required<Params>>[1], Key, Entries | [Name, Zeroed<HeadOf<Params>>]>
    : FromEntries<Entries>
  : FromEntries<Entries>;

/** The first element as a tuple of one, which keeps its label. */
type HeadOf<Params> = Required<Params>[] extends [...infer Head extends [unknown], ...unknown[]][] ? Head : [unknown];

type Zeroed<Label> = { [Index in keyof Label]: 0 };

type Matched<Params, Text extends string, In extends Layout = LayoutOf<Text>> = Match<
  [...In['positional'], ...In['keywordOnly'], ...(IsNever<In['varKeyword']> extends true ? [] : [In['varKeyword']])],
  Params,
  In,
  Text
>;

type MarkOptional<Types, Optional> = Flat<
  Omit<Types, Optional & string> & Partial<Pick<Types, Optional & keyof Types>>
>;

type TypesFrom<Params, Text extends string> =
  Matched<Params, Text> extends { entries: infer Entries }
    ? MarkOptional<FromEntries<EachEntry<Entries, LayoutOf<Text>['varKeyword']>>, LayoutOf<Text>['optional']>
    : Record<string, unknown>;

type FitFault<Params, Text extends string> = string extends Text
  ? never
  : Matched<Params, Text> extends Invalid<infer Message>
    ? Message
    : TypesFault<Text, WithStandIns<TypesFrom<Params, Text>>>;

/** The message that says why the text does not go with these parameters, or `never` if it does. */
export type ParamsFault<Params, Text extends string> = Text extends unknown
  ? Or<TextFault<Text, Untyped<Text>>, FitFault<Params, Canonical<Text>>>
  : never;

type LabelledSignature<Text extends string, Types, Labels> = [keyof Labels] extends [never]
  ? TypedSignature<Text, Types>
  : TypedSignature<Text, Types, FromEntries<['labels', Labels]>>;

/** The signature that a text gives to these parameters. */
export type ParamsSignature<Params, Text extends string> = Text extends unknown
  ? string extends Text
    ? Loose
    : LabelledSignature<Text, TypesFrom<Params, Text>, LabelsFor<LayoutOf<Text>['positional'], Params, Text>>
  : never;
