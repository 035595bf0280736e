// The contextual types of several signatures, as one list.
//
// For `a` and `a, b`, the second position has the hints `Hint` and `B | (B & Hint)`. A value that is inferred from its
// context would take the lone `Hint` for a possible type, and then fit no overload. So that one is joined to `B` too.

import type { Tail } from '../../base/lists.js';
import type { Unmatched } from '../../base/quirks.js';
import type { AnyHint, Hinted, Hints } from '../../call/hints.js';

type Lone<Element> = Element extends Unmatched
  ? keyof Element extends keyof AnyHint | '~values' | '~rules'
    ? Element
    : never
  : never;

type Attached<Element> = Element extends unknown ? ([Lone<Element>] extends [never] ? Element : never) : never;

type Pooling<Element, Values = Exclude<Element, Unmatched>> = [Values] extends [never]
  ? Element
  : Attached<Element> | Hinted<Values, Lone<Element>>;

type Aligned<Lists, Done extends unknown[] = []> = [Lists] extends [unknown[]]
  ? [Extract<Lists, [unknown, ...unknown[]]>] extends [never]
    ? [...Done, ...Lists]
    : Aligned<Tail<Lists>, [...Done, Pooling<Lists[0]>]>
  : never;

export type OverloadHints<Sigs> = Aligned<Hints<Sigs>>;
