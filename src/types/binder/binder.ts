// The binder in the types. It takes the same steps as `runtime/binder/binder.ts`, in CPython's order, and the first
// step that finds a fault decides. For `a, b?, *, c` and the call `(1, kw({ c: true }))`:
//
//   step                               here                              a call that fails it
//   1. take the `kw()` off the end     `Case<[1], { c: true }>`          (kw({ c: true }), 1)
//   2. hand out the positionals        `a` gets `1`, and none is left
//   3. check the keywords' names       `c` is known and not yet filled   (1, kw({ a: 1, c: true }))
//   4. check for too many positionals  none is left                      (1, 'x', 3)
//   5. check for missing parameters    only `b`, which is optional       (1)
//   6. check the types                 `1` fits `a`, `true` fits `c`     (1, kw({ c: 5 }))
//   7. build the record (`call.ts`)    `{ a: 1; c: true }`
//
// Throughout, `Of` is the layout of `Sig`, and `Given` the result of step 2.

import type { CallError } from '../base/errors.js';
import type { Keep, Lengths, Spread, Started } from '../base/lists.js';
import type { IsAny, IsNever, Or } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Get, IndexSignatures, NamedProperties, ValueOf, Without } from '../base/objects.js';
import type { CertainKeys, IsSpreadMarker, KeysOf, Marker, MarkersAmong } from '../kw/marker.js';
import type { Layout, LayoutOf, Nameable, SingleNames } from '../signature/layout.js';
import type { AnySignature, Input, Supplied, Taken } from '../signature/traits.js';
import type { Accepted, RestType } from '../signature/views.js';
import type { LateFault } from '../signature/waiting.js';
import type {
  AlternativeFault,
  InvalidFault,
  MisplacedFault,
  MissingFault,
  MultipleFault,
  RequiredPositional,
  TooManyFault,
  TypeFault,
  UnexpectedFault,
} from './faults.js';

/** One case of a call: its positionals and its keywords. A union in the arguments gives several, and all must bind. */
export interface Case<Args = unknown, Kwargs = unknown> {
  readonly args: Args;
  readonly kwargs: Kwargs;
}

type EachKwargs<Args, Kwargs> = Kwargs extends unknown ? Case<Args, Kwargs> : never;

/**
 * The case for a marker whose object `kw()` has checked already. The values are right, so they become `never`, which
 * fits any type. If `kw()` has reported an error, `Names` is `unknown`, and there is no case, so that no second error
 * follows. `Names` is `any` for an object of type `any`.
 */
type CheckedCase<Args, Names> =
  IsAny<Names> extends true
    ? Case<Args, Names>
    : unknown extends Names
      ? never
      : Case<Args, Record<Names & PropertyKey, never>>;

/** The cases for a list whose `Last` element may be a marker. */
type EachEnding<Init extends unknown[], Last> =
  Last extends Marker<infer Values>
    ? IsSpreadMarker<Last> extends true
      ? CallError<'misplaced-keywords', Say.SpreadKeywords>
      : Last extends { readonly '~checked': infer Names }
        ? CheckedCase<Init, Names>
        : EachKwargs<Init, Values>
    : Case<[...Init, Last], {}>;

type TakeMarker<Args> = Args extends unknown
  ? IsNever<MarkersAmong<Args>> extends true
    ? Case<Args, {}>
    : Args extends [...infer Init, infer Last]
      ? IsNever<MarkersAmong<Init>> extends true
        ? EachEnding<Init, Last>
        : MisplacedFault
      : MisplacedFault
  : never;

/** Step 1: a union with a member for each case. Only a call without `Kwargs` may end in a marker. */
export type Cases<Args, Kwargs> = Args extends readonly unknown[]
  ? IsNever<MarkersAmong<Args>> extends true
    ? EachKwargs<[...Args], Kwargs>
    : IsNever<KeysOf<Kwargs>> extends true
      ? TakeMarker<Lengths<Args>>
      : MisplacedFault
  : never;

/**
 * The positionals, handed out to the parameters. For `a, b?` and `[1, 'x'?]`, both names have an entry, but only `a` is
 * certain. An array of unknown length also fills a parameter only maybe.
 */
export interface Dealt {
  /** A `[name, value]` for each parameter that a positional may fill. */
  readonly entries: [string, unknown];
  /** The names that are filled for certain. */
  readonly certain: string;
  /** The positionals that are left over, for `*args`. */
  readonly left: unknown[];
}

