// What Python asks of the JavaScript objects that it holds.

import { kw } from 'callsig';
import type { Plan } from '../../plan.js';
import type { Errand } from '../protocol/messages.js';
import { membersWith, planAt, planForGiven } from '../values/choice.js';
import { hasMember, type Exports } from './exported.js';
import { NOTHING, origins } from './link.js';

type Task = Extract<Errand, { target: number }>;

type Callable = (...args: unknown[]) => unknown;

/** The methods that have been bound, so that each has one identity in Python. */
const boundMethods = new WeakMap<object, WeakMap<object, Callable>>();

function memberOf(owner: object, name: string): unknown {
  const member: unknown = Reflect.get(owner, name);
  if (typeof member !== 'function' || origins.has(member)) return member;
  const methods = boundMethods.get(owner) ?? new WeakMap();
  const bound = methods.get(member) ?? Function.prototype.bind.call(member, owner);
  boundMethods.set(owner, methods.set(member, bound));
  return bound;
}

/** Does an errand, whose values are `args`. For one with a ticket, this gives a promise. */
export function run(errand: Task, value: unknown, args: unknown[], { looped }: Exports): unknown {
  const object = Object(value) as Record<string | symbol, Callable>;
  function itemIn(step: unknown): unknown {
    const { done, value: item } = step as IteratorResult<unknown>;
    return done ? (looped.delete(object), NOTHING) : item;
  }
  switch (errand.kind) {
    case 'call': {
      const named = args.splice(args.length - errand.keywords.length);
      const keywords = Object.fromEntries(errand.keywords.map((name, index) => [name, named[index]]));
      return (value as Callable)(...args, ...(named.length ? [kw(keywords)] : []));
    }
    case 'get':
      return hasMember(object, errand.name) ? memberOf(object, errand.name) : NOTHING;
    case 'set':
      return errand.name in Object.prototype || !Reflect.set(object, errand.name, args[0]) ? NOTHING : null;
    case 'delete':
      return Object.hasOwn(object, errand.name) && Reflect.deleteProperty(object, errand.name) ? null : NOTHING;
    case 'iter':
    case 'aiter': {
      // What an iterable has given need not be iterable itself.
      const iterator = object[errand.kind === 'iter' ? Symbol.iterator : Symbol.asyncIterator]?.() ?? object;
      looped.add(iterator);
      return iterator;
    }
    case 'next':
      return itemIn(object.next?.());
    case 'anext':
      return Promise.resolve()
        .then(() => object.next?.())
        .then(itemIn);
    case 'await':
      return value;
  }
}

const LOOPS = ['iterable', 'iterator'];

/** The plan for the answer to an errand, given that of its object. */
export function planFor(errand: Task, plan: Plan): Plan {
  switch (errand.kind) {
    case 'call':
      return planForGiven(plan, ['function']);
    case 'await':
      return planForGiven(plan, ['await']);
    case 'next':
      return planForGiven(plan, LOOPS);
    case 'anext':
      return planForGiven(plan, ['async']);
    case 'iter':
      return ['iterator', planForGiven(plan, LOOPS)];
    case 'aiter':
      return ['async', planForGiven(plan, ['async'])];
    default:
      return (
        membersWith(plan, ['protocol'])
          .map((each) => planAt(each, errand.name))
          .find((each) => each !== 'any') ?? 'any'
      );
  }
}
