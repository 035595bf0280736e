// Dictionaries: an object for keys that are text, and else a `Map`.

import { chosenFor, partOf, planAt } from '../choice.js';
import type { Kind } from '../kind.js';

export const MAP: Kind<Map<unknown, unknown>> = {
  form: 'map',
  is: (value) => value instanceof Map,
  choose(map, given) {
    const plan = chosenFor(map, given, ['map', 'dict']);
    return { type: plan === 'variable' ? 'kept map' : 'dict', plan };
  },
  partsOf: (map) => ({ keys: [...map.keys()], values: [...map.values()] }),
  write: ({ keys = [], values }, { plan }, out) => ({
    keys: out.hashed(keys, partOf(plan, 1)),
    values: out.column(values as unknown[], partOf(plan, 2)),
  }),
  create: () => new Map(),
  fill(map, { keys = [], values }) {
    map.clear();
    keys.forEach((key, index) => map.set(key, values[index]));
  },
};

type Fields = Record<string, unknown>;

/** Unlike a bare assignment, this makes an ordinary key of `__proto__`. */
export function put(object: Fields, key: string, value: unknown): void {
  if (key in Object.prototype)
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  else object[key] = value;
}

export const OBJECT: Kind<Fields> = {
  form: 'object',
  is(value): value is Fields {
    const prototype: unknown = Object.getPrototypeOf(value);
    return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
  },
  choose: (object, given) => ({ type: 'dict', plan: chosenFor(object, given, ['record', 'dict', 'map']) }),
  partsOf(object) {
    const keys = Object.keys(object);
    const values = keys.map((key) => object[key]);
    if (!values.includes(undefined)) return { keys, values };
    // As for an argument, `undefined` is "not given".
    const isGiven = (_: unknown, index: number): boolean => values[index] !== undefined;
    return { keys: keys.filter(isGiven), values: values.filter(isGiven) };
  },
  write: ({ keys = [], values }, { plan }, out) => ({
    keys: keys as string[],
    values:
      plan[0] === 'record'
        ? keys.map((key, index) => out.value(values[index], planAt(plan, key)))
        : out.column(values as unknown[], partOf(plan, 2)),
  }),
  create: () => ({}),
  fill(object, { keys = [], values }) {
    const odd = keys.findIndex((key) => typeof key !== 'string');
    if (odd >= 0) throw new TypeError('it has got a key that is no string, which needs a Map');
    // The keys that are in place stay. The others go, so that they come back in Python's order.
    let next = 0;
    for (const key of Object.keys(object))
      if (key === keys[next]) next++;
      else if (object[key] !== undefined) delete object[key];
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string;
      if (index >= next || !Object.is(object[key], values[index])) put(object, key, values[index]);
    }
  },
};
