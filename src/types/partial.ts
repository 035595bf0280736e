import type { Lengths, Lists, Started } from './arguments.js';
import type { CallFault, Case, Cases, DealOf, Leftover, LengthFault, Step } from './binder.js';
import type {
  Derive,
  EntriesFor,
  FnFrom,
  Loose,
  ParamsOf,
  ResultOf,
  SignedFunction,
  ThisOf,
  Unused,
  WithTypes,
} from './derive.js';
import type { CallError, Verdict } from './errors.js';
import type { TooManyFault, TypeFault } from './faults.js';
import type {
  Anything,
  Drop,
  Flat,
  FromEntries,
  Get,
  IsNever,
  IsUnion,
  Keep,
  Named,
  Or,
  Primitive,
  RequiredKeys,
  Without,
} from './helpers.js';
import type { CertainKeys, KeysOf, MarkersAmong, NotKeywords } from './keywords.js';
import type { AllNames, Layout, LayoutOf, Nameable } from './layout.js';
import type * as Say from './messages.js';
import type { Placeholder } from './placeholder.js';
import type { AnySignature, Defaults, Defined, Input, Output, Outputs, Taken } from './signature.js';

type HolesAmong<Args> = MarkersAmong<Args, '~placeholder'>;

/** A hole fits any parameter. */
type Blanked<Args> = { [Index in keyof Args]: Index extends HolesAmong<Args> ? never : Args[Index] };

type PlaceholderFault<Message extends string> = CallError<'misplaced-placeholder', Message>;

type UnclearHoles<Args, Index = HolesAmong<Args>> = Index extends keyof Args
  ? [Index, Args[Index]] extends [string, Placeholder]
    ? never
    : PlaceholderFault<'an argument that only may be a placeholder leaves the signature unknown'>
  : never;

type HoleFault<Args> = Args extends [...infer Init, unknown]
  ? `${Init['length']}` extends HolesAmong<Args>
    ? PlaceholderFault<Say.TrailingPlaceholder>
    : UnclearHoles<Args>
  : UnclearHoles<Args>;

type Boxed<Kwargs> = { [Key in keyof Kwargs]: [Kwargs[Key]] }[keyof Kwargs];
type HoleIn<Box> = Box extends unknown ? HolesAmong<Box> : never;

type UnknownLength = CallError<'invalid-input', 'an array of unknown length leaves the signature unknown'>;

/** A keyword for a positional parameter leaves `*args` empty for good. */
type ClosedFault<Sig extends AnySignature, Keys, Of extends Layout = LayoutOf<Sig['text']>> =
  IsNever<Keys & Nameable<Of> & Of['positional'][number]> extends true
    ? never
    : LengthFault<Sig, Of['varPositional'], []>;

type CaseFault<Sig extends AnySignature, Each, Steps> =
  Each extends Case<infer Args extends unknown[], infer Kwargs>
    ? IsNever<HoleFault<Args>> extends false
      ? HoleFault<Args>
      : IsNever<HoleIn<Boxed<Kwargs>>> extends false
        ? PlaceholderFault<Say.PlaceholderKeyword>
        : string extends Sig['text']
          ? never
          : Or<
              Or<CallFault<Sig, Blanked<Args>, Kwargs, Steps>, ClosedFault<Sig, KeysOf<Kwargs>>>,
              IsNever<Exclude<DealOf<Sig, Args>['entries'][0], DealOf<Sig, Args>['certain']>> extends true
                ? never
                : UnknownLength
            >
    : Each;

type FixedCases<Fixed, Kwargs> = Cases<Lengths<Fixed>, Kwargs>;

/** Why no later call could make these fixed arguments valid, or `never`. */
type FixFault<Sig extends AnySignature, Fixed, Kwargs, Steps> = CaseFault<Sig, FixedCases<Fixed, Kwargs>, Steps>;

/** Splits the positional names into those that a fixed argument reaches, the holes among them, and the later ones. */
type Consume<Names, Args, Holes, Used extends string[] = [], Kept extends string[] = []> = [Names, Args] extends [
  [infer Name extends string, ...infer Later],
  [unknown, ...infer Rest],
]
  ? Consume<Later, Rest, Holes, [...Used, Name], `${Used['length']}` extends Holes ? [...Kept, Name] : Kept>
  : { used: Used[number]; holes: Kept; later: Names; surplus: Args };

/** Each hole in `*args` becomes a parameter, named after its index there. */
type Spill<
  Star extends string,
  Items,
  Args,
  Used,
  Passed extends 0[] = [],
  Names extends string[] = [],
  Types = never,
> = Args extends [infer Head, ...infer Rest]
  ? Spill<
      Star,
      Tail<Items>,
      Rest,
      Used,
      [...Passed, 0],
      '0' extends HolesAmong<Args> ? [...Names, Unused<`${Star}_${Passed['length']}`, Used>] : Names,
      Types | ('0' extends HolesAmong<Args> ? [Unused<`${Star}_${Passed['length']}`, Used>, First<Items>, Head] : never)
    >
  : { names: Names; types: Types extends [infer Name, infer Type, unknown] ? [Name, Type] : never; items: Items };

