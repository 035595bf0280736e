// Numbers. JavaScript has one kind where Python has two, so the plan says whether `1` is a float.

import type { Plan } from '../../plan.js';
import type { Exact, Value } from '../protocol/messages.js';
import { planForNumber } from './choice.js';
import type { Outgoing } from './kind.js';

function floatValue(value: number): Value {
  if (!Number.isFinite(value) || Object.is(value, -0)) return { kind: 'float', value: value === 0 ? '-0' : `${value}` };
  return Number.isInteger(value) ? { kind: 'float', value } : value;
}

export const writeBigint = (value: bigint): Value => ({ kind: 'int', hex: value.toString(16) });

export function writeNumber(value: number, plan: Plan, { what, depth }: Outgoing): Value {
  const chosen = planForNumber(plan, Number.isInteger(value));
  if (chosen !== 'float' && Number.isSafeInteger(value)) return value;
  if (chosen !== 'int') return floatValue(value);
  if (Number.isInteger(value)) return writeBigint(BigInt(value));
  throw new TypeError(depth ? `${what} has ${value} where it needs an int` : `${what} must be an int, not ${value}`);
}

export function readNumber(sent: Exact): number | bigint {
  if (sent.kind === 'float') return Number(sent.value);
  return sent.hex.startsWith('-') ? -BigInt(`0x${sent.hex.slice(1)}`) : BigInt(`0x${sent.hex}`);
}
