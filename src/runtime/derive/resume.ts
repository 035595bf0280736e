// Runs a function's body from outside, without binding its arguments again.

import { orThrow } from '../base/errors.js';
import type { Values } from '../base/values.js';
import { isGiven, missingAmong, settle, type Given } from '../call/binder.js';
import type { Body, Core, Trace } from '../function/core.js';
import { fixedIn } from '../inspect/sources.js';
import type { Slot } from '../signature/table.js';
import type { Parts } from './parts.js';

/** Runs a body on a record that is bound to its table. */
export const run = ({ body, traced }: Core, receiver: unknown, bound: Values, trace: Trace): unknown =>
  traced ? body.call(receiver, bound, trace) : (body as Body).call(receiver, bound);

/** Runs a function from outside its signature: `kept` are values that are bound already, and `given` new arguments. */
export function resume({ core, name }: Parts, receiver: unknown, kept: Given, given: Given, trace: Trace): unknown {
  const { table } = core;
  // A hole that was filled with `undefined` may have left no key.
  const lacks = (slot: Slot): boolean => !slot.wasOptional && !kept.has(slot.name) && !given.has(slot.name);
  const bound = orThrow(missingAmong(table, lacks) ?? settle(table, given, kept), name);
  return run(core, receiver, bound, () => {
    const merged = fixedIn(table);
    for (const [key, source] of trace()) if (kept.has(key)) merged.set(key, source);
    for (const slot of table.slots) if (isGiven(slot, given)) merged.set(slot.name, 'keyword');
    return merged;
  });
}
