// Runs generated source, where that is allowed. In the build for edge runtimes, `edge.ts` stands in for this file.
//
// A minifier may rename any property of the library's objects, but would not rename it in the source, which is a
// string. So the source reads no such property. It gets all that it needs as parameters, whose names are in a string
// too.

import type { Fault } from '../base/errors.js';
import type { Callable } from '../base/functions.js';
import { ANSWERS, KEYWORDS } from '../base/tags.js';
import { collect } from '../base/values.js';
import { complain, now } from '../signature/schema.js';
import { isVariadic, type Table } from '../signature/table.js';
import type { Body } from './core.js';
import { emitBinder } from './emit.js';
import { disableCodeGeneration, DISABLED } from './switch.js';

/** Generated code compares a keyword with one name after another. With more names than this, a map lookup is faster. */
const MOST_PARAMETERS = 64;

/**
 * Runs the source that `emit` writes for the table, and gives the function that it returns. `names` is a
 * comma-separated list of the variables that the source uses, and `values` are their values. It gives `undefined` if
 * code generation is off or the table is not suited to it.
 */
export function generate(table: Table, emit: (table: Table) => string, names: string, ...values: unknown[]): unknown {
  if (DISABLED in globalThis || table.inherits || table.slots.length > MOST_PARAMETERS) return undefined;
  try {
    return new Function(names, emit(table))(...values);
  } catch {
    // A content security policy forbids `new Function`. Each attempt may be reported as a violation, so none follows.
    return disableCodeGeneration();
  }
}

/**
 * A generated replacement for `slow`, if one can be made. It hands a call of the wrong shape back to `slow`. It cannot
 * do so once a schema has refused a value, since the schema would run twice, so `refuse` throws that fault.
 */
export function generateBinder(
  table: Table,
  body: Body,
  slow: Callable,
  refuse: (fault: Fault) => never,
): Callable | undefined {
  const { slots } = table;
  if (slots.some((slot) => slot.schema && (isVariadic(slot) || slot.wasRequired))) return undefined;
  return generate(
    table,
    emitBinder,
    'TAG,ANSWERS,put,defaults,schemas,now,complain,refuse,body,slow',
    KEYWORDS,
    ANSWERS,
    collect,
    slots.map(({ make }) => make),
    slots.map(({ schema }) => schema?.['~standard'].validate.bind(schema['~standard'])),
    now,
    complain,
    refuse,
    body,
    slow,
  ) as Callable | undefined;
}
