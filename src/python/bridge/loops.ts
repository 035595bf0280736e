// Iterates over a Python object, for `for`, `for await` and `next()`.

import type { Plan } from '../plan.js';
import { free, waitFor } from './lifetime.js';
import { entryOf, heldBy, keyOf, wireOf, type Held, type Link } from './link.js';
import type { Wire } from './wire.js';

/** The index of the plan for an object's items. `entry` is `[]`, or `[async]` for those of `for await`. */
export function itemPlan(held: Held, entry: string): number {
  const [kind, item] = held.plan;
  const isDeclared = kind === 'iterable' || kind === 'iterator' || kind === 'async';
  return held.link.indexOf((isDeclared ? item : (entryOf(held, entry)?.[2] ?? 'any')) as Plan);
}

const stepOf = (link: Link, wire: Wire): IteratorResult<unknown> =>
  Array.isArray(wire) && wire[0] === 'end' ? { done: true, value: undefined } : { done: false, value: link.read(wire) };

export const advance = (held: Held, item: number): IteratorResult<unknown> =>
  stepOf(held.link, held.link.helper.advance(keyOf(held), item));

export const advanceAsync = (held: Held, item: number): Promise<IteratorResult<unknown>> =>
  waitFor(
    (resolve) => held.link.helper.advance_async(keyOf(held), item, resolve),
    (wire) => stepOf(held.link, wire),
  );

const loopOver = (held: Held, operation: 'iter' | 'aiter'): Held =>
  heldBy(held.link.perform(operation, 'any', [wireOf(held)]));

export function* itemsOf(held: Held): Generator<unknown> {
  const item = itemPlan(held, '[]');
  const iterator = held.description[3] ? held : loopOver(held, 'iter');
  try {
    for (let step = advance(iterator, item); !step.done; step = advance(iterator, item)) yield step.value;
  } finally {
    if (iterator !== held) free([iterator]);
  }
}

export async function* asyncItemsOf(held: Held): AsyncGenerator<unknown> {
  const [item, loop] = [itemPlan(held, '[async]'), loopOver(held, 'aiter')];
  try {
    for (let step; !(step = await advanceAsync(loop, item)).done;) yield step.value;
  } finally {
    free([loop]);
  }
}
