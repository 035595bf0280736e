// Makes a function of this library that calls a Python one.

import { def, signature, type AnySignature } from 'callsig';
import type { Entry, Plan } from '../../plan.js';
import type { PlanIndex, Value } from '../protocol/messages.js';
import { primitiveFor, Shapes } from '../transport/hot.js';
import { TooLarge } from './errors.js';
import { keyOf, origins, type Held, type Link, type Writing } from './link.js';

export type CallEntry = Extract<Entry, { 1: 'def' }>;

interface Step {
  readonly name: string;
  readonly kind: string;
  readonly optional: boolean;
  readonly plan: Plan;
  /** The words that name the argument in an error. */
  readonly what: string;
  readonly keepsMaps: boolean;
}

/** What all the functions for one entry share, as the methods of many instances do. */
interface Prepared {
  readonly sig: AnySignature;
  readonly steps: readonly Step[];
  readonly result: PlanIndex;
  readonly shapes: Shapes;
}

const prepared = new WeakMap<CallEntry, Prepared>();

const shapesFor = (link: Link, target: number | null, name: string, result: PlanIndex): Shapes =>
  new Shapes((forms, keywords) => link.shortcut({ target, name, forms, keywords, result }));

function prepare(link: Link, member: string, entry: CallEntry, label: string): Prepared {
  const [, , text, plan, ...fields] = entry;
  const [sig, result] = [signature(text), link.tables.indexOf(plan)];
  const steps = sig.parameters.map(({ name, kind, optional }): Step => {
    const [, own = 'any', note] = fields.find(([each]) => each === name) ?? [];
    return { name, kind, optional, plan: own, what: `${label}() argument '${name}'`, keepsMaps: note === 'generic' };
  });
  const made = { sig, steps, result, shapes: shapesFor(link, null, member, result) };
  prepared.set(entry, made);
  return made;
}

/**
 * The arguments. The last of them are keywords, whose names go to `keys`. Values go by position for as
 * long as they can, since a function written in C may refuse a keyword that its stub allows. Python has the defaults, so
 * what was not given is left out.
 */
function argumentsFor(
  steps: readonly Step[],
  bound: Record<string, unknown>,
  keys: string[],
  writer: Writing,
): Value[] {
  const args: Value[] = [];
  let gap: Step | undefined;
  for (const step of steps) {
    const { name, kind, plan, what, keepsMaps } = step;
    const value = bound[name];
    if (value === undefined) {
      if (!step.optional) throw new TypeError(`${what} is undefined, which is "not given": None is null`);
      gap ??= step;
    } else if (kind === 'var-keyword') {
      for (const [key, item] of Object.entries(value as object)) {
        if (item === undefined) continue;
        keys.push(key);
        args.push(writer.write(item, plan, `${what} at '${key}'`, keepsMaps));
      }
    } else if (gap && (kind === 'positional-only' || (kind === 'var-positional' && (value as unknown[]).length)))
      throw new TypeError(`${gap.what} must be given, since a later positional is`);
    else if (kind === 'var-positional')
      for (const item of value as unknown[]) args.push(writer.write(item, plan, what, keepsMaps));
    else {
      if (gap || kind === 'keyword-only') keys.push(name);
      args.push(writer.write(value, plan, what, keepsMaps));
    }
  }
  return args;
}

/** The method of an operator answers `NotImplemented` for an operand that it does not know, which is never its result. */
function asOperator(member: string, result: unknown): unknown {
  if (origins.get(result as object)?.[0].description.className !== 'NotImplementedType') return result;
  if (member === '__eq__' || member === '__ne__') return member === '__ne__';
  throw new TypeError(`${member}() is not implemented for this operand`);
}

/** The function for a member of `held`, or with an empty `member`, for calling `held` itself. */
export function functionFor(held: Held, member: string, entry: CallEntry, label: string): object {
  const { link } = held;
  const { sig, steps, result, shapes: shared } = prepared.get(entry) ?? prepare(link, member, entry, label);
  // Each value that crosses takes time. A module or a class is never freed, so Python can hold it in advance.
  const isLasting = link.lasting.has(held);
  const shapes = isLasting ? shapesFor(link, held.key, member, result) : shared;
  function body(bound: Record<string, unknown>): unknown {
    const keywords: string[] = [];
    const writer = link.writer();
    const args = argumentsFor(steps, bound, keywords, writer);
    const target = keyOf(held);
    const shortcut = shapes.shortcutFor(args, keywords);
    if (!shortcut) return link.ask({ kind: 'call', target, name: member, args, keywords, result }, writer);
    const values = args.map(primitiveFor);
    const given = isLasting ? shortcut(...values) : shortcut(target, ...values);
    if (typeof given === 'bigint') throw new TooLarge(given, true);
    return typeof given === 'object' && given !== null ? link.resultOf(given) : given;
  }
  const fn = def(sig, /^__\w+__$/.test(member) ? (bound) => asOperator(member, body(bound)) : body, { name: label });
  origins.set(fn, [held, member]);
  return fn;
}
