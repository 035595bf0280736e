// What the parts of the bridge share: one connection to Python.

import type { Entry, Generated, Plan } from '../plan.js';
import type { Description, Helper, Operation } from './helper.js';
import { fromWire, type Hold } from './inbound.js';
import type { Wire } from './wire.js';

/** What stands behind a handle. */
export interface Held {
  readonly link: Link;
  readonly key: number;
  readonly description: Description;
  /** What the user has. */
  handle: object;
  /** The names of the tables that have its members, in the order of search. */
  tables: string[];
  /** The plan that it last crossed under, if that has its items or its parameters. */
  plan: Plan;
  /** Its methods, so that each is made once. */
  readonly methods: Map<string, unknown>;
  /** The scope that will free it. */
  scope: Set<Held> | undefined;
  isFreed: boolean;
}

export class Link {
  readonly helper: Helper;
  /** The objects that have a handle, by key. */
  readonly held: Map<number, WeakRef<Held>> = new Map();
  readonly descriptions: Map<number, Description> = new Map();
  /** Modules and classes, which are never freed. */
  readonly lasting: Set<Held> = new Set();
  readonly #lines: ReadonlyMap<string, readonly string[]>;
  readonly #tables = new Map<string, ReadonlyMap<string, Entry>>();
  readonly #plans = new Map<string, Plan>();
  readonly #indexes = new Map<string, number>();
  readonly #indexesByObject = new WeakMap<object, number>();
  readonly #hold: Hold;

  constructor(helper: Helper, { tables, sources }: Generated, hold: Hold) {
    this.#hold = hold;
    this.helper = helper;
    this.#lines = new Map(tables);
    helper.start(JSON.stringify([sources, [...this.#lines.keys()].filter((name) => name.split(':').length === 2)]));
  }

  /** Unpacks what Python has sent. */
  read(wire: Wire): unknown {
    return typeof wire === 'object' || typeof wire === 'bigint' ? fromWire(wire, this.#hold) : (wire ?? null);
  }

  /** Has Python do something, and gives the result under this plan. */
  perform(operation: Operation, plan: Plan, args: Wire[]): unknown {
    return this.read(this.helper.perform(operation, this.indexOf(plan), args));
  }

  hasTable(name: string): boolean {
    return this.#lines.has(name);
  }

  /** A table's entries by name. They are parsed on first use, so an import costs nothing for what it does not use. */
  table(name: string): ReadonlyMap<string, Entry> {
    let table = this.#tables.get(name);
    if (!table) {
      const entries = (this.#lines.get(name) ?? []).map((line) => JSON.parse(line) as Entry);
      this.#tables.set(name, (table = new Map(entries.map((entry) => [entry[0], entry]))));
    }
    return table;
  }

  /** The number by which Python knows a plan. */
  indexOf(plan: Plan): number {
    if (typeof plan === 'string') return this.#indexOfText(`"${plan}"`);
    const index = this.#indexesByObject.get(plan) ?? this.#indexOfText(JSON.stringify(plan));
    this.#indexesByObject.set(plan, index);
    return index;
  }

  /** A plan that Python has sent as JSON. */
  planIn(text: string): Plan {
    if (!this.#plans.has(text)) this.#plans.set(text, JSON.parse(text) as Plan);
    return this.#plans.get(text) as Plan;
  }

  #indexOfText(text: string): number {
    let index = this.#indexes.get(text);
    if (index === undefined) {
      this.helper.register(text);
      this.#indexes.set(text, (index = this.#indexes.size));
    }
    return index;
  }
}

/** What each handle and each Python function stands for: an object, or with a name, a member of that object. */
export const origins: WeakMap<object, readonly [held: Held, member?: string]> = new WeakMap();

/** The key of an object that is still there. */
export function keyOf({ key, isFreed, description }: Held): number {
  if (isFreed) throw new ReferenceError(`this Python ${description[0]} has been freed, by its scope or by using`);
  return key;
}

export const wireOf = (held: Held): Wire => ['handle', keyOf(held)];

export function entryOf({ link, tables }: Held, name: string): Entry | undefined {
  for (const table of tables) {
    const entry = link.table(table).get(name);
    if (entry) return entry;
  }
  return undefined;
}

export const heldBy = (handle: unknown): Held => (origins.get(handle as object) as readonly [Held])[0];
