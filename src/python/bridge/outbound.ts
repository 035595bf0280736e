// From JavaScript to Python. The plan says what a value cannot: that `1` is a float, or that an array is a tuple.

import { kw } from 'callsig';
import type { Field, Plan } from '../plan.js';
import { keyOf, origins, type Link, type Wire } from './link.js';

/** A JavaScript value that Python holds. Pyodide passes an instance of a class as it is, where it would copy an object. */
export class Box {
  readonly value: unknown;
  /** Calls the function, steps the iterator or awaits the promise. */
  readonly run: ((wire?: Wire) => unknown) | undefined;

  constructor(value: unknown, run?: (wire?: Wire) => unknown) {
    this.value = value;
    this.run = run;
  }

  describe(): string {
    return this.value instanceof Error ? `${this.value.name}: ${this.value.message}` : typeof this.value;
  }
}

/** Where a value is going: the connection, the words that name it in an error, and how to read Python's arguments. */
export interface Passage {
  readonly link: Link;
  readonly what: string;
  readonly read: (link: Link, wire: Wire) => unknown;
}

const MOST_DEPTH = 200;

const kindOf = (plan: Plan): string => (typeof plan === 'string' ? plan : plan[0]);

/** The plan at this place in another, or `any`. */
const partOf = (plan: Plan, index: number): Plan =>
  typeof plan === 'string' ? 'any' : ((plan[index] as Plan) ?? 'any');

/** The member of a union that has the first of these kinds, or the plan itself if it has one of them. */
function pick(plan: Plan, kinds: readonly string[], suits: (member: Plan) => boolean = () => true): Plan {
  if (plan === 'any') return plan;
  const members = kindOf(plan) === 'union' ? (plan.slice(1) as Plan[]) : [plan];
  for (const kind of kinds) for (const member of members) if (kindOf(member) === kind && suits(member)) return member;
  return 'any';
}

/** Pyodide would make an `int` of a whole number, and of `-0`. In a typed array it stays a float. */
const asFloat = (value: number): Wire => (Number.isSafeInteger(value) ? ['float', Float64Array.of(value)] : value);

const asInt = (value: bigint): Wire => ['int', value.toString(16)];

function numberWire(value: number, plan: Plan, { what }: Passage): Wire {
  const chosen = pick(plan, Number.isInteger(value) ? ['int', 'any', 'float'] : ['float', 'any', 'int']);
  if (chosen === 'float') return asFloat(value);
  if (chosen === 'any' || Number.isSafeInteger(value)) return value;
  if (Number.isInteger(value)) return asInt(BigInt(value));
  throw new TypeError(`${what} must be an int, not ${value}`);
}

/** Runs JavaScript for Python. What that throws goes back as a value, so that it can come out as the same object. */
function answering(run: () => Wire): Wire[] {
  try {
    return ['same', run()];
  } catch (error) {
    return ['throw', new Box(error)];
  }
}

function functionWire(fn: (...args: unknown[]) => unknown, plan: Plan, passage: Passage): Wire {
  const chosen = pick(plan, ['function']);
  const back = { ...passage, what: `the result of ${passage.what}` };
  const run = (wire: Wire): Wire =>
    answering(() => {
      const [args, kwargs] = (wire as Wire[]).map((each) => passage.read(passage.link, each)) as [unknown[], object];
      return toWire(fn(...args, ...(Object.keys(kwargs).length ? [kw(kwargs)] : [])), partOf(chosen, 1), back);
    });
  return ['function', new Box(fn, run), String(fn.name), JSON.stringify(chosen === 'any' ? [] : chosen.slice(2))];
}

function iteratorWire(iterator: Iterator<unknown>, item: Plan, passage: Passage): Wire {
  function step(): Wire {
    const { done, value } = iterator.next();
    return done ? ['end'] : toWire(value, item, passage);
  }
  return ['iterator', new Box(iterator, () => answering(step))];
}

function iterableWire(iterable: Iterable<unknown>, item: Plan, passage: Passage): Wire {
  if ('next' in iterable) return iteratorWire(iterable as unknown as Iterator<unknown>, item, passage);
  return [
    'iterable',
    new Box(iterable, () => answering(() => iteratorWire(iterable[Symbol.iterator](), item, passage))),
  ];
}

function promiseWire(promise: Promise<unknown>, plan: Plan, passage: Passage): Wire {
  const settled = promise.then(
    (value) => answering(() => toWire(value, partOf(pick(plan, ['await']), 1), passage)),
    (error: unknown) => ['throw', new Box(error)],
  );
  return ['await', new Box(promise, () => settled)];
}

/** A key of a dictionary and an item of a set must be hashable, so there an array is a tuple. */
const hashable = (plan: Plan): Plan =>
  plan === 'any' ? ['union', 'any', ['tuple', 'any'], ['frozenset', 'any']] : plan;

