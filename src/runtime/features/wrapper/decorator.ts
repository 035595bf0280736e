// Lets one function serve as a call, as a standard decorator and as one under `experimentalDecorators`.

import type { Callable } from '../../base/functions.js';

interface Metadata {
  getOwnMetadataKeys?(target: object): unknown[];
  getOwnMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

/**
 * Copies a method's `reflect-metadata` to its wrapped version. Decorators that ran earlier, such as those of NestJS,
 * store their data on the method's function, and it would be lost when that is replaced.
 */
function withMetadata(wrapped: Callable, method: object): Callable {
  const store = Reflect as unknown as Metadata;
  for (const key of store.getOwnMetadataKeys?.(method) ?? [])
    store.defineMetadata(key, store.getOwnMetadata(key, method), wrapped);
  return wrapped;
}

/**
 * Whether the third argument is the descriptor that a legacy decorator gets. `fns.map(wrapper)` and
 * `mapValues(api, wrapper)` pass three arguments too, but their third is the collection.
 */
export const isDescriptor = (third: unknown): third is PropertyDescriptor =>
  typeof (third as PropertyDescriptor | undefined)?.configurable === 'boolean';

/**
 * To the compiler, a getter that gives a function is a method. So each function that it gives is changed, once, to keep
 * its identity.
 */
function changingGetter(get: () => unknown, change: (fn: unknown) => Callable): () => unknown {
  const changed = new WeakMap<object, Callable>();
  return function (this: unknown): unknown {
    const fn = get.call(this);
    if (typeof fn !== 'function') return fn;
    const made = changed.get(fn) ?? change(fn);
    changed.set(fn, made);
    return made;
  };
}

export const asDecorator =
  (change: (fn: unknown) => Callable) =>
  (fn: unknown, _key?: unknown, descriptor?: unknown): unknown => {
    if (!isDescriptor(descriptor)) return change(fn);
    if (descriptor.get) return { ...descriptor, get: changingGetter(descriptor.get, change) };
    return { ...descriptor, value: withMetadata(change(descriptor.value), descriptor.value as object) };
  };
