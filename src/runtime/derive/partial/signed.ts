// `partial` on a function with a signature.

import { orThrow } from '../../base/errors.js';
import type { Callable } from '../../base/functions.js';
import type { Values } from '../../base/values.js';
import { deal, keep } from '../../call/binder.js';
import { override } from '../../call/keywords.js';
import { placeholder } from '../../call/placeholder.js';
import type { Trace } from '../../function/core.js';
import { validate, validateItem } from '../../signature/schema.js';
import { namesIn, tabulate, unused, type Slot } from '../../signature/table.js';
import { derive } from '../derive.js';
import { declaredSlot } from '../foreign.js';
import type { Parts } from '../parts.js';
import { resume } from '../resume.js';
import { reduce } from './reduce.js';

/** Fixes arguments that land in `*args` or `**rest`. They are merged in after each call is bound. */
function withExtras(parts: Parts, slots: Slot[], taken: string[], surplus: unknown[], rest: Values): Callable {
  const { visible, name } = parts;
  const { varPositional: star, varKeyword: starStar } = visible;
  const holes = new Map<number, Slot>();
  const items = surplus.map((item, index) => {
    if (item === placeholder) {
      const hole = unused(`${star?.name}_${index}`, namesIn(visible.slots));
      holes.set(index, {
        name: hole,
        kind: 'positional-only',
        optional: false,
        schema: star?.schema,
        declared: star?.declared,
      });
      return item;
    }
    const schema = star && declaredSlot(star).schema;
    const output = schema ? orThrow(validateItem(star.name, schema, item, index), name) : item;
    return star?.declared ? item : output;
  });
  if (starStar) orThrow(validate(declaredSlot(starStar), starStar.declared ? { ...rest } : rest), name);
  const table = tabulate(
    slots.flatMap((slot): Slot[] => {
      if (slot === star && items.length) return [...holes.values(), { ...slot, fixedBy: 'position' }];
      return [slot === starStar && Object.keys(rest).length ? { ...slot, fixedBy: 'keyword' } : slot];
    }),
    taken,
  );
  function body(this: unknown, bound: Values, trace: Trace): unknown {
    const kept = keep(visible, bound);
    const filled = [...items];
    for (const [index, hole] of holes) filled[index] = bound[hole.name];
    if (star) kept.set(star.name, filled.concat(bound[star.name] as unknown[]));
    if (starStar) kept.set(starStar.name, override(rest, bound[starStar.name] as Values));
    return resume(parts, this, kept, new Map(), trace);
  }
  return derive({ table, body, traced: true, forwards: parts.core.forwards }, name);
}

export function fixSigned(parts: Parts, args: readonly unknown[], kwargs: Values): Callable {
  const { visible, core, name } = parts;
  const given = orThrow(deal(visible, args, kwargs), name);
  const used = namesIn(visible.positional.slice(0, args.length)).filter((key) => visible.byName.has(key));
  const taken = [...visible.taken, ...used];
  const surplus = (visible.varPositional ? given.get(visible.varPositional.name) : []) as unknown[];
  const rest = (visible.varKeyword ? given.get(visible.varKeyword.name) : {}) as Values;
  if (surplus.length || Object.keys(rest).length) {
    return withExtras(parts, reduce(visible, args.length, given, name), taken, surplus, rest);
  }
  // The fixed values become defaults in the function's own table, so any depth of partials binds in one step.
  const table = tabulate(reduce(core.table, args.length, given, name), taken);
  return derive({ table, body: core.body, traced: !!core.traced, forwards: core.forwards }, name);
}
