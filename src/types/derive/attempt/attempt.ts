import type { ThisOf } from '../../base/functions.js';
import type * as Say from '../../base/messages.js';
import type { AnySignature } from '../../signature/traits.js';

/**
 * Any function that `tryCall` can run: one with a signature, or what `overload()` returns.
 *
 * @example
 * const methods: Record<string, AnyFn> = { ping: def('', () => 'pong') };
 */
export type AnyFn = ((...args: never) => unknown) &
  ({ readonly signature: AnySignature } | { readonly '~overloads': unknown });

/** `tryCall` passes no `this`. The one that marks an asynchronous schema asks for none. */
export type NeedingNoThis<Of> = undefined extends ThisOf<Of> ? Of : ThisOf<Of> extends string ? Of : Say.NeedsThis;
