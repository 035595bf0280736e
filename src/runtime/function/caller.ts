import { fromCaller, toError, type Fault } from '../base/errors.js';
import type { Callable } from '../base/functions.js';
import { lastOf } from '../base/lists.js';
import { FAULT, KEYWORDS } from '../base/tags.js';
import type { Values } from '../base/values.js';
import { bindTo } from '../binder/binder.js';
import { isMarker } from '../kw/kw.js';
import type { Table } from '../signature/table.js';
import type { Body } from './core.js';
import { generateBinder } from './generate.js';

/**
 * The number of calls after which a function gets generated code. By about then, binding with `bindTo` has cost as much
 * as generating the code does.
 */
export const HOT = 200;

const NO_KEYWORDS: Values = {};

/**
 * Holds the function that takes a call. A hot function's holder gets a prototype of its own, with the generated code as
 * `run`. The engine treats that as a constant and inlines it, which it does not do for a variable or a shared shape.
 * Giving each holder its own prototype from the start would more than double the time that `def` takes.
 */
class Switch {
  readonly #cold: Callable;

  constructor(cold: Callable) {
    this.#cold = cold;
  }

  get run(): Callable {
    return this.#cold;
  }
}

/**
 * A function that binds its arguments and passes the record to `body`. It starts with `bindTo`, and switches to
 * generated code once it is hot. `label` starts its error messages. If users call it by way of another function, that
 * is `outer`, so that a stack trace starts at their call.
 */
export function caller(table: Table, body: Body, label?: string, outer?: unknown): Callable {
  let calls = 0;
  const state = new Switch(slow);
  function refuse(fault: Fault): never {
    throw fromCaller(toError(fault, label), outer ?? fn);
  }
  function slow(this: unknown, ...args: readonly unknown[]): unknown {
    if (++calls === HOT) Object.setPrototypeOf(state, { run: generateBinder(table, body, slow, refuse) ?? slow });
    const last = lastOf(args);
    const bound = isMarker(last)
      ? bindTo(table, args, last[KEYWORDS], args.length - 1)
      : bindTo(table, args, NO_KEYWORDS);
    // This is `isFault`, but over records of many shapes, reading the key is several times faster than its `in`.
    return (bound as Fault)[FAULT] ? refuse(bound as Fault) : body.call(this, bound as Values);
  }
  function fn(this: unknown, ...args: readonly unknown[]): unknown {
    return state.run.apply(this, args as unknown[]);
  }
  return fn;
}
