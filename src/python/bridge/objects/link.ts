// What the parts of the bridge share: one connection to Python, and what stands behind each handle.

import type { Entry, Plan } from '../../plan.js';
import type { Answer, Description, Packet, Request, Value } from '../protocol/messages.js';
import type { CallShape, Shortcut } from '../transport/transport.js';
import type { Tables } from './tables.js';

/** Turns JavaScript values into those of one message. */
export interface Writing {
  /** `what` names the value in an error. If it is for a type variable, a `Map` in it must come back as one. */
  write(value: unknown, plan: Plan, what: string, keepsMaps?: boolean): Value;
}

/** What an iterator gives once it has no more items. */
export const NOTHING: unique symbol = Symbol('nothing');

/** One connection. `connection.ts` implements it. */
export interface Link {
  readonly tables: Tables;
  /** The objects that have a handle, by key. */
  readonly held: Map<number, WeakRef<Held>>;
  /** Modules and classes, which are never freed. */
  readonly lasting: Set<Held>;
  /** Begins a message that has values. */
  writer(): Writing;
  /** Has Python do something, and gives the result. `writer` has made the request's values. */
  ask(request: Request, writer?: Writing): unknown;
  shortcut(shape: CallShape): Shortcut | undefined;
  /** The result in a packet that a shortcut has given. */
  resultOf(packet: Packet<Answer>): unknown;
}

/** What stands behind a handle. */
export interface Held {
  readonly link: Link;
  readonly key: number;
  readonly description: Description;
  /** What the user has. */
  handle: object;
  /** The names of the tables that have its members, in the order of search. */
  tables: readonly string[];
  /** The plan that it last crossed under, if that has its items or its parameters. */
  plan: Plan;
  /** Its methods, so that each is made once. */
  readonly methods: Map<string, unknown>;
  /** The scope that will free it. */
  scope: Set<Held> | undefined;
  isFreed: boolean;
}

/** What each handle and each Python function stands for: an object, or with a name, a member of that object. */
export const origins: WeakMap<object, readonly [held: Held, member?: string]> = new WeakMap();

/** The key of an object that is still there. */
export function keyOf({ key, isFreed, description }: Held): number {
  if (isFreed)
    throw new ReferenceError(`this Python ${description.className} has been freed, by its scope or by using`);
  return key;
}

export function entryOf({ link, tables }: Held, name: string): Entry | undefined {
  for (const table of tables) {
    const entry = link.tables.entries(table).get(name);
    if (entry) return entry;
  }
  return undefined;
}

export const heldBy = (handle: unknown): Held => (origins.get(handle as object) as readonly [Held])[0];
