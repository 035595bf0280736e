// Every valid argument list of a signature, as one union. The compiler builds it once for each signature,
// and a call is then checked by plain assignability.
//
// For `url, /, method?, *, timeout?`, with `K<Filled>` for the `kw()` that may follow once `Filled` have a value:
//
//   token    Filled        Done           Plain           adds to Found
//   url      url           []             []              nothing: `Filled` starts with the names that are no keywords
//   /        url           [Url]          [Url]           nothing
//   method?  url           [Url]          [Url]           [Url, K<url>]
//   *        url | method  [Url, Method]  [Url, Method?]  [Url, Method, K<url | method>] and [Url, Method?]
//
// With a required `timeout`, the last one would be left out. A `*args` would go before the marker of its lists.

import type { Lengths } from '../base/lists.js';
import type { Anything, IsUnion, Or } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Inherited, RequiredKeys } from '../base/objects.js';
import type { Twin, Unmatched } from '../compiler/inference.js';
import type { AsList, IsVariable } from '../compiler/variables.js';
import type { DeclaredPosition, MarkerProof, NoValue, Positional, RequiredPosition } from '../kw/marker.js';
import type { Mirrors } from '../signature/check.js';
import type { Parsed, ParsedAs } from '../signature/parse.js';
import type { AnySignature, Input, OwnLabels } from '../signature/traits.js';
import type { Allowed, NamedKeywords, RestType } from '../signature/views.js';
import type { KeywordsAfter, KeywordsFor } from './ending.js';
import type { Unmistakable } from './forgotten.js';
import type { CommonLabels } from './labels.generated.js';
import type { Excess, KeywordShortfall, Shortfall } from './sentences.js';

/**
 * The names that signature help can show. The label of a tuple's element cannot be computed, so it is looked up here.
 * Add your own by module augmentation.
 *
 * @example
 * declare module 'callsig' {
 *   interface Labels {
 *     invoice: [invoice: 0];
 *   }
 * }
 */
export interface Labels extends CommonLabels {}

/** `Label` is a tuple such as `[url: 0]`. A mapped type over a tuple keeps the label, so this gives `[url: Type]`. */
type Relabelled<Label, Type> = Label extends unknown[] ? { [Index in keyof Label]: Type } : never;

/** `[name: Type]`. `Own` are the labels that an adopted function had. */
type Labelled<Own, Name, Type> = Name extends keyof Own
  ? Relabelled<Own[Name], Type>
  : Name extends keyof Labels
    ? Relabelled<Labels[Name], Type>
    : [Type];

/**
 * What a plan is for.
 *
 * - `guarded`: every valid list. A position whose type could hold a marker refuses one, and thus also a value of type
 *   `unknown`.
 * - `generic`: like `guarded`, for types that may mention the function's own type parameters.
 * - `declared`: like `guarded`, but a position of type `unknown` takes anything: see `DeclaredPosition`.
 * - `plain`: the lists without that guard against markers, for a call that is known to have none.
 * - `keyed`: like `plain`, but only the lists that end in a marker.
 */
type Mode = 'guarded' | 'generic' | 'declared' | 'plain' | 'keyed';

/** The type of a position in each mode. As members of an interface, they are worked out only once for each `Type`. */
interface ByMode<Type, IsRequired = false> {
  guarded: MarkerProof<Type>;
  generic: Positional<Type>;
  declared: IsRequired extends true ? RequiredPosition<Type> : DeclaredPosition<Type>;
  plain: Type;
  keyed: Type;
}

/** For each parameter, a list of one element: its type as a positional, under its label. */
export type Slots<Types, Labels, Optional, In extends Mode> = {
  [Name in keyof Types]-?: Labelled<
    Labels,
    Name,
    Name extends Optional ? ByMode<Types[Name]>[In] | undefined : ByMode<Types[Name], true>[In]
  >;
};

export interface AnyPlan {
  readonly signature: AnySignature;
  readonly text: string;
  readonly parsed: Parsed;
  readonly mode: Mode;
  readonly named: unknown;
  readonly extras: unknown;
  readonly isSimple: unknown;
  readonly isBare: unknown;
  readonly needs: unknown;
  readonly inherits: unknown;
  readonly lacks: unknown;
}

/**
 * What all the lists of one signature share, and the rules for its `kw()` too. This is an interface because the
 * compiler works out each member of one only once, and only if it is needed.
 */
