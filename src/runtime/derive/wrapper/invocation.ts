import type { Source } from '../../../types/inspect/sources.js';
import { orThrow, within } from '../../base/errors.js';
import { valuesOf, type Values } from '../../base/values.js';
import { settle } from '../../call/binder.js';
import { emptyRecord } from '../../call/record.js';
import { copyOf, strangerFault } from '../../call/unbind.js';
import type { Body, Copier, Trace } from '../../function/core.js';
import { sourcesIn } from '../../inspect/sources.js';
import { tableOf } from '../../signature/signature.js';
import type { Slot, Table } from '../../signature/table.js';
import { previewed } from '../foreign.js';
import type { Parts } from '../parts.js';
import { resumed, run } from '../resume.js';

export type Around = (call: InvocationValue, added: Values) => unknown;

/** What is the same for every call of one wrapped function. */
export interface Wrapping {
  readonly around: Around;
  readonly target: unknown;
  readonly inner: Parts;
  /** The inner function's parameters by name. */
  readonly slots: ReadonlyMap<string, Slot>;
  /** The parameters that the caller's values go on to. */
  readonly passed: readonly Slot[];
  readonly signature: unknown;
  readonly table: Table;
  readonly isForeign: boolean;
  /** Takes the added parameters from the wrapper's record. */
  readonly added: Copier;
  /** Takes the inner body's record from it, where a shallow copy will do. */
  readonly direct: Copier | undefined;
}

/** The value behind `Invocation`. */
export class InvocationValue {
  declare readonly name: string;
  declare readonly signature: unknown;
  declare readonly target: unknown;
  declare readonly receiver: unknown;
  declare readonly bound: Values;
  /** An own property, so that it can be passed on as a callback. */
  declare readonly proceed: (changes?: unknown) => unknown;
  readonly #trace: Trace;

  constructor(wrapping: Wrapping, receiver: unknown, bound: Values, trace: Trace) {
    const { core, name } = wrapping.inner;
    const shown = wrapping.isForeign ? orThrow(settle(...previewed(wrapping.table, bound)), name) : bound;
    // This calls the next wrapper or the body itself, so that each wrapper adds only two frames to a stack.
    const proceed = (changes?: unknown): unknown => {
      let record = changes === undefined ? wrapping.direct?.(bound) : undefined;
      let next = trace;
      if (!record) {
        const [table, given, settled, traced] = within(proceed, () =>
          resumed(wrapping.inner, ...sorted(wrapping, bound, shown, changes), trace),
        );
        if (trace.later)
          return trace.later(table, given, settled, (late) => run(core, receiver, orThrow(late, name), traced));
        record = within(proceed, () => settle(table, given, settled), name);
        next = traced;
      }
      const inner = core.wrapping as Wrapping | undefined;
      if (inner)
        return inner.around.call(undefined, new InvocationValue(inner, receiver, record, next), inner.added(record));
      return core.traced ? core.body.call(receiver, record, next) : (core.body as Body).call(receiver, record);
    };
    this.#trace = trace;
    this.name = name;
    this.signature = wrapping.signature;
    this.target = wrapping.target;
    this.receiver = receiver;
    this.bound = shown;
    this.proceed = proceed;
  }

  get sources(): Record<string, Source> {
    return sourcesIn(tableOf(this.signature), this.#trace());
  }
}

/** The values that go on as they are, and those that count as new arguments. */
function sorted(
  { inner, slots, passed }: Wrapping,
  bound: Values,
  shown: Values,
  changes: unknown = {},
): [Values, Values] {
  const [kept, changed] = [emptyRecord(), emptyRecord()];
  // Each attempt gets arrays and objects of its own, so a retry does not see what the last one did to them.
  for (const slot of passed) if (Object.hasOwn(bound, slot.name)) kept[slot.name] = copyOf(slot, bound[slot.name]);
  for (const [key, value] of Object.entries(valuesOf('the changes', changes))) {
    const slot = slots.get(key);
    const isSame = Object.hasOwn(shown, key) && Object.is(shown[key], value);
    // A value that is handed back unchanged must not go through its schema twice.
    if (isSame && (!slot || passed.includes(slot))) continue;
    if (!slot) throw strangerFault(key).toError(inner.name);
    delete kept[key];
    changed[key] = copyOf(slot, value);
  }
  return [kept, changed];
}
