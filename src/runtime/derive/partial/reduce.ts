import { orThrow } from '../../base/errors.js';
import { isBlank, isGiven, type Given } from '../../call/binder.js';
import { placeholder } from '../../call/placeholder.js';
import { validate } from '../../signature/schema.js';
import { isVariadic, type Slot, type Table } from '../../signature/table.js';
import { declaredSlot } from '../foreign.js';

/** The slots once these arguments are fixed. It takes the steps of `Reduce` in its twin. */
export function reduce(table: Table, count: number, given: Given, name: string): Slot[] {
  const consumed = new Set(table.positional.slice(0, count));
  let pastKeyword = false;
  return table.slots.map((slot): Slot => {
    const value = given.get(slot.name);
    if (slot.kind === 'var-positional' && pastKeyword)
      return { name: slot.name, kind: 'fixed', optional: true, make: () => [] };
    if (isVariadic(slot) || slot.kind === 'fixed') return slot;
    if (value === placeholder) {
      return { ...slot, kind: 'positional-only', optional: false, wasOptional: slot.optional || !!slot.wasOptional };
    }
    const isConsumed = consumed.has(slot);
    pastKeyword ||= !isConsumed && given.has(slot.name) && slot.kind === 'positional-or-keyword';
    const kind = isConsumed ? 'fixed' : pastKeyword ? 'keyword-only' : slot.kind;
    const left: Slot = { ...slot, kind, optional: slot.optional || isConsumed };
    if (!isGiven(slot, given)) return left;
    const fixed = defaultFrom(slot, value, name);
    if (!fixed) return left;
    return {
      ...left,
      ...fixed,
      declared: slot.declared && { ...slot.declared, ...defaultFrom(declaredSlot(slot), value, name) },
      optional: true,
      wasRequired: slot.wasRequired ?? !(slot.optional || slot.wasOptional),
      fixedBy: isConsumed ? 'position' : 'keyword',
    };
  });
}

/** The default that a fixed value becomes, unless its schema makes it `undefined`. */
function defaultFrom(slot: Slot, value: unknown, name: string): Pick<Slot, 'default' | 'make'> | undefined {
  const fixed = orThrow(validate(slot, value), name);
  return isBlank(slot, fixed) ? undefined : { default: fixed, make: () => fixed };
}
