import type { Values } from '../base/values.js';
import { givenFrom, recordFrom } from '../binder/record.js';
import { derive } from '../derive/derive.js';
import { partsOf } from '../derive/parts.js';
import { resume } from '../derive/run.js';
import type { CallContext } from '../function/core.js';
import { namesIn, tabulate, unused } from '../signature/table.js';

/* @__NO_SIDE_EFFECTS__ */
export function lenient(fn: unknown): unknown {
  const parts = partsOf(fn);
  const { visible, core } = parts;
  const names = namesIn(visible.slots);
  const table = tabulate(
    [
      ...visible.positional,
      visible.varPositional ?? { name: unused('surplus', names), kind: 'var-positional', optional: false },
      ...visible.slots.filter((slot) => slot.kind === 'keyword-only'),
      visible.varKeyword ?? { name: unused('unknown', names), kind: 'var-keyword', optional: false },
    ],
    // An old name from `renameKeyword` counts as taken, so that it is refused. Otherwise its value would be dropped
    // silently.
    { ...visible, taken: [...visible.taken, ...Array.from(core.prelude?.history?.renames.keys() ?? [])] },
  );
  function run(this: unknown, bound: Values, context: CallContext): unknown {
    return resume(core, this, recordFrom(visible, givenFrom(visible, bound)), context);
  }
  return derive(parts, { table, body: { run } });
}
