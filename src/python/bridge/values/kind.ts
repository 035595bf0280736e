// What each kind of value has, and what it may ask of the message that it stands in.

import type { Plan } from '../../plan.js';
import type { Column, Value } from '../protocol/messages.js';

export interface Outgoing {
  /** The words that name the outermost value in an error. */
  readonly what: string;
  readonly keepsMaps: boolean;
  /** How many containers stand around the present value. */
  readonly depth: number;
  value(value: unknown, plan: Plan): Value;
  column(items: readonly unknown[], plan: Plan): Column;
  attach(data: ArrayBufferView): number;
}

export interface Incoming {
  column(column: Column): unknown[];
  attachment(index: number): Uint8Array;
}

/** One kind of JavaScript value: its test, and how it goes to Python and comes back. */
export interface Kind<Own, Sent> {
  is(value: object): value is Own & object;
  write(value: Own, plan: Plan, out: Outgoing): Value;
  read(sent: Sent, from: Incoming): Own;
}
