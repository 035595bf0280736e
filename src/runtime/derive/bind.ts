// Binds a call without running it. `overload` needs that to try each function in turn, and `tryCall` to tell a refused
// call from an error in the body. The steps of a core's `Prelude` are here too, and a direct call shares those.
//
// Under `tryCall` a step may have to wait for a schema. So each gives a value, a `Fault`, or a promise of either.

import { isFault, type Fault } from '../base/errors.js';
import { asynchronous } from '../base/messages.js';
import { absent, answersIn, complete, deal } from '../binder/binder.js';
import { copyOf } from '../binder/unbind.js';
import type { Core, Ready, Waiting } from '../function/core.js';
import { split } from '../kw/kw.js';
import { askNow, validate, type Ask, type Eventually } from '../signature/schema.js';
import type { Given, Slot, Table } from '../signature/table.js';
import { previewFault } from './foreign.js';
import { tuck } from './forward.js';
import { renewed } from './renew.js';
import { run } from './run.js';

/**
 * Passes the result of `step` to `next`, unless it is a fault. It makes a promise only if `step` is one, so that the
 * same code serves a synchronous call.
 */
export const andThen = <Value, Result>(
  step: Eventually<Value | Fault>,
  next: (value: Value) => Result,
): Eventually<Awaited<Result> | Fault> | Result =>
  step instanceof Promise
    ? (step.then((late) => andThen(late, next)) as Promise<Awaited<Result> | Fault>)
    : isFault(step)
      ? step
      : next(step);

/**
 * The arguments in the form that the table binds. Deprecated forms are rewritten, and keywords that are meant for a
 * plain function inside are tucked into `*args`. That is not done if the input `isUnchecked`, as that of `tryCall` is.
 * The plain function might not check such keywords, so they are left for the binder to refuse.
 */
export function adapted(
  { table, prelude }: Core,
  args: readonly unknown[],
  isUnchecked?: boolean,
): readonly unknown[] | Fault {
  if (prelude?.history) return renewed(table, prelude.history, args);
  return prelude?.forwards && !table.varKeyword && !isUnchecked ? tuck(table, args) : args;
}

/**
 * Waits for the asynchronous schemas of the values that `partial` has fixed, and gives the first fault. Only `tryCall`
 * can wait, so this throws without `waiting`. Answers among the keywords mean that a `tryCall` further out has waited.
 */
export function awaitFixed(
  { prelude }: Core,
  args: readonly unknown[],
  waiting?: Waiting,
): Eventually<Fault | undefined> {
  const [first, ...later] = prelude?.waits ?? [];
  if (!first || answersIn(split(args)[1])) return undefined;
  if (!waiting) throw new TypeError(asynchronous(first[0]));
  return later.reduce(
    (last, [, outcome]) => last.then((fault) => fault ?? outcome(waiting.ask)),
    first[1](waiting.ask),
  );
}

/**
 * Runs the table's own schemas. With `ask`, it also runs those that a foreign function will apply itself. A refusal is
 * then known before the call, and `tryCall` can await the answers, which that function cannot.
 */
export const checkValuesIn = (table: Table, given: Given, settled: Given, ask?: Ask): Eventually<Fault | undefined> =>
  andThen(validate(table.slots, given, settled, ask), () => ask && previewFault(table, given, ask));

/** Checks a call's shape and schemas. It gives a fault, or a function that fills in the defaults and runs the body. */
export function bindCore(core: Core, args: readonly unknown[], waiting?: Waiting): Eventually<Ready | Fault> {
  const { table } = core;
  const [positionals, kwargs] = split(args);
  const given = deal(table, positionals, kwargs);
  if (isFault(given)) return given;
  const settled: Given = [];
  // Each run gets its own copy of `*args` and `**rest`, so a retry does not see what the last run did to them.
  const copied = (values: Given): Given => values.map((value, index) => copyOf(table.slots[index] as Slot, value));
  const ready: Ready = (receiver) => {
    if (!waiting) awaitFixed(core, args);
    return run(core, receiver, complete(table, copied(given), copied(settled)), { table, args, waiting });
  };
  const checked = andThen(absent(table, given) ?? (waiting && awaitFixed(core, args, waiting)), () =>
    checkValuesIn(table, given, settled, waiting?.ask ?? answersIn(kwargs) ?? askNow),
  );
  return andThen(checked, () => ready);
}
