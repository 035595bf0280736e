import { invalid, orThrow } from './errors.js';

/** A function seen from inside the library, where the types have done their work. */
export type Callable = (this: unknown, ...args: readonly unknown[]) => unknown;

export const named = (fn: Callable, name: string, length = 0): Callable =>
  Object.defineProperties(fn, { name: { value: name }, length: { value: length } });

export function requireFunction(what: string, value: unknown): void {
  if (typeof value !== 'function') orThrow(invalid(what, 'a function', value));
}
