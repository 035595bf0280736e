// Sets.

import { chosenFor, partOf } from '../choice.js';
import type { Kind } from '../kind.js';

export const SET: Kind<Set<unknown>> = {
  form: 'set',
  is: (value) => value instanceof Set,
  choose(set, given, was, { isHashed }) {
    const wasFrozen = was === 'frozenset' || isHashed;
    const plan = chosenFor(set, given, wasFrozen ? ['frozenset', 'set', 'iterable'] : ['set', 'frozenset', 'iterable']);
    // An iterable keeps the order that it has in JavaScript, and a Python set would not.
    if (plan[0] === 'iterable' && !was) return { type: 'list', plan };
    return { type: plan[0] === 'frozenset' || (wasFrozen && plan[0] !== 'set') ? 'frozenset' : 'set', plan };
  },
  partsOf: (set) => ({ values: [...set] }),
  write: ({ values }, { type, plan }, out) => ({
    values: out[type === 'list' ? 'column' : 'hashed'](values as unknown[], partOf(plan, 1)),
  }),
  create: () => new Set(),
  fill(set, { values }) {
    // The items that stay keep their order, which Python's set does not have.
    const wanted = set.size ? new Set(values as unknown[]) : set;
    for (const item of set) if (!wanted.has(item)) set.delete(item);
    for (const item of values as unknown[]) set.add(item);
  },
};
