import type { Callable } from '../base/functions.js';
import { lastOf } from '../base/lists.js';
import { alreadySigned } from '../base/messages.js';
import { valuesOf, type Values } from '../base/values.js';
import { def } from '../def/def.js';
import { asFunction } from '../derive/construct.js';
import { hasDefaultAt } from '../derive/defaults.js';
import { findParts } from '../derive/parts.js';
import { signature, tableOf } from '../signature/signature.js';
import type { Slot } from '../signature/table.js';

/* @__NO_SIDE_EFFECTS__ */
export function adopt(fn: unknown, text: string, options: unknown = {}): unknown {
  if (findParts(fn)) throw new TypeError(alreadySigned);
  const sig = signature(text);
  const { slots, varPositional, varKeyword } = tableOf(sig);
  const target = asFunction(fn as Callable);
  const single = slots.filter((slot) => slot !== varPositional);
  const hasOwnDefault = varKeyword && hasDefaultAt(fn as Callable, single.length - 1);
  const mayOmit = (slot?: Slot): boolean => !!slot && (slot.optional || slot === varKeyword);
  function body(this: unknown, bound: Values): unknown {
    const args = single.map(({ name }) => bound[name]);
    // An empty `**rest` means that no options were given, so the function's own default for them applies.
    if (hasOwnDefault && !Object.keys(lastOf(args) as Values).length) args[args.length - 1] = undefined;
    const surplus = (varPositional ? bound[varPositional.name] : []) as unknown[];
    // The function may read `arguments.length`, so trailing optional arguments that were not given are not passed.
    if (!surplus.length) while (mayOmit(single[args.length - 1]) && lastOf(args) === undefined) args.pop();
    return target.call(this, ...args, ...surplus);
  }
  return def(sig, body, { name: (fn as Callable).name, ...valuesOf('options', options) });
}
