// Writes a function for one signature. It handles accepted calls only, and hands anything else to the reference binder.
// Names go into the source as quoted strings only, and values do not go in at all.

import type { Body } from './entry.js';
import { put, type Callable } from '../base/helpers.js';
import { isVariadic, requiredOf, type Table } from '../signature/table.js';
import { KEYWORDS } from '../base/tags.js';

/** On the global object, so that one switch holds for every installed copy. */
const DISABLED: unique symbol = Symbol.for('callsig.noCodeGeneration');

/** Keywords are matched one name after another, which beats a lookup only so far. */
const MOST_PARAMETERS = 64;

/** Stops the library from ever calling `new Function`, for pages with a strict content security policy. */
export function disableCodeGeneration(): void {
  Reflect.set(globalThis, DISABLED, true);
}

const quote: (name: string) => string = JSON.stringify;

// The engine inlines only short functions, so there is one way out, `break x`, and `R` makes the record.
// `n` counts the positionals, `m` the required parameters that have a value, and `k` holds the keywords.
// `a0` is argument 0, `v0` the value of slot 0, and `d0` makes its default.
function source({ slots, positional, byName, taken, varPositional, varKeyword }: Table): string {
  const most = positional.length;
  const least = requiredOf(positional).length;
  const places = [...positional, 0].map((_, index) => `a${index}`);
  const values = slots.map((_, index) => `v${index}`);
  let [makers, take, store, required] = ['', '', '', 0];
  let cases = taken.map((name) => `case ${quote(name)}:break x;`).join('');
  slots.forEach((slot, index) => {
    const [value, name, place] = [values[index], quote(slot.name), positional.indexOf(slot)];
    const counts = slot.optional || isVariadic(slot) ? '' : (required++, 'm++;');
    if (place >= 0) take += `if(n>${place}&&is(${value}=a${place}))break x;`;
    if (slot === varPositional) take += `if((${value}=[].slice.call(arguments,${most},n)).some(is))break x;`;
    if (slot === varKeyword) take += `let rest=${value}={};`;
    if (byName.has(slot.name))
      cases += `case ${name}:${place < 0 ? '' : `if(n>${place})break x;`}${value}=k[key];${counts}break;`;
    if (slot.make) makers += `,d${index}=slots[${index}].make`;
    store += slot.make
      ? `this[${name}]=${value}!==void 0?${value}:d${index}();`
      : `${slot.optional || slot.wasOptional ? `if(${value}!==void 0)` : ''}this[${name}]=${value};`;
  });
  return `"use strict";const is=v=>typeof v=="object"&&v!==null&&K in v${makers};
function R(${values}){${store}}R.prototype=Object.prototype;return function(${places}){x:{
let ${[...values, 'n']}=arguments.length,k=${varPositional ? 'arguments[n-1]' : `${places.map((place, index) => `n===${index + 1}?${place}:`).join('')}0`},keyed=is(k);
if(keyed)n--;${varPositional ? '' : `if(n>${most})break x;`}let m=n<${least}?n:${least};${take}
if(keyed)for(const key in k=k[K])if(Object.prototype.hasOwnProperty.call(k,key))switch(key){${cases}default:${varKeyword ? 'put(rest,key,k[key])' : 'break x'}}
if(m<${required})break x;return body.call(this,new R(${values}))}return slow.apply(this,arguments)}`;
}

/** A fast stand-in for `slow`, or `slow` itself where none can be made. */
export function generate(table: Table, body: Body, slow: Callable): Callable {
  const { slots, inherits } = table;
  if (DISABLED in globalThis || inherits || slots.length > MOST_PARAMETERS || slots.some((slot) => slot.schema))
    return slow;
  try {
    return new Function('K', 'put', 'slots', 'body', 'slow', source(table))(
      KEYWORDS,
      put,
      slots,
      body,
      slow,
    ) as Callable;
  } catch {
    // A policy forbids it. One report of that is enough.
    disableCodeGeneration();
    return slow;
  }
}
