import type { CheckedPair, PairArguments, PairCases } from '../../types/function/bind.js';
import type { ArityOf, CommonInputs, NamesOf, PairSources, PartialPairRecord } from '../../types/inspect/introspect.js';
import type { Arguments } from '../../types/lists/arguments.js';
import type { AnySignature } from '../../types/signature/traits.js';
import type { Signed } from '../../types/signature/views.js';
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

/** The parameter names of a signature or function, by kind and in order. */
export function namesOf<Of extends Signed>(of: Of): NamesOf<Of>;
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

/** The least and most positional arguments of a call without keywords. With `*args`, `max` is `Infinity`. */
export function arityOf<Of extends Signed>(of: Of): ArityOf<Of>;
export function arityOf(of: unknown): unknown {
  const { positional, varPositional } = tableIn(of);
  return { min: requiredOf(positional).length, max: varPositional ? Infinity : positional.length };
}

/** `bind` for a call that may still lack arguments. A missing parameter has no key. */
export function bindPartial<Sig extends AnySignature, const Given = { pending: true }>(
  sig: CheckedPair<Sig, Given, 'types'>,
  ...call: PairArguments<Sig, Given>
): PartialPairRecord<Sig, PairCases<Given>>;
export function bindPartial(sig: unknown, args: unknown, kwargs?: unknown): unknown {
  const step: Parameters<typeof withCall>[0] = (table, ...call) => settle(table, orThrow(deal(table, ...call)));
  return within(bindPartial, () => withCall(step, sig, args, kwargs));
}

/** How each parameter gets its value in a call. It runs no defaults and no schemas. */
export function sourcesOf<Sig extends AnySignature, const Given = { pending: true }>(
  sig: CheckedPair<Sig, Given>,
  ...call: PairArguments<Sig, Given>
): PairSources<Sig, PairCases<Given>>;
export function sourcesOf(sig: unknown, args: unknown, kwargs?: unknown): unknown {
  const step: Parameters<typeof withCall>[0] = (table, ...call) =>
    shapeFault(table, ...call) ?? sourcesIn(table, traceOf(table, ...call));
  return within(sourcesOf, () => withCall(step, sig, args, kwargs));
}

/** From a bound record back to an argument list that binds to it. */
export function toArguments<Sig extends AnySignature>(sig: Sig, bound: Readonly<CommonInputs<Sig>>): Arguments<Sig>;
export function toArguments(sig: unknown, bound: unknown): unknown {
  return within(toArguments, () => unbind(tableOf(sig), valuesOf('the record', bound)));
}
