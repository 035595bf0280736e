// `bind` and a wrapped function hold their arguments as a list, while the binder that `def` uses takes them one by one.
// This adapts the one to the other, so that they get generated code too.

import { within } from '../base/errors.js';
import { KEYWORDS } from '../base/tags.js';
import type { Values } from '../base/values.js';
import { bindTo } from '../binder/binder.js';
import { split } from '../kw/kw.js';
import type { Table } from '../signature/table.js';
import { caller, HOT } from './caller.js';
import { forEach } from './emit.js';
import { generate } from './generate.js';

type ListBinder = NonNullable<Table['listBinder']>;

/** Source that passes a list to `binder`. Spreading is slow, so each short length gets a call that is written out. */
function emitSpread({ positional }: Table): string {
  const cases = forEach(Array.from({ length: Math.min(positional.length, 8) + 2 }), (_, length) => {
    const items = forEach(Array.from({ length }), (_, index) => `args[${index}],`);
    return `case ${length}:return kwargs===undefined?binder(${items}):binder(${items}{constructor:null,[TAG]:kwargs});`;
  });
  return `return(args,kwargs)=>{switch(args.length){${cases}}return spread(args,kwargs)}`;
}

/**
 * Makes a binder for lists. Once it is hot, it hands a generated successor to `replace`. `label` starts its error
 * messages, and their stack traces start at the caller of `outer`.
 */
export function listBinder(
  table: Table,
  label: string | undefined,
  outer: unknown,
  replace: (hot: ListBinder) => void,
): ListBinder {
  const binder = caller(table, (bound) => bound, label, outer);
  // Spreading a very long list could overflow the stack.
  const spread: ListBinder = (args, kwargs) =>
    args.length > 1000
      ? within(outer, () => (kwargs ? bindTo(table, args, kwargs as Values) : bindTo(table, ...split(args))), label)
      : kwargs === undefined
        ? binder(...args)
        : binder(...args, { constructor: null, [KEYWORDS]: kwargs });
  let calls = 0;
  return (args, kwargs) => {
    // This is one call after `binder` has become hot, since it is of no use without that one's generated code.
    if (calls++ === HOT)
      replace(
        (generate(table, emitSpread, 'TAG,binder,spread', KEYWORDS, binder, spread) as ListBinder | undefined) ??
          spread,
      );
    return spread(args, kwargs);
  };
}
