// `partial` on a function with a signature.

import { orThrow } from '../../base/errors.js';
import type { Callable } from '../../base/functions.js';
import type { Values } from '../../base/values.js';
import { deal } from '../../call/binder.js';
import { override } from '../../call/keywords.js';
import { fill, placeholder } from '../../call/placeholder.js';
import { givenFrom, recordFrom } from '../../call/record.js';
import { copyOf } from '../../call/unbind.js';
import type { Core, Trace } from '../../function/core.js';
import { validate } from '../../signature/schema.js';
import { isVariadic, namesIn, tabulate, unused, type Slot } from '../../signature/table.js';
import { derive } from '../derive.js';
import { declaredSlot } from '../foreign.js';
import type { Parts } from '../parts.js';
import { resume } from '../resume.js';
import { arrived, askInto } from './fixed.js';
import { reduce } from './reduce.js';

/** The table and the body for arguments that land in `*args` or `**rest`. They are merged in after each call is bound. */
function withExtras(parts: Parts, slots: Slot[], items: unknown[], rest: Values): [Slot[], Core['body']] {
  const { visible } = parts;
  const { varPositional: star, varKeyword: starStar } = visible;
  const holes = items.flatMap((item, index): Slot[] =>
    star && item === placeholder
      ? [{ ...star, name: unused(`${star.name}_${index}`, namesIn(visible.slots)), kind: 'positional-only' }]
      : [],
  );
  function body(this: unknown, bound: Values, trace: Trace): unknown {
    const kept = recordFrom(visible, givenFrom(visible, bound));
    if (star) kept[star.name] = fill(items.map(arrived), holes.map(({ name }) => bound[name]).concat(bound[star.name]));
    if (starStar) {
      const fixed = Object.fromEntries(Object.entries(rest).map(([key, value]) => [key, arrived(value)]));
      kept[starStar.name] = override(fixed, bound[starStar.name] as Values);
    }
    return resume(parts, this, kept, trace);
  }
  const withHoles = slots.flatMap((slot): Slot[] => {
    if (slot === star && items.length) return [...holes, { ...slot, fixedBy: 'position' }];
    return [slot === starStar && Object.keys(rest).length ? { ...slot, fixedBy: 'keyword' } : slot];
  });
  return [withHoles, body];
}

export function fixSigned(parts: Parts, args: readonly unknown[], kwargs: Values): Callable {
  const { visible, core, name } = parts;
  const { varPositional: star, varKeyword: starStar } = visible;
  const values = recordFrom(visible, orThrow(deal(visible, args, kwargs), name));
  const used = namesIn(visible.positional.slice(0, args.length)).filter((key) => visible.byName.has(key));
  const waits = [...(core.waits ?? [])];
  const ask = askInto(waits);
  const check = (slot: Slot, value: unknown): unknown =>
    orThrow(
      validate(slot, value, (schema, item, ...place) =>
        item === placeholder ? { value: item } : ask(schema, item, ...place),
      ),
      name,
    );
  const made = (slots: Slot[], from: Pick<Core, 'body' | 'traced' | 'wrapping'>): Callable =>
    derive({ ...from, table: tabulate(slots, [...visible.taken, ...used]), forwards: core.forwards, waits }, name);

  const items = (star ? values[star.name] : []) as unknown[];
  const rest = (starStar ? values[starStar.name] : {}) as Values;
  // The fixed values become defaults in the function's own table, so any depth of partials binds in one step.
  if (!items.length && !Object.keys(rest).length)
    return made(reduce(core.table, args.length, values, check), {
      body: core.body,
      traced: !!core.traced,
      wrapping: core.wrapping,
    });

  const slots = reduce(visible, args.length, values, check);
  for (const slot of visible.slots.filter(isVariadic)) {
    // A function that is only called gets its inputs, so its schemas work on a copy.
    check(declaredSlot(slot), slot.declared ? copyOf(slot, values[slot.name]) : values[slot.name]);
  }
  const [withHoles, body] = withExtras(parts, slots, items, rest);
  return made(withHoles, { body, traced: true });
}
