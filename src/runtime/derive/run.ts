// Runs a function's body from outside, without binding its arguments again.

import { orThrow } from '../base/errors.js';
import type { Values } from '../base/values.js';
import { absent, complete } from '../call/binder.js';
import { split } from '../call/keywords.js';
import { givenFrom } from '../call/record.js';
import type { CallContext, Core, Trace } from '../function/core.js';
import { fixedIn, traceOf } from '../inspect/sources.js';
import { isGiven, type Given, type Table } from '../signature/table.js';

/** Runs a body on a record that is bound to its table. */
export const run = ({ body }: Core, receiver: unknown, bound: Values, context: CallContext): unknown =>
  typeof body === 'function' ? body.call(receiver, bound) : body.run.call(receiver, bound, context);

export const traceIn = ({ table, args, trace }: CallContext): Trace => trace?.() ?? traceOf(table, ...split(args));

/** The context for an inner function, which gets the values `settled` as they are and those `given` as new arguments. */
export function passedOn(
  context: CallContext,
  table: Table,
  settled: Given,
  given: Given,
  label?: string,
): CallContext {
  const present: Given = Object.assign([], settled, given);
  table.slots.forEach((slot, index) => {
    // A hole that `undefined` has filled leaves no key in a record.
    if (slot.wasOptional) present[index] ??= undefined;
  });
  orThrow(absent(table, present), label);
  function trace(): Trace {
    const [outer, inner] = [traceIn(context), fixedIn(table)];
    table.slots.forEach((slot, index) => {
      const source = isGiven(slot, given, index)
        ? 'keyword'
        : !(index in given) && index in settled && outer.get(slot.name);
      if (source) inner.set(slot.name, source);
    });
    return inner;
  }
  return { ...context, trace };
}

/** Runs a function on values that are all bound already. */
export function resume(core: Core, receiver: unknown, kept: Values, context: CallContext): unknown {
  const settled = givenFrom(core.table, kept);
  return run(core, receiver, complete(core.table, [], settled), passedOn(context, core.table, settled, []));
}
