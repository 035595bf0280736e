// `memoize(f)`, and a declared function that is bound, take the keywords of `f`, but they have no signature. A wrapper
// that adds keywords sees such a function as `*args`, and its binder would refuse the keywords that are meant for `f`.
// So `tuck` hides those in one last item of `*args`, and `untuck` makes a `kw()` of them again for the inner call.

import type { Callable } from '../base/functions.js';
import { lastOf } from '../base/lists.js';
import { hasTag } from '../base/tags.js';
import { put, type Values } from '../base/values.js';
import { entryOf } from '../function/core.js';
import { kw, split } from '../kw/kw.js';
import type { Table } from '../signature/table.js';

const FORWARDED: unique symbol = /* @__PURE__ */ Symbol.for('callsig.forwarded');

/** Matches source whose parameter list is empty, or starts with a rest parameter. A comment may stand first in it. */
const NAMES_NO_PARAMETER = /^[^(=]*\((\s|\/\*[^]*?\*\/|\/\/.*)*(\)|\.\.\.)/;

/**
 * Whether a plain function may be passing its arguments on: it is bound, or it names no parameter. Any other would take
 * a `kw()` for the value of one of its parameters. `length` does not count a parameter with a default, so the source
 * decides. One of our own functions answers for the function inside it.
 */
export const mayForward = (fn: Callable): boolean =>
  entryOf(fn)?.prelude?.forwards ??
  (String(fn.name).startsWith('bound ') ||
    (!fn.length && NAMES_NO_PARAMETER.test(Function.prototype.toString.call(fn))));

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
