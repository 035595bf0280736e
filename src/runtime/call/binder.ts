// The reference binder. It takes the steps of its twin in the types, in CPython's order.

import { Fault } from '../base/errors.js';
import * as say from '../base/messages.js';
import { put, type Values } from '../base/values.js';
import { validate } from '../signature/schema.js';
import { isPositional, namesIn, requiredOf, type Slot, type Table } from '../signature/table.js';
import { isMarker } from './keywords.js';
import { suggest } from './suggest.js';

/** The arguments by parameter name, as they were given: no defaults, no schemas. */
export type Given = Map<string, unknown>;

export const givenTwice = (name: string): Fault => new Fault('multiple-values', say.multipleValues(name), [name]);

function unexpected(table: Table, key: string, keys: string[]): Fault {
  const passed = new Set(keys);
  const misnamed = namesIn(table.positional).filter((name) => passed.has(name) && !table.byName.has(name));
  return misnamed.length
    ? new Fault('positional-only-as-keyword', say.positionalOnlyAsKeyword(misnamed.join(', ')), misnamed)
    : new Fault('unexpected-keyword', say.unexpectedKeyword(key) + suggest(key, [...table.byName.keys()]), [key]);
}

/** Hands each argument to its parameter. Missing ones are no fault yet. */
export function deal(table: Table, args: readonly unknown[], kwargs: Values): Given | Fault {
  const { positional, byName, varPositional, varKeyword } = table;
  const given: Given = new Map();
  const surplus: unknown[] = [];
  for (let index = 0; index < args.length; index++) {
    const value = args[index];
    const slot = positional[index];
    if (isMarker(value)) return new Fault('misplaced-keywords', say.misplacedKeywords);
    if (slot) given.set(slot.name, value);
    else surplus.push(value);
  }

  const rest: Values = {};
  const keys = Object.keys(kwargs);
  for (const key of keys) {
    const place = byName.get(key);
    if (place === undefined ? table.byKey.has(key) : place < args.length) return givenTwice(key);
    if (place !== undefined) given.set(key, kwargs[key]);
    else if (varKeyword) put(rest, key, kwargs[key]);
    else return unexpected(table, key, keys);
  }

  if (varKeyword) given.set(varKeyword.name, rest);
  if (varPositional) given.set(varPositional.name, surplus);
  else if (surplus.length) {
    const keywordOnly = keys.filter((key) => byName.get(key) === Infinity).length;
    const message = say.tooManyPositional(requiredOf(positional).length, positional.length, args.length, keywordOnly);
    return new Fault('too-many-positional', message);
  }
  return given;
}

/** The fault for the required parameters that lack a value, if there are any. */
export function missingAmong(table: Table, lacks: (slot: Slot) => boolean): Fault | undefined {
  const slots = table.slots.filter((slot) => !slot.optional && lacks(slot));
  if (!slots.length) return undefined;
  const positional = slots.filter(isPositional);
  const names = namesIn(positional.length ? positional : slots);
  return new Fault('missing-argument', say.missing(names, positional.length ? 'positional' : 'keyword-only'), names);
}

export const absent = (table: Table, given: Given): Fault | undefined =>
  missingAmong(table, ({ name }) => !given.has(name));

/** For an optional parameter, `undefined` counts as not given. */
export const isGiven = (slot: Slot, given: Given): boolean =>
  slot.optional || slot.wasOptional ? given.get(slot.name) !== undefined : given.has(slot.name);

/** So does an `undefined` that comes out of its schema. */
export const isBlank = (slot: Slot, output: unknown): boolean =>
  output === undefined && !slot.wasRequired && (slot.optional || !!slot.wasOptional);

/** Applies schemas and defaults, and builds the record. What is in `settled` has been through this before. */
export function settle(table: Table, given: Given, settled?: Given): Values | Fault {
  // Without a prototype, an optional `toString` that was not given reads as `undefined`.
  const bound: Values = table.inherits ? Object.create(null) : {};
  for (const slot of table.slots) {
    if (isGiven(slot, given)) {
      const value = validate(slot, given.get(slot.name));
      if (value instanceof Fault) return value;
      if (!isBlank(slot, value)) {
        bound[slot.name] = value;
        continue;
      }
    }
    if (settled?.has(slot.name)) bound[slot.name] = settled.get(slot.name);
    else if (slot.make) bound[slot.name] = slot.make();
  }
  return bound;
}

export function bindTo(table: Table, args: readonly unknown[], kwargs: Values): Values | Fault {
  const given = deal(table, args, kwargs);
  return given instanceof Fault ? given : (absent(table, given) ?? settle(table, given));
}

/** The values of a record that belong to these parameters. */
export function keep(table: Table, bound: Values): Given {
  const kept: Given = new Map();
  for (const { name } of table.slots) if (Object.hasOwn(bound, name)) kept.set(name, bound[name]);
  return kept;
}
