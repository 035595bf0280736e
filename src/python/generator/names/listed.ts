// Works out a module's `__all__`, which may be put together from other lists.

import { dotted } from '../read/conditions.js';
import type { Expression } from '../read/syntax.js';
import { scopeAt, type Entity, type Scope } from './scopes.js';

export interface Listed {
  readonly names: readonly string[];
  /** Whether there are no others. Only running a comprehension could tell what it adds. */
  readonly isWhole: boolean;
}

type Resolve = (expression: Expression, scope: Scope) => Entity | undefined;

const UNREADABLE: Listed = { names: [], isWhole: false };

const joined = (parts: readonly Listed[]): Listed => ({
  names: parts.flatMap(({ names }) => names),
  isWhole: parts.every(({ isWhole }) => isWhole),
});

function namesIn(list: Expression, scope: Scope, resolve: Resolve): Listed {
  const inner = (each: Expression): Listed => namesIn(each, scope, resolve);
  const item = (each: Expression): Listed =>
    each.kind === 'text' ? { names: [each.value], isWhole: true } : each.kind === 'star' ? inner(each.of) : UNREADABLE;
  if (list.kind === 'list' || list.kind === 'tuple') return joined(list.items.map(item));
  if (list.kind === 'plus' || list.kind === 'or') return joined(list.items.map(inner));
  if (list.kind === 'minus') {
    const [whole, removed] = list.items.map(inner) as [Listed, Listed];
    return { names: whole.names.filter((name) => !removed.names.includes(name)), isWhole: whole.isWhole };
  }
  if (list.kind !== 'call') return listedBy([resolve(list, scope)], resolve);
  const { of, items } = list;
  if (/^(list|tuple|set|sorted)$/.test(dotted(of))) return joined(items.map(inner));
  if (of.kind !== 'attribute' || items.length) return UNREADABLE;
  if (of.name === 'split' && of.of.kind === 'text') return { names: of.of.value.match(/\S+/g) ?? [], isWhole: true };
  return of.name === 'copy' ? inner(of.of) : UNREADABLE;
}

const known = new WeakMap<Entity, Listed>();

/** The names in any of these variables. */
export const listedBy = (variables: readonly (Entity | undefined)[], resolve: Resolve): Listed =>
  joined(
    variables.map((each) => {
      if (each?.kind !== 'variable' || !each.node.value) return UNREADABLE;
      // The first entry ends a circle of lists.
      if (!known.has(each)) known.set(each, UNREADABLE).set(each, namesIn(each.node.value, scopeAt(each), resolve));
      return known.get(each) as Listed;
    }),
  );
