// Runs generated source, where that is allowed. At the edge, `edge.ts` stands in for this file.

import type { Callable } from '../base/functions.js';
import { KEYWORDS } from '../base/tags.js';
import { put } from '../base/values.js';
import type { Table } from '../signature/table.js';
import type { Body, Copier } from './core.js';
import { emitBinder, emitCopier } from './emit.js';
import { disableCodeGeneration, DISABLED } from './switch.js';

/** Keywords are matched one name after another, which beats a lookup only so far. */
const MOST_PARAMETERS = 64;

function compile(table: Table, emit: (table: Table) => string, body?: Body, slow?: Callable): unknown {
  if (DISABLED in globalThis || table.inherits || table.slots.length > MOST_PARAMETERS) return undefined;
  try {
    return new Function('TAG', 'put', 'slots', 'body', 'slow', emit(table))(KEYWORDS, put, table.slots, body, slow);
  } catch {
    // A policy forbids it. One report of that is enough.
    return disableCodeGeneration();
  }
}

/** A fast stand-in for `slow`, if one can be made. */
export const generateBinder = (table: Table, body: Body, slow: Callable): Callable | undefined =>
  table.slots.some((slot) => slot.schema)
    ? undefined
    : (compile(table, emitBinder, body, slow) as Callable | undefined);

/** A fast function that copies the values for these parameters to a new record, if one can be made. */
export const generateCopier = (table: Table): Copier | undefined => compile(table, emitCopier) as Copier | undefined;
