// From JavaScript to Python. The plan says what a value cannot: that `1` is a float, or that an array is a tuple.

import { kw } from 'callsig';
import type { Plan } from '../plan.js';
import { bulkColumn } from './bulk.js';
import { hashable, kindOf, partOf, pick, planForArray, planForKey, planForNumber, planForObject } from './choice.js';
import { passedOn, PythonError } from './errors.js';
import { keyOf, origins, type Link } from './link.js';
import { Box, LONG, type Wire } from './wire.js';

/** Where a value is going: the connection, and the words that name it in an error. */
export interface Passage {
  readonly link: Link;
  readonly what: string;
  /** Whether the value is for a type variable, so that a `Map` in it must come back as one. */
  readonly keepsMaps?: boolean;
}

const MOST_DEPTH = 200;

/** Pyodide would make an `int` of a whole number, and would lose the sign of `-0`. */
const asFloat = (value: number): Wire =>
  Number.isSafeInteger(value) ? ['float', Object.is(value, -0) ? '-0' : value] : value;

const asInt = (value: bigint): Wire => ['int', value.toString(16)];

function numberWire(value: number, plan: Plan, { what }: Passage, depth: number): Wire {
  const chosen = planForNumber(plan, Number.isInteger(value));
  if (chosen === 'float') return asFloat(value);
  if (chosen === 'any' || Number.isSafeInteger(value)) return value;
  if (Number.isInteger(value)) return asInt(BigInt(value));
  throw new TypeError(depth ? `${what} has ${value} where it needs an int` : `${what} must be an int, not ${value}`);
}

/** What JavaScript has thrown, in a form that comes out of Python as the same object. Python gets its own exception back. */
function thrownWire(error: unknown, { link }: Passage): Wire[] {
  const [held] = (error instanceof PythonError && origins.get(error.handle)) || [];
  if (held?.link !== link || held.isFreed) return ['throw', new Box(error)];
  passedOn.set(held.handle, error as PythonError);
  return ['raise', held.key];
}

/** Runs JavaScript for Python. */
function answering(passage: Passage, run: () => Wire): Wire[] {
  try {
    return ['same', run()];
  } catch (error) {
    return thrownWire(error, passage);
  }
}

function functionWire(fn: (...args: unknown[]) => unknown, plan: Plan, passage: Passage): Wire {
  const chosen = pick(plan, ['function']);
  const back = { ...passage, what: `the result of ${passage.what}` };
  const run = (wire: Wire): Wire =>
    answering(passage, () => {
      const [args, kwargs] = (wire as Wire[]).map((each) => passage.link.read(each)) as [unknown[], object];
      return toWire(fn(...args, ...(Object.keys(kwargs).length ? [kw(kwargs)] : [])), partOf(chosen, 1), back);
    });
  return ['function', new Box(fn, run), String(fn.name), JSON.stringify(chosen === 'any' ? [] : chosen.slice(2))];
}

function iteratorWire(iterator: Iterator<unknown>, item: Plan, passage: Passage): Wire {
  function step(): Wire {
    const { done, value } = iterator.next();
    return done ? ['end'] : toWire(value, item, passage);
  }
  return ['iterator', new Box(iterator, () => answering(passage, step))];
}

function iterableWire(iterable: Iterable<unknown>, item: Plan, passage: Passage): Wire {
  if ('next' in iterable) return iteratorWire(iterable as unknown as Iterator<unknown>, item, passage);
  return [
    'iterable',
    new Box(iterable, () => answering(passage, () => iteratorWire(iterable[Symbol.iterator](), item, passage))),
  ];
}

/** Like `answering`, once a promise has settled. */
const answeringLater = <Value>(passage: Passage, promise: Promise<Value>, run: (value: Value) => Wire): Promise<Wire> =>
  promise.then(
    (value) => answering(passage, () => run(value)),
    (error: unknown) => thrownWire(error, passage),
  );

function promiseWire(promise: Promise<unknown>, plan: Plan, passage: Passage): Wire {
  const settled = answeringLater(passage, promise, (value) => toWire(value, partOf(pick(plan, ['await']), 1), passage));
  return ['await', new Box(promise, () => settled)];
}

function asyncIteratorWire(iterator: AsyncIterator<unknown>, item: Plan, passage: Passage): Wire {
  const step = (): Promise<Wire> =>
    answeringLater(
      passage,
      Promise.resolve().then(() => iterator.next()),
      ({ done, value }) => (done ? ['async end'] : toWire(value, item, passage)),
    );
  return ['async iterator', new Box(iterator, step)];
}