export interface ListPlan<Sig extends AnySignature, Of extends Parsed, In extends Mode> {
  readonly signature: Sig;
  readonly text: Sig['~text'];
  readonly parsed: Of;
  readonly mode: In;
  /** The parameter types, optional exactly where the text has a `?`. */
  readonly named: Mirrors<Sig['~text'], Sig['~types']> extends true ? Sig['~types'] : NamedKeywords<Sig>;
  /** `never`, unless the keywords must also fit a `**rest` or what is `Allowed`. */
  readonly extras: Of['varKeyword'] | (keyof Sig['~traits'] & ('alternatives' | 'waiting'));
  /** Whether `KeywordsAfter` will do for the `Ending`. It cannot handle `extras` or `inherits`. */
  readonly isSimple: this['extras'] | this['inherits'] extends never ? true : false;
  /** Whether a list ends in just a `KeywordsAfter`: see `Closing`. */
  readonly isBare: In extends 'declared' ? false : this['isSimple'];
  /**
   * The names that positionals must fill for a list to be valid without a marker. No positional fills `'**'`, so adding
   * that makes a marker mandatory.
   */
  readonly needs: In extends 'keyed'
    ? '**'
    : this['extras'] extends never
      ? Of['required']
      : Of['required'] | ([RequiredKeys<RestType<Sig>>, {}] extends [never, Allowed<Sig>] ? never : '**');
  /** The parameter names that every object inherits, such as `toString`. */
  readonly inherits: (Of['required'] | Of['optional']) & Inherited;
  /** The sentence for a call that lacks only keywords, or `never`. */
  readonly lacks: KeywordShortfall<Sig, this['needs']>;
}

/** The marker that may end a list once positionals have filled the parameters `Filled`. */
export type Ending<By extends AnyPlan, Filled> = By['isSimple'] extends true
  ? KeywordsAfter<By['named'], Filled, By['text']>
  : KeywordsFor<By['signature'], Filled>;

/** The marker `Last`. `Else` is there to be printed: it is what a value in this place must be, or why none may be. */
type KeywordsOr<Else, Last> = Last | NoValue<Else>;

/** The same, for a call that is too short. Its keywords may be there, in a plain object. */
type KeywordsStill<Sentence, Reminder, Last> = Last | NoValue<Sentence | Reminder>;

/**
 * The last element of a list that ends in a marker. A declared function also shows there what is wrong with a call that
 * has a value in its place: see `explained.ts`. `Slot[Name]` is what may stand in that place, and `Tail` is the text
 * after it, or `false` if no positional can stand there. The first branch repeats that of `Ending`, to spare direct
 * calls a step.
 */
type Closing<By extends AnyPlan, Filled, Tail, Slot, Name> = By['isBare'] extends true
  ? KeywordsAfter<By['named'], Filled, By['text']>
  : By['mode'] extends 'declared'
    ? Tail extends false
      ? KeywordsOr<`${Excess<`${By['text']}, *, `>}${Say.ForgottenKw}`, Ending<By, Filled>>
      : ClosingEarly<Or<Shortfall<Tail>, By['lacks']>, Slot[Name & keyof Slot], Ending<By, Filled>>
    : KeywordsFor<By['signature'], Filled>;

type ClosingEarly<Sentence, Else, Last> = [Sentence] extends [never]
  ? KeywordsOr<Else, Last>
  : KeywordsStill<Sentence, Say.KeywordsGoInKw, Last>;

/** The element for an optional parameter in the list without a marker, where it may be the last argument. */
type MayEnd<Slot, Sig extends AnySignature, Name extends string> = {
  [Index in keyof Slot]?: Unmistakable<Slot[Index], Sig, Name>;
};

/**
 * Takes one token a step. Before each positional parameter, the call may end in a `kw()` for all that is left.
 *
 * - `Text` is the unread part of the text. `By` and `Slot` do not change: see `ListPlan` and `Slots`.
 * - `Filled` are the names that a keyword can no longer fill, and `Fills` has the `Filled` of each earlier position.
 * - `Done` has an element for each positional parameter so far. So has `Plain`, but its optional ones are optional.
 * - `Found` is the union of the shorter lists, each of which ends in a marker.
 */
type BuildLists<
  Text,
  By extends AnyPlan,
  Slot extends Record<string, unknown[]>,
  Filled,
  Done extends unknown[] = [],
  Plain extends unknown[] = [],
  Fills extends unknown[] = [],
  Found extends unknown[] = never,
> = Text extends `${infer Token}, ${infer Tail}`
  ? Token extends '' | '*' | `**${string}`
    ? Closed<
        Closing<By, Filled, false, never, never>,
        Done,
        By['needs'] extends Filled ? Plain : never,
        [...Fills, Filled],
        Found
      >
    : Token extends '/'
      ? BuildLists<Tail, By, Slot, Filled, Done, Plain, Fills, Found>
      : Token extends `${infer Name}?`
        ? BuildLists<
            Tail,
            By,
            Slot,
            Filled | Name,
            [...Done, ...Slot[Name]],
            [...Plain, ...MayEnd<Slot[Name], By['signature'], Name>],
            [...Fills, Filled],
            Found | [...Done, keywords: Closing<By, Filled, '', Slot, Name>]
          >
        : Token extends `*${infer Name}`
          ? (By['mode'] extends 'generic' ? IsVariable<Input<By['signature'], Name>, Name> : false) extends true
            ? Forwarding<
                Ending<By, Filled>,
                Done,
                By['needs'] extends Filled ? Plain : never,
                AsList<Input<By['signature'], Name>, Name>
              >
            : Variadic<
                Closing<By, Filled, '', By['signature']['~types'], Name>,
                Done,
                By['needs'] extends Filled ? Plain : never,
                [...Fills, Filled],
                Found,
                PositionTypes<Input<By['signature'], Name>, By['mode']>
              >
          : BuildLists<
              Tail,
              By,
              Slot,
              Filled | Token,
              [...Done, ...Slot[Token]],
              [...Done, ...Slot[Token]],
              [...Fills, Filled],
              Token extends Filled ? never : Found | [...Done, keywords: Closing<By, Filled, Tail, Slot, Token>]
            >
  : never;

