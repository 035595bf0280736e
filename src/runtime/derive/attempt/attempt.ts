// `tryCall` binds first and runs afterwards, so that a refusal is never confused with what the function throws.

import type { ResultOf } from '../../../types/base/functions.js';
import type { AnyFn, NeedingNoThis } from '../../../types/derive/attempt/attempt.js';
import { Fault, type BindError } from '../../base/errors.js';
import { requireFunction, type Callable } from '../../base/functions.js';
import type { Values } from '../../base/values.js';
import { absent, deal } from '../../call/binder.js';
import { kw, split } from '../../call/keywords.js';
import { checkCall } from '../../function/bind.js';
import type { Core } from '../../function/core.js';
import { traceOf } from '../../inspect/sources.js';
import { adapterOf } from '../derive.js';
import { renewed } from '../evolve.js';
import { isForeign, previewed } from '../foreign.js';
import { noneAccepts, overloadsOf, type Overloads } from '../overload/choices.js';
import { partsOf } from '../parts.js';
import { settleLater } from './later.js';
import { runWatched } from './watch.js';

/** Runs a call that is bound. */
type Ready = (receiver?: unknown) => unknown;

async function prepareCore(core: Core, args: readonly unknown[]): Promise<Ready | Fault> {
  const { table } = core;
  const call = split(args);
  const given = deal(table, ...call);
  if (given instanceof Fault) return given;
  let fault = absent(table, given);
  for (const [, outcome] of core.waits ?? []) fault ||= (await outcome) as Fault | undefined;
  const ready =
    (bound: Values): Ready =>
    (receiver) =>
      runWatched(core, receiver, bound, () => traceOf(table, ...call));
  return (
    fault ||
    settleLater(table, given, undefined, (bound) => {
      if (bound instanceof Fault) return bound;
      return isForeign(table)
        ? settleLater(...previewed(table, bound), (shown) => (shown instanceof Fault ? shown : ready(bound)))
        : ready(bound);
    })
  );
}

async function prepareOverloads(
  fn: Callable,
  { choices, step, owner }: Overloads,
  given: readonly unknown[],
): Promise<Ready | Fault> {
  let ready: Ready | Fault;
  if (step) {
    const args = step.adapt?.(given) ?? given;
    ready = args instanceof Fault ? args : await prepare(step.inner, args);
  } else {
    const faults: Fault[] = [];
    let found: Ready | Fault | undefined;
    for (const { core } of choices) {
      found = await prepareCore(core, given);
      if (!(found instanceof Fault)) break;
      faults.push(found);
    }
    ready = faults.length < choices.length ? (found as Ready) : noneAccepts(choices, faults);
  }
  if (ready instanceof Fault) return ready;
  if (owner !== fn) return (receiver) => fn.apply(receiver, given as unknown[]);
  if (!step?.rewrap) return ready;

  // The wrapper's first call with the same arguments is bound already.
  let bound: Ready | undefined = ready;
  const wrapped = step.rewrap(function (...args) {
    const isSame = args.length === given.length && args.every((value, index) => Object.is(value, given[index]));
    const once = isSame && bound;
    if (once) bound = undefined;
    return once ? once(this) : step.inner.apply(this, args as unknown[]);
  });
  return (receiver) => wrapped.apply(receiver, given as unknown[]);
}

function prepare(fn: unknown, args: readonly unknown[]): Promise<Ready | Fault> | Fault {
  const overloads = overloadsOf(fn);
  if (overloads) return prepareOverloads(fn as Callable, overloads, args);
  const { core, visible } = partsOf(fn);
  const adapted = core.history ? renewed(visible, core.history, args) : (adapterOf(core)?.(args) ?? args);
  return adapted instanceof Fault ? adapted : prepareCore(core, adapted);
}

/**
 * Runs a function on unchecked input, awaiting its schemas and its result. Only a refusal of this call is `ok: false`;
 * what the function throws rejects.
 *
 * @example
 * const double = def('x', ({ x }: { x: number }) => x * 2);
 * const result = await tryCall(double, JSON.parse('[2]'));
 * console.log(result.ok ? result.value : result.error.code);
 */
export function tryCall<Of extends AnyFn>(
  fn: NeedingNoThis<Of>,
  args: unknown,
  kwargs?: unknown,
): Promise<{ ok: true; value: Awaited<ResultOf<Of>> } | { ok: false; error: BindError }>;
export async function tryCall(fn: unknown, args: unknown, kwargs?: unknown): Promise<unknown> {
  requireFunction('the function', fn);
  const call = checkCall(args, kwargs);
  const ready = call instanceof Fault ? call : await prepare(fn, [...call[0], kw(call[1])]);
  return ready instanceof Fault
    ? { ok: false, error: ready.toError((fn as Callable).name) }
    : { ok: true, value: await ready() };
}
