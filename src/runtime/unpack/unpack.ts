import { invalid, orThrow, refusal, toError, within } from '../base/errors.js';
import { notEnoughValues, notIterable, tooManyValues } from '../base/messages.js';
import { put, type Values } from '../base/values.js';
import { parsePattern, type Sequence, type Target } from './pattern.js';

const isIterable = (value: unknown): value is Iterable<unknown> => typeof Object(value)[Symbol.iterator] === 'function';

/** Splits an iterable into one value for each target. The starred target gets an array of what the others leave. */
function spread({ targets, star }: Sequence, values: unknown): unknown[] {
  if (!isIterable(values))
    throw toError(refusal('invalid-input', notIterable(values === null ? 'null' : typeof values)));
  const needed = star < 0 ? targets.length : targets.length - 1;
  const items: unknown[] = [];
  // Throwing out of the loop closes the iterator.
  for (const item of values) {
    if (star < 0 && items.length === needed)
      orThrow(refusal('too-many-values', tooManyValues(needed, Array.isArray(values) ? `, got ${values.length}` : '')));
    items.push(item);
  }
  if (items.length < needed)
    orThrow(refusal('not-enough-values', notEnoughValues(star < 0 ? needed : `at least ${needed}`, items.length)));
  if (star < 0) return items;
  const end = star + items.length - needed;
  return [...items.slice(0, star), items.slice(star, end), ...items.slice(end)];
}

function assign(record: Values, target: Target, value: unknown): void {
  if (typeof target !== 'string') {
    const items = spread(target, value);
    target.targets.forEach((each, index) => assign(record, each, items[index]));
  } else if (target !== '_') put(record, target, value);
}

export function unpack(pattern: string, values: unknown): unknown {
  if (typeof pattern !== 'string') orThrow(invalid('the pattern', 'text', pattern));
  const record: Values = {};
  within(unpack, () => assign(record, parsePattern(pattern), values));
  return record;
}
