// Makes a function of this library that calls a Python one.

import { def, signature, type AnySignature } from 'callsig';
import type { Entry, Field, Plan } from '../plan.js';
import { keyOf, origins, type Held, type Link, type Wire } from './link.js';
import { toWire, type Passage } from './outbound.js';

export type CallEntry = Extract<Entry, { 1: 'def' }>;

/** Unpacks what Python has sent. */
export type Read = (link: Link, wire: Wire) => unknown;

/** More arguments than this are not spread, which could overflow the stack. */
const MOST_SPREAD = 32;

interface Step {
  readonly name: string;
  readonly kind: string;
  readonly optional: boolean;
  readonly plan: Plan;
  readonly passage: Passage;
}

/** What all the functions for one entry share, as the methods of many instances do. */
interface Prepared {
  readonly sig: AnySignature;
  readonly steps: readonly Step[];
  readonly result: number;
}

const prepared = new WeakMap<CallEntry, Prepared>();

function prepare(link: Link, entry: CallEntry, label: string, read: Read): Prepared {
  const [, , text, result, ...fields] = entry;
  const [sig, plans] = [signature(text), new Map<string, Plan>(fields as Field[])];
  const steps = sig.parameters.map(({ name, kind, optional }) => ({
    name,
    kind,
    optional,
    plan: plans.get(name) ?? 'any',
    passage: { link, read, what: `${label}() argument '${name}'` },
  }));
  const made = { sig, steps, result: link.indexOf(result) };
  prepared.set(entry, made);
  return made;
}

/** The plan for one keyword in a `**kwargs`, whose own plan is a `record` if it was declared by a `TypedDict`. */
const restPlan = (plan: Plan, key: string): Plan =>
  plan[0] === 'record' ? ((plan.slice(1) as Field[]).find(([name]) => name === key)?.[1] ?? 'any') : plan;

/**
 * The arguments for Python. Values go by position for as long as they can, since a function written in C may refuse a
 * keyword that its stub allows. Python has the defaults, so what was not given is left out.
 */
function argumentsFor(steps: readonly Step[], bound: Record<string, unknown>): [Wire[], string[], Wire[]] {
  const [args, keys, values]: [Wire[], string[], Wire[]] = [[], [], []];
  let gap: Step | undefined;
  function place(wire: Wire): void {
    if (gap) throw new TypeError(`${gap.passage.what} must be given, since a later positional is`);
    args.push(wire);
  }
  for (const step of steps) {
    const { name, kind, plan, passage } = step;
    const value = bound[name];
    if (kind === 'var-positional') for (const item of value as unknown[]) place(toWire(item, plan, passage));
    else if (kind === 'var-keyword') {
      for (const [key, item] of Object.entries(value as object)) {
        if (item === undefined) continue;
        keys.push(key);
        values.push(toWire(item, restPlan(plan, key), { ...passage, what: `${passage.what} at '${key}'` }));
      }
    } else if (value === undefined) {
      if (!step.optional) throw new TypeError(`${passage.what} is undefined, which is "not given": None is null`);
      if (kind !== 'keyword-only') gap ??= step;
    } else if (kind === 'positional-only' || (kind !== 'keyword-only' && !gap)) place(toWire(value, plan, passage));
    else {
      keys.push(name);
      values.push(toWire(value, plan, passage));
    }
  }
  return [args, keys, values];
}

/** The function for a member of `held`, or with an empty `member`, for calling `held` itself. */
export function functionFor(held: Held, member: string, entry: CallEntry, label: string, read: Read): object {
  const { link } = held;
  const { sig, steps, result } = prepared.get(entry) ?? prepare(link, entry, label, read);
  function body(bound: Record<string, unknown>): unknown {
    const [args, keys, values] = argumentsFor(steps, bound);
    const key = keyOf(held);
    if (!keys.length && args.length <= MOST_SPREAD && !args.some(Array.isArray))
      return read(link, link.helper.call_plain(key, member, result, ...args));
    const target = member ? ['member', key, member] : ['handle', key];
    return read(link, link.helper.perform('call', result, [target, ['list', args], ['dict', keys, values]]));
  }
  const fn = def(sig, body, { name: label });
  origins.set(fn, [held, member]);
  return fn;
}
