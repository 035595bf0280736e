// What iterating over an instance gives, read off its members.

import { ancestorsOf } from '../model/classes.js';
import { instanceMember } from '../model/members.js';
import { plainOf, UNKNOWN, type Type } from '../model/types.js';
import type { ClassDefinition } from '../names/scopes.js';
import { itemsOf, shapeOf } from './shapes.js';

/** What a method gives. Of several overloads, the last is the widest. */
function resultOf(of: ClassDefinition, name: string): Type | undefined {
  const found = instanceMember(of, name);
  const result = found?.kind === 'function' ? found.overloads.at(-1)?.result : undefined;
  return result && plainOf(result);
}

/** The first argument of the ancestor of `type` that has such a shape. */
function itemWithin(type: Type | undefined, shape: RegExp): Type | undefined {
  const found = type?.kind === 'instance' && ancestorsOf(type).find(({ of }) => shape.test(shapeOf(of, 'out')));
  return found ? itemsOf(found)[0] : undefined;
}

/** What iterating over an instance gives, if it can be iterated. */
export function itemOf(of: ClassDefinition): Type | undefined {
  const iterator = resultOf(of, '__iter__');
  return iterator && (itemWithin(iterator, /^itera/) ?? resultOf(of, '__next__') ?? UNKNOWN);
}

/** The same, for `for await`. */
export function asyncItemOf(of: ClassDefinition): Type | undefined {
  const iterator = resultOf(of, '__aiter__');
  return iterator && (itemWithin(iterator, /^async/) ?? itemWithin(resultOf(of, '__anext__'), /^await/) ?? UNKNOWN);
}
