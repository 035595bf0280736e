// Runs a function's body from outside, without binding its arguments again.

import { orThrow } from '../base/errors.js';
import type { Values } from '../base/values.js';
import { absent, isGiven, settle, type Given } from '../call/binder.js';
import { givenFrom } from '../call/record.js';
import type { Body, Core, Trace } from '../function/core.js';
import { fixedIn } from '../inspect/sources.js';
import type { Table } from '../signature/table.js';
import type { Parts } from './parts.js';

/** Runs a body on a record that is bound to its table. */
export const run = ({ body, traced }: Core, receiver: unknown, bound: Values, trace: Trace): unknown =>
  traced ? body.call(receiver, bound, trace) : (body as Body).call(receiver, bound);

/** What `settle` needs to run a function from outside its signature: values that are bound already, and new arguments. */
export function resumed(
  { core: { table }, name }: Parts,
  kept: Values,
  changed: Values,
  trace: Trace,
): [Table, Given, Given, Trace] {
  const [settled, given] = [givenFrom(table, kept), givenFrom(table, changed)];
  const present: Given = Object.assign([], settled, given);
  table.slots.forEach((slot, index) => {
    // A hole that was filled with `undefined` may have left no key.
    if (slot.wasOptional) present[index] ??= undefined;
  });
  orThrow(absent(table, present), name);
  const next: Trace = () => {
    const merged = fixedIn(table);
    for (const [key, source] of trace()) if (Object.hasOwn(kept, key)) merged.set(key, source);
    table.slots.forEach((slot, index) => isGiven(slot, given, index) && merged.set(slot.name, 'keyword'));
    return merged;
  };
  next.later = trace.later;
  return [table, given, settled, next];
}

/** Runs a function on values that are all bound already. */
export function resume(parts: Parts, receiver: unknown, kept: Values, trace: Trace): unknown {
  const [table, given, settled, next] = resumed(parts, kept, {}, trace);
  return run(parts.core, receiver, settle(table, given, settled) as Values, next);
}
