import type { Callable } from '../../base/functions.js';

interface Metadata {
  getOwnMetadataKeys?(target: object): unknown[];
  getOwnMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

/** Decorators that ran earlier, such as those of NestJS, keep what they know on the method, through `reflect-metadata`. */
export function withMetadata(wrapped: Callable, method: object): Callable {
  const store = Reflect as unknown as Metadata;
  for (const key of store.getOwnMetadataKeys?.(method) ?? [])
    store.defineMetadata(key, store.getOwnMetadata(key, method), wrapped);
  return wrapped;
}

/** A legacy decorator gets the class or its prototype, the method's key and its descriptor. `map` passes an index. */
export const isLegacyDecoration = (key: unknown, descriptor: unknown): descriptor is PropertyDescriptor =>
  !!descriptor && typeof key !== 'number';
