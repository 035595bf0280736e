// A wrapped function may have the very type of the function inside, and must then keep what that type promises.

import type { Callable } from '../../base/functions.js';
import { OVERLOADS, PROMISIFIED } from '../../base/tags.js';
import { isConverted } from '../../function/core.js';

/**
 * A prototype that reads from `fn` whatever an ordinary function lacks. `fn` itself will not do: it may be a proxy
 * whose `call` would skip the wrapper, or of another kind such as `async`, and a read-only key of it would forbid
 * writing.
 */
function readingFrom(fn: Callable): object {
  const reader = new Proxy(Object.create(Function.prototype) as object, {
    get: (ordinary, key, wrapped) =>
      key in ordinary || key === Symbol.toStringTag ? Reflect.get(ordinary, key, wrapped) : Reflect.get(fn, key),
    has: (ordinary, key) => key in ordinary || Object.hasOwn(fn, key),
  });
  // These two are found before the proxy, which would make each call through them slow.
  const { call, apply } = Object.getOwnPropertyDescriptors(Function.prototype);
  return Object.create(reader, { call, apply }) as object;
}

/**
 * Gives `wrapped` the properties of `fn`. The enumerable ones become accessors that read and write those of `fn`, so
 * that the two never differ. Any other is inherited: `Date.now`, a property that is added later, or one that a proxy
 * makes up. `again` does to another function what made `wrapped` of `fn`.
 */
export function withPropertiesOf(fn: Callable, wrapped: Callable, again?: (other: Callable) => Callable): Callable {
  const define = (key: PropertyKey, descriptor: PropertyDescriptor): unknown =>
    Object.hasOwn(wrapped, key) || Object.defineProperty(wrapped, key, { ...descriptor, configurable: true });
  // `util.promisify` returns this twin of the function in its place, so the twin has to be wrapped too.
  const twin: unknown = Reflect.get(fn, PROMISIFIED);
  if (again && typeof twin === 'function') {
    let made: Callable | undefined;
    define(PROMISIFIED, {
      get: () => (made ??= twin === fn ? wrapped : again(twin as Callable)),
      set: (own: Callable) => (made = own),
    });
  }
  if (isConverted(fn)) for (const key of ['signature', OVERLOADS]) define(key, {});
  for (const key of Reflect.ownKeys({ ...fn }))
    define(key, { get: () => Reflect.get(fn, key), set: (value) => Reflect.set(fn, key, value), enumerable: true });
  // With the same prototype, `instanceof` gives the same answer for both.
  if (fn.prototype) wrapped.prototype = fn.prototype;
  return Object.setPrototypeOf(wrapped, readingFrom(fn)) as Callable;
}
