// The two halves of a call as plain data, for a function that takes `(args, kwargs)`. No hint and no marker is
// involved, so the compiler completes and checks them as it does any tuple and any object. Test:
// `test/lock/apart.test.ts`.
//
// For `url, /, method, body?, *, timeout?`:
//
//   PositionalsOf                 [url] | [url, method, body?]
//   KeywordsLeft after [url]      { method; body?; timeout? }

import type { IsNever, IsUnion } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { Flat, IndexSignatures, NamedProperties } from '../base/objects.js';
import type { Unmatched } from '../compiler/inference.js';
import type { Slots } from '../lists/arguments.js';
import type { OpenValues } from '../lists/ending.js';
import type { Layout, LayoutOf, Nameable } from '../signature/layout.js';
import type { AnySignature, OwnLabels, Supplied, Taken } from '../signature/traits.js';
import type { Allowed, ByAlternative, NamedKeywords, RestType, Surplus } from '../signature/views.js';
import type { DealOf } from './binder.js';

/**
 * One parameter a step. The list may end before a required one that a keyword can fill, and `Found` collects those
 * lists. `Full` is `Done` with each optional element required, which a `*args` with required items has to follow.
 */
type PositionalLists<
  Of extends Layout,
  Slot extends Record<string, unknown[]>,
  Items extends readonly unknown[],
  Names = Of['positional'],
  Done extends unknown[] = [],
  Full extends unknown[] = [],
  Found = never,
> = Names extends [infer Name extends string, ...infer Later]
  ? Name extends Of['optional']
    ? PositionalLists<Of, Slot, Items, Later, [...Done, ...Partial<Slot[Name]>], [...Full, ...Slot[Name]], Found>
    : PositionalLists<
        Of,
        Slot,
        Items,
        Later,
        [...Done, ...Slot[Name]],
        [...Full, ...Slot[Name]],
        Name extends Nameable<Of> ? Found | Readonly<Done> : never
      >
  : Items extends unknown
    ? [] extends Items
      ? Found | readonly [...Done, ...Items]
      : readonly [...Full, ...Items]
    : never;

/**
 * The positional lists that a signature can take. `KeywordsLeft` has what must follow each.
 *
 * @example
 * type Resize = Signature<'file, width, *, crop?', { file: string; width: number; crop?: boolean }>;
 * function enqueue<Args extends PositionalsOf<Resize>>(args: Args, kwargs: KeywordsLeft<Resize, Args>) {}
 * enqueue(['a.png'], { width: 80 });
 */
export type PositionalsOf<Sig extends AnySignature> = Sig extends unknown
  ? string extends Sig['~text']
    ? readonly unknown[]
    : ListsFor<Sig, LayoutOf<Sig['~text']>> extends infer Lists extends readonly unknown[]
      ? Lists
      : never
  : never;

type ListsFor<Sig extends AnySignature, Of extends Layout> =
  Slots<Sig['~types'], OwnLabels<Sig>, Of['optional'], 'plain'> extends infer Slot extends Record<string, unknown[]>
    ? PositionalLists<Of, Slot, Surplus<Sig>>
    : never;

/** The parameters that some list among `Args` fills. */
type Filled<Sig extends AnySignature, Args> = Args extends readonly unknown[]
  ? DealOf<Sig, [...Args]>['entries'][0]
  : never;

/** The required parameters that some list among `Args` leaves without a value. */
type LeftUnfilled<Sig extends AnySignature, Of extends Layout, Args> = Args extends readonly unknown[]
  ? Exclude<Of['positional'][number], Of['optional'] | DealOf<Sig, [...Args]>['certain']>
  : never;

/** A key of this type takes no value, and the compiler prints the message for one that it is given. */
type NoValueFits<Message> = Message & Unmatched;

/** The keys that an index signature would take, though their names are used. */
type ClosedKeys<Sig extends AnySignature, Names> = {
  [Name in Names & string]?: NoValueFits<
    Name extends Supplied<Sig> ? Say.UnexpectedKeyword<Name> : Say.MultipleValues<Name>
  >;
};

/**
 * The compiler looks for no excess key in an object type without members, so that one refuses each key itself. With a
 * `**rest`, a named keyword need not fit the index signature: the first member takes it, and the compiler checks each
 * other key of an object literal against the second.
 */
type WithRest<Named, Index, Closed> = [keyof Index] extends [never]
  ? [keyof Named] extends [never]
    ? { [key: string]: NoValueFits<Say.NoKeywordsLeft> }
    : Named
  : [keyof Named] extends [never]
    ? Flat<Closed & Index>
    : Flat<Named & Closed> | Flat<Named & Closed & Index>;

type OpenAfter<Keywords, Gone> = Keywords extends unknown ? OpenValues<Keywords, Exclude<keyof Keywords, Gone>> : never;

/** If one list fills a required parameter and another does not, no keywords suit both. */
type Undecided<Names> = { [Name in Names & string as Say.MaybePositional<Name>]: never };

type StillOpen<Sig extends AnySignature, Gone> = OpenAfter<ByAlternative<Sig, NamedKeywords<Sig>>, Gone> &
  OpenAfter<NamedProperties<RestType<Sig>>, never> &
  ('waiting' extends keyof Sig['~traits'] ? Allowed<Sig> : unknown);

type AfterKnown<Sig extends AnySignature, Args, Of extends Layout, Gone> = WithRest<
  Flat<StillOpen<Sig, Gone> & Undecided<LeftUnfilled<Sig, Of, Args> & Filled<Sig, Args>>>,
  IndexSignatures<RestType<Sig>>,
  ClosedKeys<Sig, Gone | Taken<Sig>>
>;

/**
 * Until an unannotated callback among the positionals is typed, `Args` is its constraint, and the compiler checks the
 * keywords against that once, without looking for excess keys. So this must take the keywords of any list. With the
 * `object`, it also takes an object that has none of its keys.
 */
type AfterAny<Sig extends AnySignature, Gone, Index = IndexSignatures<RestType<Sig>>> = object &
  WithRest<Flat<StillOpen<Sig, Gone> & Partial<Record<Say.UnknownPositionals, never>>>, Index, unknown>;

type LeftBy<
  Sig extends AnySignature,
  Args,
  Of extends Layout = LayoutOf<Sig['~text']>,
  Gone = Filled<Sig, Args> & Nameable<Of>,
> = [PositionalsOf<Sig>, IsNever<Gone>] extends [Args, false] ? AfterAny<Sig, Gone> : AfterKnown<Sig, Args, Of, Gone>;

/** Of a union of signatures, the keywords have to suit each, and so have the positionals. */
type LeftByAll<Sig extends AnySignature, Args> = (
  Sig extends unknown
    ? (
        keywords: [Args] extends [PositionalsOf<Sig>]
          ? LeftBy<Sig, Args>
          : NoValueFits<Say.UnsuitedPositionals<Sig['~text']>>,
      ) => void
    : never
) extends (keywords: infer All) => void
  ? All
  : never;

/** The plain object of the keywords that may and must follow the positionals `Args`. See `PositionalsOf`. */
export type KeywordsLeft<Sig extends AnySignature, Args extends readonly unknown[] = []> = (
  string extends Sig['~text']
    ? Record<string, unknown>
    : IsUnion<Sig> extends true
      ? LeftByAll<Sig, Args>
      : LeftBy<Sig, Args>
) extends infer Left extends object
  ? Left
  : never;
