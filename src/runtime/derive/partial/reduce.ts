import type { Values } from '../../base/values.js';
import { placeholder } from '../../call/placeholder.js';
import { givenFrom } from '../../call/record.js';
import { isGiven, isVariadic, type Slot, type Table } from '../../signature/table.js';
import { declaredSlot } from '../foreign.js';

/** The default that a fixed value becomes, unless its schema makes it `undefined`. */
export type Fix = (slot: Slot, value: unknown, isForeign?: boolean) => Pick<Slot, 'default' | 'make'> | undefined;

/** The slots once these arguments are fixed. It takes the steps of `Reduce` in its twin. */
export function reduce(table: Table, count: number, values: Values, fix: Fix): Slot[] {
  const consumed = new Set(table.positional.slice(0, count));
  const given = givenFrom(table, values);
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