/**
 * Step 2, one parameter a step. `Names` and `Args` are what is left of the parameters and the positionals, and
 * `Entries` and `Certain` collect the members of `Dealt`. The branches are for `Args` like `[A, ...]`, `[]`,
 * `[...A[], B]`, `[A?, ...]` and `A[]`, in that order.
 */
type Deal<Names, Args extends unknown[], Entries = never, Certain = never> = Names extends [infer Name, ...infer Later]
  ? Args extends [infer Value, ...infer Rest]
    ? Deal<Later, Rest, Entries | [Name, Value], Certain | Name>
    : Args extends []
      ? { entries: Entries; certain: Certain; left: [] }
      : Args extends [...infer Init, unknown]
        ? Deal<Later, Spread<Init, Args[number]>, Entries | [Name, Args[number]], Certain | Name>
        : '0' extends keyof Args
          ? Deal<Later, Args extends [unknown?, ...infer Rest] ? Rest : never, Entries | [Name, Args[0]], Certain>
          : Deal<Later, Args, Entries | [Name, Args[number]], Certain>
  : { entries: Entries; certain: Certain; left: Args };

type Stray<Key, Accepted> = Key extends Accepted ? never : Key;

/** The keys that an index signature may hold. */
export type IndexKeys<Kwargs> = string extends keyof Kwargs
  ? string
  : `${keyof IndexSignatures<Kwargs> & (string | number)}`;

type UsedNameFault<Sig extends AnySignature, Name> =
  Name extends Supplied<Sig> ? UnexpectedFault<Name, []> : MultipleFault<Name>;

/** Step 3: a keyword for a parameter that has a value already, or one that nothing takes. */
type KeywordFault<Sig extends AnySignature, Of extends Layout, Given extends Dealt, Kwargs, Keys = KeysOf<Kwargs>> =
  | UsedNameFault<Sig, Keys & ((Given['entries'][0] & Nameable<Of>) | Taken<Sig>)>
  | UnexpectedFault<
      | Stray<Keys, Nameable<Of> | Taken<Sig> | KeysOf<RestType<Sig>> | IndexKeys<RestType<Sig>>>
      | Stray<IndexKeys<Kwargs>, IndexKeys<RestType<Sig>>>,
      [Of['varKeyword']] extends [never] ? Keep<Of['positionalOnly'], Keys> : []
    >;

/** Step 4: positionals are left over, and there is no `*args`. */
type SurplusFault<Of extends Layout, Args extends unknown[], Given extends Dealt, Kwargs> = [
  Of['varPositional'],
] extends [never]
  ? Given['left'] extends []
    ? never
    : TooManyFault<
        RequiredPositional<Of>['length'],
        Of['positional']['length'],
        Required<Args>['length'],
        Keep<Of['keywordOnly'], KeysOf<Kwargs>>['length']
      >
  : never;

type EachMissing<Name> = Name extends string ? MissingFault<[Name], 'keyword-only'> : never;

/** The required parameters that the call does not fill for certain. */
export type Unfilled<Of extends Layout, Given extends Dealt, Kwargs> = Exclude<
  SingleNames<Of>,
  Of['optional'] | Given['certain'] | (CertainKeys<Kwargs> & Nameable<Of>)
>;

/** The fault for a `*args` with a tuple type that gets the wrong number of `Items`, or `never`. */
export type LengthFault<Sig extends AnySignature, Name, Items extends unknown[]> = Name extends string
  ? Spread<Items, never> extends Input<Sig, Name>
    ? never
    : TypeFault<Items, Input<Sig, Name>, Say.WrongType<Name>>
  : never;

/** Step 5. The required keys of a `**rest` count as keyword-only parameters. */
type AbsentFault<Sig extends AnySignature, Of extends Layout, Given extends Dealt, Kwargs> =
  IsNever<Unfilled<Of, Given, Kwargs>> extends true
    ? Or<
        EachMissing<Exclude<CertainKeys<RestType<Sig>>, CertainKeys<Kwargs>>>,
        LengthFault<Sig, Of['varPositional'], Given['left']>
      >
    : Or<
        MissingFault<Keep<Of['positional'], Unfilled<Of, Given, Kwargs>>, 'positional'>,
        MissingFault<Keep<Of['keywordOnly'], Unfilled<Of, Given, Kwargs>>, 'keyword-only'>
      >;

