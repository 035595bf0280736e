// Lets a wrapper supply or use a key of `**rest` as if it were a keyword-only parameter. The wrapper itself knows
// nothing of this. It stands between two runners, which move such keys out of `**rest` and back into it.
//
// For `**rest`, a wrapper that uses `base` and the call `f(kw({ base: 1, other: 2 }))`:
//
//   the caller's record      { rest: { base: 1, other: 2 } }
//   the wrapper's record     { base: 1, rest: { other: 2 } }     see `takingOut`
//   the function's record    { rest: { other: 2, base: 1 } }     see `withRestKeys`
//
// So a value that the wrapper changes goes through the schema of `**rest`, and the others do not go through it again.

import { put, type Values } from '../../base/values.js';
import { emptyRecord } from '../../binder/record.js';
import type { Parts } from '../../derive/parts.js';
import { run } from '../../derive/run.js';
import type { CallContext, Core } from '../../function/core.js';
import { namesIn, tabulate, type Slot, type Table } from '../../signature/table.js';
import { pick } from './invocation.js';

/** Of the parameters that a wrapper names, those that a call would hand to the `**rest` of this table. */
export const restKeysAmong = (named: readonly Slot[], { varKeyword, slots, taken }: Table): readonly Slot[] =>
  varKeyword ? named.filter(({ name }) => ![...namesIn(slots), ...taken].includes(name)) : [];

const restName = ({ varKeyword }: Table): string => (varKeyword as Slot).name;

/** The table with a keyword-only parameter for each key. Each has the schema of `**rest`, which is for one value. */
function withSlotsFor(keys: readonly Slot[], table: Table): Table {
  const { slots, varKeyword } = table;
  const rest = varKeyword as Slot;
  const added = keys.map(({ name, optional }): Slot => ({ ...rest, name, optional, kind: 'keyword-only' }));
  return tabulate([...slots.slice(0, -1), ...added, rest], table);
}

/** The function as the wrapper sees it, with these keys of its `**rest` as parameters. */
export function withRestKeys(inner: Parts, keys: readonly Slot[]): Parts {
  if (!keys.length) return inner;
  const { core } = inner;
  function puttingBack(this: unknown, bound: Values, context: CallContext): unknown {
    const record = pick(core.table, bound);
    for (const { name } of keys)
      if (Object.hasOwn(bound, name)) put(record[restName(core.table)] as Values, name, bound[name]);
    return run(core, this, record, context);
  }
  return {
    ...inner,
    visible: withSlotsFor(keys, inner.visible),
    core: { ...core, table: withSlotsFor(keys, core.table), body: { run: puttingBack } },
  };
}

/** The table that the caller meets, in which these keys go to `**rest` again. */
export const withoutRestKeys = (table: Table, keys: readonly Slot[]): Table =>
  keys.length
    ? tabulate(
        table.slots.filter(({ name }) => !namesIn(keys).includes(name)),
        table,
      )
    : table;

/** A core that takes these keys out of `**rest`, and then runs the wrapper. */
export function takingOut(keys: readonly Slot[], wrapping: Core): Core {
  if (!keys.length) return wrapping;
  const name = restName(wrapping.table);
  function taking(this: unknown, bound: Values, context: CallContext): unknown {
    const rest = { ...(bound[name] as Values) };
    const record: Values = Object.assign(emptyRecord(), bound, { [name]: rest });
    for (const { name: key } of keys) {
      if (Object.hasOwn(rest, key)) record[key] = rest[key];
      delete rest[key];
    }
    return run(wrapping, this, pick(wrapping.table, record), context);
  }
  return { table: withoutRestKeys(wrapping.table, keys), body: { run: taking } };
}
