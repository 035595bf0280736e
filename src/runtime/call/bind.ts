import type { Inferring, Unmatched } from '../../types/base/quirks.js';
import type { Arguments } from '../../types/call/arguments.js';
import type { CheckedPair, PairArguments, PairRecord, UncheckedPair } from '../../types/call/bind.js';
import type { KeywordHint } from '../../types/call/hints.js';
import type { CallRecord } from '../../types/call/record.js';
import type { AnySignature } from '../../types/signature/traits.js';
import type { Bound, KeywordsOf } from '../../types/signature/views.js';
import { Fault, invalid, orThrow, type BindError } from '../base/errors.js';
import { checkValues, type Values } from '../base/values.js';
import { checkSignature } from '../signature/signature.js';
import type { Table } from '../signature/table.js';
import { bindTo } from './binder.js';
import { split } from './keywords.js';

/** Checks the kinds of the three inputs, and then runs `step` on them. */
export function withCall<Result>(
  step: (table: Table, args: readonly unknown[], kwargs: Values) => Result | Fault,
  sig: unknown,
  args: unknown,
  kwargs: unknown,
): Result | Fault {
  const table = checkSignature(sig);
  if (table instanceof Fault) return table;
  if (!Array.isArray(args)) return invalid('arguments', 'an array', args);
  if (kwargs === undefined) return step(table, ...split(args));
  const values = checkValues('keywords', kwargs);
  return values instanceof Fault ? values : step(table, args, values);
}

/**
 * Binds arguments to a signature, or throws a `BindError`. Without `kwargs`, `args` may end in `kw()`.
 *
 * @example
 * const { a, b } = bind(signature('a, *, b'), [1], { b: 2 });
 */
export function bind<Sig extends AnySignature, const Args>(
  sig: Sig,
  ...call:
    | [args: Readonly<Arguments<Sig>>, kwargs?: undefined]
    | [args: Inferring<Args>, kwargs?: undefined]
    | [args: KeywordHint<NoInfer<Sig>>[] & Unmatched, kwargs?: NoInfer<KeywordsOf<Sig>>]
): CallRecord<Sig, Args>;
export function bind<Sig extends AnySignature, const Given = { pending: true }>(
  sig: CheckedPair<Sig, UncheckedPair<Sig, Given>>,
  ...call: PairArguments<Sig, Given>
): PairRecord<Sig, Given>;
// Padding: see `NoList`.
export function bind(padding: never, ...more: never[]): never;
export function bind<Sig extends AnySignature, const Given = { pending: true }>(
  sig: CheckedPair<Sig, Given>,
  ...call: PairArguments<Sig, Given>
): PairRecord<Sig, Given>;
export function bind(sig: unknown, args: unknown, kwargs?: unknown): unknown {
  return orThrow(withCall(bindTo, sig, args, kwargs));
}

/**
 * Binds unchecked input, and reports a refusal instead of throwing it. Only schemas check the values' types.
 *
 * @example
 * const result = tryBind(signature('a'), JSON.parse('[1]'));
 * console.log(result.ok ? result.bound.a : result.error.code);
 */
export function tryBind<Sig extends AnySignature>(
  sig: Sig,
  args: unknown,
  kwargs?: unknown,
): { ok: true; bound: Bound<Sig> } | { ok: false; error: BindError };
export function tryBind(sig: unknown, args: unknown, kwargs?: unknown): unknown {
  const bound = withCall(bindTo, sig, args, kwargs);
  return bound instanceof Fault ? { ok: false, error: bound.toError() } : { ok: true, bound };
}
