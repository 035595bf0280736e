// From JavaScript to Python. The plan says what a value cannot: that `1` is a float, or that an array is a tuple.

import type { Plan } from '../../plan.js';
import { passedOn, PythonError } from '../objects/errors.js';
import type { Exported } from '../objects/exported.js';
import { keyOf, origins, type Link, type Writing } from '../objects/link.js';
import { LONG, type Ability, type Column, type Value } from '../protocol/messages.js';
import { writeNumbers, writeRows } from './bulk.js';
import { partOf, pick } from './choice.js';
import { ARRAY, BYTES, MAP, OBJECT, SET } from './containers.js';
import type { Outgoing } from './kind.js';
import { writeBigint, writeNumber } from './numbers.js';

const MOST_DEPTH = 200;

let lastId = 0;

/** Makes the values of one message. */
export class Writer implements Writing, Outgoing {
  readonly attachments: Uint8Array[] = [];
  /** The objects that Python will hold, if this message is sent. */
  readonly exported: [number, Exported][] = [];
  what = '';
  keepsMaps = false;
  depth = 0;
  readonly #link: Link;

  constructor(link: Link) {
    this.#link = link;
  }

  write(value: unknown, plan: Plan, what: string, keepsMaps = false): Value {
    this.what = what;
    this.keepsMaps = keepsMaps;
    return this.value(value, plan);
  }

  /** What JavaScript has thrown, in a form that comes out of Python as the same object. Python gets its own back. */
  thrown(error: unknown): Value {
    const [held] = (error instanceof PythonError && origins.get(error.handle)) || [];
    if (held?.link !== this.#link || held.isFreed) {
      const text = error instanceof Error ? `${error.name}: ${error.message}` : typeof error;
      return { kind: 'thrown', id: this.#export(error, 'any'), text };
    }
    passedOn.set(held.handle, error as PythonError);
    return { kind: 'held', key: held.key };
  }

  value(value: unknown, plan: Plan): Value {
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'number') return writeNumber(value, plan, this);
    if (value === null || value === undefined) return null;
    if (typeof value === 'bigint') return writeBigint(value);
    if (typeof value === 'symbol') return this.#object(value, 'any');
    const origin = origins.get(value);
    if (origin) {
      const [held, member] = origin;
      if (held.link !== this.#link) throw new TypeError(`${this.what} is a handle of another connect()`);
      return member ? { kind: 'held', key: keyOf(held), member } : { kind: 'held', key: keyOf(held) };
    }
    if (typeof value === 'function') return this.#function(value, pick(plan, ['function']));
    return this.#deeper(() => this.#container(value, plan));
  }

  column(items: readonly unknown[], plan: Plan): Column {
    const bulk =
      items.length >= LONG &&
      (typeof items[0] === 'number'
        ? writeNumbers(items, plan, this)
        : this.depth <= MOST_DEPTH && this.#deeper(() => writeRows(items, plan, this)));
    return bulk || Array.from(items, (each) => this.value(each, plan));
  }

  attach({ buffer, byteOffset, byteLength }: ArrayBufferView): number {
    return this.attachments.push(new Uint8Array(buffer, byteOffset, byteLength)) - 1;
  }

  #deeper<Result>(write: () => Result): Result {
    if (this.depth++ > MOST_DEPTH)
      throw new TypeError(`${this.what} contains itself, or nests more than ${MOST_DEPTH} deep`);
    const result = write();
    this.depth--;
    return result;
  }

  #export(value: unknown, gives: Plan, what = this.what): number {
    this.exported.push([++lastId, { value, gives, what, keepsMaps: this.keepsMaps }]);
    return lastId;
  }

  #object(value: unknown, gives: Plan, ...abilities: Ability[]): Value {
    return { kind: 'object', id: this.#export(value, gives), abilities };
  }

  #function(fn: { name: unknown }, chosen: Plan): Value {
    const parameters =
      chosen === 'any' ? [] : (chosen.slice(2) as Plan[]).map((each) => this.#link.tables.indexOf(each));
    const id = this.#export(fn, partOf(chosen, 1), `the result of ${this.what}`);
    return { kind: 'function', id, name: String(fn.name), parameters };
  }

  #container(value: object, plan: Plan): Value {
    if (ARRAY.is(value)) return ARRAY.write(value, plan, this);
    if (BYTES.is(value)) return BYTES.write(value, plan, this);
    if (SET.is(value)) return SET.write(value, plan, this);
    if (MAP.is(value)) return MAP.write(value, plan, this);
    if (value instanceof Promise) {
      // Python may await it later, or never.
      value.catch(() => {});
      return this.#object(value, partOf(pick(plan, ['await']), 1), '__await__');
    }
    const stream = pick(plan, ['async']);
    if ('next' in value ? stream !== 'any' || (Symbol.asyncIterator in value && !(Symbol.iterator in value)) : false)
      return this.#object(value, partOf(stream, 1), '__anext__');
    if (Symbol.asyncIterator in value && (stream !== 'any' || !(Symbol.iterator in value)))
      return this.#object(value, partOf(stream, 1), '__aiter__');
    const loop = pick(plan, ['iterable', 'iterator']);
    if (Symbol.iterator in value || (loop[0] === 'iterator' && 'next' in value))
      return this.#object(value, partOf(loop, 1), 'next' in value ? '__next__' : '__iter__');
    // An instance stays a JavaScript object, unless a dictionary is declared, whose type its fields may well fit.
    return OBJECT.is(value) || pick(plan, ['record', 'dict']) !== 'any'
      ? OBJECT.write(value as Record<string, unknown>, plan, this)
      : this.#object(value, 'any');
  }
}
