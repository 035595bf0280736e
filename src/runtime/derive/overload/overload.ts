import type { GenericOverloads } from '../../../types/derive/overload/generic.js';
import type { Overloaded } from '../../../types/derive/overload/overload.js';
import type { SignedFunction } from '../../../types/function/def.js';
import { Fault, fromCaller } from '../../base/errors.js';
import { named } from '../../base/functions.js';
import type { Values } from '../../base/values.js';
import { bindTo, settle } from '../../call/binder.js';
import { split } from '../../call/keywords.js';
import { traceOf } from '../../inspect/sources.js';
import { refuseToWait } from '../derive.js';
import { isForeign, previewed } from '../foreign.js';
import { partsOf } from '../parts.js';
import { run } from '../resume.js';
import { asOverloaded, noneAccepts } from './choices.js';

/**
 * Calls the first function whose signature and schemas accept the call.
 *
 * @example
 * const size = overload(def('side', () => 'square'), def('width, height', () => 'rectangle'));
 */
export function overload<Fns extends readonly [SignedFunction, ...SignedFunction[]]>(
  ...fns: Fns
): GenericOverloads<Fns> & Overloaded<Fns>;
export function overload(first?: unknown, ...later: unknown[]): unknown {
  const choices = [partsOf(first), ...later.map(partsOf)] as const;
  const { name } = choices[0];
  function dispatch(this: unknown, ...given: unknown[]): unknown {
    const call = split(given);
    const faults: Fault[] = [];
    for (const { core } of choices) {
      const bound = bindTo(core.table, ...call);
      const checked =
        bound instanceof Fault || !isForeign(core.table) ? bound : settle(...previewed(core.table, bound));
      if (checked instanceof Fault) faults.push(checked);
      else {
        refuseToWait(core);
        return run(core, this, bound as Values, () => traceOf(core.table, ...call));
      }
    }
    throw fromCaller(noneAccepts(choices, faults).toError(name), dispatch);
  }
  return asOverloaded(named(dispatch, name), { choices, fixed: [[], {}] });
}
