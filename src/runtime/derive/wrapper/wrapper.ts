import type { OnlyKeywords, OnlyTypes } from '../../../types/derive/wrapper/fit.js';
import type { Invocation } from '../../../types/derive/wrapper/invocation.js';
import type { InnerResult } from '../../../types/derive/wrapper/result.js';
import type { AnyOutcome, Wrapper } from '../../../types/derive/wrapper/wrapper.js';
import type { TypedSignature } from '../../../types/signature/signature.js';
import type { AnySignature } from '../../../types/signature/traits.js';
import type { Bound, Inputs } from '../../../types/signature/views.js';
import { named, requireFunction, type Callable } from '../../base/functions.js';
import {
  nameClash,
  namesAndTypesOnly,
  notKeywordOnly,
  notSigned,
  notSingle,
  optionalForRequired,
  suppliedAndUsed,
} from '../../base/messages.js';
import { optionsOf } from '../../base/options.js';
import type { Values } from '../../base/values.js';
import { keep } from '../../call/binder.js';
import type { Trace } from '../../function/core.js';
import { signature, tableOf } from '../../signature/signature.js';
import { isVariadic, namesIn, tabulate, type Slot, type Table } from '../../signature/table.js';
import { derive, signatureFor } from '../derive.js';
import { isForeign } from '../foreign.js';
import { mayForward, untuck } from '../forward.js';
import { asOverloaded, overloadsOf } from '../overload/choices.js';
import { findParts, type Parts } from '../parts.js';
import { InvocationValue, type Wrapping } from './invocation.js';

type Around = (call: InvocationValue, added: Values) => unknown;

interface Plan {
  readonly adds: Table;
  readonly supplies: readonly Slot[];
  readonly uses: readonly Slot[];
}

function declaredIn(sig: unknown): readonly Slot[] {
  const { slots } = tableOf(sig);
  if (slots.some(({ make, schema }) => make ?? schema)) throw new TypeError(namesAndTypesOnly);
  return slots;
}

function planOf(options: unknown): Plan {
  const none = signature('');
  const { adds = none, supplies = none, uses = none } = optionsOf(options, 'adds', 'supplies', 'uses');
  const plan = { adds: tableOf(adds), supplies: declaredIn(supplies), uses: declaredIn(uses) };
  for (const { name, kind } of plan.adds.slots) if (kind !== 'keyword-only') throw new TypeError(notKeywordOnly(name));
  for (const { name } of plan.uses)
    if (namesIn(plan.supplies).includes(name)) throw new TypeError(suppliedAndUsed(name));
  return plan;
}

/** A plain function, seen as one with the signature `*args`. */
function plainParts(fn: Callable): Parts {
  const sig = signature('*args');
  const table = tableOf(sig);
  function body(this: unknown, { args }: Values): unknown {
    return fn.apply(this, untuck(args as unknown[]) as unknown[]);
  }
  return { name: fn.name, signature: sig, visible: table, core: { table, body, forwards: mayForward(fn) } };
}

function wrappingOf(target: unknown, inner: Parts, { adds, uses, ...plan }: Plan): Wrapping {
  const { visible } = inner;
  const slots = new Map(visible.slots.map((slot) => [slot.name, slot]));
  for (const { name, optional } of [...plan.supplies, ...uses]) {
    const slot = slots.get(name);
    if (!slot || isVariadic(slot)) throw new TypeError(findParts(target) ? notSingle(name) : notSigned(name));
    if (optional && !slot.optional) throw new TypeError(optionalForRequired(name));
  }
  const supplies = namesIn(plan.supplies);
  const passed = visible.slots.filter(({ name }) => !supplies.includes(name));
  const common = { target, inner, slots, passed, isForeign: isForeign(visible) };
  if (!adds.slots.length && !supplies.length) {
    const isDirect = visible === inner.core.table && !visible.inherits && !passed.some(isVariadic);
    return { ...common, table: visible, signature: inner.signature, isDirect };
  }

  const added = namesIn(adds.slots);
  for (const { name } of passed) if (added.includes(name)) throw new TypeError(nameClash(name));
  const taken = [...visible.taken, ...supplies.filter((name) => visible.byName.has(name))];
  const last = visible.varKeyword ? [visible.varKeyword] : [];
  const table = tabulate(
    [...passed.slice(0, passed.length - last.length), ...adds.slots, ...last],
    taken.filter((name) => !added.includes(name)),
  );
  return { ...common, table, signature: signatureFor(table), isDirect: false };
}

function wrap(fn: unknown, plan: Plan, around: Around, target = fn): Callable {
  const parts = findParts(fn);
  const inner = parts ?? plainParts(fn as Callable);
  const wrapping = wrappingOf(target, inner, plan);
  const { table } = wrapping;
  function body(this: unknown, bound: Values, trace: Trace): unknown {
    const added: Values = plan.adds.inherits ? Object.create(null) : {};
    if (plan.adds.slots.length) for (const [name, value] of keep(plan.adds, bound)) added[name] = value;
    return around(new InvocationValue(wrapping, this, bound, trace), added);
  }
  if (table !== inner.visible)
    return derive({ table, body, traced: true, forwards: inner.core.forwards }, inner.name, wrapping.signature);

  // The result has the function's very type, so it needs its properties too.
  const properties = Object.getOwnPropertyDescriptors({ ...(fn as Values) });
  if (parts) {
    delete properties['signature'];
    return Object.defineProperties(
      derive({ ...inner.core, table, body, traced: true }, inner.name, inner.signature),
      properties,
    );
  }

  // A plain function's arguments are not bound: it may be a method that takes `kw()` itself.
  function passing(this: unknown, ...args: readonly unknown[]): unknown {
    return body.call(this, { args }, () => new Map(args.length ? [['args', 'position']] : []));
  }
  Object.defineProperties(named(passing, inner.name, (fn as Callable).length), properties);
  const overloads = overloadsOf(fn);
  return overloads
    ? asOverloaded(passing, {
        ...overloads,
        step: { inner: fn as Callable, rewrap: (other) => wrap(other, plan, around, fn) },
      })
    : passing;
}

/**
 * Makes a decorator that is typed once and fits any function.
 *
 * @example
 * const logged = wrapper((call) => {
 *   console.log(call.name, call.bound);
 *   return call.proceed();
 * });
 */
export function wrapper<Outer extends AnyOutcome, Inner = InnerResult>(
  around: (call: Invocation<Inner>) => Outer,
): Wrapper<Outer, Inner>;
/**
 * `adds` are keyword-only parameters for the wrapper alone. `supplies` are parameters that it gives in `proceed()`.
 * `uses` are parameters that it reads or changes, with their types.
 */
export function wrapper<
  Outer extends AnyOutcome,
  Inner = InnerResult,
  Adds extends AnySignature = TypedSignature<'', {}>,
  Supplies extends AnySignature = TypedSignature<'', {}>,
  Uses extends AnySignature = TypedSignature<'', {}>,
>(
  options: { adds?: OnlyKeywords<Adds>; supplies?: OnlyTypes<Supplies>; uses?: OnlyTypes<Uses, Supplies> },
  around: (call: Invocation<Inner, Inputs<Supplies>, Inputs<Uses>>, added: Bound<Adds>) => Outer,
): Wrapper<Outer, Inner, Adds, Supplies, Uses>;
export function wrapper(...given: unknown[]): unknown {
  const [options, around] = given.length > 1 ? given : [{}, given[0]];
  const plan = planOf(options);
  requireFunction('the wrapper', around);
  return (fn: unknown) => wrap(fn, plan, around as Around);
}
