// From Python to JavaScript. Python has applied the plan, so this only unpacks what it sent.

import type { Handle } from '../types.js';
import { PythonError, TooLarge } from './errors.js';
import type { Wire } from './link.js';
import type { Box } from './outbound.js';

/** Gives the handle, or the promise, for an object that stays in Python. `plan` is JSON, or a bare word. */
export type Hold = (key: number, kind: number, plan: string) => unknown;

/** Assignment would reach the prototype for the key `__proto__`. */
function recordOf(keys: unknown[], values: unknown[]): object {
  const record: Record<string, unknown> = {};
  (keys as string[]).forEach((key, index) => {
    const value = values[index];
    if (key in record)
      Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true });
    else record[key] = value;
  });
  return record;
}

export function fromWire(whole: Wire, hold: Hold): unknown {
  if (typeof whole !== 'object' && typeof whole !== 'bigint') return whole ?? null;
  // The error waits until every object in the value has its handle, or nothing would free those.
  let tooLarge: bigint | undefined;
  function each(items: Wire): unknown[] {
    const list = items as unknown[];
    for (let index = 0; index < list.length; index++) list[index] = unpack(list[index]);
    return list;
  }
  function unpack(wire: Wire): unknown {
    if (typeof wire === 'bigint') tooLarge ??= wire;
    if (!Array.isArray(wire)) return wire ?? null;
    const [tag, first, second, third, fourth] = wire as unknown[];
    if (tag === 'list') return each(first);
    if (tag === 'set') return new Set(each(first));
    if (tag === 'dict') return recordOf(each(first), each(second));
    if (tag === 'map') {
      const values = each(second);
      return new Map(each(first).map((key, index) => [key, values[index]]));
    }
    if (tag === 'handle') return hold(first as number, second as number, third as string);
    if (tag === 'value') return (first as Box).value;
    if (tag === 'throw') throw (first as Box).value;
    throw new PythonError(first as string, second as string, third as string, unpack(fourth) as Handle);
  }
  const value = unpack(whole);
  if (tooLarge !== undefined) throw new TooLarge(tooLarge, typeof whole === 'bigint');
  return value;
}
