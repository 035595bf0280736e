import { orThrow } from '../base/errors.js';
import type { Callable } from '../base/functions.js';
import { bindTo } from '../call/binder.js';
import { split } from '../call/keywords.js';
import type { Table } from '../signature/table.js';
import type { Body } from './core.js';
import { generate } from './generate.js';

/** By about this many calls, the reference binder has cost what generating code costs. */
const HOT = 200;

/** A function that binds its arguments and passes the record to `body`. */
export function entry(table: Table, body: Body, name: string): Callable {
  let calls = 0;
  // The generated function is written once, as a new own property, so the engine can take it for a constant.
  const state: { run: Callable } = Object.create({ run: slow });
  function slow(this: unknown, ...args: readonly unknown[]): unknown {
    if (++calls === HOT) state.run = generate(table, body, slow);
    return body.call(this, orThrow(bindTo(table, ...split(args)), name));
  }
  return function (...args) {
    return state.run.apply(this, args as unknown[]);
  };
}
