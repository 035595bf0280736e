import type { ThisOf } from '../base/logic.js';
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
export type NeedingNoThis<Of> = undefined extends ThisOf<Of> ? Of : ThisOf<Of> extends string ? Of : Say.NeedsThis;
