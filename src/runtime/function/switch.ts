/**
 * The key of the flag that turns code generation off. The flag is global, so that it holds for every installed copy.
 */
export const DISABLED: unique symbol = Symbol.for('callsig.noCodeGeneration');

export function disableCodeGeneration(): void {
  (globalThis as { [DISABLED]?: true })[DISABLED] = true;
}
