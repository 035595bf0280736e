// Runs a function's body on values that an outer function has bound already, without binding any arguments again.
//
// The values come in two arrays, by slot index. `settled` are final: they have been through their schemas. `given` are
// new, such as those that a wrapper supplies, and their schemas have yet to run.

import { orThrow } from '../base/errors.js';
import type { Values } from '../base/values.js';
import { absent, complete } from '../binder/binder.js';
import { givenFrom } from '../binder/record.js';
import type { CallContext, Core, Trace } from '../function/core.js';
import { fixedIn, traceOf } from '../inspect/sources.js';
import { split } from '../kw/kw.js';
import { isGiven, type Given, type Table } from '../signature/table.js';

/** Runs a body on a record that is bound to its table. */
export const run = ({ body }: Core, receiver: unknown, bound: Values, context: CallContext): unknown =>
  typeof body === 'function' ? body.call(receiver, bound) : body.run.call(receiver, bound, context);

/** How each parameter was given, for `call.sources`. It is worked out only when someone asks. */
export const traceIn = ({ table, args, trace }: CallContext): Trace => trace?.() ?? traceOf(table, ...split(args));

/**
 * The context for the inner function with this `table`. It throws if a required parameter is in neither `settled` nor
 * `given`. In the new trace, a settled value keeps the source that it had outside, and a given one counts as a keyword.
 */
export function passedOn(
  context: CallContext,
  table: Table,
  settled: Given,
  given: Given,
  label?: string,
): CallContext {
  const present: Given = Object.assign([], settled, given);
  table.slots.forEach((slot, index) => {
    // An optional parameter that a placeholder has made required has no key in a record if it was given `undefined`. It
    // must not count as missing.
    if (slot.wasOptional) present[index] ??= undefined;
  });
  orThrow(absent(table, present), label);
  // The trace is made later, and by then the caller has moved values from `given` to `settled`.
  const changed = given.slice();
  function trace(): Trace {
    const [outer, inner] = [traceIn(context), fixedIn(table)];
    table.slots.forEach((slot, index) => {
      const source = isGiven(slot, changed, index)
        ? 'keyword'
        : !(index in changed) && index in settled && outer.get(slot.name);
      if (source) inner.set(slot.name, source);
    });
    return inner;
  }
  return { ...context, trace };
}

/** Runs a core on the record `kept`, whose values are all final. A slot that it lacks gets its default. */
export function resume(core: Core, receiver: unknown, kept: Values, context: CallContext): unknown {
  const settled = givenFrom(core.table, kept);
  return run(core, receiver, complete(core.table, [], settled), passedOn(context, core.table, settled, []));
}
