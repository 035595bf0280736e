// Python's `with` and `async with`.

import type { Plan } from '../../plan.js';
import { planForGiven } from '../values/choice.js';
import { keyOf, listeners } from './lifetime.js';
import { entryOf, origins, type Held } from './link.js';

type Body = (value: unknown) => unknown;

function managerIn(manager: unknown): Held {
  const [held, member] = origins.get(manager as object) ?? [];
  if (!held || member) throw new TypeError('a context manager has to be a handle');
  return held;
}

function resultPlan(held: Held, name: string): Plan {
  const entry = entryOf(held, name);
  return entry?.[1] === 'def' ? entry[3] : 'any';
}

/** A container that the manager still holds is live, since a body mostly gets one in order to fill it. */
function enter(held: Held): unknown {
  const result = held.link.tables.indexOf(resultPlan(held, '__enter__'));
  const value = held.link.ask({ kind: 'enter', target: keyOf(held), result, isLive: true });
  listeners.count++;
  return value;
}

/** Exits, and then returns or throws as the statement does. */
function exit(held: Held, outcome: { result: unknown } | { error: unknown }): unknown {
  listeners.count--;
  const writer = held.link.writer();
  const value = 'error' in outcome ? writer.thrown(outcome.error) : null;
  const isSwallowed = held.link.ask({ kind: 'exit', target: keyOf(held), value }, writer);
  if ('result' in outcome) return outcome.result;
  if (!isSwallowed) throw outcome.error;
  return undefined;
}

export function runWith(manager: unknown, body: Body): unknown {
  const held = managerIn(manager);
  const value = enter(held);
  let result: unknown;
  try {
    result = body(value);
    if (result instanceof Promise) throw new TypeError('an async body needs withAsync()');
  } catch (error) {
    return exit(held, { error });
  }
  return exit(held, { result });
}

/**
 * Python enters, waits and exits in one task, as a timeout or a task group needs. The body runs here and not in
 * Python's callback, so that it stays in its scope.
 */
async function asyncWith(held: Held, body: Body): Promise<unknown> {
  let [begin, finish] = [(_: [value: unknown]) => {}, (_: Promise<unknown>) => {}];
  const entered = new Promise<[value: unknown]>((resolve) => (begin = resolve));
  const callback = (value: unknown): Promise<unknown> => new Promise((resolve) => ((finish = resolve), begin([value])));
  const writer = held.link.writer();
  const plan: Plan = ['function', 'any', planForGiven(resultPlan(held, '__aenter__'), ['await'])];
  const request = { kind: 'awith', target: keyOf(held), value: writer.write(callback, plan, 'the body') } as const;
  const isSwallowed = held.link.ask(request, writer) as Promise<boolean>;
  let result: unknown;
  void entered.then(([value]) => finish((async () => void (result = await body(value)))()));
  return (await isSwallowed) ? undefined : result;
}

/** A manager that has no `__aenter__` is used as `with` uses it within a coroutine. */
export async function runWithAsync(manager: unknown, body: Body): Promise<unknown> {
  const held = managerIn(manager);
  if (held.link.ask({ kind: 'method', target: keyOf(held), name: '__aenter__' })) return asyncWith(held, body);
  const value = enter(held);
  return (async () => body(value))().then(
    (result) => exit(held, { result }),
    (error: unknown) => exit(held, { error }),
  );
}
