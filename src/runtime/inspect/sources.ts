import type { Source } from '../../types/inspect/introspect.js';
import type { Trace } from '../function/core.js';
import type { Table } from '../signature/table.js';

/** How each parameter got its value, given those that arguments reached. */
export const sourcesIn = (table: Table, trace: ReturnType<Trace>): Record<string, Source> =>
  Object.fromEntries(table.slots.map(({ name, make }) => [name, trace.get(name) ?? (make ? 'default' : 'absent')]));
