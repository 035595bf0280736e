// What iterating over an instance gives, read off its members.

import { ancestorsOf } from '../model/classes.js';
import type { Member } from '../model/member.js';
import { plainOf, UNKNOWN, type Type } from '../model/types.js';
import { itemsOf, shapeOf } from './shapes.js';

/** What a method gives. Of several overloads, the last is the widest. */
function resultOf(members: readonly Member[], name: string): Type | undefined {
  const found = members.find((each) => each.name === name);
  const result = found?.kind === 'function' ? found.overloads.at(-1)?.result : undefined;
  return result && plainOf(result);
}

/** The first argument of the ancestor of `type` that has such a shape. */
function itemWithin(type: Type | undefined, shape: RegExp): Type | undefined {
  const found = type?.kind === 'instance' && ancestorsOf(type).find(({ of }) => shape.test(shapeOf(of, 'out')));
  return found ? itemsOf(found)[0] : undefined;
}

/** What iterating over an instance gives, if it can be iterated. */
export function itemOf(members: readonly Member[]): Type | undefined {
  const iterator = resultOf(members, '__iter__');
  return iterator && (itemWithin(iterator, /^itera/) ?? resultOf(members, '__next__') ?? UNKNOWN);
}

/** The same, for `for await`. */
export function asyncItemOf(members: readonly Member[]): Type | undefined {
  const iterator = resultOf(members, '__aiter__');
  return (
    iterator && (itemWithin(iterator, /^async/) ?? itemWithin(resultOf(members, '__anext__'), /^await/) ?? UNKNOWN)
  );
}
