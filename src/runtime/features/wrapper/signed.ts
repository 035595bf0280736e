import { labelOf } from '../../base/errors.js';
import { named, type Callable } from '../../base/functions.js';
import { signedTooLate } from '../../base/messages.js';
import { findParts } from '../../derive/parts.js';
import { BIND } from '../../function/core.js';
import { running } from '../../function/running.js';
import { tableOf } from '../../signature/signature.js';
import { asDecorator } from './decorator.js';
import { withPropertiesOf } from './properties.js';

/* @__NO_SIDE_EFFECTS__ */
export function signed(sig: unknown): unknown {
  tableOf(sig);
  const text = String(sig);
  return asDecorator((fn) => {
    const method = fn as Callable;
    const own = findParts(fn)?.signature;
    if (own?.text === text) return method;
    if (own) throw new TypeError(signedTooLate);
    const label = labelOf(method.name, sig);
    // The method calls `bind` itself, so there is no body that takes a record. It gets a signature but no entry, and
    // wrappers call it as they call a proxy: see `derive/foreign.ts`.
    function calling(this: unknown, ...args: readonly unknown[]): unknown {
      const outer = running.call;
      running.call = { text, args, label };
      try {
        return method.apply(this, args as unknown[]);
      } finally {
        running.call = outer;
      }
    }
    Object.defineProperty(named(calling, method.name, method.length), 'bind', BIND);
    return withPropertiesOf(method, Object.assign(calling, { signature: sig }));
  });
}
