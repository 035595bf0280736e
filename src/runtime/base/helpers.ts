export type Values = Record<string, unknown>;

/** A function seen from inside the library, where the types have done their work. */
export type Callable = (this: unknown, ...args: readonly unknown[]) => unknown;

/** Sets an own property. Plain assignment would reach the prototype for `__proto__`, or fail if it is frozen. */
export function put(target: Values, key: string, value: unknown): void {
  if (key in target)
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
  else target[key] = value;
}

export const named = (fn: Callable, name: string): Callable => Object.defineProperty(fn, 'name', { value: name });
