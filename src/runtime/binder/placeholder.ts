import { orThrow, refusal, type Fault } from '../base/errors.js';
import { lastOf } from '../base/lists.js';
import { placeholderKeyword, trailingPlaceholder, unfilledHoles } from '../base/messages.js';
import type { Values } from '../base/values.js';

export const placeholder: unique symbol = /* @__PURE__ */ Symbol.for('callsig.placeholder');

export const holesIn = (args: readonly unknown[]): number => args.filter((value) => value === placeholder).length;

/** Throws for a placeholder that is the last positional or the value of a keyword, as `functools.partial` does. */
export function refuseStrayHoles(args: readonly unknown[], kwargs: Values): void {
  if (lastOf(args) === placeholder) orThrow(refusal('misplaced-placeholder', trailingPlaceholder));
  if (Object.values(kwargs).includes(placeholder)) orThrow(refusal('misplaced-placeholder', placeholderKeyword));
}

/** `args` fill the holes in `fixed`, and the rest of them follow. */
export function fill(fixed: readonly unknown[], args: readonly unknown[]): unknown[] {
  let next = 0;
  const all = fixed.map((value) => (value === placeholder && next < args.length ? args[next++] : value));
  while (next < args.length) all.push(args[next++]);
  return all;
}

export const holeFault = (holes: number, given: number): Fault =>
  refusal('missing-argument', unfilledHoles(holes, given));
