// From Python to JavaScript. Python has applied the plan, so this only unpacks what it sent.

import type { Handle } from '../../types.js';
import { passedOn, PythonError, TooLarge } from '../objects/errors.js';
import type { Exported } from '../objects/exported.js';
import { NOTHING } from '../objects/link.js';
import type { Answer, Column, PythonObject, Value } from '../protocol/messages.js';
import { readBulk } from './bulk.js';
import { ARRAY, BYTES, MAP, OBJECT, SET } from './containers.js';
import type { Incoming } from './kind.js';
import { readNumber } from './numbers.js';

/** Gives the handle, or the promise, for an object that stays in Python. */
type Hold = (object: Exclude<PythonObject, { kind: 'held' }>) => unknown;

/** Reads the values of one message. */
export class Reader implements Incoming {
  readonly #attachments: readonly Uint8Array[];
  readonly #exported: ReadonlyMap<number, Exported>;
  readonly #hold: Hold;
  #tooLarge: bigint | undefined;

  constructor(attachments: readonly Uint8Array[], exported: ReadonlyMap<number, Exported>, hold: Hold) {
    this.#attachments = attachments;
    this.#exported = exported;
    this.#hold = hold;
  }

  /** Returns or throws what an answer says. */
  result(answer: Answer): unknown {
    if (answer.kind === 'nothing') return NOTHING;
    const [value] = this.all([answer.value]);
    if (answer.kind === 'return') return value;
    if (!answer.report) throw value;
    const { type, message, traceback } = answer.report;
    throw passedOn.get(value as Handle) ?? new PythonError(type, message, traceback, value as Handle);
  }

  all(values: readonly Value[]): unknown[] {
    const read = this.column(values);
    // The error waits until every object in the value has its handle, or nothing would free those.
    if (this.#tooLarge !== undefined) throw new TooLarge(this.#tooLarge, read[0] === this.#tooLarge);
    return read;
  }

  column(column: Column): unknown[] {
    return 'kind' in column ? readBulk(column, this) : column.map((each) => this.#value(each));
  }

  attachment(index: number): Uint8Array {
    return this.#attachments[index] as Uint8Array;
  }

  #value(value: Value): unknown {
    if (typeof value !== 'object' || value === null) return value;
    switch (value.kind) {
      case 'int':
      case 'float': {
        const number = readNumber(value);
        if (typeof number === 'bigint') this.#tooLarge ??= number;
        return number;
      }
      case 'bytes':
        return BYTES.read(value, this);
      case 'items':
        return (value.type === 'set' ? SET : ARRAY).read(value, this);
      case 'entries':
        return (value.type === 'dict' ? OBJECT : MAP).read(value, this);
      case 'handle':
      case 'promise':
        return this.#hold(value);
      case 'returning':
        return this.#exported.get(value.id)?.value;
      default:
        throw new TypeError(`Python has sent a value of the kind '${value.kind}'`);
    }
  }
}
