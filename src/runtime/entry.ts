import { bindTo } from './binder.js';
import { orThrow } from './errors.js';
import type { Callable, Values } from './helpers.js';
import { split } from './keywords.js';
import type { Table } from './table.js';

export type Body = (this: unknown, bound: Values) => unknown;

/** A function that binds its arguments and passes the record to `body`. */
export function entry(table: Table, body: Body, name: string): Callable {
  return function (...args) {
    return body.call(this, orThrow(bindTo(table, ...split(args)), name));
  };
}
