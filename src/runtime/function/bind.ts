import type { Unmatched, WhilePending } from '../../types/base/quirks.js';
import type { Arguments } from '../../types/call/arguments.js';
import type { CallRecord } from '../../types/call/record.js';
import type { CheckedPair, PairArguments, PairContext, PairRecord, UncheckedPair } from '../../types/function/bind.js';
import type { AnySignature } from '../../types/signature/traits.js';
import type { Bound } from '../../types/signature/views.js';
import { fromCaller, invalid, isFault, toError, within, type BindError, type Fault } from '../base/errors.js';
import { checkValues, type Values } from '../base/values.js';
import { bindTo } from '../call/binder.js';
import { kw, split } from '../call/keywords.js';
import { checkSignature } from '../signature/signature.js';
import type { Table } from '../signature/table.js';
import { binderOf } from './caller.js';

/** A longer list may not fit on the stack. */
const MOST_SPREAD = 1000;

/** The positionals and keywords of unchecked input. Without `kwargs`, `args` may end in a marker. */
export function checkCall(args: unknown, kwargs: unknown): [readonly unknown[], Values] | Fault {
  if (!Array.isArray(args)) return invalid('arguments', 'an array', args);
  if (kwargs === undefined) return split(args);
  const values = checkValues('keywords', kwargs);
  return isFault(values) ? values : [args, values];
}

/** Checks the kinds of the three inputs, and then runs `step` on them. */
export function withCall<Result>(
  step: (table: Table, args: readonly unknown[], kwargs: Values) => Result | Fault,
  sig: unknown,
  args: unknown,
  kwargs: unknown,
): Result | Fault {
  const table = checkSignature(sig);
  if (isFault(table)) return table;
  const call = checkCall(args, kwargs);
  return isFault(call) ? call : step(table, ...call);
}

/**
 * Binds arguments to a signature, or throws a `BindError`. Without `kwargs`, `args` may end in `kw()`.
 *
 * @example
 * const { a, b } = bind(signature('a, *, b'), [1], { b: 2 });
 */
export function bind<Sig extends AnySignature, const Args = { pending: true }>(
  sig: Sig,
  ...call:
    | NoInfer<[args: WhilePending<Args>, kwargs?: undefined] | [args: Readonly<Arguments<Sig>>, kwargs?: undefined]>
    | [args: Args & Unmatched, kwargs?: undefined]
    | PairContext<Sig>
): CallRecord<Sig, Args>;
export function bind<Sig extends AnySignature, const Given = { pending: true }>(
  sig: CheckedPair<Sig, UncheckedPair<Sig, Given>>,
  ...call: PairArguments<Sig, Given, 'some'>
): PairRecord<Sig, Given>;
// Padding: see `NoList`.
export function bind(padding: never, ...more: never[]): never;
export function bind<Sig extends AnySignature, const Given = { pending: true }>(
  sig: CheckedPair<Sig, Given>,
  ...call: PairArguments<Sig, Given>
): PairRecord<Sig, Given>;
export function bind(sig: unknown, args: unknown, kwargs?: unknown): unknown {
  const table = checkSignature(sig);
  if (isFault(table) || !Array.isArray(args) || args.length > MOST_SPREAD)
    return within(bind, () => withCall(bindTo, sig, args, kwargs));
  const binder = (table.binder ??= binderOf(table, undefined, bind));
  return kwargs === undefined
    ? binder(...args)
    : binder(...args, kw(within(bind, () => checkValues('keywords', kwargs))));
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
  return isFault(bound) ? { ok: false, error: fromCaller(toError(bound), tryBind) } : { ok: true, bound };
}
