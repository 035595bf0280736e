// The reference binder. It takes the steps of its twin in the types, in CPython's order.

import { Fault } from '../base/errors.js';
import * as say from '../base/messages.js';
import { put, type Values } from '../base/values.js';
import { validate, type Ask } from '../signature/schema.js';
import { isPositional, namesIn, requiredOf, type Slot, type Table } from '../signature/table.js';
import { isMarker } from './keywords.js';
import { suggest } from './suggest.js';

/** The arguments as they were given, each at the index of its slot. One that was not given leaves a hole. */
export type Given = unknown[];

export const givenTwice = (name: string): Fault => new Fault('multiple-values', say.multipleValues(name), [name]);

function unexpected(table: Table, key: string, kwargs: Values): Fault {
  const misnamed = namesIn(table.positional).filter(
    (name) => !table.byName.has(name) && {}.propertyIsEnumerable.call(kwargs, name),
  );
  return misnamed.length
    ? new Fault('positional-only-as-keyword', say.positionalOnlyAsKeyword(misnamed.join(', ')), misnamed)
    : new Fault('unexpected-keyword', say.unexpectedKeyword(key) + suggest(key, [...table.byName.keys()]), [key]);
}

/** Hands the first `count` of `args`, and each keyword, to its parameter. Missing ones are no fault yet. */
export function deal(table: Table, args: readonly unknown[], kwargs: Values, count = args.length): Given | Fault {
  const { slots, positional, places, byKey, varPositional, varKeyword } = table;
  const given: Given = Array(slots.length);
  const surplus: unknown[] | undefined = varPositional && (given[slots.indexOf(varPositional)] = []);
  for (let place = 0; place < count; place++) {
    const value = args[place];
    if (isMarker(value)) return new Fault('misplaced-keywords', say.misplacedKeywords);
    if (place < places.length) given[places[place] as number] = value;
    else surplus?.push(value);
  }

  const rest = varKeyword && (given[slots.length - 1] = {});
  for (const key in kwargs) {
    // The engine answers this form at no cost inside the loop.
    if (!Object.prototype.hasOwnProperty.call(kwargs, key)) continue;
    const index = byKey.get(key);
    if (index === undefined) {
      if (!rest) return unexpected(table, key, kwargs);
      put(rest, key, kwargs[key]);
    } else if (index < 0 || index in given) return givenTwice(key);
    else given[index] = kwargs[key];
  }

  if (surplus || count <= places.length) return given;
  const keywordOnly = slots.filter(({ kind }, index) => kind === 'keyword-only' && index in given).length;
  return new Fault(
    'too-many-positional',
    say.tooManyPositional(requiredOf(positional).length, places.length, count, keywordOnly),
  );
}

/** The fault for the required parameters that lack a value, if there are any. */
export function absent({ slots }: Table, given: Given): Fault | undefined {
  const lacking = slots.filter((slot, index) => !slot.optional && !(index in given));
  if (!lacking.length) return undefined;
  const positional = lacking.filter(isPositional);
  const names = namesIn(positional.length ? positional : lacking);
  return new Fault('missing-argument', say.missing(names, positional.length ? 'positional' : 'keyword-only'), names);
}

/** For an optional parameter, `undefined` counts as not given. */
export const isGiven = (slot: Slot, given: Given, index: number): boolean =>
  given[index] !== undefined || (!slot.optional && !slot.wasOptional && index in given);

/** So does an `undefined` that comes out of its schema. */
export const isBlank = (slot: Slot, output: unknown): boolean =>
  output === undefined && !slot.wasRequired && (slot.optional || !!slot.wasOptional);

/** Applies schemas and defaults, and builds the record. What is in `settled` has been through this before. */
export function settle(table: Table, given: Given, settled?: Given, ask?: Ask): Values | Fault {
  // Without a prototype, an optional `toString` that was not given reads as `undefined`.
  const bound: Values = table.inherits ? Object.create(null) : {};
  let index = 0;
  for (const slot of table.slots) {
    const hasValue = isGiven(slot, given, index);
    const value = hasValue && slot.schema ? validate(slot, given[index], ask) : given[index];
    if (slot.schema && value instanceof Fault) return value;
    if (hasValue && !isBlank(slot, value)) bound[slot.name] = value;
    else if (settled && index in settled) bound[slot.name] = settled[index];
    else if (slot.make) bound[slot.name] = slot.make();
    index++;
  }
  return bound;
}

export function bindTo(table: Table, args: readonly unknown[], kwargs: Values, count?: number): Values | Fault {
  const given = deal(table, args, kwargs, count);
  return given instanceof Fault ? given : (absent(table, given) ?? settle(table, given));
}

/** The fault in a call's shape, if it has one. */
export function shapeFault(table: Table, args: readonly unknown[], kwargs: Values): Fault | undefined {
  const given = deal(table, args, kwargs);
  return given instanceof Fault ? given : absent(table, given);
}
