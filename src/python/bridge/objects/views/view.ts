// A view: a live container, whose reads and writes reach Python.

import type { Plan } from '../../../plan.js';
import type { ContainerForm } from '../../protocol/messages.js';
import { isOpen } from '../../values/choice.js';
import type { Parts } from '../../values/kind.js';
import { keep, keyOf } from '../lifetime.js';
import { INSPECT, origins, PYTHON, type Link } from '../link.js';
import { mode } from '../modes.js';
import { plain } from '../plain.js';
import { collectionTraps, objectTraps } from './keyed.js';
import { listTraps } from './lists.js';
import { copyOf, type Viewed } from './reading.js';

/** For each form: the name in Python, the target that gives the proxy its prototype, and the traps. */
const FORMS: Record<ContainerForm, readonly [string, () => object, (held: Viewed) => ProxyHandler<object>]> = {
  array: ['list', () => [], listTraps],
  bytes: ['bytearray', () => new Uint8Array(), listTraps],
  numbers: ['array', () => [], listTraps],
  object: ['dict', () => ({}), objectTraps],
  map: ['dict', () => new Map(), collectionTraps],
  set: ['set', () => new Set(), collectionTraps],
};

/** Reads from the copy that has taken a view's place. The methods of a built-in collection work only on the copy. */
function readFrom(moved: object, key: string | symbol): unknown {
  const value: unknown = Reflect.get(moved, key);
  const isBound = typeof value === 'function' && key !== 'constructor' && Symbol.toStringTag in moved;
  return isBound ? value.bind(moved) : value;
}

function proxyFor(held: Viewed): object {
  const { view } = held;
  const [, create, trapsFor] = FORMS[view.form];
  const print = (): unknown =>
    held.isFreed && !view.moved ? `[Python ${held.description.className}, freed]` : copyOf(held);
  const target = Object.defineProperty(create(), INSPECT, { value: print, writable: true, configurable: true });
  let own: ProxyHandler<object> | undefined;
  const trap =
    (name: 'has' | 'set' | 'deleteProperty' | 'ownKeys' | 'getOwnPropertyDescriptor' | 'get') =>
    (_: object, key?: string | symbol, value?: unknown): never => {
      const run = ((view.moved ? undefined : (own ??= trapsFor(held))[name]) ?? Reflect[name]) as (
        ...args: unknown[]
      ) => never;
      return run(view.moved ?? target, key, value);
    };
  return new Proxy(target, {
    get(_, key): unknown {
      if (key === PYTHON) return true;
      if (view.moved) return readFrom(view.moved, key);
      const value: unknown = trap('get')(target, key);
      return value === undefined && key === 'toJSON' ? () => plain(held.handle, true) : value;
    },
    has: trap('has'),
    set: trap('set'),
    deleteProperty: trap('deleteProperty'),
    ownKeys: trap('ownKeys'),
    getOwnPropertyDescriptor: trap('getOwnPropertyDescriptor'),
    defineProperty: (_, key, descriptor) => 'value' in descriptor && trap('set')(target, key, descriptor.value),
    preventExtensions() {
      throw new TypeError('a live container cannot be frozen: python.plain() gives a copy');
    },
  });
}

export function viewOf(link: Link, key: number, form: ContainerForm, plan: Plan, contents: Parts | undefined): object {
  let held = link.held.get(key)?.deref() as Viewed | undefined;
  if (held) keyOf(held);
  else {
    const description = { className: FORMS[form][0], tables: [] };
    held = {
      link,
      key,
      description,
      handle: {},
      tables: [],
      plan,
      methods: new Map(),
      claims: 0,
      isFreed: false,
      view: { form },
    };
    origins.set((held.handle = proxyFor(held)), [held]);
    keep(held);
  }
  // Someone may still use it as what it was declared to be, so a plan that says nothing does not replace that.
  if (typeof plan !== 'string' && !(plan.slice(1) as Plan[]).every(isOpen)) held.plan = plan;
  if (contents)
    held.view.seen = {
      clock: link.clock,
      areIntsBig: mode.areIntsBig,
      keys: contents.keys,
      values: contents.values as unknown[],
    };
  return held.handle;
}

/** Python has given a container away that had a view. From now on the view shows the copy, so the two stay one. */
export function move(link: Link, key: number, copy: object): void {
  const held = link.held.get(key)?.deref();
  link.held.delete(key);
  if (!held?.view) return;
  held.view.moved = copy;
  held.isFreed = true;
}
