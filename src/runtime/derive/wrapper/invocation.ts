import type { Source } from '../../../types/inspect/sources.js';
import { orThrow, within } from '../../base/errors.js';
import { valuesOf, type Values } from '../../base/values.js';
import { settle } from '../../call/binder.js';
import { emptyRecord } from '../../call/record.js';
import { copyOf, strangerFault } from '../../call/unbind.js';
import type { Body, Core, Trace } from '../../function/core.js';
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
  /** The inner function's wrapper, if it is one. */
  readonly next: Wrapping | undefined;
  /** The inner function's parameters by name. */
  readonly slots: ReadonlyMap<string, Slot>;
  /** The parameters that the caller's values go on to. */
  readonly passed: readonly Slot[];
  readonly adds: Table;
  readonly signature: unknown;
  readonly table: Table;
  readonly isForeign: boolean;
  /** The inner body takes just a copy of some values of the wrapper's record. */
  readonly isDirect: boolean;
  readonly state: { body: Core['body'] };
}

/** A new record with the values for these parameters. */
export function pick({ slots, inherits }: Table, record: Values): Values {
  const picked: Values = inherits ? emptyRecord() : {};
  for (const { name } of slots) if (name in record) picked[name] = record[name];
  return picked;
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

  constructor(wrapping: Wrapping, receiver: unknown, bound: Values, trace: Trace, proceed: InvocationValue['proceed']) {
    this.#trace = trace;
    this.name = wrapping.inner.name;
    this.signature = wrapping.signature;
    this.target = wrapping.target;
    this.receiver = receiver;
    this.bound = bound;
    this.proceed = proceed;
  }

  get sources(): Record<string, Source> {
    return sourcesIn(tableOf(this.signature), this.#trace());
  }
}

/** `record` is what the inner function takes. For one that is only called, the wrapper is shown another. */
export function invoke(wrapping: Wrapping, receiver: unknown, record: Values, trace: Trace): InvocationValue {
  const shown = wrapping.isForeign
    ? orThrow(settle(...previewed(wrapping.table, record)), wrapping.inner.name)
    : record;
  return new InvocationValue(
    wrapping,
    receiver,
    shown,
    trace,
    proceed.bind(undefined, wrapping, receiver, record, shown, trace),
  );
}

/** Calls the next wrapper or the body itself, so that each wrapper adds only two frames to a stack. */
export function proceed(
  wrapping: Wrapping,
  receiver: unknown,
  bound: Values,
  shown: Values,
  trace: Trace,
  changes?: unknown,
): unknown {
  const { next, inner } = wrapping;
  const { core, name } = inner;
  let record: Values;
  if (changes === undefined && wrapping.isDirect) record = pick(core.table, bound);
  else {
    const [table, given, settled, traced] = within(proceed, () =>
      resumed(inner, ...sorted(wrapping, bound, shown, changes), trace),
    );
    if (trace.later)
      return trace.later(table, given, settled, (late) => run(core, receiver, orThrow(late, name), traced));
    record = within(proceed, () => settle(table, given, settled), name);
    trace = traced;
  }
  if (next) return next.around.call(undefined, invoke(next, receiver, record, trace), pick(next.adds, record));
  return core.traced ? core.body.call(receiver, record, trace) : (core.body as Body).call(receiver, record);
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
