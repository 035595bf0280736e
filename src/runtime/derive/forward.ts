// `f.bind(null)` and `memoize(f)` have the type of `f`, but no signature. Behind a wrapper that adds keywords,
// the keywords that are meant for them travel as one last item of `*args`.

import type { Callable } from '../base/functions.js';
import { lastOf } from '../base/lists.js';
import { hasTag } from '../base/tags.js';
import { put, type Values } from '../base/values.js';
import { kw, split } from '../call/keywords.js';
import type { Table } from '../signature/table.js';

const FORWARDED: unique symbol = /* @__PURE__ */ Symbol.for('callsig.forwarded');

/** A function that declares parameters of its own would take a marker for a value. */
export const mayForward = (fn: Callable): boolean => !fn.length || String(fn.name).startsWith('bound ');

/** The arguments, with the keywords that the table does not know tucked away. */
export function tuck({ byKey }: Table, given: readonly unknown[]): readonly unknown[] {
  const [args, keywords] = split(given);
  const [own, others]: [Values, Values] = [{}, {}];
  for (const key of Object.keys(keywords)) put(byKey.has(key) ? own : others, key, keywords[key]);
  return Object.keys(others).length ? [...args, { [FORWARDED]: others }, kw(own)] : given;
}

export function untuck(args: readonly unknown[]): readonly unknown[] {
  const last = lastOf(args);
  return hasTag<typeof FORWARDED, Values>(last, FORWARDED) ? [...args.slice(0, -1), kw(last[FORWARDED])] : args;
}
