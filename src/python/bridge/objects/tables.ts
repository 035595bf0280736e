// What the generated output says of the modules, and the numbers by which Python knows its plans.

import { entryIn, type Entry, type Generated, type Plan } from '../../plan.js';
import type { PlanIndex } from '../protocol/messages.js';

export class Tables {
  /** The plans that have a number, and that Python has yet to be told. */
  readonly untold: Plan[] = [];
  readonly #format: number;
  readonly #lines: ReadonlyMap<string, readonly string[]>;
  readonly #entries = new Map<string, ReadonlyMap<string, Entry>>();
  readonly #plans = new Map<string, Plan>();
  readonly #indexes = new Map<string, PlanIndex>();
  readonly #indexesByObject = new WeakMap<object, PlanIndex>();

  constructor({ format, tables }: Generated) {
    this.#format = format;
    this.#lines = new Map(tables);
  }

  /** The names of the tables for instances. */
  classes(): string[] {
    return [...this.#lines.keys()].filter((name) => name.split(':').length === 2);
  }

  hasModule(name: string): boolean {
    return this.#lines.has(name) && !name.includes(':');
  }

  /** A table's entries by name. They are parsed on first use, so an import costs nothing for what it does not use. */
  entries(name: string): ReadonlyMap<string, Entry> {
    let table = this.#entries.get(name);
    if (!table) {
      const entries = (this.#lines.get(name) ?? []).map((line) => entryIn(line, this.#format));
      this.#entries.set(name, (table = new Map(entries.map((entry) => [entry[0], entry]))));
    }
    return table;
  }

  indexOf(plan: Plan): PlanIndex {
    const known = typeof plan === 'string' ? this.#indexes.get(plan) : this.#indexesByObject.get(plan);
    if (known !== undefined) return known;
    const text = typeof plan === 'string' ? plan : JSON.stringify(plan);
    let index = this.#indexes.get(text);
    if (index === undefined) {
      this.untold.push(plan);
      this.#indexes.set(text, (index = this.#indexes.size));
    }
    if (typeof plan !== 'string') this.#indexesByObject.set(plan, index);
    return index;
  }

  /** A plan that Python has sent as JSON. */
  planIn(text: string): Plan {
    if (!this.#plans.has(text)) this.#plans.set(text, JSON.parse(text) as Plan);
    return this.#plans.get(text) as Plan;
  }
}
