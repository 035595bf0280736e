import { invalid, orThrow, refusal, type Fault } from '../base/errors.js';
import { noSuchParameter } from '../base/messages.js';
import { methods, put, valuesOf, type Values } from '../base/values.js';
import { isMarker, join } from '../kw/kw.js';
import { namesIn, type Slot, type Table } from '../signature/table.js';
import { absent, givenTwice } from './binder.js';
import { emptyRecord, givenFrom } from './record.js';

/** A copy of the array or object that a variadic parameter holds. Other values stay as they are. */
export function copyOf({ name, kind }: Slot, value: unknown): unknown {
  if (kind === 'var-keyword') return { ...valuesOf(`'${name}'`, value) };
  if (kind !== 'var-positional') return value;
  return Array.isArray(value) ? [...(value as unknown[])] : orThrow(invalid(`'${name}'`, 'an array', value));
}

/** The fault for a key of a record that names no parameter. */
export const strangerFault = (key: string): Fault => refusal('unexpected-keyword', noSuchParameter(key), [key]);

/**
 * An argument list that binds to this record. Values go by position up to the first that is absent, and after that by
 * keyword. Past `most` positionals, a value goes by position only if it has to.
 */
export function unbind(table: Table, bound: Values, most = Infinity): unknown[] {
  const { slots, positional, byName, varPositional, varKeyword } = table;
  const values = Object.assign(emptyRecord(), bound);
  const names = new Set(namesIn(slots));
  for (const key in values) if (!names.has(key) && !methods.has(values[key] as object)) orThrow(strangerFault(key));
  const surplus = (
    varPositional ? (values[varPositional.name] = copyOf(varPositional, values[varPositional.name] ?? [])) : []
  ) as unknown[];
  const rest = (
    varKeyword ? (values[varKeyword.name] = copyOf(varKeyword, values[varKeyword.name] ?? {})) : {}
  ) as Values;
  // An optional parameter that a placeholder has made required has no key in the record if it was given `undefined`.
  // The call still needs an argument there.
  for (const { name, wasOptional } of slots) if (wasOptional) values[name] ??= undefined;
  orThrow(absent(table, givenFrom(table, values)));

  // `count` is the number of named parameters that go by position. A positional-only value or an item of `*args` forces
  // all before it to do so. An absent one among those is passed as `undefined`, which counts as not given.
  let count = surplus.length ? positional.length : 0;
  positional.forEach(({ name }, index) => {
    const follows = index === count && index < most && !isMarker(values[name]);
    if (name in values && (follows || !byName.has(name))) count = Math.max(count, index + 1);
  });
  const args = [...positional.slice(0, count).map(({ name }) => values[name]), ...surplus];

  const kwargs: Values = {};
  for (const [name, place] of byName) if (place >= count && name in values) put(kwargs, name, values[name]);
  for (const [key, value] of Object.entries(rest)) {
    if (table.byKey.has(key)) orThrow(givenTwice(key));
    put(kwargs, key, value);
  }
  return join(args, kwargs);
}
