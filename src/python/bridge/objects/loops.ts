// Iterates over a Python object, for `for`, `for await` and `next()`.

import type { Plan } from '../../plan.js';
import type { PlanIndex } from '../protocol/messages.js';
import { free, keyOf } from './lifetime.js';
import { entryOf, heldBy, NOTHING, type Held } from './link.js';

/** The plan for an object's items. `entry` is `[]`, or `[async]` for those of `for await`. */
export function itemPlan(held: Held, entry: string): PlanIndex {
  const [kind, item] = held.plan;
  const isDeclared = kind === 'iterable' || kind === 'iterator' || kind === 'async';
  return held.link.tables.indexOf((isDeclared ? item : (entryOf(held, entry)?.[2] ?? 'any')) as Plan);
}

export const stepFor = (item: unknown): IteratorResult<unknown> =>
  item === NOTHING ? { done: true, value: undefined } : { done: false, value: item };

export const advance = (held: Held, result: PlanIndex): IteratorResult<unknown> =>
  stepFor(held.link.ask({ kind: 'next', target: keyOf(held), result }));

export const advanceAsync = async (held: Held, result: PlanIndex): Promise<IteratorResult<unknown>> =>
  stepFor(await held.link.ask({ kind: 'anext', target: keyOf(held), result }));

const loopOver = (held: Held, kind: 'iter' | 'aiter'): Held => heldBy(held.link.ask({ kind, target: keyOf(held) }));

/** Leaves a loop. That closes a generator, unless Python holds it too. */
export function leave(held: Held): void {
  if (!held.isFreed) held.link.ask({ kind: 'close', target: keyOf(held) });
}

export async function leaveAsync(held: Held): Promise<void> {
  if (!held.isFreed) await held.link.ask({ kind: 'aclose', target: keyOf(held) });
}

export function* itemsOf(held: Held): Generator<unknown> {
  const [item, loop] = [itemPlan(held, '[]'), loopOver(held, 'iter')];
  let step: IteratorResult<unknown> | undefined;
  try {
    while (!(step = advance(loop, item)).done) yield step.value;
  } finally {
    try {
      if (!step?.done) leave(loop);
    } finally {
      free([loop]);
    }
  }
}

export async function* asyncItemsOf(held: Held): AsyncGenerator<unknown> {
  const [item, loop] = [itemPlan(held, '[async]'), loopOver(held, 'aiter')];
  let step: IteratorResult<unknown> | undefined;
  try {
    while (!(step = await advanceAsync(loop, item)).done) yield step.value;
  } finally {
    try {
      if (!step?.done) await leaveAsync(loop);
    } finally {
      free([loop]);
    }
  }
}
