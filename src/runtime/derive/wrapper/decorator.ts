// Lets one function serve as a call, as a standard decorator and as one under `experimentalDecorators`.

import type { Callable } from '../../base/functions.js';

interface Metadata {
  getOwnMetadataKeys?(target: object): unknown[];
  getOwnMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

/** Decorators that ran earlier, such as those of NestJS, keep what they know on the method, through `reflect-metadata`. */
function withMetadata(wrapped: Callable, method: object): Callable {
  const store = Reflect as unknown as Metadata;
  for (const key of store.getOwnMetadataKeys?.(method) ?? [])
    store.defineMetadata(key, store.getOwnMetadata(key, method), wrapped);
  return wrapped;
}

/** A legacy decorator gets the class or its prototype, the method's key and its descriptor. `map` passes an index. */
export const isLegacyDecoration = (key: unknown, descriptor: unknown): descriptor is PropertyDescriptor =>
  !!descriptor && typeof key !== 'number';

export const asDecorator =
  (change: (fn: unknown) => Callable) =>
  (fn: unknown, key?: unknown, descriptor?: unknown): unknown =>
    isLegacyDecoration(key, descriptor)
      ? { ...descriptor, value: withMetadata(change(descriptor.value), descriptor.value as object) }
      : change(fn);
