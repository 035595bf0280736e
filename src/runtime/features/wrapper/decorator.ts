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
 * Whether the second and third arguments are those of a legacy decorator: the method's key and its descriptor.
 * `fns.map(wrapper)` passes three arguments too, but its second is a number.
 */
export const isLegacyDecoration = (key: unknown, descriptor: unknown): descriptor is PropertyDescriptor =>
  !!descriptor && typeof key !== 'number';

export const asDecorator =
  (change: (fn: unknown) => Callable) =>
  (fn: unknown, key?: unknown, descriptor?: unknown): unknown =>
    isLegacyDecoration(key, descriptor)
      ? { ...descriptor, value: withMetadata(change(descriptor.value), descriptor.value as object) }
      : change(fn);
