import type { AnyFunction, ParamsOf, ResultOf, ThisOf } from '../base/functions.js';
import type { IsNever, IsUnion, Or } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Flat, FromEntries, KeysIn, RequiredKeys, ValueIn } from '../base/objects.js';
import type { IsVariable, IsWithin, WithStandIns } from '../base/variables.js';
import type { SignedFunction } from '../function/def.js';
import type { Canonical, TextFault, TypesFault, Untyped } from '../signature/check.js';
import type { Layout, LayoutOf } from '../signature/layout.js';
import type { TypedSignature } from '../signature/signature.js';
import type { Invalid } from '../signature/tokens.js';
import type { FnFrom, Loose } from './derive.js';

/** `[first, others]` of a list that has a place of its own for a first parameter. As arrays, a generic list is not put off. */
type Split<Params> = Params[] extends [infer Type, ...infer Rest][] ? [Type, Rest] : never;

type HasFirst<Params, Key extends string> = IsWithin<Required<Params>, [unknown, ...unknown[]], Key>;

type IsEmpty<Params, Key extends string> = IsWithin<Params, [], Key>;

/**
 * Pairs each name with the function's next parameter, and `*args` with its rest parameter. Those of `generic(fn)` may be
 * type parameters, so the questions are ones that are not put off.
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

type Pooled<Objects, Needed extends PropertyKey = RequiredKeys<Pick<Objects, keyof Objects>>> = Flat<
  { [Key in Needed]: ValueIn<Objects, Key> } & { [Key in Exclude<KeysIn<Objects>, Needed>]?: ValueIn<Objects, Key> }
>;

/** For `**rest`: of options that are a union, the keys of the object members. Any mix of those must fit one of them. */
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

/** For each name, the label of the parameter that it goes to. */
type LabelsFor<Names, Params, Key extends string, Entries = never> = Names extends [infer Name, ...infer Later]
  ? HasFirst<Params, Key> extends true
    ? LabelsFor<Later, Split<Required<Params>>[1], Key, Entries | [Name, Zeroed<HeadOf<Params>>]>
    : FromEntries<Entries>
  : FromEntries<Entries>;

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

/** Why the text does not go with these parameters, or `never`. */
export type ParamsFault<Params, Text extends string> = Text extends unknown
  ? Or<TextFault<Text, Untyped<Text>>, FitFault<Params, Canonical<Text>>>
  : never;

type AdoptFault<Of, Text extends string> = Of extends SignedFunction
  ? Say.AlreadySigned
  : ParamsFault<ParamsOf<Of>, Text>;

/** The text if it fits the function, else the reason. */
export type FittingText<Of, Text extends string> = Or<AdoptFault<Of, Text>, Text>;

type LabelledSignature<Text extends string, Types, Labels> = [keyof Labels] extends [never]
  ? TypedSignature<Text, Types>
  : TypedSignature<Text, Types, FromEntries<['labels', Labels]>>;

/** The signature that a text gives to these parameters. */
export type ParamsSignature<Params, Text extends string> = Text extends unknown
  ? string extends Text
    ? Loose
    : LabelledSignature<Text, TypesFrom<Params, Text>, LabelsFor<LayoutOf<Text>['positional'], Params, Text>>
  : never;

type AdoptedSignature<Of, Text extends string> = Of extends unknown ? ParamsSignature<ParamsOf<Of>, Text> : never;

export type Adopted<Of, Text extends string> = FnFrom<
  AdoptedSignature<Of, Text extends unknown ? Canonical<Text> : never>,
  ResultOf<Of>,
  ThisOf<Of>
>;