type KeywordEntries<Kwargs, Names = keyof NamedProperties<Kwargs>> = Names extends keyof Kwargs & (string | number)
  ? [`${Names}`, Required<Kwargs>[Names]]
  : never;

/** Name and value of each parameter that the call may fill. */
export type Entries<Of extends Layout, Given extends Dealt, Kwargs> =
  Given['entries'] | KeywordEntries<Kwargs, keyof NamedProperties<Kwargs> & Nameable<Of>>;

type EntryFault<Sig extends AnySignature, Entry> = Entry extends [infer Name extends string, infer Value]
  ? TypeFault<Value, Accepted<Sig, Name>, Say.WrongType<Name>>
  : never;

type RestFault<Rest, Name extends string, Entry> = Entry extends [infer Key extends string, infer Value]
  ? TypeFault<Value, Get<NamedProperties<Rest>, Key, ValueOf<IndexSignatures<Rest>>>, Say.WrongItem<Name, Key>>
  : never;

/** The keywords that go to `**rest`. */
export type Leftover<Of extends Layout, Kwargs> = Without<Kwargs, Nameable<Of> | symbol>;

/**
 * Step 6: the values of the named parameters, of `*args` and of `**rest`. If later arguments may complete the call, the
 * values for `*args` need only be a prefix of its type.
 */
type ValueFault<Sig extends AnySignature, Of extends Layout, Given extends Dealt, Kwargs, Steps> =
  | EntryFault<Sig, Entries<Of, Given, Kwargs>>
  | ([Of['varPositional']] extends [never]
      ? never
      : TypeFault<
          Given['left'],
          'absent' extends Steps ? Input<Sig, Of['varPositional']> : Started<Input<Sig, Of['varPositional']>>,
          Say.WrongType<Of['varPositional']>
        >)
  | ([Of['varKeyword']] extends [never]
      ? never
      : RestFault<
          RestType<Sig>,
          Of['varKeyword'],
          | KeywordEntries<Leftover<Of, Kwargs>>
          | (IsNever<IndexKeys<Kwargs>> extends true ? never : [IndexKeys<Kwargs>, ValueOf<IndexSignatures<Kwargs>>])
        >);

/**
 * The steps that a check can leave out: `absent` is step 5, and `types` is step 6. A call that later arguments will
 * complete, as for `partial`, leaves out `absent`.
 */
export type Step = 'absent' | 'types';

/** Steps 3 to 6. Each runs only if the ones before found nothing. */
type FirstFault<
  Sig extends AnySignature,
  Of extends Layout,
  Args extends unknown[],
  Given extends Dealt,
  Kwargs,
  Steps,
> =
  IsNever<KeywordFault<Sig, Of, Given, Kwargs>> extends true
    ? IsNever<SurplusFault<Of, Args, Given, Kwargs>> extends true
      ? IsNever<'absent' extends Steps ? AbsentFault<Sig, Of, Given, Kwargs> : never> extends true
        ? 'types' extends Steps
          ? Or<ValueFault<Sig, Of, Given, Kwargs, Steps>, AlternativeFault<Sig, Kwargs, Steps>>
          : never
        : AbsentFault<Sig, Of, Given, Kwargs>
      : SurplusFault<Of, Args, Given, Kwargs>
    : KeywordFault<Sig, Of, Given, Kwargs>;

export type DealOf<Sig extends AnySignature, Args extends unknown[]> =
  Deal<LayoutOf<Sig['~text']>['positional'], Args> extends infer Given extends Dealt ? Given : never;

type CaseFault<Sig extends AnySignature, Each, Steps> =
  Each extends Case<infer Args extends unknown[], infer Kwargs>
    ? IsAny<Kwargs> extends true
      ? never
      : FirstFault<Sig, LayoutOf<Sig['~text']>, Args, DealOf<Sig, Args>, Kwargs, Steps>
    : Each;

/** Every error that the call may meet, or `never`. */
export type CallFault<Sig extends AnySignature, Args, Kwargs = {}, Steps = Step> = Sig extends unknown
  ? string extends Sig['~text']
    ? never
    : IsAny<Args> extends true
      ? never
      : 'waiting' extends keyof Sig['~traits']
        ? Or<InvalidFault<LateFault<Sig>>, CaseFault<Sig, Cases<Args, Kwargs>, Steps>>
        : CaseFault<Sig, Cases<Args, Kwargs>, Steps>
  : never;
