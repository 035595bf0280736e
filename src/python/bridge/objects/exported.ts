// The JavaScript objects that Python holds. Each has one id, and so one stand-in in Python.

import type { Plan } from '../../plan.js';
import type { Value } from '../protocol/messages.js';
import { fieldsOf, hasKind, membersWith, partOf, unionOf } from '../values/choice.js';
import type { Tables } from './tables.js';

export interface Exported {
  readonly id: number;
  readonly value: unknown;
  /** The plan that it crossed under, which has those of its results, its items or its members. */
  readonly plan: Plan;
  /** The words that name it in an error. */
  readonly what: string;
}

/** Whether Python may see a member. What every object inherits is the engine's, and leads to the prototypes. */
export const hasMember = (value: unknown, name: string): boolean =>
  name in Object(value) && (!(name in Object.prototype) || Object.hasOwn(Object(value) as object, name));

export const meetsProtocol = (value: object, plan: Plan): boolean =>
  typeof plan !== 'string' &&
  hasKind(plan, 'protocol') &&
  membersWith(plan, ['protocol']).some(
    (each) => each.length > 1 && fieldsOf(each).every(([name]) => hasMember(value, name)),
  );

/** Python looks a special method up on the class, so the stand-in's class has to have each from the start. */
function abilitiesOf(value: object, plan: Plan): string[] {
  const found = new Set<string>();
  for (let owner = value; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner) as object)
    for (const name of Object.getOwnPropertyNames(owner))
      if (/^__\w+__$/.test(name) && !(name in Object.prototype)) found.add(name);
  const steps = typeof Reflect.get(value, 'next') === 'function';
  const isLooped = Symbol.iterator in value || (steps && hasKind(plan, 'iterator'));
  const isStreamed = Symbol.asyncIterator in value || (steps && hasKind(plan, 'async'));
  const abilities = {
    iter: isLooped,
    next: isLooped && steps,
    aiter: isStreamed,
    anext: isStreamed && steps,
    await: value instanceof Promise,
  };
  // The bare names tell these from an object's own methods, such as a Python-minded `__iter__`.
  return [...found, ...Object.entries(abilities).flatMap(([name, has]) => (has ? name : []))];
}

const isPrimitive = (value: unknown): boolean =>
  value === null || /^(string|number|boolean|bigint)$/.test(typeof value);

/** The plan for each argument of a function, which may have several types. */
function parametersIn(plan: Plan): Plan[] | undefined {
  const types = membersWith(plan, ['function']);
  const [longest] = types.toSorted((first, second) => second.length - first.length);
  return (longest?.slice(2) as Plan[] | undefined)?.map((_, index) =>
    unionOf(types.filter((each) => each.length > index + 2).map((each) => partOf(each, index + 2))),
  );
}

/** What Python needs to make the stand-in. */
export function standinFor(
  { id, value, plan }: Exported,
  tables: Tables,
  { tickets }: Exports,
  write: (primitive: unknown) => Value,
): Value {
  if (typeof value === 'function') {
    const parameters = parametersIn(plan);
    const attributes = Object.keys(value).flatMap((name) => {
      const own: unknown = Object.getOwnPropertyDescriptor(value, name)?.value;
      return isPrimitive(own) ? [[name, write(own)] as const] : [];
    });
    return {
      kind: 'function',
      id,
      name: String(value.name),
      attributes,
      ...(parameters && { parameters: parameters.map((each) => tables.indexOf(each)) }),
    };
  }
  // Python may await it later, or never.
  if (value instanceof Promise) value.catch(() => {});
  const object = Object(value) as object;
  return {
    kind: 'object',
    id,
    name: String(object.constructor?.name || 'Object'),
    abilities: abilitiesOf(object, plan),
    ticket: tickets.get(object),
  };
}

export class Exports {
  /** An entry is weak while only handles lead to its stand-in: see `cycles.ts`. */
  readonly entries: Map<number, Exported | WeakRef<Exported>> = new Map();
  /** The iterators that a loop in Python has begun and not finished. */
  readonly looped: WeakSet<object> = new WeakSet();
  /** Those that were closed since Python left its loop. Python would get no more items of one, and no error. */
  readonly closed: WeakSet<object> = new WeakSet();
  /** The ticket of each promise that stands for a task of Python's. */
  readonly tickets: WeakMap<object, number> = new WeakMap();
  readonly #ids = new WeakMap<object, number>();
  readonly #symbols = new Map<unknown, number>();
  #lastId = 0;

  nextId(): number {
    return ++this.#lastId;
  }

  idOf(value: object | symbol): number {
    const ids: Pick<Map<object, number>, 'get'> & { set(key: object, id: number): unknown } =
      typeof value === 'symbol' ? this.#symbols : this.#ids;
    const id = ids.get(value as object) ?? this.nextId();
    ids.set(value as object, id);
    return id;
  }

  find(id: number): Exported | undefined {
    const entry = this.entries.get(id);
    return entry instanceof WeakRef ? entry.deref() : entry;
  }

  /** A function has one stand-in, so that has to suit each type that Python still has it under. */
  planFor(id: number, plan: Plan): Plan {
    const earlier = membersWith(this.find(id)?.plan ?? 'any', ['function']);
    return earlier.length && hasKind(plan, 'function') ? unionOf([plan, ...earlier]) : plan;
  }

  add(exported: Exported): void {
    // Python may still call it as what it was declared to be, so a plan that says nothing does not replace that.
    const isOpen = exported.plan === 'any' || exported.plan === 'variable';
    this.entries.set(exported.id, (isOpen && this.find(exported.id)) || exported);
  }

  /** Python has let go of these. A loop that it has left early ends as one in JavaScript does. */
  drop(ids: readonly number[], keepsOpen = false): void {
    const values = ids.map((id) => this.find(id)?.value);
    for (const id of ids) this.entries.delete(id);
    for (const value of values) {
      this.#symbols.delete(value);
      const iterator = value as Iterator<unknown>;
      if (!this.looped.delete(iterator) || keepsOpen || !iterator.return) continue;
      this.closed.add(iterator);
      iterator.return();
    }
  }
}
