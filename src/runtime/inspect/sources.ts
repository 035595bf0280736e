import type { Source } from '../../types/inspect/introspect.js';
import { orThrow } from '../base/errors.js';
import type { Values } from '../base/values.js';
import { deal } from '../binder/binder.js';
import type { Trace } from '../function/core.js';
import { isGiven, isVariadic, type Table } from '../signature/table.js';

/** How each parameter got its value. One that `trace` does not list has its default, or is absent. */
export const sourcesIn = (table: Table, trace: Trace): Record<string, Source> =>
  Object.fromEntries(table.slots.map(({ name, make }) => [name, trace.get(name) ?? (make ? 'default' : 'absent')]));

/** How each parameter that these arguments reach, or that `partial` has fixed, was given. */
export const traceOf = (table: Table, args: readonly unknown[], kwargs: Values): Trace => {
  const given = orThrow(deal(table, args, kwargs));
  const trace = fixedIn(table);
  const byPosition = new Set([...table.positional.slice(0, args.length), table.varPositional]);
  table.slots.forEach((slot, index) => {
    const isUsed = isVariadic(slot) ? Object.keys(given[index] as object).length : isGiven(slot, given, index);
    if (isUsed) trace.set(slot.name, byPosition.has(slot) ? 'position' : 'keyword');
  });
  return trace;
};

export const fixedIn = (table: Table): Trace =>
  new Map(table.slots.flatMap(({ name, fixedBy }) => (fixedBy ? [[name, fixedBy] as const] : [])));
