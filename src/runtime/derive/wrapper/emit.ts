// Generates code for a stack of wrappers that only pass their record on. In one piece of code the engine sees which
// wrapper comes next, and can do away with the objects between them. `test/snapshots/generated-stack.txt` shows it.
//
// In the source, `layers[0]` is the outermost wrapper and `r0` its record.

import type { Runner } from '../../function/core.js';
import { forEach, quote } from '../../function/emit.js';
import { generate } from '../../function/generate.js';
import type { Table } from '../../signature/table.js';
import { InvocationValue, proceed, type Wrapping } from './invocation.js';

const copyRecord = ({ slots }: Table, from: string, to: string): string =>
  `const ${to}={};${forEach(slots, ({ name }) => `if(${quote(name)} in ${from})${to}[${quote(name)}]=${from}[${quote(name)}];`)}`;

function runLayer(layers: readonly Wrapping[], depth: number): string {
  const { adds, inner } = layers[depth] as Wrapping;
  const [layer, record, copy] = [`layer${depth}`, `r${depth}`, `r${depth + 1}`];
  const onward = layers[depth + 1]
    ? runLayer(layers, depth + 1)
    : `return body.call(this,${copy}${typeof inner.core.body === 'function' ? '' : ',context'})`;
  return (
    `${copyRecord(adds, record, 'added')}return around${depth}(new Call(${layer},this,${record},context,changes=>{` +
    `if(changes!==undefined)return proceed(${layer},this,${record},${record},context,changes);` +
    `${copyRecord(inner.core.table, record, copy)}${onward}}),added)`
  );
}

const emitStack = (layers: readonly Wrapping[]): string =>
  `"use strict";${forEach(layers, (_, depth) => `const layer${depth}=layers[${depth}],around${depth}=arounds[${depth}];`)}` +
  `return function(r0,context){${runLayer(layers, 0)}}`;

/** A fast `run` for this wrapper and those under it that only pass their record on, if one can be made. */
export function generateStack(outermost: Wrapping): Runner['run'] | undefined {
  const layers: Wrapping[] = [];
  for (let each: Wrapping | undefined = outermost; each?.isDirect && !each.isForeign; each = each.next)
    layers.push(each);
  const body = layers.at(-1)?.inner.core.body;
  if (!body) return undefined;
  const values = [
    layers,
    layers.map(({ around }) => around),
    InvocationValue,
    proceed,
    typeof body === 'function' ? body : body.run,
  ];
  return generate(outermost.table, () => emitStack(layers), 'layers,arounds,Call,proceed,body', ...values) as
    Runner['run'] | undefined;
}
