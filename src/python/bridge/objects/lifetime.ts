// When a Python object loses its handle: at the end of a scope, by `using`, or once JavaScript has collected the handle.

import type { Held, Link } from './link.js';

export type Scope = Set<Held>;

interface AsyncStore {
  getStore(): Scope | undefined;
  run<Result>(scope: Scope, body: () => Result): Result;
}

interface Host {
  process?: { getBuiltinModule?(name: string): { AsyncLocalStorage: new () => AsyncStore } };
}

let running: Scope | undefined;
let store: AsyncStore | undefined;
const ended = new WeakSet<Scope>();
/** The synchronous scopes that are running. What an inner one meets again still belongs to the outer one. */
const open: Scope[] = [];

/** The scope in which a handle is now made. Work that outlives its scope belongs to none. */
export function currentScope(): Scope | undefined {
  const scope = running ?? store?.getStore();
  return scope && !ended.has(scope) ? scope : undefined;
}

export function inScope<Result>(scope: Scope | undefined, body: () => Result): Result {
  const outer = running;
  running = scope;
  try {
    return body();
  } finally {
    running = outer;
  }
}

const collector = new FinalizationRegistry<readonly [Link, number, WeakRef<Held>]>(([link, key, reference]) => {
  // The object may have got a new handle since this one became unreachable.
  if (link.held.get(key) !== reference) return;
  link.held.delete(key);
  link.ask({ kind: 'free', keys: [key] });
});

export function keep(held: Held): void {
  const reference = new WeakRef(held);
  held.link.held.set(held.key, reference);
  collector.register(held, [held.link, held.key, reference]);
  held.scope = currentScope()?.add(held);
}

/** An object has one handle. If that turns up outside the scope that made it, only the collector may free it. */
export function share(held: Held): void {
  if (!held.scope || held.scope === currentScope() || open.includes(held.scope)) return;
  held.scope.delete(held);
  held.scope = undefined;
}

export function free(all: Iterable<Held>): void {
  const keys = new Map<Link, number[]>();
  for (const held of all) {
    if (held.isFreed || held.link.lasting.has(held)) continue;
    held.isFreed = true;
    held.link.held.delete(held.key);
    if (!keys.has(held.link)) keys.set(held.link, []);
    keys.get(held.link)?.push(held.key);
  }
  for (const [link, own] of keys) link.ask({ kind: 'free', keys: own });
}

function end(scope: Scope): void {
  ended.add(scope);
  free(scope);
  scope.clear();
}

export function runScope<Result>(body: () => Result): Result {
  const scope: Scope = new Set();
  open.push(scope);
  try {
    const result = inScope(scope, body);
    if (result instanceof Promise) throw new TypeError('an async body needs scopeAsync()');
    return result;
  } finally {
    open.pop();
    end(scope);
  }
}

/**
 * Only Node can tell which scope the code after an `await` belongs to. Elsewhere, such code counts as outside any, so
 * that one scope never frees the handles of another.
 */
export async function runAsyncScope<Result>(body: () => PromiseLike<Result>): Promise<Result> {
  const hooks = (globalThis as Host).process?.getBuiltinModule?.('node:async_hooks');
  store ??= hooks && new hooks.AsyncLocalStorage();
  const scope: Scope = new Set();
  try {
    return await inScope(scope, () => (store ? store.run(scope, body) : body()));
  } finally {
    end(scope);
  }
}
