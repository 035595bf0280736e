// Puts what a wrapper's option `members` returns on the wrapped function.

import { invalid, orThrow } from '../../base/errors.js';
import type { Callable } from '../../base/functions.js';
import { reservedMember } from '../../base/messages.js';
import { classesOf } from '../../base/values.js';

/** The library and other people's code read these from any function, so a member must not hide them. */
const RESERVED: readonly PropertyKey[] = ['signature', 'name', 'length', 'prototype', 'call', 'apply', 'bind'];

/** The setter of each member. It tells a member from an ordinary property: see `withPropertiesOf`. */
const setters = /* @__PURE__ */ new WeakSet<object>();

export const isMember = (descriptor?: PropertyDescriptor): boolean => setters.has(descriptor?.set as object);

/** The keys of an object, with those that it has from its classes. */
const keysOf = (object: object): PropertyKey[] => [
  ...Reflect.ownKeys(object),
  ...classesOf(object)
    .flatMap(Reflect.ownKeys)
    .filter((key) => key !== 'constructor'),
];

/**
 * Gives `fn` an accessor for each of the members, so that a getter or a counter among them stays live. A method of a
 * class is bound to its object, since it may need private fields that `fn` lacks.
 */
export function addMembers(fn: Callable, members: unknown): void {
  if (typeof members !== 'object' || members === null) orThrow(invalid('the members', 'an object', members));
  const holder = members as object;
  for (const key of keysOf(holder)) {
    if (RESERVED.includes(key)) throw new TypeError(reservedMember(String(key)));
    function get(): unknown {
      const value: unknown = Reflect.get(holder, key);
      return typeof value === 'function' && !Object.hasOwn(holder, key) ? value.bind(holder) : value;
    }
    const set = (value: unknown): unknown => Reflect.set(holder, key, value);
    setters.add(set);
    Object.defineProperty(fn, key, { get, set, enumerable: true, configurable: true });
  }
}
