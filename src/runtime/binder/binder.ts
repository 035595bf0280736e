// The reference binder: the plain implementation that generated code must agree with. It takes the steps of
// `types/binder/binder.ts`, in CPython's order:
//
//   deal    hands each argument to its parameter's slot
//   absent  looks for required parameters that got none
//   settle  runs the schemas, fills in the defaults, and builds the record that the body gets
//
// A step that refuses the call returns a `Fault`, and does not throw.

import { isFault, refusal, type Fault } from '../base/errors.js';
import * as say from '../base/messages.js';
import { ANSWERS } from '../base/tags.js';
import { collect, methods, type Values } from '../base/values.js';
import { isMarker } from '../kw/kw.js';
import { validate, type Ask } from '../signature/schema.js';
import { isGiven, isPositional, namesIn, requiredOf, type Given, type Slot, type Table } from '../signature/table.js';
import { suggest } from './suggest.js';

export const givenTwice = (name: string): Fault => refusal('multiple-values', say.multipleValues(name), [name]);

/**
 * The fault for a keyword that nothing takes. As in Python, positional-only names among the keywords are blamed first.
 */
function unexpected(table: Table, key: string, kwargs: Values): Fault {
  const misnamed = namesIn(table.positional).filter((name) => !table.byName.has(name) && Object.hasOwn(kwargs, name));
  return misnamed.length
    ? refusal('positional-only-as-keyword', say.positionalOnlyAsKeyword(misnamed.join(', ')), misnamed)
    : refusal('unexpected-keyword', say.unexpectedKeyword(key) + suggest(key, Array.from(table.byName.keys())), [key]);
}

/** Whether a value is a plain object with a key that the table would take as a keyword. It may be anyone's proxy. */
function looksLikeKeywords({ byName, varKeyword }: Table, value: unknown): boolean {
  try {
    return (
      (value as Values).constructor === Object &&
      Object.keys(value as Values).some((key) => varKeyword || byName.has(key))
    );
  } catch {
    return false;
  }
}

/** Hands the first `count` of `args`, and each keyword, to its parameter. A missing argument is no fault yet. */
export function deal(table: Table, args: readonly unknown[], kwargs: Values, count = args.length): Given | Fault {
  const { slots, positional, places, byKey, varPositional, varKeyword } = table;
  const given: Given = Array(slots.length);
  const surplus: unknown[] | undefined = varPositional && (given[slots.indexOf(varPositional)] = []);
  for (let place = 0; place < count; place++) {
    const value = args[place];
    if (isMarker(value)) return refusal('misplaced-keywords', say.misplacedKeywords);
    if (place < places.length) given[places[place] as number] = value;
    else surplus?.push(value);
  }

  const rest = varKeyword && (given[slots.length - 1] = {});
  for (const key in kwargs) {
    // Written this way inside a `for...in`, the check is optimised away by the engine.
    if (!Object.prototype.hasOwnProperty.call(kwargs, key)) continue;
    const index = byKey.get(key);
    if (index === undefined) {
      if (rest) collect(rest, key, kwargs[key]);
      else if (!methods.has(kwargs[key] as object)) return unexpected(table, key, kwargs);
    } else if (index < 0 && table.supplied?.includes(key))
      return refusal('unexpected-keyword', say.unexpectedKeyword(key), [key]);
    else if (index < 0 || index in given) return givenTwice(key);
    else given[index] = kwargs[key];
  }

  if (surplus || count <= places.length) return given;
  const keywordOnly = slots.filter(({ kind }, index) => kind === 'keyword-only' && index in given).length;
  return refusal(
    'too-many-positional',
    say.tooManyPositional(requiredOf(positional).length, places.length, count, keywordOnly) +
      (looksLikeKeywords(table, args[count - 1]) ? say.forgottenKw : ''),
  );
}

/** The fault for the required parameters that lack a value, if there are any. */
export function absent({ slots }: Table, given: Given): Fault | undefined {
  const lacking: Slot[] = [];
  for (let index = 0; index < slots.length; index++)
    if (!(slots[index] as Slot).optional && !(index in given)) lacking.push(slots[index] as Slot);
  if (!lacking.length) return undefined;
  const positional = lacking.filter(isPositional);
  const names = namesIn(positional.length ? positional : lacking);
  return refusal('missing-argument', say.missing(names, positional.length ? 'positional' : 'keyword-only'), names);
}

/**
 * Builds the record. A parameter gets its value in `settled`, which holds final values such as the outputs of schemas.
 * Failing that it gets its given value, if it has no schema, or else its default.
 */
export function complete({ slots, inherits }: Table, given: Given, settled?: Given): Values {
  // Without a prototype, an optional `toString` that was not given reads as `undefined`.
  const bound: Values = inherits ? Object.create(null) : {};
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index] as Slot;
    if (settled && index in settled) bound[slot.name] = settled[index];
    else if (!slot.schema && isGiven(slot, given, index)) bound[slot.name] = given[index];
    else if (slot.make) bound[slot.name] = slot.make();
  }
  return bound;
}

/** Applies schemas and defaults without waiting, and gives the record. */
export function settle(table: Table, given: Given, ask?: Ask, settled?: Given): Values | Fault {
  const fault = table.hasSchemas && (validate(table.slots, given, (settled ??= []), ask) as Fault | undefined);
  return fault || complete(table, given, settled);
}

/**
 * The schema answers that are known already, if `tryCall` or a wrapper has reached this call by way of a proxy. They
 * travel among the keywords: see `callForeign`.
 */
export const answersIn = (kwargs: object): Ask | undefined => (kwargs as { [ANSWERS]?: Ask })[ANSWERS];

export function bindTo(table: Table, args: readonly unknown[], kwargs: Values, count?: number): Values | Fault {
  const given = deal(table, args, kwargs, count);
  if (!Array.isArray(given)) return given;
  return absent(table, given) ?? settle(table, given, table.hasSchemas ? answersIn(kwargs) : undefined);
}

/** The fault in a call's shape, if it has one: a surplus, unknown, repeated or missing argument. No schema runs. */
export function shapeFault(table: Table, args: readonly unknown[], kwargs: Values): Fault | undefined {
  const given = deal(table, args, kwargs);
  return isFault(given) ? given : absent(table, given);
}
