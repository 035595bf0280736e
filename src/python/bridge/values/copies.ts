// What a copy of a Python container gets besides its parts: it may be frozen, and it may find keys by their value.

import { keepOriginals } from '../objects/lifetime.js';
import { origins, type Lease, type Link } from '../objects/link.js';

function define(collection: object, methods: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(methods))
    Object.defineProperty(collection, name, { value, writable: true, configurable: true });
}

/** The frozen copies from one message. While Python keeps their originals, each goes back as its original. */
export interface Frozen {
  readonly keeper: Lease;
  readonly copies: readonly object[];
}

export const originals: WeakMap<object, readonly [frozen: Frozen, index: number]> = new WeakMap();

function refuse(): never {
  throw new TypeError('this is a frozen copy of what Python holds: get it within python.live() to change it');
}

export function freeze(link: Link, copies: readonly object[], kept: { key: number; size: number } | undefined): void {
  for (const copy of copies) {
    // Freezing does not reach the entries of these.
    if (copy instanceof Map) define(copy, { set: refuse, delete: refuse, clear: refuse });
    if (copy instanceof Set) define(copy, { add: refuse, delete: refuse, clear: refuse });
    if (!ArrayBuffer.isView(copy)) Object.freeze(copy);
  }
  if (!kept) return;
  const frozen = { keeper: keepOriginals(link, kept.key, kept.size, copies), copies };
  copies.forEach((copy, index) => originals.set(copy, [frozen, index]));
}

/** The keys by their items: a map for each place in a tuple, which is a tree. */
type Tree = Map<unknown, Tree> & { key?: unknown };

const [OPEN, CLOSE] = [Symbol('('), Symbol(')')];

interface Hashed {
  readonly __hash__: (() => unknown) | null;
  __eq__(other: unknown): unknown;
}

/** A class is left out, since its `__hash__` and `__eq__` are those of its instances. */
function isInstance(key: unknown): key is Hashed {
  const [held, member] = origins.get(key as object) ?? [];
  return !!held && !member && !held.view && !held.description.isClass;
}

/** Whether JavaScript would find this key only as the same object, where Python finds an equal one. */
export const needsValue = (key: unknown): boolean => typeof key === 'object' && (Array.isArray(key) || isInstance(key));

/** Has a `Map` or a `Set` find a tuple by its items and a handle by `==`, as Python does. */
export function findByValue(collection: Map<unknown, unknown> | Set<unknown>): void {
  const native = Object.getPrototypeOf(collection) as Record<string, (...args: unknown[]) => unknown>;
  let tree: Tree | undefined;
  /** One handle for each value, by its hash. */
  const handles = new Map<string, Hashed[]>();
  function stepsOf(key: unknown, isAdded: boolean): unknown[] {
    if (Array.isArray(key)) return [OPEN, ...key.flatMap((each) => stepsOf(each, isAdded)), CLOSE];
    if (!isInstance(key) || !key.__hash__) return [key];
    const hash = String(key.__hash__());
    const alike = handles.get(hash) ?? [];
    const equal = alike.find((each) => each === key || key.__eq__(each) === true);
    if (!equal && isAdded) handles.set(hash, [...alike, key]);
    return [equal ?? key];
  }
  function ownKey(key: unknown, isAdded: boolean): unknown {
    if (!needsValue(key)) return key;
    if (!tree) {
      tree = new Map();
      for (const each of collection.keys()) ownKey(each, true);
    }
    let node: Tree | undefined = tree;
    for (const step of stepsOf(key, isAdded)) {
      if (isAdded && !node?.has(step)) node?.set(step, new Map());
      node = node?.get(step);
    }
    return node ? (node.key ??= key) : key;
  }
  const names = collection instanceof Map ? ['get', 'has', 'delete', 'set'] : ['has', 'delete', 'add'];
  const methodFor = (name: string) => (key: unknown, value: unknown) =>
    native[name]?.call(
      collection,
      native.has?.call(collection, key) ? key : ownKey(key, name === 'set' || name === 'add'),
      value,
    );
  define(collection, Object.fromEntries(names.map((name) => [name, methodFor(name)])));
}
