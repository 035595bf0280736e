// Writes the source of a binder for one signature. That binder handles valid calls only. On anything else it breaks out
// of the block labelled `fast` and hands the call to `slow`, the ordinary binder, which finds the error. Names go into
// the source as quoted strings only, and values do not go in at all. `test/snapshots/generated-*.txt` shows what comes
// out.
//
// In the source, `a0` is argument 0 and `v0` the value of slot 0. `d0` makes that slot's default and `s0` asks its
// schema. `count` is the number of positionals, and `filled` the number of required parameters that have a value.

import { isVariadic, requiredOf, type Slot, type Table } from '../signature/table.js';

export const quote: (name: string) => string = JSON.stringify;

export const forEach = <Item>(
  items: readonly Item[],
  emit: (item: Item, index: number) => string,
  separator = '',
): string => items.map(emit).join(separator);

const isRequired = (slot: Slot): boolean => !slot.optional && !isVariadic(slot);

/** The test that goes before a use of a slot's value, where `undefined` counts as not given. */
const ifGiven = (slot: Slot, index: number): string =>
  slot.optional || slot.wasOptional ? `if(v${index}!==undefined)` : '';

const storeValue = (slot: Slot, index: number): string =>
  slot.make
    ? `this[${quote(slot.name)}]=v${index}!==undefined?v${index}:d${index}();`
    : `${ifGiven(slot, index)}this[${quote(slot.name)}]=v${index};`;

const applySchema = (slot: Slot, index: number): string =>
  slot.schema
    ? `${ifGiven(slot, index)}if((answer=now(s${index}(v${index}),${quote(slot.name)})).issues)` +
      `fault=complain(fault,answer.issues,${quote(slot.name)});else v${index}=answer.value;`
    : '';

/**
 * Declares `Bound`, a constructor that makes the record as a plain object. It is a function of its own to keep the
 * binder short, since the engine inlines only short functions.
 */
const declareRecord = (slots: readonly Slot[], values: string): string =>
  forEach(slots, ({ make }, index) => (make ? `const d${index}=defaults[${index}];` : '')) +
  forEach(slots, ({ schema }, index) => (schema ? `const s${index}=schemas[${index}];` : '')) +
  `function Bound(${values}){${forEach(slots, storeValue)}}Bound.prototype=Object.prototype;`;

/**
 * An expression for the last argument, which may be a `kw()`. Indexing `arguments` would make the engine allocate that
 * object, so without `*args` it picks among the named parameters: `count===1?a0:count===2?a1:0`.
 */
const lastArgument = ({ positional, varPositional }: Table): string =>
  varPositional
    ? 'arguments[count-1]'
    : forEach([...positional, 0], (_, index) => `count===${index + 1}?a${index}:`) + 0;

function takePositionals({ slots, positional, places, varPositional }: Table): string {
  const each = forEach(places, (index, place) => `if(count>${place}&&isMarker(v${index}=a${place}))break fast;`);
  const surplus = varPositional
    ? `(v${slots.indexOf(varPositional)}=[].slice.call(arguments,${positional.length},count)).some(isMarker)`
    : `count>${positional.length}`;
  const least = requiredOf(positional).length;
  return `if(${surplus})break fast;${each}let filled=count<${least}?count:${least};`;
}

/** The `case` body for one keyword. A name that `partial` or a wrapper has taken has no slot, and goes to `slow`. */
function takeKeyword({ slots, byName }: Table, name: string, index: number): string {
  const [slot, place] = [slots[index], byName.get(name)];
  if (!slot) return 'break fast;';
  const collision = place === Infinity ? '' : `if(count>${place})break fast;`;
  return `${collision}v${index}=keywords[key];${isRequired(slot) ? 'filled++;' : ''}break;`;
}

function takeKeywords(table: Table): string {
  const rest = table.varKeyword && `v${table.slots.indexOf(table.varKeyword)}`;
  const cases = forEach(
    Array.from(table.byKey),
    ([name, index]) => `case ${quote(name)}:${takeKeyword(table, name, index)}`,
  );
  return (
    `${rest ? `${rest}={};` : ''}if(hasMarker){const keywords=last[TAG];` +
    `${table.hasSchemas ? 'if(ANSWERS in keywords)break fast;' : ''}for(const key in keywords)` +
    `if(Object.prototype.hasOwnProperty.call(keywords,key))switch(key){${cases}` +
    `default:${rest ? `put(${rest},key,keywords[key])` : 'break fast'}}}`
  );
}

/** The body of a function that returns the binder. `generateBinder` supplies the names that it uses. */
export function emitBinder(table: Table): string {
  const { slots, positional } = table;
  const values = forEach(slots, (_, index) => `v${index}`, ',');
  return (
    `"use strict";const isMarker=value=>{try{` +
    `return typeof value=="object"&&value!==null&&value.constructor===null&&TAG in value}catch{return false}};` +
    declareRecord(slots, values) +
    `return function(${forEach([...positional, 0], (_, index) => `a${index}`, ',')}){fast:{` +
    `let count=arguments.length,last=${lastArgument(table)},hasMarker=isMarker(last)${values && `,${values}`};` +
    `if(hasMarker)count--;` +
    takePositionals(table) +
    takeKeywords(table) +
    `if(filled<${slots.filter(isRequired).length})break fast;` +
    (table.hasSchemas ? `let answer,fault;${forEach(slots, applySchema)}if(fault)refuse(fault);` : '') +
    `return body.call(this,new Bound(${values}))}return slow.apply(this,arguments)}`
  );
}
