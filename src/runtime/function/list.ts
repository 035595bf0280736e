// The fast path of `bind`. `bind` gets the arguments as a list, while the binder that `def` uses takes them one by one.
// This adapts the one to the other, so that `bind` gets generated code too.

import { KEYWORDS } from '../base/tags.js';
import type { Table } from '../signature/table.js';
import { binderOf, HOT } from './caller.js';
import { forEach } from './emit.js';
import { generate } from './generate.js';

type ListBinder = NonNullable<Table['listBinder']>;

/** Source that passes a list to `binder`. Spreading is slow, so each short length gets a call that is written out. */
function emitSpread({ positional }: Table): string {
  const cases = forEach(Array.from({ length: Math.min(positional.length, 8) + 2 }), (_, length) => {
    const items = forEach(Array.from({ length }), (_, index) => `args[${index}],`);
    return `case ${length}:return kwargs===undefined?binder(${items}):binder(${items}{[TAG]:kwargs});`;
  });
  return `return(args,kwargs)=>{switch(args.length){${cases}}return spread(args,kwargs)}`;
}

/**
 * Makes the table's `listBinder`, which replaces itself with generated code once it is hot. `slow` binds without
 * spreading. The stack trace of an error starts at the caller of `outer`.
 */
export function listBinder(table: Table, slow: ListBinder, outer: unknown): ListBinder {
  const binder = binderOf(table, undefined, outer);
  // Spreading a very long list could overflow the stack.
  const spread: ListBinder = (args, kwargs) =>
    args.length > 1000
      ? slow(args, kwargs)
      : kwargs === undefined
        ? binder(...args)
        : binder(...args, { [KEYWORDS]: kwargs });
  let calls = 0;
  return (args, kwargs) => {
    if (++calls === HOT)
      table.listBinder =
        (generate(table, emitSpread, 'TAG,binder,spread', KEYWORDS, binder, spread) as ListBinder | undefined) ??
        spread;
    return spread(args, kwargs);
  };
}
