import { fromCaller, invalid, isFault, toError, within, type Fault } from '../base/errors.js';
import { TABLE } from '../base/tags.js';
import { checkValues, type Values } from '../base/values.js';
import { bindTo } from '../binder/binder.js';
import { split } from '../kw/kw.js';
import { checkSignature, SignatureValue } from '../signature/signature.js';
import type { Table } from '../signature/table.js';
import { listBinder } from './list.js';
import { withName } from './running.js';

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

export function bind(sig: unknown, args: unknown, kwargs?: unknown): unknown {
  // The fast path stores a binder on the table. A signature from another installed copy takes the slow path, so that
  // its table never holds this copy's code.
  if (!(sig instanceof SignatureValue && Array.isArray(args) && isPlain(kwargs))) return bindSlowly(sig, args, kwargs);
  const table = sig[TABLE];
  try {
    return (table.listBinder ?? firstBinder(table))(args, kwargs);
  } catch (error) {
    throw withName(error, sig.text, args);
  }
}

/** A user may freeze a signature deeply at any time. Its table can then keep no binder. */
function firstBinder(table: Table): Table['listBinder'] & {} {
  const keep = (binder: Table['listBinder']): unknown => Object.isFrozen(table) || (table.listBinder = binder);
  const binder = listBinder(table, undefined, bind, keep);
  keep(binder);
  return binder;
}

const isPlain = (kwargs: unknown): boolean =>
  kwargs === undefined ||
  ((kwargs as Values | null)?.constructor === Object && !(Symbol.iterator in (kwargs as Values)));

const bindSlowly = (sig: unknown, args: unknown, kwargs: unknown): unknown =>
  within(bind, () => withCall(bindTo, sig, args, kwargs));

export function tryBind(sig: unknown, args: unknown, kwargs?: unknown): unknown {
  const bound = withCall(bindTo, sig, args, kwargs);
  return isFault(bound) ? { ok: false, error: fromCaller(toError(bound), tryBind) } : { ok: true, bound };
}
