// Lets this copy work with functions from the first two releases, and those releases with ours, when both are
// installed. They know no `ENTRY`, and keep a function's core under `CORE`, in the shape of `EarlierCore`.

import type { Callable } from '../base/functions.js';
import { CORE, ENTRY } from '../base/tags.js';
import type { Values } from '../base/values.js';
import type { Body, Core, Prelude, Trace } from '../function/core.js';
import type { Table } from '../signature/table.js';
import { run } from './run.js';

export interface EarlierCore extends Prelude {
  readonly table: Table;
  readonly body: Body | ((this: unknown, bound: Values, trace: () => Trace) => unknown);
  /** Whether `body` is a feature's and takes the trace as its second argument. A user's body does not. */
  readonly traced?: boolean;
  /** Rewrites the arguments before they are bound. */
  readonly adapt?: (args: readonly unknown[]) => readonly unknown[];
  readonly owner?: Callable;
}

/**
 * The core of a function from one of those releases, if it is no more than a table and a user's body. For any other
 * function this is `undefined`, and the function is treated as foreign: see `foreign.ts`.
 */
export function earlierCoreOf(fn: unknown): Core | undefined {
  const core = (fn as { [CORE]?: EarlierCore })[CORE];
  return core && core.owner === fn && !(ENTRY in (fn as object) || core.traced || core.adapt || core.waits?.length)
    ? { table: core.table, body: core.body as Body }
    : undefined;
}

/**
 * One of our cores, in the form that those releases read. The first release runs this `body` directly. The second looks
 * for an `owner`, finds none here, and so calls the function as it would a proxy.
 */
export const toEarlierCore = (core: Core, adapt: NonNullable<EarlierCore['adapt']>): EarlierCore => ({
  table: core.table,
  history: core.prelude?.history,
  ...(core.prelude?.history && { adapt }),
  traced: true,
  body(this: unknown, bound: Values, trace: () => Trace): unknown {
    return run(core, this, bound, { table: core.table, args: [], trace });
  },
});
