// A wrapped function has the properties of the function inside. It may have the very type of that function, and must
// then keep all that the type promises.

import type { Callable } from '../../base/functions.js';
import { OVERLOADS, PROMISIFIED } from '../../base/tags.js';
import { isConverted } from '../../function/core.js';
import { isMember } from './members.js';

/**
 * A prototype that reads from `fn` whatever an ordinary function lacks. `fn` itself will not do: it may be a proxy
 * whose `call` would skip the wrapper, or of another kind such as `async`, and a read-only key of it would forbid
 * writing.
 */
function readingFrom(fn: Callable): object {
  const reader = new Proxy(Object.create(Function.prototype) as object, {
    get: (ordinary, key, wrapped) => (key in ordinary ? Reflect.get(ordinary, key, wrapped) : Reflect.get(fn, key)),
    has: (ordinary, key) => key in ordinary || Object.hasOwn(fn, key),
  });
  // `call` and `apply` are found before the proxy, which would make each call through them slow. If the search for the
  // tag reached it, Node 20 would see an `[object Object]`, and lodash no function.
  const { call, apply } = Function.prototype;
  return Object.create(reader, {
    call: { value: call, writable: true, configurable: true },
    apply: { value: apply, writable: true, configurable: true },
    [Symbol.toStringTag]: { writable: true },
  }) as object;
}

/**
 * Gives `wrapped` the properties of `fn`. The enumerable ones become accessors that read those of `fn`, so that they
 * stay live. Any other is inherited: `Date.now`, a property that is added later, or one that a proxy makes up. A write
 * stays on `wrapped`, since `fn` may have other wrappers and callers. Only a write to a member goes through.
 *
 * If `wrapped` takes other arguments than `fn`, it `isReshaped`. What describes the calls of `fn` is then hidden.
 * `again` does to another function what made `wrapped` of `fn`.
 */
export function withPropertiesOf(
  fn: Callable,
  wrapped: Callable,
  isReshaped = false,
  again?: (other: Callable) => Callable,
): Callable {
  const define = (key: PropertyKey, descriptor: PropertyDescriptor): unknown =>
    Object.hasOwn(wrapped, key) || Object.defineProperty(wrapped, key, { ...descriptor, configurable: true });
  if (isReshaped) for (const key of [PROMISIFIED, OVERLOADS]) define(key, { writable: true });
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
  for (const key of Reflect.ownKeys({ ...fn })) {
    if (Object.hasOwn(wrapped, key)) continue;
    const own = Object.getOwnPropertyDescriptor(fn, key);
    const set = (value: unknown): unknown => Object.defineProperty(wrapped, key, { value, writable: true });
    define(key, isMember(own) ? { ...own } : { get: () => Reflect.get(fn, key), set, enumerable: true });
  }
  // With the same prototype, `instanceof` gives the same answer for both.
  if (fn.prototype && !isReshaped) wrapped.prototype = fn.prototype;
  return Object.setPrototypeOf(wrapped, readingFrom(fn)) as Callable;
}
