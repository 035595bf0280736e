// Typed arrays. Each is a buffer or a sequence of numbers, as the plan says.

import type { Numbers } from '../../protocol/messages.js';
import { chosenFor, isOpen, kindOf, membersWith, partOf } from '../choice.js';
import type { Choice, Kind } from '../kind.js';

/** The type of one kind stands for all, since they have the same members. */
type Typed = Uint8Array;

/** The codes of Python's `array`. */
const FORMATS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Int8: 'b',
    Uint8: 'B',
    Uint8Clamped: 'B',
    Int16: 'h',
    Uint16: 'H',
    Int32: 'i',
    Uint32: 'I',
    BigInt64: 'q',
    BigUint64: 'Q',
    Float32: 'f',
    Float64: 'd',
  }).map(([name, code]) => [`${name}Array`, code]),
);

const formatOf = (value: unknown): string => FORMATS.get((value as Typed)[Symbol.toStringTag]) ?? '';

const holdsFloats = (typed: unknown): boolean => /[fd]/.test(formatOf(typed));

function asSequence(typed: Typed, given: Choice['plan']): Choice | undefined {
  const plan = chosenFor(typed, given, ['sequence', 'list', 'iterable', 'tuple']);
  if (isOpen(plan)) return undefined;
  const own = holdsFloats(typed) && isOpen(partOf(plan, 1)) ? (['list', 'float'] as const) : plan;
  return { type: kindOf(plan) === 'tuple' ? 'tuple' : 'list', plan: own };
}

export const NUMBERS: Kind<Typed> = {
  form: 'numbers',
  is: (value): value is Typed => ArrayBuffer.isView(value) && !!formatOf(value),
  choose: (typed, plan) =>
    (membersWith(plan, ['buffer']).length ? undefined : asSequence(typed, plan)) ?? { type: 'array', plan: 'any' },
  // The `slice` of Node's `Buffer` makes no copy.
  partsOf: (typed) => ({ values: Uint8Array.prototype.slice.call(typed) }),
  write: ({ values }, { type, plan }, out) => ({
    values:
      type === 'list' || type === 'tuple'
        ? out.column(Array.from(values), partOf(plan, 1))
        : out.numbers(values as Typed, formatOf(values)),
  }),
  create: (contents, from) => from.bytes(contents?.values as Numbers),
  fill(typed, { values }) {
    if (values.length !== typed.length)
      throw new TypeError('its length has changed, which that of a typed array cannot');
    if (ArrayBuffer.isView(values)) return typed.set(values as Typed);
    const isBig = /q/i.test(formatOf(typed));
    const made = Uint8Array.prototype.slice.call(typed);
    made.set((isBig ? Array.from(values, (each) => BigInt(each as number)) : values) as number[]);
    // A float is rounded as Python's own arrays round it.
    const isExact = (each: number, index: number): boolean =>
      holdsFloats(typed) ? typeof values[index] === 'number' : String(each) === String(values[index]);
    if (!made.every(isExact)) throw new TypeError('it has got an item that this typed array cannot hold');
    typed.set(made);
  },
};

export const BYTES: Kind<Typed> = {
  ...NUMBERS,
  form: 'bytes',
  is: (value) => value instanceof Uint8Array,
  choose(bytes, plan, was) {
    const [first] = membersWith(plan, ['bytes', 'any', 'variable', 'bytearray', 'buffer']);
    if (first === 'bytearray' || first === 'buffer' || (was === 'bytearray' && first !== 'bytes'))
      return { type: 'bytearray', plan: 'any' };
    return (first ? undefined : asSequence(bytes, plan)) ?? { type: 'bytes', plan: 'any' };
  },
};

/** The numbers in a buffer that Python has changed, in the kind of array that it came from. */
export const likeTyped = (typed: object, bytes: Uint8Array): ArrayLike<unknown> =>
  typed instanceof Uint8Array
    ? bytes
    : new (typed.constructor as new (buffer: ArrayBufferLike) => Typed)(new Uint8Array(bytes).buffer);
