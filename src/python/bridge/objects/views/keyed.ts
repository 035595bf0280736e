// The views of dictionaries and sets, which are objects, maps and sets to JavaScript.

import { NOTHING } from '../link.js';
import { act, count, given, keyIn, open, putAt, seenIn, valueAt, type Viewed } from './reading.js';

export function objectTraps(held: Viewed): ProxyHandler<object> {
  const ownAt = (key: string | symbol): unknown => (typeof key === 'string' ? valueAt(held, key) : NOTHING);
  let last: readonly [key: unknown, close: () => void] | undefined;
  return {
    get(_, key): unknown {
      const value = ownAt(key);
      return value === NOTHING ? Reflect.get(Object.prototype, key, {}) : value;
    },
    has: (_, key) => ownAt(key) !== NOTHING || key in Object.prototype,
    set(_, key, value): boolean {
      if (typeof key === 'string') putAt(held, key, value);
      return typeof key === 'string';
    },
    deleteProperty: (_, key) => (typeof key === 'string' && act(held, 'remove', [keyIn(held, key)]), true),
    // Whoever asks for the keys goes on to the descriptor of each, so the reading ends with the last.
    ownKeys() {
      const [{ keys = [] }, close] = open(held);
      last = keys.length ? [keys.at(-1), close] : void close();
      return keys as string[];
    },
    getOwnPropertyDescriptor(_, key) {
      const value = ownAt(key);
      if (key === last?.[0]) last = void last[1]();
      return value === NOTHING ? undefined : { value, writable: true, enumerable: true, configurable: true };
    },
  };
}

/** The entries of a map, or as a `Set` gives them, of a set. Once Python has run, each is read anew. */
function* entriesOf(held: Viewed): Generator<[unknown, unknown]> {
  const [seen, close] = open(held);
  try {
    for (const [index, key] of (seen.keys ?? seen.values).entries()) {
      const isCurrent = seenIn(held) === seen;
      const value = isCurrent
        ? seen.values[index]
        : seen.keys
          ? valueAt(held, key)
          : act(held, 'has', [keyIn(held, key)])
            ? key
            : NOTHING;
      if (value !== NOTHING) yield [key, value];
    }
    // The loop has not had the new keys. Python's own loop throws too.
    if (seenIn(held) !== seen && count(held, 'length') > seen.values.length)
      throw new TypeError(`this live ${held.description.className} has grown during a loop over it`);
  } finally {
    close();
  }
}

function* sideOf(held: Viewed, side: 0 | 1): Generator<unknown> {
  for (const entry of entriesOf(held)) yield entry[side];
}

/** A `Map` and a `Set` keep their entries where no trap reaches, so the view has methods of its own. */
export function collectionTraps(held: Viewed): ProxyHandler<object> {
  const isMap = held.view.form === 'map';
  const methods: Record<string | symbol, unknown> = {
    has: (key: unknown) => act(held, 'has', [keyIn(held, key)]),
    delete: (key: unknown) => act(held, 'remove', [keyIn(held, key)]),
    clear: () => void act(held, 'clear'),
    keys: () => sideOf(held, 0),
    values: () => sideOf(held, 1),
    entries: () => entriesOf(held),
    [Symbol.iterator]: () => (isMap ? entriesOf(held) : sideOf(held, 0)),
    forEach(visit: (...args: unknown[]) => void, receiver?: unknown) {
      for (const [key, value] of entriesOf(held)) visit.call(receiver, value, key, held.handle);
    },
    ...(isMap
      ? {
          get: (key: unknown) => given(valueAt(held, key)),
          set: (key: unknown, value: unknown) => (putAt(held, key, value), held.handle),
        }
      : { add: (item: unknown) => (act(held, 'add', [keyIn(held, item)]), held.handle) }),
  };
  return {
    get(target, key): unknown {
      if (key === 'size') return seenIn(held)?.values.length ?? count(held, 'length');
      if (Object.hasOwn(methods, key)) return methods[key];
      const native: unknown = Reflect.get(target, key);
      // Newer engines have `union` and the like, which only read.
      const isOfSet =
        !isMap && typeof native === 'function' && key !== 'constructor' && Object.hasOwn(Set.prototype, key);
      return isOfSet ? (...args: unknown[]) => Reflect.apply(native, new Set(sideOf(held, 0)), args) : native;
    },
    set(_, key) {
      throw new TypeError(`this live container is a ${isMap ? 'Map' : 'Set'}, which has no field '${String(key)}'`);
    },
    ownKeys: () => [],
  };
}
