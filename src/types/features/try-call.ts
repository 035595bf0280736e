import type { BindError } from '../base/errors.js';
import type { ResultOf, ThisOf } from '../base/logic.js';
import type * as Say from '../base/messages.js';
import type { AnySignature } from '../signature/traits.js';

/**
 * Any function that `tryCall` can run: one with a signature, or what `overload()` returns.
 *
 * @example
 * const methods: Record<string, AnyFn> = { ping: def('', () => 'pong') };
 */
export type AnyFn = ((...args: never) => unknown) &
  ({ readonly signature: AnySignature } | { readonly '~overloads': unknown });

/**
 * `Of` if it can be called without a `this`, since `tryCall` passes none, and otherwise a message. A function with an
 * asynchronous schema has a message string for its `this` type, only to stop direct calls, so it is accepted.
 */
type NeedingNoThis<Of> = undefined extends ThisOf<Of> ? Of : ThisOf<Of> extends string ? Of : Say.NeedsThis;

/**
 * Runs a function on unchecked input, awaiting its schemas and its result. Only a refusal of this call is `ok: false`;
 * what the function throws rejects.
 *
 * @example
 * const double = def('x', ({ x }: { x: number }) => x * 2);
 * const result = await tryCall(double, JSON.parse('[2]'));
 * console.log(result.ok ? result.value : result.error.code);
 */
export declare function tryCall<Of extends AnyFn>(
  fn: NeedingNoThis<Of>,
  args: unknown,
  kwargs?: unknown,
): Promise<{ ok: true; value: Awaited<ResultOf<Of>> } | { ok: false; error: BindError }>;
