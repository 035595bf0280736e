// The releases before `ENTRY` keep a function's core under `CORE`, in another shape.

import type { Callable } from '../base/functions.js';
import { CORE, ENTRY } from '../base/tags.js';
import type { Values } from '../base/values.js';
import type { Body, Core, Prelude, Trace } from '../function/core.js';
import type { Table } from '../signature/table.js';
import { run } from './run.js';

export interface EarlierCore extends Prelude {
  readonly table: Table;
  readonly body: Body | ((this: unknown, bound: Values, trace: () => Trace) => unknown);
  readonly traced?: boolean;
  readonly adapt?: (args: readonly unknown[]) => readonly unknown[];
  readonly owner?: Callable;
}

/** The core of such a release's function, if it is no more than a table and a user's body. Any other is called. */
export function earlierCoreOf(fn: unknown): Core | undefined {
  const core = (fn as { [CORE]?: EarlierCore })[CORE];
  return core && core.owner === fn && !(ENTRY in (fn as object) || core.traced || core.adapt || core.waits?.length)
    ? { table: core.table, body: core.body as Body }
    : undefined;
}

/** What those releases read. The first one runs this body. The second calls a function that has no `owner` here. */
export const toEarlierCore = (core: Core, adapt: NonNullable<EarlierCore['adapt']>): EarlierCore => ({
  table: core.table,
  history: core.prelude?.history,
  ...(core.prelude?.history && { adapt }),
  traced: true,
  body(this: unknown, bound: Values, trace: () => Trace): unknown {
    return run(core, this, bound, { table: core.table, args: [], trace });
  },
});
