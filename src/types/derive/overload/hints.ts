// Merges the contextual types of several signatures into one list. A "hint" is the part of a contextual type that tells
// a `kw()` in that position which keywords the call takes: see `call/hints.ts`.
//
// For the signatures `a` and `a, b`, the second position has a bare `Hint` from the first, and `B | (B & Hint)` from
// the second. An argument whose type is inferred from its context, such as a call of a generic function, would take the
// bare `Hint` for a possible type, and then fit no overload. So the bare hint is intersected with `B` too.

import type { Tail } from '../../base/lists.js';
import type { Unmatched } from '../../base/quirks.js';
import type { AnyHint, Hinted, Hints } from '../../call/hints.js';

/** The members of a contextual type that are bare hints, not intersected with a parameter's type. */
type Lone<Element> = Element extends Unmatched
  ? keyof Element extends keyof AnyHint | '~values' | '~rules'
    ? Element
    : never
  : never;

/** The other members: parameter types, with or without a hint. */
type Attached<Element> = Element extends unknown ? ([Lone<Element>] extends [never] ? Element : never) : never;

/** The contextual type of one position, with each bare hint intersected with the parameter types, if there are any. */
type Pooling<Element, Values = Exclude<Element, Unmatched>> = [Values] extends [never]
  ? Element
  : Attached<Element> | Hinted<Values, Lone<Element>>;

/** Turns a union of lists into one list, a position a step. `Done` has the positions that are merged so far. */
type Aligned<Lists, Done extends unknown[] = []> = [Lists] extends [unknown[]]
  ? [Extract<Lists, [unknown, ...unknown[]]>] extends [never]
    ? [...Done, ...Lists]
    : Aligned<Tail<Lists>, [...Done, Pooling<Lists[0]>]>
  : never;

export type OverloadHints<Sigs> = Aligned<Hints<Sigs>>;
