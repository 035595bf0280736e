// What `kw()` reads from `Expected`, the contextual type of its result.

import type { IsUnion, Or } from '../base/logic.js';
import type { KeywordValues, NamedProperties, Without } from '../base/objects.js';
import type { Undivided } from '../base/quirks.js';
import type { LiteralValues, Marker } from './keywords.js';
import type { AnyRules } from './rules.js';

/** `KeywordsAfter` has a second member with the required keys alone, which is known by its symbol index. */
type Complete<Values> = Values extends unknown ? (symbol extends keyof Values ? never : Values) : never;

/** The keywords that the call declares: one object type for each marker that may stand here. */
export type DeclaredIn<Expected> = Expected extends Marker<object> ? Complete<Expected['~values']> : never;

/**
 * The same, before the object is read. Before 5.9, `Expected` is then an unresolved type if the outer call is generic.
 * The compiler finds the keywords in its constraint only by way of `& {}` and `infer`.
 */
export type DeclaredAhead<Expected, Each = Expected & {}> =
  Each extends Marker<infer Values extends object> ? Values : never;

/**
 * The names that the object does not have yet, so that the editor offers them. With the others too, a value would get
 * its type twice, and 5.9 would no longer pick the member of a discriminated union for its callbacks.
 */
type Offers<Declared, Names = never> = Declared extends unknown
  ? Partial<Without<NamedProperties<Declared>, Names>>
  : never;

/** Where the call may have other signatures or later arguments, its keywords are only a guide. */
interface Lenience<Expected> {
  readonly isStrict: false;
  readonly names: never;
  readonly open: Or<Offers<DeclaredIn<Expected>>, KeywordValues>;
  readonly declared: DeclaredIn<Expected>;
  readonly marker: never;
}

/** The rules that hints carry. The context `any` would match as a hint. */
export type RulesAmong<Expected, Kind = AnyRules> = Expected extends { readonly '~rules': Kind }
  ? unknown extends Expected
    ? never
    : Expected['~rules']
  : never;

/** Past the last position, the context has the hints of all positions. Such a call is left to the binder. */
export type RulesIn<Expected, Found extends AnyRules = RulesAmong<Expected>> =
  Undivided<Found> extends never ? Lenience<Expected> : IsUnion<Found> extends true ? Lenience<Expected> : Found;

/** Where no call declares anything, the values keep their literal types, so that the marker fits a later call. */
export type OrLiterals<Declared> = Or<Declared, LiteralValues>;

type Knowing<Declared, Names> = Declared extends unknown
  ? [Names] extends [keyof Declared]
    ? Declared
    : never
  : never;

/** Of the object types that are declared, those that have all these keys. If none has, all of them. */
export type Nearest<Of extends AnyRules, Names> = Or<Knowing<Of['declared'], Names>, Of['declared']>;

/** Holds the keys `Names` to their declared types. It lets other keys pass, and asks for none. */
export type Guided<Declared, Names> = Declared extends unknown
  ? Offers<Declared, Names> &
      Pick<Declared, Names & keyof Declared> &
      Record<Exclude<Names, keyof Declared> & PropertyKey, unknown> &
      KeywordValues
  : never;
