import { asynchronous } from '../../base/messages.js';
import type { Values } from '../../base/values.js';
import type { Core, Trace } from '../../function/core.js';
import { run } from '../resume.js';
import { settleLater } from './later.js';

/** A wrapper's changed value may meet an asynchronous schema. Then `proceed()` gives a promise, which it has to await. */
export async function runWatched(core: Core, receiver: unknown, bound: Values, trace: Trace): Promise<unknown> {
  const unawaited = new Map<unknown, string>();
  trace.later = (table, given, settled, next) => {
    let waitsFor: string | undefined;
    const result = settleLater(table, given, settled, next, (name) => (waitsFor = name));
    if (waitsFor === undefined) return result;
    const promise = result as Promise<unknown>;
    promise.catch(() => {});
    const watched = Object.create(Promise.prototype, {
      then: { value: (...handlers: []) => (unawaited.delete(watched), promise.then(...handlers)) },
    }) as unknown;
    unawaited.set(watched, waitsFor);
    return watched;
  };
  const value = await run(core, receiver, bound, trace);
  for (const name of unawaited.values()) throw new TypeError(asynchronous(name));
  return value;
}
