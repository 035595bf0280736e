import { named, type Callable } from '../../base/functions.js';
import { signedTooLate } from '../../base/messages.js';
import { findParts } from '../../derive/parts.js';
import { tableOf } from '../../signature/signature.js';
import { asDecorator } from './decorator.js';
import { withPropertiesOf } from './properties.js';

/* @__NO_SIDE_EFFECTS__ */
export function signed(sig: unknown): unknown {
  tableOf(sig);
  return asDecorator((fn) => {
    if (findParts(fn)) throw new TypeError(signedTooLate);
    const method = fn as Callable;
    // The method calls `bind` itself, so there is no body that takes a record. It gets a signature but no entry, and
    // wrappers call it as they call a proxy: see `derive/foreign.ts`.
    function calling(this: unknown, ...args: readonly unknown[]): unknown {
      return method.apply(this, args as unknown[]);
    }
    return withPropertiesOf(method, Object.assign(named(calling, method.name, method.length), { signature: sig }));
  });
}
