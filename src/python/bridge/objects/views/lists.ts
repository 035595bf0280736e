// The view of a list, which is an array to JavaScript, and that of a `bytearray`.

import type { Plan } from '../../../plan.js';
import { partOf } from '../../values/choice.js';
import { NOTHING, origins } from '../link.js';
import { act, beginReading, copyOf, count, endReading, given, open, reading, seenIn, type Viewed } from './reading.js';

type Method = (...args: never[]) => unknown;

/** After this many reads of one index after the other, a loop is taken to read the whole list. */
const STREAK = 16;

const indexIn = (key: string | symbol): number | undefined =>
  typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key) ? Number(key) : undefined;

/** An argument of an array's method that is a place or a count. */
const whole = (value: unknown): number => Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, Math.trunc(Number(value)) || 0));

/** The items of one list. */
class List {
  readonly #held: Viewed;
  #next = 0;
  #streak = 0;
  /**
   * It doubles for each reading that is cut short, or a loop that also calls Python would get the list again and again.
   */
  #patience = STREAK;
  #isWalking = false;

  constructor(held: Viewed) {
    this.#held = held;
  }

  get #item(): Plan {
    return this.#held.view.form === 'bytes' ? 'int' : partOf(this.#held.plan, 1);
  }

  get length(): number {
    return seenIn(this.#held)?.values.length ?? count(this.#held, 'length');
  }

  at(index: number): unknown {
    const held = this.#held;
    let seen = seenIn(held);
    if (!seen) {
      this.#streak = index === this.#next ? this.#streak + 1 : 0;
      this.#next = index + 1;
      this.#isWalking = this.#streak > this.#patience;
      if (!this.#isWalking) return act(held, 'item', [[index, 'int']], this.#item);
      [seen, this.#streak, this.#patience] = [beginReading(held), 0, this.#patience * 2];
    }
    if (this.#isWalking && index >= seen.values.length - 1) {
      [this.#isWalking, this.#patience] = [false, STREAK];
      endReading(held);
    }
    return index < seen.values.length ? seen.values[index] : NOTHING;
  }

  /** As in Python, a loop sees the changes that are made while it runs. */
  *entries(): Generator<[number, unknown]> {
    const [, close] = open(this.#held);
    try {
      for (let index = 0, item; (item = this.at(index)) !== NOTHING; index++) yield [index, item];
    } finally {
      close();
    }
  }

  *values(): Generator<unknown> {
    for (const [, item] of this.entries()) yield item;
  }

  put(index: number, item: unknown): void {
    act(this.#held, 'put', [
      [index, 'int'],
      [item, this.#item],
    ]);
  }

  push(items: unknown[]): number {
    return count(this.#held, 'extend', [[items, ['list', this.#item]]]);
  }

  splice(start: number, removed: number, items: ArrayLike<unknown> = []): unknown[] {
    const plan: Plan = ['list', this.#item];
    return act(
      this.#held,
      'splice',
      [
        [start, 'int'],
        [removed, 'int'],
        [Array.from(items), plan],
      ],
      plan,
    ) as unknown[];
  }

  /** Has a method move the indexes, and Python the items, so that these do not cross and stay what they are. */
  rearrange(move: (indexes: number[]) => number[]): void {
    act(this.#held, 'rearrange', [[move(Array.from({ length: this.length }, (_, index) => index)), ['list', 'int']]]);
  }
}

function changersOfArray(list: List, { handle }: Viewed): Record<string, Method> {
  const byText = (first: unknown, second: unknown): number =>
    Number(`${first}` > `${second}`) - Number(`${first}` < `${second}`);
  const moving = (move: (indexes: number[]) => number[]): object => (list.rearrange(move), handle);
  return {
    push: (...items) => list.push(items),
    pop: () => list.splice(-1, 1)[0],
    shift: () => list.splice(0, 1)[0],
    unshift: (...items) => (list.splice(0, 0, items), list.length),
    splice: (...args: unknown[]) =>
      list.splice(whole(args[0]), whole(args.length === 1 ? Infinity : args[1]), args.slice(2)),
    reverse: () => moving((indexes) => indexes.reverse()),
    copyWithin: (...args: [number, number, number?]) => moving((indexes) => indexes.copyWithin(...args)),
    sort(compare: typeof byText = byText) {
      const items = [...list.values()];
      return moving((indexes) => indexes.sort((first, second) => compare(items[first], items[second])));
    },
    fill(item: unknown, start = 0, end = Infinity) {
      const indexes = Array.from({ length: list.length }, (_, index) => index).slice(start, end);
      list.splice(
        indexes[0] ?? 0,
        indexes.length,
        indexes.map(() => item),
      );
      return handle;
    },
  };
}

/** A tuple arrives as a new frozen copy each time, so it is found by its items. */
const isTuple = (value: unknown): value is unknown[] =>
  Array.isArray(value) && !origins.has(value) && Object.isFrozen(value);

const areEqual = (first: unknown, second: unknown): boolean =>
  isTuple(first) && isTuple(second)
    ? first.length === second.length && first.every((each, index) => areEqual(each, second[index]))
    : first === second;

function memberOfArray(list: List, held: Viewed, key: string | symbol): unknown {
  if (key === 'indexOf' || key === 'lastIndexOf' || key === 'includes')
    return (wanted: unknown, ...from: [number?]) =>
      [...list.values()].map((each) => (areEqual(each, wanted) ? wanted : each))[key](wanted, ...from);
  const changers = changersOfArray(list, held);
  if (Object.hasOwn(changers, key)) return changers[key as string];
  const native: unknown = Reflect.get(Array.prototype, key);
  const isWhole =
    typeof native === 'function' &&
    Object.hasOwn(Array.prototype, key) &&
    key !== 'constructor' &&
    key !== 'at' &&
    key !== 'keys';
  return isWhole ? (...args: unknown[]) => reading(held, () => Reflect.apply(native, held.handle, args)) : native;
}

/** The methods of a typed array work on nothing else, so each runs on a copy. */
function memberOfBytes(list: List, held: Viewed, key: string | symbol): unknown {
  if (key === 'byteLength') return list.length;
  if (key === 'buffer' || key === 'subarray')
    throw new TypeError(`a live bytearray has no ${key}, since its memory is Python's: slice() gives a copy`);
  const native: unknown = Reflect.get(new Uint8Array(), key);
  if (typeof native !== 'function' || key === 'constructor') return native;
  return (...args: unknown[]) => {
    const copy = copyOf(held) as Uint8Array;
    const result: unknown = Reflect.apply(native, copy, args);
    if (/^(set|fill|sort|reverse|copyWithin)$/.test(String(key))) list.splice(0, copy.length, copy);
    return result === copy ? held.handle : result;
  };
}

export function listTraps(held: Viewed): ProxyHandler<object> {
  const list = new List(held);
  const isArray = held.view.form === 'array';
  let last: readonly [key: string, close: () => void] | undefined;
  return {
    get(_, key): unknown {
      const index = indexIn(key);
      if (index !== undefined) return given(list.at(index));
      if (key === 'length') return list.length;
      if (key === Symbol.iterator || key === 'values') return () => list.values();
      if (key === 'entries') return () => list.entries();
      return (isArray ? memberOfArray : memberOfBytes)(list, held, key);
    },
    has: (target, key) => (indexIn(key) === undefined ? key in target : Number(key) < list.length),
    set(_, key, value): boolean {
      const index = indexIn(key);
      if (index !== undefined) list.put(index, value);
      else if (key === 'length' && Number.isInteger(value) && value >= 0 && value <= list.length)
        list.splice(value, whole(Infinity));
      else throw new TypeError(`a Python list has no holes and no fields, so this cannot set its '${String(key)}'`);
      return true;
    },
    deleteProperty() {
      throw new TypeError('a Python list has no holes: use splice()');
    },
    // Whoever asks for the keys goes on to the descriptor of each, so the reading ends with the last.
    ownKeys() {
      const [{ values }, close] = open(held);
      const keys = values.map((_, index) => String(index));
      last = keys.length ? [keys.at(-1) as string, close] : void close();
      return isArray ? [...keys, 'length'] : keys;
    },
    getOwnPropertyDescriptor(_, key) {
      if (key === 'length' && isArray) return { value: list.length, writable: true };
      const value = indexIn(key) === undefined ? NOTHING : list.at(Number(key));
      if (key === last?.[0]) last = void last[1]();
      return value === NOTHING ? undefined : { value, writable: true, enumerable: true, configurable: true };
    },
  };
}
