// Runs generated source, where that is allowed. At the edge, `edge.ts` stands in for this file.

import type { Callable } from '../base/functions.js';
import { KEYWORDS } from '../base/tags.js';
import { put, type Values } from '../base/values.js';
import type { Table } from '../signature/table.js';
import type { Body } from './core.js';
import { emitBinder } from './emit.js';
import { disableCodeGeneration, DISABLED } from './switch.js';

/** Keywords are matched one name after another, which beats a lookup only so far. */
const MOST_PARAMETERS = 64;

/** The function that the source for this table returns, given the names in `scope`; or `undefined` if none can be made. */
export function generate(table: Table, emit: (table: Table) => string, scope: Values): unknown {
  if (DISABLED in globalThis || table.inherits || table.slots.length > MOST_PARAMETERS) return undefined;
  try {
    return new Function(...Object.keys(scope), emit(table))(...Object.values(scope));
  } catch {
    // A policy forbids it. One report of that is enough.
    return disableCodeGeneration();
  }
}

/** A fast stand-in for `slow`, if one can be made. */
export function generateBinder(table: Table, body: Body, slow: Callable): Callable | undefined {
  const { slots } = table;
  if (slots.some((slot) => slot.schema)) return undefined;
  return generate(table, emitBinder, { TAG: KEYWORDS, put, slots, body, slow }) as Callable | undefined;
}
