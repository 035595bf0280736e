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

/** A container that the manager still holds is live, since a body mostly gets one in order to fill it. */
function enter(held: Held, kind: 'enter' | 'aenter'): unknown {
  const entry = entryOf(held, `__${kind}__`);
  const declared: Plan = entry?.[1] === 'def' ? entry[3] : 'any';
  const result = held.link.tables.indexOf(kind === 'enter' ? declared : planForGiven(declared, ['await']));
  return held.link.ask({ kind, target: keyOf(held), result, isLive: true });
}

/** Gives whether the manager has swallowed the error. The list tells a thrown `undefined` from none. */
function exit(held: Held, kind: 'exit' | 'aexit', thrown: [error?: unknown]): unknown {
  const writer = held.link.writer();
  return held.link.ask({ kind, target: keyOf(held), value: thrown.length ? writer.thrown(thrown[0]) : null }, writer);
}

export function runWith(manager: unknown, body: Body): unknown {
  const held = managerIn(manager);
  const value = enter(held, 'enter');
  let result: unknown;
  listeners.count++;
  try {
    result = body(value);
    if (result instanceof Promise) throw new TypeError('an async body needs withAsync()');
  } catch (error) {
    if (exit(held, 'exit', [error])) return undefined;
    throw error;
  } finally {
    listeners.count--;
  }
  exit(held, 'exit', []);
  return result;
}

/** A manager that has no `__aenter__` is used as `with` uses it within a coroutine. */
export async function runWithAsync(manager: unknown, body: Body): Promise<unknown> {
  const held = managerIn(manager);
  const isAsync = held.link.ask({ kind: 'method', target: keyOf(held), name: '__aenter__' }) === true;
  const [value, ending] = [await enter(held, isAsync ? 'aenter' : 'enter'), isAsync ? 'aexit' : 'exit'] as const;
  let result: unknown;
  listeners.count++;
  try {
    result = await body(value);
  } catch (error) {
    if (await exit(held, ending, [error])) return undefined;
    throw error;
  } finally {
    listeners.count--;
  }
  await exit(held, ending, []);
  return result;
}
