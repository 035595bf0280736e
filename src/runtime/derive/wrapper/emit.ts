// Writes the source for a stack of wrappers that only pass their record on. In one piece of code the engine sees which
// wrapper comes next, and can do away with the objects between them. `test/snapshots/generated-stack.txt` shows it.
//
// In the source, `layers[0]` is the outermost wrapper and `r0` its record.

import { forEach, quote } from '../../function/emit.js';
import type { Table } from '../../signature/table.js';
import type { Wrapping } from './invocation.js';

const copyRecord = ({ slots }: Table, from: string, to: string): string =>
  `const ${to}={};${forEach(slots, ({ name }) => `if(${quote(name)} in ${from})${to}[${quote(name)}]=${from}[${quote(name)}];`)}`;

function runLayer(layers: readonly Wrapping[], depth: number): string {
  const { adds, inner } = layers[depth] as Wrapping;
  const [layer, record, copy] = [`layer${depth}`, `r${depth}`, `r${depth + 1}`];
  const onward = layers[depth + 1]
    ? runLayer(layers, depth + 1)
    : `return body.call(this,${copy}${inner.core.traced ? ',trace' : ''})`;
  return (
    `${copyRecord(adds, record, 'added')}return around${depth}(new Call(${layer},this,${record},trace,changes=>{` +
    `if(changes!==undefined)return proceed(${layer},this,${record},${record},trace,changes);` +
    `${copyRecord(inner.core.table, record, copy)}${onward}}),added)`
  );
}

/** The body of a function that returns the stack's body. It needs `layers`, `Call`, `proceed` and `body`. */
export const emitStack = (layers: readonly Wrapping[]): string =>
  `"use strict";${forEach(layers, (_, depth) => `const layer${depth}=layers[${depth}],around${depth}=layer${depth}.around;`)}` +
  `return function(r0,trace){${runLayer(layers, 0)}}`;
