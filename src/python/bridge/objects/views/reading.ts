// How a view talks to its container in Python.
//
// A single read always asks Python. To read all of a container, a view opens a "reading": it gets the contents in one
// crossing, and answers from those until the reading ends or Python runs.

import type { Plan } from '../../../plan.js';
import type { Action } from '../../protocol/messages.js';
import { partOf, planAt } from '../../values/choice.js';
import { NOTHING, type Held, type Seen, type View } from '../link.js';
import { mode } from '../modes.js';
import { routeFor } from '../routes.js';

export type Viewed = Held & { readonly view: View };

/** What goes into a container, and whether it has to be hashable. */
type Argument = readonly [value: unknown, plan: Plan, isKey?: boolean];

export function act(held: Held, action: Action, args: readonly Argument[] = [], plan: Plan = 'any'): unknown {
  const { link, description } = held;
  const writer = link.writer();
  const written = args.map(([value, own, isKey]) =>
    writer.write(value, own, `an item of this live ${description.className}`, isKey),
  );
  return routeFor(link, 'view', action, plan).send(held, written, [], writer);
}

/** An action that gives a count, which is a number also within `python.bigint`. */
export const count = (held: Held, action: Action, args?: readonly Argument[]): number =>
  Number(act(held, action, args));

/** A plain copy of the container, at any depth. */
export const copyOf = (held: Held): object => held.view?.moved ?? (act(held, 'copy', [], held.plan) as object);

/** The contents, if a reading has them. */
export function seenIn({ view: { seen }, link }: Viewed): Seen | undefined {
  return seen?.clock === link.clock && seen.areIntsBig === mode.areIntsBig ? seen : undefined;
}

export function endReading({ view, link }: Viewed): void {
  view.seen = undefined;
  link.clock++;
}

/** Begins a reading. One that nobody ends lasts until the next `await`, since Python's tasks can run from then on. */
export function beginReading(held: Viewed): Seen {
  act(held, 'contents', [], held.plan);
  const seen = held.view.seen as Seen;
  queueMicrotask(() => held.view.seen === seen && endReading(held));
  return seen;
}

/** The contents, and what ends the reading. Within the reading of the container around it, there is nothing to end. */
export function open(held: Viewed): [seen: Seen, close: () => void] {
  const seen = seenIn(held);
  return seen ? [seen, () => {}] : [beginReading(held), () => endReading(held)];
}

export function reading<Result>(held: Viewed, body: () => Result): Result {
  const [, close] = open(held);
  try {
    return body();
  } finally {
    close();
  }
}

export const keyIn = ({ plan }: Held, key: unknown): Argument => [
  key,
  plan[0] === 'record' ? 'any' : partOf(plan, 1),
  true,
];

const places = new WeakMap<Seen, Map<unknown, number>>();

/** The value under a key of a dictionary, or `NOTHING`. */
export function valueAt(held: Viewed, key: unknown): unknown {
  const seen = seenIn(held);
  if (seen) {
    const known = places.get(seen) ?? new Map(seen.keys?.map((each, index) => [each, index]));
    places.set(seen, known);
    if (known.has(key)) return seen.values[known.get(key) as number];
    // Python may find another key by its value.
    if (held.view.form === 'object') return NOTHING;
  }
  return act(held, 'item', [keyIn(held, key)], planAt(held.plan, key));
}

/** As for an argument, `undefined` is "not given", so it removes the key. */
export function putAt(held: Viewed, key: unknown, value: unknown): void {
  if (value === undefined && held.view.form === 'object') act(held, 'remove', [keyIn(held, key)]);
  else act(held, 'put', [keyIn(held, key), [value, planAt(held.plan, key)]]);
}

export const given = (item: unknown): unknown => (item === NOTHING ? undefined : item);
