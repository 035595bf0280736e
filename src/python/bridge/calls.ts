// Makes a function of this library that calls a Python one.

import { def, signature, type AnySignature } from 'callsig';
import type { Entry, Plan } from '../plan.js';
import { Shapes } from './hot.js';
import { keyOf, origins, type Held, type Link } from './link.js';
import { toWire, type Passage } from './outbound.js';
import type { Wire } from './wire.js';

export type CallEntry = Extract<Entry, { 1: 'def' }>;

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
  readonly shapes: Shapes;
}

const prepared = new WeakMap<CallEntry, Prepared>();

function prepare(link: Link, member: string, entry: CallEntry, label: string): Prepared {
  const [, , text, plan, ...fields] = entry;
  const [sig, result] = [signature(text), link.indexOf(plan)];
  const steps = sig.parameters.map(({ name, kind, optional }): Step => {
    const [, own = 'any', note] = fields.find(([each]) => each === name) ?? [];
    const passage = { link, what: `${label}() argument '${name}'`, keepsMaps: note === 'generic' };
    return { name, kind, optional, plan: own, passage };
  });
  const made = { sig, steps, result, shapes: new Shapes(link, null, member, result) };
  prepared.set(entry, made);
  return made;
}

/**
 * The wires of the arguments. The last of them are keywords, whose names go to `keys`. Values go by position for as
 * long as they can, since a function written in C may refuse a keyword that its stub allows. Python has the defaults, so
 * what was not given is left out.
 */
function argumentsFor(steps: readonly Step[], bound: Record<string, unknown>, keys: string[]): Wire[] {
  const wires: Wire[] = [];
  let gap: Step | undefined;
  for (const step of steps) {
    const { name, kind, plan, passage } = step;
    const value = bound[name];
    if (value === undefined) {
      if (!step.optional) throw new TypeError(`${passage.what} is undefined, which is "not given": None is null`);
      gap ??= step;
    } else if (kind === 'var-keyword') {
      for (const [key, item] of Object.entries(value as object)) {
        if (item === undefined) continue;
        keys.push(key);
        wires.push(toWire(item, plan, { ...passage, what: `${passage.what} at '${key}'` }));
      }
    } else if (gap && (kind === 'positional-only' || (kind === 'var-positional' && (value as unknown[]).length)))
      throw new TypeError(`${gap.passage.what} must be given, since a later positional is`);
    else if (kind === 'var-positional') for (const item of value as unknown[]) wires.push(toWire(item, plan, passage));
    else {
      if (gap || kind === 'keyword-only') keys.push(name);
      wires.push(toWire(value, plan, passage));
    }
  }
  return wires;
}

/** The method of an operator answers `NotImplemented` for an operand that it does not know, which is never its result. */
function asOperator(member: string, result: unknown): unknown {
  if (origins.get(result as object)?.[0].description[0] !== 'NotImplementedType') return result;
  if (member === '__eq__' || member === '__ne__') return member === '__ne__';
  throw new TypeError(`${member}() is not implemented for this operand`);
}

/** The function for a member of `held`, or with an empty `member`, for calling `held` itself. */
export function functionFor(held: Held, member: string, entry: CallEntry, label: string): object {
  const { link } = held;
  const { sig, steps, result, shapes: shared } = prepared.get(entry) ?? prepare(link, member, entry, label);
  // Each value that crosses takes time. A module or a class is never freed, so Python can hold it in advance.
  const shapes = link.lasting.has(held) ? new Shapes(link, held.key, member, result) : shared;
  function body(bound: Record<string, unknown>): unknown {
    const keys: string[] = [];
    const wires = argumentsFor(steps, bound, keys);
    const key = keyOf(held);
    const hot = shapes.callerFor(wires, keys);
    if (hot) return link.read(shapes.run(hot, key, wires));
    const values = wires.splice(wires.length - keys.length);
    const target = member ? ['member', key, member] : ['handle', key];
    return link.read(
      link.helper.perform('call', result, [target, ['list', wires], ['dict', ['list', keys], ['list', values]]]),
    );
  }
  const fn = def(sig, /^__\w+__$/.test(member) ? (bound) => asOperator(member, body(bound)) : body, { name: label });
  origins.set(fn, [held, member]);
  return fn;
}
