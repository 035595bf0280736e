import { invalid, orThrow, type Fault } from './errors.js';
import { KEYWORDS } from './tags.js';

export type Values = Record<string, unknown>;

/** Sets an own property. Plain assignment would reach the prototype for `__proto__`, or fail if it is frozen. */
export function put(target: Values, key: string, value: unknown): void {
  if (key in target)
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
  else target[key] = value;
}

/** The prototypes that an object has from its classes. A plain object has none. */
export function classesOf(object: object): object[] {
  const parent = Object.getPrototypeOf(object) as object | null;
  return parent && Object.getPrototypeOf(parent) ? [parent, ...classesOf(parent)] : [];
}

/**
 * The methods that `flattened` has bound. Only a parameter of that name takes one. A private method is among them,
 * which the compiler has not seen, so it must neither be refused nor reach a `**rest`.
 */
export const methods: WeakSet<object> = new WeakSet();

/** Adds a keyword that no parameter takes to a `**rest`. */
export const collect = (rest: Values, key: string, value: unknown): unknown =>
  methods.has(value as object) || put(rest, key, value);

/** The type of an instance has its getters and methods, so they become own properties of a copy. */
function flattened(instance: Values): Values {
  const copy = { ...instance };
  for (const key of classesOf(instance).flatMap(Object.getOwnPropertyNames)) {
    if (key === 'constructor' || Object.hasOwn(copy, key)) continue;
    let value = instance[key];
    if (typeof value === 'function') methods.add((value = value.bind(instance)) as object);
    put(copy, key, value);
  }
  return copy;
}

/**
 * The values in an object, as own properties, or else a fault that calls it `what`. An array, a map, a promise or a
 * `kw()` marker is refused, because its contents are not its keys and would be lost silently.
 */
export const checkValues = (what: string, values: unknown): Values | Fault =>
  typeof values !== 'object' ||
  values === null ||
  Symbol.iterator in values ||
  KEYWORDS in values ||
  values instanceof Promise
    ? invalid(what, 'an object', values)
    : flattened(values as Values);

export const valuesOf = (what: string, values: unknown): Values => orThrow(checkValues(what, values));
