import type { Signing } from '../../../types/features/wrapper/declared.js';
import type { AnySignature } from '../../../types/signature/traits.js';
import { named, type Callable } from '../../base/functions.js';
import { signedTooLate } from '../../base/messages.js';
import { findParts } from '../../derive/parts.js';
import { tableOf } from '../../signature/signature.js';
import { asDecorator } from './decorator.js';
import { withPropertiesOf } from './wrap.js';

/**
 * A decorator that gives a method the signature that it binds, so that the wrappers above it see its parameters.
 * `signed(sig)(fn)` does the same for a declared function.
 *
 * @example
 * const save = signature('name').of<{ name: string }>();
 * const logged = wrapper((call) => (console.log(call.bound), call.proceed()));
 * class Store {
 *   @logged @signed(save) save(...args: DeclaredArguments<typeof save>) {
 *     return bind(save, args).name;
 *   }
 * }
 */
export function signed<Sig extends AnySignature>(sig: Sig): Signing<Sig>;
/* @__NO_SIDE_EFFECTS__ */
export function signed(sig: unknown): unknown {
  tableOf(sig);
  return asDecorator((fn) => {
    if (findParts(fn)) throw new TypeError(signedTooLate);
    const method = fn as Callable;
    // The method calls `bind` itself, so there is no body that takes a record. It gets a signature but no entry, and
    // wrappers call it as they call a proxy: see `foreign.ts`.
    function calling(this: unknown, ...args: readonly unknown[]): unknown {
      return method.apply(this, args as unknown[]);
    }
    return withPropertiesOf(method, Object.assign(named(calling, method.name, method.length), { signature: sig }));
  });
}
