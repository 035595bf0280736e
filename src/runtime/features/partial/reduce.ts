// The slots that are left once some arguments are fixed. `types/derive/reduce.ts` does the same in the types.
// Here no slot is removed: a fixed value becomes its slot's default, so the body still gets its whole record.
//
// For `a, b, c, d, *args, e?` and `partial(fn, placeholder, 2, kw({ d: 4 }))`:
//
//   slot  gets         becomes
//   a     placeholder  positional-only and required
//   b     2            `fixed`, so that no argument reaches it, with the default 2
//   c                  what it was
//   d     d: 4         keyword-only and optional, with the default 4
//   args               `fixed` and empty, since no positional can get past `d`
//   e                  what it was
//
// Callers see `a, /, c, *, d?, e?`.

import type { Values } from '../../base/values.js';
import { placeholder } from '../../binder/placeholder.js';
import { givenFrom } from '../../binder/record.js';
import { declaredSlot } from '../../derive/foreign.js';
import { isGiven, isVariadic, type Slot, type Table } from '../../signature/table.js';

/**
 * Runs a fixed value through its slot's schema, and gives the default that it becomes. It gives `undefined` if the
 * schema's output counts as not given. `isForeign` says that the schema is one that a proxy or the like applies itself.
 */
export type Fix = (slot: Slot, value: unknown, isForeign?: boolean) => Pick<Slot, 'default' | 'make'> | undefined;

/**
 * The slots once `count` positionals and some keywords are fixed. `values` has all the fixed values, by parameter name.
 */
export function reduce(table: Table, count: number, values: Values, fix: Fix): Slot[] {
  const consumed = new Set(table.positional.slice(0, count));
  const given = givenFrom(table, values);
  // Whether a keyword has fixed a positional parameter yet. No later parameter can then be reached by position.
  let pastKeyword = false;
  return table.slots.map((slot, index): Slot => {
    const value = given[index];
    if (slot.kind === 'var-positional' && pastKeyword)
      return { name: slot.name, kind: 'fixed', optional: true, make: () => [] };
    if (isVariadic(slot) || slot.kind === 'fixed') return slot;
    if (value === placeholder) {
      return { ...slot, kind: 'positional-only', optional: false, wasOptional: slot.optional || !!slot.wasOptional };
    }
    const isConsumed = consumed.has(slot);
    pastKeyword ||= !isConsumed && index in given && slot.kind === 'positional-or-keyword';
    const kind = isConsumed ? 'fixed' : pastKeyword ? 'keyword-only' : slot.kind;
    const left: Slot = { ...slot, kind, optional: slot.optional || isConsumed };
    const fixed = isGiven(slot, given, index) && fix(slot, value);
    if (!fixed) return left;
    return {
      ...left,
      ...fixed,
      declared: slot.declared && { ...slot.declared, ...fix(declaredSlot(slot), value, true) },
      optional: true,
      wasRequired: slot.wasRequired ?? !(slot.optional || slot.wasOptional),
      fixedBy: isConsumed ? 'position' : 'keyword',
    };
  });
}
