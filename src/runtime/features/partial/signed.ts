// `partial` on a function with a signature. Usually the fixed values become defaults in a new table (`reduce.ts`), and
// the body stays the same. Values that land in `*args` or `**rest` cannot be defaults, since a call adds to them. They
// need a body of their own, which merges them in (`withExtras`).

import { orThrow, type Fault } from '../../base/errors.js';
import type { Callable } from '../../base/functions.js';
import { asynchronous } from '../../base/messages.js';
import type { Values } from '../../base/values.js';
import { deal } from '../../binder/binder.js';
import { fill, placeholder } from '../../binder/placeholder.js';
import { givenFrom, recordFrom } from '../../binder/record.js';
import { copyOf } from '../../binder/unbind.js';
import { derive } from '../../derive/derive.js';
import { declaredSlot } from '../../derive/foreign.js';
import type { Parts } from '../../derive/parts.js';
import { resume } from '../../derive/run.js';
import type { CallContext, Core, Runner, Wait } from '../../function/core.js';
import { override } from '../../kw/kw.js';
import { validate, type Ask, type Eventually } from '../../signature/schema.js';
import { isVariadic, namesIn, tabulate, unused, type Given, type Slot } from '../../signature/table.js';
import { reduce, type Fix } from './reduce.js';

/** Asks a schema, and returns its promise if it gives one. */
const askAny: Ask = (schema, value) => schema['~standard'].validate(value);

/** A hole among the items of `*args` is no value yet, so it passes without the schema. */
const skippingHoles =
  (ask: Ask): Ask =>
  (schema, value, name) =>
    value === placeholder ? { value } : ask(schema, value, name);

/**
 * Makes the `Fix` for one `partial`. A fixed value goes through its schema once, now, and a refusal is thrown. If the
 * schema returns a promise, a `Wait` is added to `waits` for `tryCall`, and the default throws until the answer is
 * there.
 */
const fixInto =
  (waits: Wait[], label: string): Fix =>
  (slot, value, isForeign) => {
    const settled: Given = slot.schema ? [] : [value];
    // `validate` overwrites the items of `*args` and `**rest` with the outputs. A foreign function, such as a proxy,
    // must get the inputs, so for it a copy is checked.
    const check = (into: Given, ask: Ask): Eventually<Fault | undefined> =>
      validate([slot], [isForeign ? copyOf(slot, value) : value], into, skippingHoles(ask));
    const outcome = orThrow(check(settled, askAny), label);
    const make = (): unknown => (settled.length ? settled[0] : slot.make?.());
    if (!outcome) return settled.length ? { default: settled[0], make } : undefined;
    let answer: [Fault | undefined] | undefined;
    // The empty handler prevents an unhandled rejection, since the function may never be called.
    outcome.then(
      (fault) => (answer = [fault]),
      () => {},
    );
    // A foreign function asks the schema again on each call and cannot wait, so `tryCall` fetches that answer ahead.
    waits.push([slot.name, (ask) => outcome.then((fault) => fault ?? (isForeign ? check([], ask) : undefined))]);
    function makeLate(): unknown {
      if (!answer) throw new TypeError(asynchronous(slot.name));
      return orThrow(answer[0]) ?? make();
    }
    return { default: undefined, make: makeLate };
  };

/**
 * The slots and the body for a partial with the fixed `items` of `*args` and the fixed keys `rest` of `**rest`. Each
 * hole among the items becomes a parameter, and the body merges the values after a call is bound. So
 * `partial(fn, placeholder, 2)` on `*args` gives `args_0, /, *args`, and the call `(1, 3)` runs `fn` with `[1, 2, 3]`.
 */
function withExtras({ visible, core }: Parts, slots: Slot[], items: unknown[], rest: Values): [Slot[], Runner] {
  const { varPositional: star, varKeyword: starStar } = visible;
  const holes = items.flatMap((item, index): Slot[] =>
    star && item === placeholder
      ? [{ ...star, name: unused(`${star.name}_${index}`, namesIn(visible.slots)), kind: 'positional-only' }]
      : [],
  );
  function run(this: unknown, bound: Values, context: CallContext): unknown {
    const kept = recordFrom(visible, givenFrom(visible, bound));
    if (star) kept[star.name] = fill(items, holes.map(({ name }) => bound[name]).concat(bound[star.name]));
    if (starStar) kept[starStar.name] = override(rest, bound[starStar.name] as Values);
    return resume(core, this, kept, context);
  }
  const withHoles = slots.flatMap((slot): Slot[] => {
    if (slot === star && items.length) return [...holes, { ...slot, fixedBy: 'position' }];
    return [slot === starStar && Object.keys(rest).length ? { ...slot, fixedBy: 'keyword' } : slot];
  });
  return [withHoles, { run }];
}

export function fixSigned(parts: Parts, args: readonly unknown[], kwargs: Values): Callable {
  const { visible, core, label } = parts;
  const { varPositional: star, varKeyword: starStar } = visible;
  const values = recordFrom(visible, orThrow(deal(visible, args, kwargs), label));
  const used = namesIn(visible.positional.slice(0, args.length)).filter((key) => visible.byName.has(key));
  const waits = [...(core.prelude?.waits ?? [])];
  const fix = fixInto(waits, label);
  const made = (slots: Slot[], body: Core['body']): Callable =>
    derive(parts, {
      table: tabulate(slots, { ...visible, taken: [...visible.taken, ...used] }),
      body,
      prelude: { waits },
    });

  const items = (star ? values[star.name] : []) as unknown[];
  const rest = (starStar ? values[starStar.name] : {}) as Values;
  // The fixed values become defaults in the function's own table, so any depth of partials binds in one step.
  if (!items.length && !Object.keys(rest).length) return made(reduce(core.table, args.length, values, fix), core.body);

  const slots = reduce(visible, args.length, values, fix);
  // This runs the schemas of `*args` and `**rest` on the fixed values, and the outputs replace them in `items` and
  // `rest`.
  for (const slot of visible.slots.filter(isVariadic)) fix(declaredSlot(slot), values[slot.name], !!slot.declared);
  return made(...withExtras(parts, slots, items, rest));
}
