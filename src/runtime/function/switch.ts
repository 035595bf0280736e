/** On the global object, so that one switch holds for every installed copy. */
export const DISABLED: unique symbol = Symbol.for('callsig.noCodeGeneration');

/** Stops the library from ever calling `new Function`, for pages with a strict content security policy. */
export function disableCodeGeneration(): void {
  Reflect.set(globalThis, DISABLED, true);
}
