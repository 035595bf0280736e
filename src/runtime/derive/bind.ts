// Binds a call without running it, for `overload` and `tryCall`, and takes the steps of a core's prelude.

import { isFault, type Fault } from '../base/errors.js';
import { asynchronous } from '../base/messages.js';
import { absent, answersIn, complete, deal } from '../call/binder.js';
import { split } from '../call/keywords.js';
import { copyOf } from '../call/unbind.js';
import type { Core, Ready, Waiting } from '../function/core.js';
import { askNow, validate, type Ask, type Eventually } from '../signature/schema.js';
import type { Given, Slot, Table } from '../signature/table.js';
import { previewFault } from './foreign.js';
import { tuck } from './forward.js';
import { renewed } from './renew.js';
import { run } from './run.js';

/** The fault of a step, or else what `next` makes of its result. Where the step has not waited, neither does this. */
export const andThen = <Value, Result>(
  step: Eventually<Value | Fault>,
  next: (value: Value) => Result,
): Eventually<Awaited<Result> | Fault> | Result =>
  step instanceof Promise
    ? (step.then((late) => andThen(late, next)) as Promise<Awaited<Result> | Fault>)
    : isFault(step)
      ? step
      : next(step);

/** The arguments in the form that the table binds. A plain function cannot vouch for keywords that `isUnchecked`. */
export function adapted(
  { table, prelude }: Core,
  args: readonly unknown[],
  isUnchecked?: boolean,
): readonly unknown[] | Fault {
  if (prelude?.history) return renewed(table, prelude.history, args);
  return prelude?.forwards && !table.varKeyword && !isUnchecked ? tuck(table, args) : args;
}

/** The fault of a value that `partial` has fixed, if its schema is asynchronous. Only `tryCall` can wait for that. */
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

/** Asks the table's own schemas. With `ask`, it also asks those that a foreign function will apply, and may not wait for. */
export const checkValuesIn = (table: Table, given: Given, settled: Given, ask?: Ask): Eventually<Fault | undefined> =>
  andThen(validate(table.slots, given, settled, ask), () => ask && previewFault(table, given, ask));

export function bindCore(core: Core, args: readonly unknown[], waiting?: Waiting): Eventually<Ready | Fault> {
  const { table } = core;
  const [positionals, kwargs] = split(args);
  const given = deal(table, positionals, kwargs);
  if (isFault(given)) return given;
  const settled: Given = [];
  // Each run gets arrays and objects of its own, so a retry does not see what the last one did to them.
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
