import type { Source } from '../../../types/inspect/sources.js';
import { orThrow, within, type Fault } from '../../base/errors.js';
import { valuesOf, type Values } from '../../base/values.js';
import { complete } from '../../call/binder.js';
import { emptyRecord, givenFrom } from '../../call/record.js';
import { copyOf, strangerFault } from '../../call/unbind.js';
import type { CallContext, Runner } from '../../function/core.js';
import { sourcesIn } from '../../inspect/sources.js';
import { tableOf } from '../../signature/signature.js';
import type { Given, Slot, Table } from '../../signature/table.js';
import { checkValuesIn } from '../bind.js';
import { preview } from '../foreign.js';
import type { Parts } from '../parts.js';
import { passedOn, run, traceIn } from '../run.js';

export type Around = (call: InvocationValue, added: Values) => unknown;

/** The body of a wrapped function, with what is the same for every call of it. */
export interface Wrapping extends Runner {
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
  readonly #context: CallContext;

  constructor(
    wrapping: Wrapping,
    receiver: unknown,
    bound: Values,
    context: CallContext,
    proceed: InvocationValue['proceed'],
  ) {
    this.#context = context;
    this.name = wrapping.inner.name;
    this.signature = wrapping.signature;
    this.target = wrapping.target;
    this.receiver = receiver;
    this.bound = bound;
    this.proceed = proceed;
  }

  get sources(): Record<string, Source> {
    return sourcesIn(tableOf(this.signature), traceIn(this.#context));
  }
}

/** `record` is what the inner function takes. A foreign one takes raw inputs, so the wrapper is shown a preview. */
export function invoke(wrapping: Wrapping, receiver: unknown, record: Values, context: CallContext): InvocationValue {
  const shown = wrapping.isForeign ? orThrow(preview(wrapping.table, record, context), wrapping.inner.label) : record;
  const onward = proceed.bind(undefined, wrapping, receiver, record, shown, context);
  return new InvocationValue(wrapping, receiver, shown, context, onward);
}

/** Calls the next wrapper or the body itself, so that each wrapper adds only two frames to a stack. */
export function proceed(
  wrapping: Wrapping,
  receiver: unknown,
  bound: Values,
  shown: Values,
  context: CallContext,
  changes?: unknown,
): unknown {
  const { next, inner } = wrapping;
  const { table, body } = inner.core;
  let record: Values;
  if (changes === undefined && wrapping.isDirect) record = pick(table, bound);
  else {
    const [settled, given] = within(proceed, () => sorted(wrapping, bound, shown, changes));
    const { waiting } = (context = within(proceed, () => passedOn(context, table, settled, given, inner.label)));
    const pending = within(proceed, () => checkValuesIn(table, given, settled, waiting?.ask), inner.label);
    const runLate = (fault?: Fault): unknown =>
      orThrow(fault, inner.label) ?? run(inner.core, receiver, complete(table, given, settled), context);
    if (pending) return waiting?.watch(pending.then(runLate));
    record = complete(table, given, settled);
  }
  if (next) return next.around.call(undefined, invoke(next, receiver, record, context), pick(next.adds, record));
  return typeof body === 'function' ? body.call(receiver, record) : body.run.call(receiver, record, context);
}

/** The values that go on as they are, and those that count as new arguments. */
function sorted(
  { inner, slots, passed }: Wrapping,
  bound: Values,
  shown: Values,
  changes: unknown = {},
): [Given, Given] {
  const [kept, changed] = [emptyRecord(), emptyRecord()];
  // Each attempt gets arrays and objects of its own, so a retry does not see what the last one did to them.
  for (const slot of passed) if (Object.hasOwn(bound, slot.name)) kept[slot.name] = copyOf(slot, bound[slot.name]);
  for (const [key, value] of Object.entries(valuesOf('the changes', changes))) {
    const slot = slots.get(key);
    const isSame = Object.hasOwn(shown, key) && Object.is(shown[key], value);
    // A value that is handed back unchanged must not go through its schema twice.
    if (isSame && (!slot || passed.includes(slot))) continue;
    delete kept[key];
    changed[key] = copyOf(orThrow(slot ?? strangerFault(key), inner.label), value);
  }
  return [givenFrom(inner.core.table, kept), givenFrom(inner.core.table, changed)];
}
