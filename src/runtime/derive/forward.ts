// `f.bind(null)` and `memoize(f)` have the type of `f`, and so take its keywords, but they have no signature. A wrapper
// that adds keywords sees such a function as `*args`, and its binder would refuse the keywords that are meant for `f`.
// So `tuck` hides those in one last item of `*args`, and `untuck` makes a `kw()` of them again for the inner call.

import type { Callable } from '../base/functions.js';
import { lastOf } from '../base/lists.js';
import { hasTag } from '../base/tags.js';
import { put, type Values } from '../base/values.js';
import { kw, split } from '../kw/kw.js';
import type { Table } from '../signature/table.js';

const FORWARDED: unique symbol = /* @__PURE__ */ Symbol.for('callsig.forwarded');

/**
 * Whether a plain function may be passing its arguments on: it is bound, or it declares no parameters. Any other would
 * take a `kw()` for the value of one of its parameters.
 */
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