function asyncIterableWire(iterable: AsyncIterable<unknown>, item: Plan, passage: Passage): Wire {
  if ('next' in iterable) return asyncIteratorWire(iterable as unknown as AsyncIterator<unknown>, item, passage);
  const start = (): Wire => asyncIteratorWire(iterable[Symbol.asyncIterator](), item, passage);
  return ['async iterable', new Box(iterable, () => answering(passage, start))];
}

/** The wire for a list of these items. */
function columnWire(items: readonly unknown[], plan: Plan, passage: Passage, depth: number): Wire {
  const inner = (parts: readonly unknown[], own: Plan): Wire => columnWire(parts, own, passage, depth + 1);
  const bulk = items.length >= LONG && depth <= MOST_DEPTH ? bulkColumn(items, plan, inner) : undefined;
  return bulk ?? ['list', items.map((each) => toWire(each, plan, passage, depth))];
}

function arrayWire(items: readonly unknown[], plan: Plan, passage: Passage, depth: number): Wire {
  const chosen = planForArray(plan, items.length);
  if (kindOf(chosen) === 'fixed')
    return ['tuple', ['list', items.map((each, index) => toWire(each, partOf(chosen, index + 1), passage, depth))]];
  const column = columnWire(items, partOf(chosen, 1), passage, depth);
  return kindOf(chosen) === 'tuple' ? ['tuple', column] : column;
}

function objectWire(object: Record<string, unknown>, plan: Plan, passage: Passage, depth: number): Wire {
  const chosen = planForObject(plan);
  const [keys, values]: [string[], unknown[]] = [[], []];
  for (const key of Object.keys(object)) {
    const value = object[key];
    // As for an argument, `undefined` is "not given".
    if (value === undefined) continue;
    keys.push(key);
    values.push(value);
  }
  const column =
    kindOf(chosen) === 'record'
      ? ['list', keys.map((key, index) => toWire(values[index], planForKey(chosen, key), passage, depth))]
      : columnWire(values, partOf(chosen, 2), passage, depth);
  return ['dict', ['list', keys], column];
}

function containerWire(value: object, plan: Plan, passage: Passage, depth: number): Wire {
  const each = (items: Iterable<unknown>, item: Plan): Wire => columnWire([...items], item, passage, depth);
  if (Array.isArray(value)) return arrayWire(value, plan, passage, depth);
  if (value instanceof Uint8Array) {
    // Pyodide fails on a subclass, such as Node's `Buffer`.
    const bytes = new Uint8Array(value.buffer, value.byteOffset, value.length);
    return [pick(plan, ['bytes', 'any', 'bytearray']) === 'bytearray' ? 'bytearray' : 'bytes', bytes];
  }
  if (value instanceof Set) {
    const chosen = pick(plan, ['set', 'frozenset', 'iterable']);
    // An iterable keeps the order that it has in JavaScript, and a Python set would not.
    if (kindOf(chosen) === 'iterable') return each(value, partOf(chosen, 1));
    return [kindOf(chosen) === 'frozenset' ? 'frozenset' : 'set', each(value, hashable(partOf(chosen, 1)))];
  }
  if (value instanceof Map) {
    const chosen = pick(plan, ['map', 'dict', 'iterable']);
    if (kindOf(chosen) === 'iterable') return each(value, partOf(chosen, 1));
    const tag = chosen === 'any' && passage.keepsMaps ? 'map' : 'dict';
    return [tag, each(value.keys(), hashable(partOf(chosen, 1))), each(value.values(), partOf(chosen, 2))];
  }
  if (value instanceof Promise) return promiseWire(value, plan, passage);
  const stream = pick(plan, ['async']);
  if (Symbol.asyncIterator in value && (stream !== 'any' || !(Symbol.iterator in value)))
    return asyncIterableWire(value as AsyncIterable<unknown>, partOf(stream, 1), passage);
  if (Symbol.iterator in value)
    return iterableWire(value as Iterable<unknown>, partOf(pick(plan, ['iterable', 'iterator']), 1), passage);
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  // An instance stays a JavaScript object, unless a dictionary is declared, whose type its fields may well fit.
  return isPlain || pick(plan, ['record', 'dict']) !== 'any'
    ? objectWire(value as Record<string, unknown>, plan, passage, depth)
    : ['value', new Box(value)];
}

export function toWire(value: unknown, plan: Plan, passage: Passage, depth = 0): Wire {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number')
    return plan === 'any' || (plan === 'int' && (value | 0) === value)
      ? value
      : numberWire(value, plan, passage, depth);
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
