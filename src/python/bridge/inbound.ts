// From Python to JavaScript. Python has applied the plan, so this only unpacks what it sent.

import type { Handle } from '../types.js';
import { passedOn, PythonError, TooLarge } from './errors.js';
import type { Box, Wire } from './wire.js';

/** Gives the handle, or the promise, for an object that stays in Python. `plan` is JSON. */
export type Hold = (key: number, kind: number, plan: string) => unknown;

const pairsOf = (keys: unknown[], values: unknown[]): [string, unknown][] =>
  keys.map((key, index) => [key as string, values[index]]);

/** Unlike an assignment, this makes an ordinary key of `__proto__`. */
const recordOf = (keys: unknown[], values: unknown[]): object => Object.fromEntries(pairsOf(keys, values));

const split = (ends: number[], items: unknown[]): unknown[][] =>
  ends.map((end, index) => items.slice(index && ends[index - 1], end));

const zip = (columns: unknown[][]): unknown[][] =>
  (columns[0] as unknown[]).map((_, index) => columns.map((column) => column[index]));

export function fromWire(whole: Wire, hold: Hold): unknown {
  // The error waits until every object in the value has its handle, or nothing would free those.
  let tooLarge: bigint | undefined;
  const list = <Item>(column: Wire): Item[] => unpack(column) as Item[];
  function each(items: Wire[]): unknown[] {
    for (let index = 0; index < items.length; index++) items[index] = unpack(items[index]);
    return items;
  }
  function unpack(wire: Wire): unknown {
    if (typeof wire === 'bigint') tooLarge ??= wire;
    if (!Array.isArray(wire)) return wire ?? null;
    const [tag, first, second, third, fourth] = wire as unknown[];
    if (tag === 'list') return each(first as Wire[]);
    if (tag === 'json') return JSON.parse(new TextDecoder().decode(first as Uint8Array));
    if (tag === 'split') return split(list(first), list(second));
    if (tag === 'zip') return zip(wire.slice(1).map(list));
    if (tag === 'records') return list<unknown[]>(second).map((row) => recordOf(first as string[], row));
    if (tag === 'dicts') {
      const values = list<unknown[]>(second);
      return list<unknown[]>(first).map((keys, index) => recordOf(keys, values[index] as unknown[]));
    }
    if (tag === 'set') return new Set(list(first));
    if (tag === 'dict') return recordOf(list(first), list(second));
    if (tag === 'map') return new Map(pairsOf(list(first), list(second)));
    if (tag === 'handle') return hold(first as number, second as number, third as string);
    if (tag === 'value') return (first as Box).value;
    if (tag === 'throw') throw (first as Box).value;
    const handle = unpack(fourth) as Handle;
    throw passedOn.get(handle) ?? new PythonError(first as string, second as string, third as string, handle);
  }
  const value = unpack(whole);
  if (tooLarge !== undefined) throw new TooLarge(tooLarge, typeof whole === 'bigint');
  return value;
}
