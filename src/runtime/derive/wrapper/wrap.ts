// Applies a wrapper to a function.

import { named, type Callable } from '../../base/functions.js';
import type { Values } from '../../base/values.js';
import type { Core, Trace } from '../../function/core.js';
import { HOT } from '../../function/entry.js';
import { signature, tableOf } from '../../signature/signature.js';
import { derive, inherited } from '../derive.js';
import { mayForward, untuck } from '../forward.js';
import { asOverloaded, overloadsOf } from '../overload/choices.js';
import { findParts, type Parts } from '../parts.js';
import { invoke, pick, type Around, type Wrapping } from './invocation.js';
import { wrappingOf, type Plan } from './plan.js';
import { generateStack } from './stack.js';

/** The plain functions that are wrappers of ours. */
const wrappers = /* @__PURE__ */ new WeakMap<object, Pick<Core, 'body' | 'traced' | 'wrapping'>>();

/** A plain function, seen as one with the signature `*args`. */
function plainParts(fn: Callable): Parts {
  const sig = signature('*args');
  const table = tableOf(sig);
  function body(this: unknown, { args }: Values): unknown {
    return fn.apply(this, untuck(args as unknown[]) as unknown[]);
  }
  return {
    name: fn.name,
    signature: sig,
    visible: table,
    core: { table, body, forwards: mayForward(fn), ...wrappers.get(fn) },
  };
}

/** `target` is what the wrapper is told that it wraps. */
export function wrap(fn: unknown, plan: Plan, around: Around, target: unknown = fn): Callable {
  const parts = findParts(fn);
  const inner = parts ?? plainParts(fn as Callable);
  // As in `entry`, the generated body is written once, as a new own property.
  const state: Wrapping['state'] = Object.create({ body });
  const wrapping = wrappingOf(target, inner, plan, around, state);
  const { table, adds } = wrapping;
  let calls = 0;
  function body(this: unknown, bound: Values, trace: Trace): unknown {
    if (++calls === HOT) state.body = generateStack(wrapping) ?? body;
    return around(invoke(wrapping, this, bound, trace), pick(adds, bound));
  }
  const own = { body, traced: true, wrapping };
  if (table !== inner.visible)
    return derive({ ...inherited(inner.core), ...own, table }, inner.name, wrapping.signature);

  // The result has the function's very type, so it needs its properties too.
  const properties = Object.getOwnPropertyDescriptors({ ...(fn as Values) });
  if (parts) {
    delete properties['signature'];
    return Object.defineProperties(derive({ ...inner.core, ...own, table }, inner.name, inner.signature), properties);
  }

  // A plain function's arguments are not bound: it may be a method that takes `kw()` itself.
  function passing(this: unknown, ...args: readonly unknown[]): unknown {
    const trace: Trace = () => new Map(args.length ? [['args', 'position']] : []);
    return around(invoke(wrapping, this, { args }, trace), {});
  }
  wrappers.set(passing, own);
  Object.defineProperties(named(passing, inner.name, (fn as Callable).length), properties);
  const overloads = overloadsOf(fn);
  const step = { inner: fn as Callable, rewrap: (other: Callable) => wrap(other, plan, around, fn) };
  return overloads ? asOverloaded(passing, { ...overloads, step }) : passing;
}
