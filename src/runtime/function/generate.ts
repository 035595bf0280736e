// Runs generated source, where that is allowed.

import type { Callable } from '../base/functions.js';
import { KEYWORDS } from '../base/tags.js';
import { put } from '../base/values.js';
import type { Table } from '../signature/table.js';
import type { Body } from './core.js';
import { emitBinder } from './emit.js';

/** On the global object, so that one switch holds for every installed copy. */
const DISABLED: unique symbol = Symbol.for('callsig.noCodeGeneration');

/** Keywords are matched one name after another, which beats a lookup only so far. */
const MOST_PARAMETERS = 64;

/** Stops the library from ever calling `new Function`, for pages with a strict content security policy. */
export function disableCodeGeneration(): void {
  Reflect.set(globalThis, DISABLED, true);
}

/** A fast stand-in for `slow`, or `slow` itself where none can be made. */
export function generate(table: Table, body: Body, slow: Callable): Callable {
  const { slots, inherits } = table;
  if (DISABLED in globalThis || inherits || slots.length > MOST_PARAMETERS || slots.some((slot) => slot.schema))
    return slow;
  try {
    return new Function('TAG', 'put', 'slots', 'body', 'slow', emitBinder(table))(
      KEYWORDS,
      put,
      slots,
      body,
      slow,
    ) as Callable;
  } catch {
    // A policy forbids it. One report of that is enough.
    disableCodeGeneration();
    return slow;
  }
}
