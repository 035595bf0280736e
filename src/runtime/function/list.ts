// What a hot `bind` runs. It takes the arguments as a list, and the binder that `def` uses takes them one by one.

import { KEYWORDS } from '../base/tags.js';
import type { Table } from '../signature/table.js';
import { binderOf, HOT } from './caller.js';
import { forEach } from './emit.js';
import { generate } from './generate.js';

type ListBinder = NonNullable<Table['listBinder']>;

/** Spreading a list is slow, so each length has a call of its own. */
function emitSpread({ positional }: Table): string {
  const cases = forEach(Array.from({ length: Math.min(positional.length, 8) + 2 }), (_, length) => {
    const items = forEach(Array.from({ length }), (_, index) => `args[${index}],`);
    return `case ${length}:return kwargs===undefined?binder(${items}):binder(${items}{[TAG]:kwargs});`;
  });
  return `return(args,kwargs)=>{switch(args.length){${cases}}return spread(args,kwargs)}`;
}

/** `outer` is the function whose caller an error names. */
export function listBinder(table: Table, slow: ListBinder, outer: unknown): ListBinder {
  const binder = binderOf(table, undefined, outer);
  // A longer list may not fit on the stack.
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