type Tail<List> = List extends readonly [unknown?, ...infer Rest] ? ('0' extends keyof List ? Rest : List) : never;

type First<List> = List extends readonly unknown[]
  ? '0' extends keyof List
    ? Required<List>[0]
    : List[number]
  : never;

/** The names before the first one that is in `Keys`. */
type Before<Names, Keys, Kept extends string[] = []> = Names extends [infer Name extends string, ...infer Later]
  ? Name extends Keys
    ? Kept
    : Before<Later, Keys, [...Kept, Name]>
  : Kept;

/** A fixed key of `**rest` need not be given again. */
type Relaxed<Rest, Keys> = Flat<Without<Rest, Keys> & globalThis.Partial<Pick<Rest, Keys & keyof Rest>>>;

type FixedDefault<Sig extends AnySignature, Name, Kwargs> = Name extends keyof Kwargs
  ? Name extends LayoutOf<Sig['text']>['optional']
    ? Name extends keyof Defaults<Sig>
      ? never
      : undefined extends Kwargs[Name]
        ? never
        : [Name, Defined<Output<Sig, Name>>]
    : [Name, Output<Sig, Name>]
  : never;

interface Consumed {
  used: string;
  holes: string[];
  later: string[];
  surplus: unknown[];
}

interface Spilt {
  names: string[];
  types: [string, unknown];
  items: unknown;
}

/**
 * 1. The fixed positionals go, and their holes stay as required positional-only parameters.
 * 2. From the first parameter that a keyword fixes, the positional ones turn keyword-only, and `*args` goes.
 * 3. A parameter that a keyword fixes turns optional, with that default.
 */
type Reduce<
  Sig extends AnySignature,
  Of extends Layout,
  Front extends Consumed,
  Extra extends Spilt,
  Kwargs,
  Stay extends string[] = Before<Front['later'], KeysOf<Kwargs> & Nameable<Of>>,
  Moved extends string[] = Drop<Front['later'], Stay[number]>,
  Holes extends string[] = [...Front['holes'], ...Extra['names']],
  Fixed = CertainKeys<Kwargs> & Nameable<Of>,
  RestKeys = CertainKeys<Leftover<Of, Kwargs>> & RequiredKeys<Input<Sig, Of['varKeyword']>>,
> = Derive<
  {
    positionalOnly: [...Holes, ...Keep<Stay, Of['positionalOnly'][number]>];
    positional: [...Holes, ...Stay];
    varPositional: Moved extends [] ? Of['varPositional'] : never;
    keywordOnly: [...Moved, ...Of['keywordOnly']];
    varKeyword: Of['varKeyword'];
    optional: Exclude<Of['optional'], Front['used']> | Fixed;
  },
  WithTypes<
    Sig['~types'],
    FromEntries<
      | Extra['types']
      | RequiredHole<Sig, Front['holes'][number] & Of['optional']>
      | ('0' extends keyof Input<Sig, Of['varPositional']> ? [Of['varPositional'], Extra['items']] : never)
      | (IsNever<RestKeys> extends true ? never : [Of['varKeyword'], Relaxed<Input<Sig, Of['varKeyword']>, RestKeys>])
    >
  >,
  EntriesFor<Defaults<Sig>, Exclude<Of['optional'], Front['used']>> | FixedDefault<Sig, Fixed, Kwargs>,
  | EntriesFor<Outputs<Sig>, Exclude<AllNames<Of>, Front['used']> | Front['holes'][number]>
  | HoleOutputs<Extra['names'][number], Get<Outputs<Sig>, Of['varPositional']>>,
  Taken<Sig> | (Front['used'] & Nameable<Of>)
>;

type RequiredHole<Sig extends AnySignature, Name> = Name extends string ? [Name, Defined<Input<Sig, Name>>] : never;

type HoleOutputs<Name, Items> = Name extends string ? (Items extends (infer Item)[] ? [Name, Item] : never) : never;

type CaseSignature<Sig extends AnySignature, Each, Of extends Layout = LayoutOf<Sig['text']>> =
  Each extends Case<infer Args, infer Kwargs>
    ? Consume<Of['positional'], Args, HolesAmong<Args>> extends infer Front extends Consumed
      ? Spill<
          Of['varPositional'],
          Input<Sig, Of['varPositional']>,
          Front['surplus'],
          AllNames<Of>
        > extends infer Extra extends Spilt
        ? Reduce<Sig, Of, Front, Extra, Named<Kwargs>>
        : never
      : never
    : never;

type Reduced<Sig extends AnySignature, Fixed, Kwargs> = string extends Sig['text']
  ? Loose
  : CaseSignature<Sig, FixedCases<Fixed, Kwargs>>;

type Checked<Sig, Fixed, Kwargs> = Sig extends AnySignature
  ? IsNever<FixFault<Sig, Fixed, Kwargs, 'types'>> extends true
    ? Reduced<Sig, Fixed, Kwargs>
    : FixFault<Sig, Fixed, Kwargs, 'types'>
  : never;

