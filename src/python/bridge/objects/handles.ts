// A handle: a proxy whose members are those in the object's tables. Any other name reads as `undefined`, without asking
// Python, so a handle has no `then`, and other libraries can look at it safely.

import type { Entry, Plan } from '../../plan.js';
import type { Description } from '../protocol/messages.js';
import { functionFor, type CallEntry } from './calls.js';
import { free, keep, share } from './lifetime.js';
import { entryOf, keyOf, origins, type Held, type Link } from './link.js';
import { advance, advanceAsync, asyncItemsOf, itemPlan, itemsOf } from './loops.js';

type AnyCall = (...args: unknown[]) => unknown;

/** Where the engine has no `Symbol.dispose`, compilers use this for `using`. */
const DISPOSE = (Symbol as { dispose?: symbol }).dispose ?? Symbol.for('Symbol.dispose');
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** How to call an object that no table describes: by the parameters of its plan, and else with any arguments. */
function untabledCall({ plan }: Held): CallEntry {
  if (plan[0] !== 'function') return ['()', 'def', '*args, **kwargs', 'any'];
  const [result, ...parameters] = plan.slice(1) as [Plan, ...Plan[]];
  const fields = parameters.map((each, index) => [`arg${index}`, each] as const);
  const named = fields.length ? `${fields.map(([name]) => `${name}?, `).join('')}/, ` : '';
  return ['()', 'def', `${named}*args, **kwargs`, result, ...fields];
}

function methodOf(held: Held, name: string, entry: CallEntry): AnyCall {
  const isOwn = name === '()';
  const label = isOwn ? (/\w+(?=:class$)/.exec(held.tables[0] ?? '')?.[0] ?? held.description.className) : name;
  const made = functionFor(held, isOwn ? '' : name, entry, label);
  held.methods.set(name, made);
  return made as AnyCall;
}

const callOf = (held: Held): AnyCall =>
  (held.methods.get('()') as AnyCall) ?? methodOf(held, '()', (entryOf(held, '()') as CallEntry) ?? untabledCall(held));

const textOf = (held: Held): unknown => held.link.ask({ kind: 'str', target: keyOf(held) });

function isInstance(value: unknown, of: Held): unknown {
  const [held, member] = origins.get(value as object) ?? [];
  return (
    held?.link === of.link &&
    !member &&
    of.link.ask({ kind: 'isinstance', target: keyOf(of), value: { kind: 'held', key: keyOf(held) } })
  );
}

/** What a handle has besides its Python members. */
function builtIn(held: Held, key: PropertyKey): unknown {
  const { className, isCallable, isIterable, isIterator, isClass, isAsyncIterable } = held.description;
  if (key === 'toString' || key === Symbol.toPrimitive) return () => textOf(held);
  if (key === Symbol.hasInstance && isClass) return (value: unknown) => isInstance(value, held);
  if (key === DISPOSE) return () => free([held]);
  if (key === INSPECT) return () => `[Python ${className}${held.isFreed ? ', freed' : ''}]`;
  if (key === Symbol.iterator && isIterable) return () => itemsOf(held);
  if (key === 'next' && isIterator) return () => advance(held, itemPlan(held, '[]'));
  if (key === Symbol.asyncIterator && isAsyncIterable) return () => asyncItemsOf(held);
  if (key === 'next' && isAsyncIterable) return () => advanceAsync(held, itemPlan(held, '[async]'));
  if (isCallable && (key === 'signature' || key === 'name')) return Reflect.get(callOf(held), key);
  return undefined;
}

function memberOf(held: Held, entry: Entry): unknown {
  if (entry[1] === 'def') return methodOf(held, entry[0], entry);
  return held.link.ask({
    kind: 'get',
    target: keyOf(held),
    name: entry[0],
    result: held.link.tables.indexOf(entry[2]),
  });
}

function proxyFor(held: Held): object {
  const { link, description } = held;
  const entryAt = (key: PropertyKey): Entry | undefined => (typeof key === 'string' ? entryOf(held, key) : undefined);
  // A bound function can be constructed, and has no `prototype` that the proxy would have to show.
  const target = description.isCallable ? function () {}.bind(undefined) : {};
  // Node prints the target of a proxy, and does not go through its traps.
  Object.defineProperty(target, INSPECT, { value: builtIn(held, INSPECT), writable: true, configurable: true });
  return new Proxy(target, {
    get(_, key): unknown {
      const method = held.methods.get(key as string);
      if (method) return method;
      const entry = entryAt(key);
      return entry ? memberOf(held, entry) : (builtIn(held, key) ?? Reflect.get(target, key));
    },
    has: (_, key) => !!entryAt(key) || builtIn(held, key) !== undefined || key in target,
    set(_, key, value): boolean {
      const [entry, name] = [entryAt(key), String(key)];
      if (entry?.[1] !== 'field') throw new TypeError(`this Python ${description.className} has no writable '${name}'`);
      const writer = link.writer();
      const written = writer.write(value, entry[3] ?? entry[2], `'${name}'`);
      link.ask({ kind: 'set', target: keyOf(held), name, value: written }, writer);
      return true;
    },
    apply: (_, __, args) => Reflect.apply(callOf(held), undefined, args),
    // The class of an `int` gives a number, which `new` cannot.
    construct: (_, args) => Object(Reflect.apply(callOf(held), undefined, args)) as object,
  });
}

function declaredTables(plan: Plan): string[] {
  if (plan[0] === 'union') return (plan.slice(1) as Plan[]).flatMap(declaredTables);
  return plan[0] === 'handle' ? [plan[1] as string] : [];
}

export function hold(link: Link, key: number, description: Description, plan: Plan): unknown {
  let held = link.held.get(key)?.deref();
  if (held) share(held);
  else {
    const { isClass, tables } = description;
    held = { link, key, description, handle: {}, tables, plan, methods: new Map(), scope: undefined, isFreed: false };
    origins.set((held.handle = proxyFor(held)), [held]);
    keep(held);
    if (isClass) link.lasting.add(held);
  }
  // The declared class comes first, since the types promise its members. Of a union, the object's own class decides.
  const declared = declaredTables(plan);
  const { tables } = held;
  if (declared.some((table) => !tables.includes(table)))
    held.tables = [...new Set(plan[0] === 'union' ? [...tables, ...declared] : [...declared, ...tables])];
  if (plan !== 'any') held.plan = plan;
  return held.handle;
}
