import type { Core } from '../../function/core.js';
import { generate } from '../../function/generate.js';
import { emitStack } from './emit.js';
import { InvocationValue, proceed, type Wrapping } from './invocation.js';

/** A fast body for this wrapper and those under it that only pass their record on, if one can be made. */
export function generateStack(outermost: Wrapping): Core['body'] | undefined {
  const layers: Wrapping[] = [];
  for (let each: Wrapping | undefined = outermost; each?.isDirect && !each.isForeign; each = each.next)
    layers.push(each);
  const body = layers.at(-1)?.inner.core.body;
  const scope = { layers, Call: InvocationValue, proceed, body };
  return body && (generate(outermost.table, () => emitStack(layers), scope) as Core['body'] | undefined);
}