/**
 * The signature that is left once some arguments are fixed, or a `CallError`. `Fixed` is a tuple of positionals or
 * a record of keywords. With one type argument, this is the built-in `Partial`.
 *
 * @example
 * type Left = Partial<Signature<'a, b'>, { b: 3 }>; // a, *, b?
 */
export type Partial<Sig, Fixed = never, FixedKwargs = {}> = [Fixed] extends [never]
  ? globalThis.Partial<Sig>
  : Fixed extends readonly unknown[]
    ? Checked<Sig, Fixed, FixedKwargs>
    : Checked<Sig, [], Fixed & FixedKwargs>;

// The rest types the function `partial`.

export type Fixable<Of extends SignedFunction> = Lists<Of['signature'], 'fixing'>;

/** `Of` if the arguments can be fixed, else the refusal. While a callback waits for its types, there is nothing to check. */
export type CheckedFix<Of extends SignedFunction, Constraint, Fixed, Steps extends Step> = [Constraint] extends [Fixed]
  ? Of
  : Verdict<FixFault<Of['signature'], Fixed, {}, Steps>, Of>;

type Holed<Params> = { [Index in keyof Params]: Params[Index] | Placeholder };

/** What is left of a plain function's parameters. A hole keeps its label. */
type Remaining<Params, Fixed, Holes extends unknown[] = []> = Fixed extends [unknown, ...infer Later]
  ? Remaining<Tail<Params>, Later, '0' extends HolesAmong<Fixed> ? [...Holes, ...Labelled<Params>] : Holes>
  : Params extends unknown[]
    ? [...Holes, ...Params]
    : never;

type Labelled<Params> = '0' extends keyof Params
  ? Required<Params> extends [...infer Head extends [unknown], ...unknown[]]
    ? Head extends [First<Params>]
      ? [First<Params>] extends Head
        ? Head
        : [First<Params>]
      : [First<Params>]
    : never
  : [First<Params>];

type ArgumentFault<Params, Fixed, Passed extends 0[] = []> = Fixed extends [infer Value, ...infer Later]
  ? Params extends []
    ? TooManyFault<Passed['length'], Passed['length'], [...Passed, ...Fixed]['length'] & number>
    : Or<
        TypeFault<Value, (Params & unknown[])[0] | Placeholder, Say.WrongType<`${[...Passed, 0]['length'] & number}`>>,
        ArgumentFault<Tail<Params>, Later, [...Passed, 0]>
      >
  : Fixed extends []
    ? never
    : '0' extends keyof Params
      ? UnknownLength
      : TypeFault<Fixed, Params, 'the spread arguments have the wrong type'>;

type PlainShapeFault<Params, Fixed> =
  IsNever<MarkersAmong<Fixed>> extends false
    ? CallError<'invalid-input', Say.NoKeywords>
    : IsUnion<Params> extends true
      ? CallError<'invalid-input', 'the function takes several argument lists: give it one signature with def()'>
      : Or<HoleFault<Fixed>, number extends Fixed['length' & keyof Fixed] ? SpreadFault<Params, Fixed> : never>;

type SpreadFault<Params, Fixed> = Fixed extends [unknown, ...infer Later]
  ? SpreadFault<Tail<Params>, Later>
  : '0' extends keyof Params
    ? UnknownLength
    : never;

export type PlainFixable<Of> = Started<Holed<ParamsOf<Of>>>;

export type CheckedPlain<Of, Constraint, Fixed> = [Constraint] extends [Fixed]
  ? Of
  : Verdict<PlainShapeFault<ParamsOf<Of>, Lengths<Fixed>>, Of>;

export type AnyFixed<Of> = (Of extends SignedFunction ? Fixable<Of> : PlainFixable<Of>) | Anything[] | ['~pending'];

/** The last word on any call of `partial`. */
export type CheckedPartial<Of, Fixed> = [AnyFixed<Of>] extends [Fixed]
  ? Of
  : Verdict<
      Of extends SignedFunction
        ? FixFault<Of['signature'], Fixed, {}, 'types'>
        : Or<PlainShapeFault<ParamsOf<Of>, Lengths<Fixed>>, ArgumentFault<ParamsOf<Of>, Lengths<Fixed>>>,
      Of
    >;

type PlainFunction<Params, Result, This> = Params extends unknown[]
  ? unknown extends This
    ? (...args: Params) => Result
    : (this: This, ...args: Params) => Result
  : never;

/** What `partial` returns. */
export type PartialFunction<Of, Fixed> = Of extends SignedFunction
  ? FnFrom<Reduced<Of['signature'], Fixed, {}>, ResultOf<Of>, ThisOf<Of>>
  : PlainFunction<Remaining<ParamsOf<Of>, Lengths<Fixed>>, ResultOf<Of>, ThisOf<Of>>;

/** A fixed value that is neither a marker nor a placeholder. With no `Rest`, it may be one too many. */
export type Ordinary<Type, Rest> = [Rest] extends [[]]
  ? never
  : NoInfer<Type> & NotKeywords & ((object & { '~placeholder'?: never }) | Primitive);
