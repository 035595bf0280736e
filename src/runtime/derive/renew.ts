// Rewrites the old forms of call that `features/deprecations.ts` keeps working.

import type { Fault } from '../base/errors.js';
import { put, type Values } from '../base/values.js';
import { givenTwice, shapeFault } from '../binder/binder.js';
import type { History } from '../function/core.js';
import { kw, split } from '../kw/kw.js';
import { isPositional, tabulate, type Slot, type Table } from '../signature/table.js';

/** The table in which the keyword-only parameters of `forms` follow the positional ones, and work by position too. */
function widen(table: Table, forms: History['positional']): Table {
  const { slots, positional } = table;
  const moved = forms.flatMap(({ name }) => slots.filter((slot) => slot.name === name));
  const others = slots.filter((slot) => !isPositional(slot) && !moved.includes(slot));
  return tabulate(
    [...positional, ...moved.map((slot): Slot => ({ ...slot, kind: 'positional-or-keyword' })), ...others],
    table,
  );
}

/**
 * The arguments with each deprecated form turned into the current one: `('dot', 'red')` and
 * `('dot', kw({ colour: 'red' }))` both become `('dot', kw({ color: 'red' }))`. The shape is checked first, so that a
 * call of the wrong shape gives no warning, and its error counts the positionals as they were written.
 */
export function renewed(
  table: Table,
  { positional, renames }: History,
  given: readonly unknown[],
): readonly unknown[] | Fault {
  const [args, keywords] = split(given);
  const keys = Object.keys(keywords);
  const count = table.positional.length;
  const renamed = keys.flatMap((key) => renames.get(key) ?? []);
  const moved = positional.slice(0, Math.max(0, args.length - count));
  if (!renamed.length && !moved.length) return given;

  const kwargs: Values = {};
  for (const key of keys) {
    const current = renames.get(key)?.name ?? key;
    if (Object.hasOwn(kwargs, current)) return givenTwice(current);
    put(kwargs, current, keywords[key]);
  }
  const fault = shapeFault(moved.length ? widen(table, positional) : table, args, kwargs);
  if (fault) return fault;
  moved.forEach((form, index) => put(kwargs, form.name, args[count + index]));
  for (const form of [...moved, ...renamed]) form.warn();
  return [...args.slice(0, args.length - moved.length), kw(kwargs)];
}
