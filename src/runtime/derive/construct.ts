import type { Callable } from '../base/functions.js';

/**
 * Matches the source of the built-in constructors that do something else when they are called, as `Date()` does. Their
 * types have a call signature, which the types prefer, so they are called and not constructed.
 */
const CALLED = /^function (BigInt|Boolean|Date|Number|String|Symbol)\(\) \{\s*\[native/;

/**
 * Whether `fn` is to be constructed. A class or a built-in constructor has a read-only `prototype`. So has a frozen
 * ordinary function, which is why a frozen one counts only if its source starts with `class`.
 */
function isClass(fn: Callable): boolean {
  if (Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable !== false) return false;
  const source = Function.prototype.toString.call(fn);
  return source.startsWith('class') || !(Object.isFrozen(fn) || CALLED.test(source));
}

/** A class as a function that constructs it. Any other function stays as it is. */
export const asFunction = (fn: Callable): Callable =>
  isClass(fn) ? (...args) => Reflect.construct(fn, args) as unknown : fn;
