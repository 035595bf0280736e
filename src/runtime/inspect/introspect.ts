import { orThrow, within } from '../base/errors.js';
import { valuesOf } from '../base/values.js';
import { deal, settle, shapeFault } from '../binder/binder.js';
import { unbind } from '../binder/unbind.js';
import { withCall } from '../function/bind.js';
import { tableOf } from '../signature/signature.js';
import { namesIn, requiredOf, type Table } from '../signature/table.js';
import { sourcesIn, traceOf } from './sources.js';

/** The table of a signature, or of a function that has one. */
export const tableIn = (of: unknown): Table =>
  tableOf(typeof of === 'function' && 'signature' in of ? of.signature : of);

export function namesOf(of: unknown): unknown {
  const { slots, varPositional, varKeyword } = tableIn(of);
  const ofKind = (kind: string): string[] => namesIn(slots.filter((slot) => slot.kind === kind));
  return {
    positionalOnly: ofKind('positional-only'),
    positionalOrKeyword: ofKind('positional-or-keyword'),
    varPositional: varPositional?.name,
    keywordOnly: ofKind('keyword-only'),
    varKeyword: varKeyword?.name,
  };
}

export function arityOf(of: unknown): unknown {
  const { positional, varPositional } = tableIn(of);
  return { min: requiredOf(positional).length, max: varPositional ? Infinity : positional.length };
}

export function bindPartial(sig: unknown, args: unknown, kwargs?: unknown): unknown {
  const step: Parameters<typeof withCall>[0] = (table, ...call) => settle(table, orThrow(deal(table, ...call)));
  return within(bindPartial, () => withCall(step, sig, args, kwargs));
}

export function sourcesOf(sig: unknown, args: unknown, kwargs?: unknown): unknown {
  const step: Parameters<typeof withCall>[0] = (table, ...call) =>
    shapeFault(table, ...call) ?? sourcesIn(table, traceOf(table, ...call));
  return within(sourcesOf, () => withCall(step, sig, args, kwargs));
}

export function toArguments(sig: unknown, bound: unknown): unknown {
  return within(toArguments, () => unbind(tableOf(sig), valuesOf('the record', bound)));
}
