import type { ParamsOf, ResultOf, ThisOf } from '../base/functions.js';
import type { Defined, IsNever, Or } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Flat, FromEntries } from '../base/objects.js';
import type { SignedFunction } from '../function/def.js';
import type { Canonical, TextFault, TypesFault, Untyped } from '../signature/check.js';
import type { Layout, LayoutOf } from '../signature/layout.js';
import type { TypedSignature } from '../signature/signature.js';
import type { Invalid } from '../signature/tokens.js';
import type { FnFrom, Loose } from './derive.js';

/** Pairs each name with the function's next parameter, and `*args` with its rest parameter. */
type Match<Names, Params, Of extends Layout, Entries = never> = Names extends [
  infer Name extends string,
  ...infer Later,
]
  ? Params extends [infer Type, ...infer Rest]
    ? [Name, undefined] extends [Of['optional'], Exclude<undefined, Type>]
      ? Invalid<Say.OptionalInText<Name>>
      : Match<Later, Rest, Of, Entries | [Name, Type]>
    : Params extends []
      ? Invalid<Say.NoneLeft<Name>>
      : Params extends [unknown?, ...infer Rest]
        ? '0' extends keyof Params
          ? Match<Later, Rest, Of, Entries | [Name, Defined<Params[0]>]>
          : Name extends Of['optional'] | Of['varKeyword']
            ? Invalid<Say.FallsToRest<Name>>
            : Match<Later, Params, Of, Entries | [Name, Params[number]]>
        : Invalid<Say.NoneLeft<Name>>
  : IsNever<Of['varPositional']> extends true
    ? [] extends Params
      ? { entries: Entries }
      : Invalid<Say.RequiresMore>
    : '0' extends keyof Params
      ? Invalid<Say.NameAllBefore<Of['varPositional']>>
      : Params extends []
        ? Invalid<Say.NoRestParameter<Of['varPositional']>>
        : { entries: Entries | [Of['varPositional'], Params] };

type Matched<Of, In extends Layout> = Match<
  [...In['positional'], ...In['keywordOnly'], ...(IsNever<In['varKeyword']> extends true ? [] : [In['varKeyword']])],
  ParamsOf<Of>,
  In
>;

type MarkOptional<Types, Optional> = Flat<
  Omit<Types, Optional & string> & Partial<Pick<Types, Optional & keyof Types>>
>;

type TypesFrom<Of, Text extends string> =
  Matched<Of, LayoutOf<Text>> extends { entries: infer Entries }
    ? MarkOptional<FromEntries<Entries>, LayoutOf<Text>['optional']>
    : Record<string, unknown>;

type FitFault<Of, Text extends string> = string extends Text
  ? never
  : Matched<Of, LayoutOf<Text>> extends Invalid<infer Message>
    ? Message
    : TypesFault<Text, TypesFrom<Of, Text>>;

type AdoptFault<Of, Text extends string> = Of extends SignedFunction
  ? Say.AlreadySigned
  : Text extends unknown
    ? Or<TextFault<Text, Untyped<Text>>, FitFault<Of, Canonical<Text>>>
    : never;

/** The text if it fits the function, else the reason. */
export type FittingText<Of, Text extends string> = Or<AdoptFault<Of, Text>, Text>;

type AdoptedSignature<Of, Text extends string> = Of extends unknown
  ? Text extends unknown
    ? string extends Text
      ? Loose
      : TypedSignature<Text, TypesFrom<Of, Text>>
    : never
  : never;

export type Adopted<Of, Text extends string> = FnFrom<
  AdoptedSignature<Of, Text extends unknown ? Canonical<Text> : never>,
  ResultOf<Of>,
  ThisOf<Of>
>;
