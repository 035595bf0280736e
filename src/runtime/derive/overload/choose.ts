// What is known of a function that comes from `overload()`, also once it is fixed or wrapped, and how it binds a call.

import { isFault, refusal, type Fault } from '../../base/errors.js';
import type { Callable } from '../../base/functions.js';
import { noOverload, overloadReason } from '../../base/messages.js';
import { FAULT, OVERLOADS } from '../../base/tags.js';
import type { Values } from '../../base/values.js';
import { join, override, split } from '../../call/keywords.js';
import { fill, holeFault, holesIn } from '../../call/placeholder.js';
import type { Bind, Entry, Waiting } from '../../function/core.js';
import { andThen, bindCore } from '../bind.js';
import { callForeign } from '../foreign.js';
import { entryOf, withEntry, type Parts } from '../parts.js';

export type FixedCall = readonly [args: readonly unknown[], kwargs: Values];

export interface Overloads {
  readonly choices: readonly Parts[];
  /** What `partial` has fixed. */
  readonly fixed: FixedCall;
  /** How the `tryCall` of the release before `ENTRY` gets past a `partial`. */
  readonly step?: object;
}

export const overloadsOf = (fn: unknown): Overloads | undefined => (fn as { [OVERLOADS]?: Overloads })[OVERLOADS];

/** The overloads are enumerable, so that they go wherever the function's type does. */
export const asOverloaded = (fn: Callable, overloads: Overloads, entry: Pick<Entry, 'bind' | 'body'>): Callable =>
  Object.assign(withEntry(fn, entry), { [OVERLOADS]: overloads });

/** The refusal of a call, from each function's own. */
export function noneAccepts(choices: readonly Parts[], faults: readonly Fault[]): Fault {
  const reasons = faults.map((fault, index) => overloadReason(`${choices[index]?.signature.text}`, fault[FAULT][1]));
  return refusal('no-overload', noOverload(reasons.join('; ')));
}

/** Binds the call to the first function that accepts it. `faults` are the refusals of those that were tried. */
export function choose(
  choices: readonly Parts[],
  args: readonly unknown[],
  waiting?: Waiting,
  faults: Fault[] = [],
): ReturnType<Bind> {
  const choice = choices[faults.length];
  if (!choice) return noneAccepts(choices, faults);
  const orNext = (found: Awaited<ReturnType<Bind>>): ReturnType<Bind> =>
    isFault(found) ? choose(choices, args, waiting, [...faults, found]) : found;
  const found = bindCore(choice.core, args, waiting);
  return found instanceof Promise ? found.then(orNext) : orNext(found);
}

export const merged = ([args, kwargs]: FixedCall, [more, later]: FixedCall): FixedCall => [
  fill(args, more),
  override(kwargs, later),
];

/** The arguments of a call, together with the fixed ones. */
export function withFixed(fixed: FixedCall, given: readonly unknown[]): unknown[] | Fault {
  const [call, holes] = [split(given), holesIn(fixed[0])];
  return call[0].length < holes ? holeFault(holes, call[0].length) : join(...merged(fixed, call));
}

/** A function that has only copied the overloads is called, once one of them has accepted the call. */
export function bindOverloaded(fn: Callable): Bind {
  const { choices, fixed } = overloadsOf(fn) as Overloads;
  const check: Bind = (given, waiting) => andThen(withFixed(fixed, given), (args) => choose(choices, args, waiting));
  const bindForeign: Bind = (given, waiting) =>
    andThen(check(given, waiting), () => (receiver: unknown) => callForeign(fn, receiver, given, waiting?.answers));
  return entryOf(fn)?.bind ?? bindForeign;
}
