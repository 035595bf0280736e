import type { Source } from '../../../types/inspect/sources.js';
import { orThrow } from '../../base/errors.js';
import { valuesOf, type Values } from '../../base/values.js';
import { settle, type Given } from '../../call/binder.js';
import { copyOf, strangerFault } from '../../call/unbind.js';
import type { Trace } from '../../function/core.js';
import { sourcesIn } from '../../inspect/sources.js';
import { tableOf } from '../../signature/signature.js';
import type { Slot, Table } from '../../signature/table.js';
import { previewed } from '../foreign.js';
import type { Parts } from '../parts.js';
import { resume, run } from '../resume.js';

/** What is the same for every call of one wrapped function. */
export interface Wrapping {
  readonly target: unknown;
  readonly inner: Parts;
  /** The inner function's parameters by name. */
  readonly slots: ReadonlyMap<string, Slot>;
  /** The parameters that the caller's values go on to. */
  readonly passed: readonly Slot[];
  readonly signature: unknown;
  readonly table: Table;
  /** A shallow copy of the wrapper's record is just what the inner body takes. */
  readonly isDirect: boolean;
  readonly isForeign: boolean;
}

/** The value behind `Invocation`. */
export class InvocationValue {
  readonly name: string;
  readonly signature: unknown;
  readonly target: unknown;
  readonly receiver: unknown;
  readonly bound: Values;
  /** An own property, so that it can be passed on as a callback. */
  readonly proceed: (changes?: unknown) => unknown;
  readonly #signature: unknown;
  readonly #trace: Trace;

  constructor(wrapping: Wrapping, receiver: unknown, bound: Values, trace: Trace) {
    this.name = wrapping.inner.name;
    this.signature = wrapping.signature;
    this.target = wrapping.target;
    this.receiver = receiver;
    this.bound = wrapping.isForeign ? orThrow(settle(...previewed(wrapping.table, bound)), this.name) : bound;
    this.proceed = (changes) =>
      changes === undefined && wrapping.isDirect
        ? run(wrapping.inner.core, receiver, { ...bound }, trace)
        : proceed(wrapping, receiver, bound, this.bound, trace, changes);
    this.#signature = wrapping.signature;
    this.#trace = trace;
  }

  get sources(): Record<string, Source> {
    return sourcesIn(tableOf(this.#signature), this.#trace());
  }
}

function proceed(
  { inner, slots, passed }: Wrapping,
  receiver: unknown,
  bound: Values,
  shown: Values,
  trace: Trace,
  changes: unknown,
): unknown {
  const kept: Given = new Map();
  const given: Given = new Map();
  // Each attempt gets arrays and objects of its own, so a retry does not see what the last one did to them.
  for (const slot of passed) {
    if (Object.hasOwn(bound, slot.name)) kept.set(slot.name, copyOf(slot, bound[slot.name]));
  }
  for (const [key, value] of changes === undefined ? [] : Object.entries(valuesOf('the changes', changes))) {
    const slot = slots.get(key);
    const isSame = Object.hasOwn(shown, key) && Object.is(shown[key], value);
    // A value that is handed back unchanged must not go through its schema twice.
    if (isSame && (!slot || passed.includes(slot))) continue;
    if (!slot) throw strangerFault(key).toError(inner.name);
    kept.delete(key);
    given.set(key, copyOf(slot, value));
  }
  return resume(inner, receiver, kept, given, trace);
}
