import type { Callable } from '../base/functions.js';

/** The built-in constructors that do something else when they are called. Their types have a call signature. */
const CALLED = /^function (BigInt|Boolean|Date|Number|String|Symbol)\(\) \{\s*\[native/;

/** A class cannot have its `prototype` replaced, but neither can a function that is frozen. */
function isClass(fn: Callable): boolean {
  if (Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable !== false) return false;
  const source = Function.prototype.toString.call(fn);
  return source.startsWith('class') || !(Object.isFrozen(fn) || CALLED.test(source));
}

/** A class as a function that constructs it. Any other function stays as it is. */
export const asFunction = (fn: Callable): Callable =>
  isClass(fn) ? (...args) => Reflect.construct(fn, args) as unknown : fn;
