// Runs generated source, where that is allowed. At the edge, `edge.ts` stands in for this file.
//
// A minifier may rename any property of ours, but not inside a string. So the source reads no such property. It gets
// all that it needs as parameters, whose names stand in a string too.

import type { Fault } from '../base/errors.js';
import type { Callable } from '../base/functions.js';
import { ANSWERS, KEYWORDS } from '../base/tags.js';
import { put } from '../base/values.js';
import { complaintIn, now, type Ask } from '../signature/schema.js';
import { isVariadic, type Table } from '../signature/table.js';
import type { Body } from './core.js';
import { emitBinder } from './emit.js';
import { disableCodeGeneration, DISABLED } from './switch.js';

/** Keywords are matched one name after another, which beats a lookup only so far. */
const MOST_PARAMETERS = 64;

/** The function that the source for this table returns, given `values` for the `names`; or `undefined` if none can be made. */
export function generate(table: Table, emit: (table: Table) => string, names: string, ...values: unknown[]): unknown {
  if (DISABLED in globalThis || table.inherits || table.slots.length > MOST_PARAMETERS) return undefined;
  try {
    return new Function(names, emit(table))(...values);
  } catch {
    // A policy forbids it. One report of that is enough.
    return disableCodeGeneration();
  }
}

/** A fast stand-in for `slow`, if one can be made. A schema must not run twice, so `refuse` throws its fault. */
export function generateBinder(
  table: Table,
  body: Body,
  slow: Callable,
  refuse: (fault: Fault) => never,
): Callable | undefined {
  const { slots } = table;
  if (slots.some((slot) => slot.schema && (isVariadic(slot) || slot.wasRequired))) return undefined;
  function output(answer: ReturnType<Ask>, name: string): unknown {
    const result = now(answer, name);
    return result.issues ? refuse(complaintIn(result, name) as Fault) : result.value;
  }
  return generate(
    table,
    emitBinder,
    'TAG,ANSWERS,put,defaults,schemas,output,body,slow',
    KEYWORDS,
    ANSWERS,
    put,
    slots.map(({ make }) => make),
    slots.map(({ schema }) => schema?.['~standard'].validate.bind(schema['~standard'])),
    output,
    body,
    slow,
  ) as Callable | undefined;
}
