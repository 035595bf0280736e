import { invalid, orThrow, type Fault } from './errors.js';
import { KEYWORDS } from './tags.js';

export type Values = Record<string, unknown>;

/** Sets an own property. Plain assignment would reach the prototype for `__proto__`, or fail if it is frozen. */
export function put(target: Values, key: string, value: unknown): void {
  if (key in target)
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
  else target[key] = value;
}

/**
 * `values` if it is an object that can be read by its keys, else a fault that calls it `what`. An array, a map, a
 * promise or a `kw()` marker is refused, because its contents are not its keys and would be lost silently.
 */
export function checkValues(what: string, values: unknown): Values | Fault {
  return typeof values !== 'object' ||
    values === null ||
    Symbol.iterator in values ||
    KEYWORDS in values ||
    values instanceof Promise
    ? invalid(what, 'an object', values)
    : (values as Values);
}

export const valuesOf = (what: string, values: unknown): Values => orThrow(checkValues(what, values));
