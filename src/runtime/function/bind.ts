import type { Unmatched } from '../../types/compiler/inference.js';
import type { WhilePending } from '../../types/compiler/ladder.js';
import type {
  CheckedPair,
  ListRecord,
  PairArguments,
  PairContext,
  PairRecord,
  UncheckedPair,
} from '../../types/function/bind.js';
import type { Declares } from '../../types/function/callee.js';
import type { Arguments } from '../../types/lists/arguments.js';
import type { AnySignature } from '../../types/signature/traits.js';
import type { Bound } from '../../types/signature/views.js';
import { fromCaller, invalid, isFault, toError, within, type BindError, type Fault } from '../base/errors.js';
import { TABLE } from '../base/tags.js';
import { checkValues, type Values } from '../base/values.js';
import { bindTo } from '../binder/binder.js';
import { split } from '../kw/kw.js';
import { checkSignature, SignatureValue } from '../signature/signature.js';
import type { Table } from '../signature/table.js';
import { listBinder } from './list.js';

/** The positionals and keywords of unchecked input. Without `kwargs`, `args` may end in a marker. */
export function checkCall(args: unknown, kwargs: unknown): [readonly unknown[], Values] | Fault {
  if (!Array.isArray(args)) return invalid('arguments', 'an array', args);
  if (kwargs === undefined) return split(args);
  const values = checkValues('keywords', kwargs);
  return isFault(values) ? values : [args, values];
}

/** Checks that `sig` is a signature, `args` an array and `kwargs` an object if given, and then runs `step` on them. */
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
    | NoInfer<[args: Declares<Args, Sig> extends true ? Args : never, kwargs?: undefined]>
    | PairContext<Sig>
): ListRecord<Sig, Args>;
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
  // The fast path stores a binder on the table. A signature from another installed copy takes the slow path, so that
  // its table never holds this copy's code.
  if (!(sig instanceof SignatureValue && Array.isArray(args) && isPlain(kwargs))) return bindSlowly(sig, args, kwargs);
  const table = sig[TABLE];
  return (table.listBinder ??= firstBinder(table))(args, kwargs);
}

const firstBinder = (table: Table): Table['listBinder'] & {} =>
  listBinder(table, undefined, bind, (hot) => (table.listBinder = hot));

const isPlain = (kwargs: unknown): boolean =>
  kwargs === undefined ||
  ((kwargs as Values | null)?.constructor === Object && !(Symbol.iterator in (kwargs as Values)));

const bindSlowly = (sig: unknown, args: unknown, kwargs: unknown): unknown =>
  within(bind, () => withCall(bindTo, sig, args, kwargs));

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