const isSmallInt = (value: unknown): boolean => typeof value === 'number' && (value | 0) === value;

function arrayWire(items: readonly unknown[], plan: Plan, passage: Passage, depth: number): Wire {
  const suits = (member: Plan): boolean => kindOf(member) !== 'fixed' || member.length === items.length + 1;
  const chosen = pick(plan, ['list', 'iterable', 'fixed', 'tuple'], suits);
  const [kind, item] = [kindOf(chosen), partOf(chosen, 1)];
  const tag = kind === 'fixed' || kind === 'tuple' ? 'tuple' : 'list';
  // A typed array crosses in one copy. `findIndex` sees the holes of a sparse array, which `every` skips.
  const isAll = (test: (each: unknown) => boolean): boolean => items.findIndex((each) => !test(each)) < 0;
  if (tag === 'list' && item === 'float' && isAll((each) => typeof each === 'number'))
    return ['numbers', new Float64Array(items as number[])];
  if (tag === 'list' && (item === 'int' || item === 'any') && isAll(isSmallInt))
    return ['numbers', new Int32Array(items as number[])];
  const planAt = (index: number): Plan => (kind === 'fixed' ? partOf(chosen, index + 1) : item);
  return [tag, items.map((each, index) => toWire(each, planAt(index), passage, depth))];
}

function objectWire(object: object, plan: Plan, passage: Passage, depth: number): Wire {
  const chosen = pick(plan, ['record', 'dict', 'map']);
  const fields = kindOf(chosen) === 'record' ? new Map(chosen.slice(1) as Field[]) : undefined;
  // As for an argument, `undefined` is "not given".
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  const planFor = (key: string): Plan => (fields ? (fields.get(key) ?? 'any') : partOf(chosen, 2));
  return [
    'dict',
    entries.map(([key]) => key),
    entries.map(([key, value]) => toWire(value, planFor(key), passage, depth)),
  ];
}

function containerWire(value: object, plan: Plan, passage: Passage, depth: number): Wire {
  const each = (items: Iterable<unknown>, item: Plan): Wire[] =>
    Array.from(items, (one) => toWire(one, item, passage, depth));
  if (Array.isArray(value)) return arrayWire(value, plan, passage, depth);
  if (value instanceof Uint8Array) {
    // Pyodide fails on a subclass, such as Node's `Buffer`.
    const bytes = new Uint8Array(value.buffer, value.byteOffset, value.length);
    return [pick(plan, ['bytes', 'any', 'bytearray']) === 'bytearray' ? 'bytearray' : 'bytes', bytes];
  }
  if (value instanceof Set) {
    const chosen = pick(plan, ['set', 'frozenset', 'iterable']);
    // An iterable keeps the order that it has in JavaScript, and a Python set would not.
    if (kindOf(chosen) === 'iterable') return ['list', each(value, partOf(chosen, 1))];
    return [kindOf(chosen) === 'frozenset' ? 'frozenset' : 'set', each(value, hashable(partOf(chosen, 1)))];
  }
  if (value instanceof Map) {
    const chosen = pick(plan, ['map', 'dict', 'iterable']);
    if (kindOf(chosen) === 'iterable') return ['list', each(value, partOf(chosen, 1))];
    return ['dict', each(value.keys(), hashable(partOf(chosen, 1))), each(value.values(), partOf(chosen, 2))];
  }
  if (value instanceof Promise) return promiseWire(value, plan, passage);
  if (Symbol.iterator in value)
    return iterableWire(value as Iterable<unknown>, partOf(pick(plan, ['iterable', 'iterator']), 1), passage);
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  // An instance stays a JavaScript object, unless a dictionary is declared, whose type its fields may well fit.
  return isPlain || pick(plan, ['record', 'dict']) !== 'any'
    ? objectWire(value, plan, passage, depth)
    : ['value', new Box(value)];
}

export function toWire(value: unknown, plan: Plan, passage: Passage, depth = 0): Wire {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return plan === 'any' ? value : numberWire(value, plan, passage);
  if (value === null || value === undefined) return undefined;
  if (typeof value === 'bigint') return asInt(value);
  if (typeof value === 'symbol') return ['value', new Box(value)];
  const origin = origins.get(value);
  if (origin) {
    const [held, member] = origin;
    if (held.link !== passage.link) throw new TypeError(`${passage.what} is a handle of another connect()`);
    return member ? ['member', keyOf(held), member] : ['handle', keyOf(held)];
  }
  if (typeof value === 'function') return functionWire(value as () => unknown, plan, passage);
  if (depth > MOST_DEPTH) throw new TypeError(`${passage.what} contains itself, or nests more than ${MOST_DEPTH} deep`);
  return containerWire(value, plan, passage, depth + 1);
}