type PositionTypes<List, In extends Mode> = { [Index in keyof List]: ByMode<List[Index]>[In] };

/** The result of `BuildLists` without a `*args`. `all` is `Found` plus the lists that reach the last position. */
interface Closed<
  Marker,
  Done extends unknown[],
  Plain extends unknown[],
  Fills extends unknown[],
  Found extends unknown[],
> {
  /** The lists that end in a marker. */
  readonly keyed: Found | [...Done, keywords: Marker];
  readonly all:
    Found | [...Done, keywords: Marker] | ([Plain] extends [never] ? Twin<Found, [...Done, keywords: Marker]> : Plain);
  /** The list without a marker, or `never` if a keyword is required. */
  readonly plain: Plain;
  /** The value's type at each position. There is one position more than parameters, where only a marker can stand. */
  readonly longest: [...Done, keywords: never];
  /** For each position in `longest`, the names that are filled before it. */
  readonly filled: Fills;
}

type Ended<Done extends unknown[], Items, Marker> = Items extends unknown[]
  ? [...Done, ...Items, keywords: Marker]
  : never;

/** Like `Closed`, for a signature whose `*args` has the type `Items`. */
type Variadic<
  Marker,
  Done extends unknown[],
  Plain extends unknown[],
  Fills extends unknown[],
  Found extends unknown[],
  Items,
> = Items extends readonly unknown[]
  ? {
      readonly items: Items;
      readonly plain: [...Plain, ...Items];
      /** Only those that reach the `*args`. */
      readonly keyed: Ended<Done, Lengths<Items>, Marker>;
      readonly all:
        | ([] extends Items ? Found : never)
        | Ended<Done, Lengths<Items>, Marker>
        | ([Plain] extends [never] ? Twin<Found, Ended<Done, Lengths<Items>, Marker>> : [...Plain, ...Items]);
      // After an array, the last position shares its contextual type with the items. So it has their type too,
      // intersected so that nothing fits it. The marker alone would not do, since that fits a type with no required
      // key.
      readonly longest: [
        ...Done,
        ...Required<Items>,
        number extends Items['length'] ? Items[number] & Marker & Unmatched : never,
      ];
      readonly filled: Fills;
    }
  : never;

/** Like `Variadic`, where a generic function is passed the `...args: A` of its caller, whose length is not known. */
interface Forwarding<Marker, Done extends unknown[], Plain extends unknown[], Items extends unknown[]> {
  readonly all: [...Plain, ...Items] | [...Done, ...Items, keywords: Marker];
  readonly plain: never;
  readonly keyed: never;
  readonly longest: never;
  readonly filled: never;
}

interface Unlisted {
  readonly plain: Anything[];
  readonly keyed: never;
  readonly all: Anything[];
  readonly longest: never;
  readonly filled: never;
}

/** The lists of one signature. A text that is known only at run time takes any list. */
export type ListsOf<
  Sig extends AnySignature,
  In extends Mode,
  Of extends Parsed = ParsedAs<Sig['~text']>,
> = string extends Sig['~text']
  ? Unlisted
  : BuildLists<
      `${Sig['~text']}, *, `,
      ListPlan<Sig, Of, In>,
      Slots<Sig['~types'], OwnLabels<Sig>, Of['optional'], In>,
      Of['unnamed']
    >;

/** The lists that some member of a union accepts. */
export type Lists<Sig extends AnySignature, In extends Mode = 'guarded'> = Sig extends unknown
  ? ListsOf<Sig, In>['all']
  : never;

/**
 * Every valid argument list of a signature, for a rest parameter, a method or a constructor.
 *
 * @example
 * const point = signature('x, y?').of<{ x: number; y?: number }>();
 * const area = (...args: Arguments<typeof point>) => bind(point, args).x;
 */
export type Arguments<Sig extends AnySignature> = IsUnion<Sig> extends true ? ForEvery<Sig> : Lists<Sig>;

/** The lists that every member accepts. */
type ForEvery<Sig extends AnySignature> = Common<Sig extends unknown ? (lists: Lists<Sig>) => void : never>;

/** The lists that all of these functions take. */
export type Common<Takers> = [Takers] extends [(lists: infer Lists extends unknown[]) => void] ? Lists : never;
