// Containers, each with its test and its way to Python and back.

import type { Bytes, Entries, Items } from '../protocol/messages.js';
import { hashable, kindOf, partOf, pick, planForArray, planForKey, planForObject } from './choice.js';
import type { Kind } from './kind.js';

export const ARRAY: Kind<unknown[], Items> = {
  is: Array.isArray,
  write(items, plan, out) {
    const chosen = planForArray(plan, items.length);
    if (kindOf(chosen) === 'fixed')
      return {
        kind: 'items',
        type: 'tuple',
        values: items.map((each, index) => out.value(each, partOf(chosen, index + 1))),
      };
    const type = kindOf(chosen) === 'tuple' ? 'tuple' : 'list';
    return { kind: 'items', type, values: out.column(items, partOf(chosen, 1)) };
  },
  read: ({ values }, from) => from.column(values),
};

export const BYTES: Kind<Uint8Array, Bytes> = {
  is: (value) => value instanceof Uint8Array,
  write(bytes, plan, out) {
    const type = pick(plan, ['bytes', 'any', 'bytearray']) === 'bytearray' ? 'bytearray' : 'bytes';
    return { kind: 'bytes', type, attachment: out.attach(bytes) };
  },
  read: ({ attachment }, from) => from.attachment(attachment),
};

export const SET: Kind<Set<unknown>, Items> = {
  is: (value) => value instanceof Set,
  write(set, plan, out) {
    const chosen = pick(plan, ['set', 'frozenset', 'iterable']);
    // An iterable keeps the order that it has in JavaScript, and a Python set would not.
    if (kindOf(chosen) === 'iterable') return ARRAY.write([...set], chosen, out);
    const type = kindOf(chosen) === 'frozenset' ? 'frozenset' : 'set';
    return { kind: 'items', type, values: out.column([...set], hashable(partOf(chosen, 1))) };
  },
  read: ({ values }, from) => new Set(from.column(values)),
};

const pairsOf = (keys: readonly unknown[], values: readonly unknown[]): [string, unknown][] =>
  keys.map((key, index) => [key as string, values[index]]);

export const MAP: Kind<Map<unknown, unknown>, Entries> = {
  is: (value) => value instanceof Map,
  write(map, plan, out) {
    const chosen = pick(plan, ['map', 'dict', 'iterable']);
    if (kindOf(chosen) === 'iterable') return ARRAY.write([...map], chosen, out);
    const type = chosen === 'any' && out.keepsMaps ? 'kept map' : 'map';
    const keys = out.column([...map.keys()], hashable(partOf(chosen, 1)));
    return { kind: 'entries', type, keys, values: out.column([...map.values()], partOf(chosen, 2)) };
  },
  read: ({ keys, values }, from) => new Map(pairsOf(from.column(keys), from.column(values))),
};

/** Unlike an assignment, this makes an ordinary key of `__proto__`. */
export const recordOf = (keys: readonly unknown[], values: readonly unknown[]): Record<string, unknown> =>
  Object.fromEntries(pairsOf(keys, values));

export const OBJECT: Kind<Record<string, unknown>, Entries> = {
  is(value): value is Record<string, unknown> {
    const prototype: unknown = Object.getPrototypeOf(value);
    return prototype === null || Object.getPrototypeOf(prototype) === null;
  },
  write(object, plan, out) {
    const chosen = planForObject(plan);
    const [keys, items]: [string[], unknown[]] = [[], []];
    for (const key of Object.keys(object)) {
      const value = object[key];
      // As for an argument, `undefined` is "not given".
      if (value === undefined) continue;
      keys.push(key);
      items.push(value);
    }
    const values =
      kindOf(chosen) === 'record'
        ? keys.map((key, index) => out.value(items[index], planForKey(chosen, key)))
        : out.column(items, partOf(chosen, 2));
    return { kind: 'entries', type: 'dict', keys, values };
  },
  read: ({ keys, values }, from) => recordOf(from.column(keys), from.column(values)),
};
