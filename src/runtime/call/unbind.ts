import { Fault, invalid, orThrow } from '../base/errors.js';
import { noSuchParameter } from '../base/messages.js';
import { put, valuesOf, type Values } from '../base/values.js';
import { namesIn, type Slot, type Table } from '../signature/table.js';
import { absent, givenTwice } from './binder.js';
import { isMarker, kw } from './keywords.js';

/** A copy of the array or object that a variadic parameter holds. Other values stay as they are. */
export function copyOf({ name, kind }: Slot, value: unknown): unknown {
  if (kind === 'var-keyword') return { ...valuesOf(`'${name}'`, value) };
  if (kind !== 'var-positional') return value;
  return Array.isArray(value) ? [...(value as unknown[])] : orThrow(invalid(`'${name}'`, 'an array', value));
}

export const strangerFault = (key: string): Fault => new Fault('unexpected-keyword', noSuchParameter(key), [key]);

/** An argument list that binds to this record: positionals as far as they go, then keywords. */
export function unbind(table: Table, bound: Values): unknown[] {
  const { slots, positional, byName, varPositional, varKeyword } = table;
  const values = new Map(Object.entries(bound));
  const names = new Set(namesIn(slots));
  for (const key of values.keys()) if (!names.has(key)) orThrow(strangerFault(key));
  if (varPositional) values.set(varPositional.name, copyOf(varPositional, values.get(varPositional.name) ?? []));
  if (varKeyword) values.set(varKeyword.name, copyOf(varKeyword, values.get(varKeyword.name) ?? {}));
  orThrow(absent(table, values));
  const surplus = (varPositional ? values.get(varPositional.name) : []) as unknown[];
  const rest = (varKeyword ? values.get(varKeyword.name) : {}) as Values;

  // A gap before a value that has no keyword is filled with `undefined`, which counts as not given.
  let count = surplus.length ? positional.length : 0;
  positional.forEach(({ name }, index) => {
    const follows = index === count && !isMarker(values.get(name));
    if (values.has(name) && (follows || !byName.has(name))) count = Math.max(count, index + 1);
  });
  const args = [...positional.slice(0, count).map(({ name }) => values.get(name)), ...surplus];

  const kwargs: Values = {};
  for (const [name, place] of byName) if (place >= count && values.has(name)) put(kwargs, name, values.get(name));
  for (const [key, value] of Object.entries(rest)) {
    if (table.byKey.has(key)) orThrow(givenTwice(key));
    put(kwargs, key, value);
  }
  if (Object.keys(kwargs).length) args.push(kw(kwargs));
  return args;
}
