// Whether two signatures have the same default for a parameter. They may come from two versions of a program, so an
// object in one is never the very object in the other, nor of the very same class.

import { kindOf } from '../base/errors.js';
import { FRESH, hasTag } from '../base/tags.js';

/** What sets an object apart from another of its kind. Text serves for those that hide their state, such as a URL. */
function contentsOf(object: object): unknown[] {
  if (Symbol.iterator in object) return Array.from(object as Iterable<unknown>);
  const kind = kindOf(object);
  if (kind === 'date') return [Number(object)];
  if (kind === 'arraybuffer') return Array.from(new Uint8Array(object as ArrayBuffer));
  if (kind !== 'object') return [String(object)];
  return Object.entries(object)
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .flat();
}

/** `compared` has the pairs that were met already, so that a circle ends and a shared part is compared once. */
function areAlike(one: unknown, other: unknown, compared = new Map<unknown, Set<unknown>>()): boolean {
  if (Object.is(one, other) || compared.get(one)?.has(other)) return true;
  if (Object(one) !== one || Object(other) !== other || kindOf(one) !== kindOf(other)) return false;
  // Reading an iterator would use it up, and it may be endless.
  if (typeof (one as Partial<Iterator<unknown>>).next === 'function' && Symbol.iterator in (one as object)) return true;
  compared.set(one, (compared.get(one) ?? new Set()).add(other));
  const [first, second] = [contentsOf(one as object), contentsOf(other as object)];
  return first.length === second.length && first.every((item, index) => areAlike(item, second[index], compared));
}

const isFresh = (value: unknown): value is Record<typeof FRESH, () => unknown> => hasTag(value, FRESH);

const sample = (declared: unknown): unknown => (isFresh(declared) ? declared[FRESH]() : declared);

/** Compares two defaults by their contents. A `fresh` one that gives a new id or time has none to compare. */
export function isSameDefault(was: unknown, now: unknown): boolean {
  if (Object.is(was, now)) return true;
  const [before, after] = [sample(was), sample(now)];
  if (areAlike(before, after)) return true;
  return isFresh(was) && isFresh(now) && !areAlike(before, sample(was));
}
