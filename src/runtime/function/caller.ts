import { fromCaller, toError, type Fault } from '../base/errors.js';
import type { Callable } from '../base/functions.js';
import { lastOf } from '../base/lists.js';
import { FAULT, KEYWORDS } from '../base/tags.js';
import type { Values } from '../base/values.js';
import { bindTo } from '../call/binder.js';
import { isMarker } from '../call/keywords.js';
import type { Table } from '../signature/table.js';
import type { Body } from './core.js';
import { generateBinder } from './generate.js';

/** By about this many calls, the reference binder has cost what generating code costs. */
export const HOT = 200;

const NO_KEYWORDS: Values = {};

/** A function that binds its arguments and passes the record to `body`. `outer` is what its users call, if not itself. */
export function caller(table: Table, body: Body, label?: string, outer?: unknown): Callable {
  let calls = 0;
  // The generated function is written once, as a new own property, so the engine can take it for a constant.
  const state: { run: Callable } = Object.create({ run: slow });
  function refuse(fault: Fault): never {
    throw fromCaller(toError(fault, label), outer ?? fn);
  }
  function slow(this: unknown, ...args: readonly unknown[]): unknown {
    if (++calls === HOT) state.run = generateBinder(table, body, slow, refuse) ?? slow;
    const last = lastOf(args);
    const bound = isMarker(last)
      ? bindTo(table, args, last[KEYWORDS], args.length - 1)
      : bindTo(table, args, NO_KEYWORDS);
    // Among records of many shapes, reading a key is several times faster than the `in` of `isFault`.
    return (bound as Fault)[FAULT] ? refuse(bound as Fault) : body.call(this, bound as Values);
  }
  function fn(this: unknown, ...args: readonly unknown[]): unknown {
    return state.run.apply(this, args as unknown[]);
  }
  return fn;
}

/** A function that gives the record itself. */
export const binderOf = (table: Table, label: string | undefined, outer: unknown): Callable =>
  caller(table, (bound) => bound, label, outer);
