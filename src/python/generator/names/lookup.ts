// What a name stands for, with imports followed.

import { topOf } from '../read/sources.js';
import type { Expression } from '../read/syntax.js';
import { listedBy, type Listed } from './listed.js';
import {
  bindingsOf,
  bodyOf,
  fullName,
  mangled,
  scopeAt,
  type Binding,
  type Entity,
  type Imported,
  type Module,
  type Scope,
} from './scopes.js';

/** What a name may stand for, the likeliest first. `undefined` is for an import that was not found. */
export type Candidates = readonly (Entity | undefined)[];

/** A class or a function comes before the `None` that stands in for it where it is missing. */
export const likeliest = (all: Candidates): Entity | undefined =>
  all.find((each) => each && each.kind !== 'variable') ?? all.find(Boolean);

/** Whether an import is written `name as name`, by which a module passes a name on. */
export const isPassedOn = ({ node: { alias, name, module } }: Imported): boolean => alias === (name ?? module);

function importedBy({ module: from, node: { name, alias } }: Imported, importer: Module): Candidates {
  const { program } = importer;
  if (!name) return [program.module(alias ? from : topOf(from))];
  const inner = (): Module | undefined => program.module(`${from}.${name}`);
  // In a package, `from . import path as _path` is the module below it, even if the package later assigns to `path`.
  if (from === importer.name && inner()) return [inner()];
  const module = program.module(from);
  const found = module ? definedIn(module, name) : [];
  return found.some(Boolean) ? found : [inner()];
}

export function followed(bindings: readonly Binding[], scope: Scope): Candidates {
  return bindings.flatMap((binding) => {
    if (binding.kind !== 'imported') return binding;
    const found = importedBy(binding, scope.module);
    return found.some(Boolean) || !binding.fallback ? found : followed(binding.fallback, scope);
  });
}

const lists = new WeakMap<Module, Listed | undefined>();

/** The module's `__all__`, if it has one. */
export function listedIn(module: Module): Listed | undefined {
  if (lists.has(module)) return lists.get(module);
  lists.set(module, undefined);
  const variables = followed(bindingsOf(module.scope, '__all__'), module.scope);
  lists.set(module, variables.length ? listedBy(variables, resolve) : undefined);
  return lists.get(module);
}

const starSets = { checked: new WeakMap<Module, Set<string>>(), running: new WeakMap<Module, Set<string>>() };

/** The names that a module has: its own, and those of its star imports that it has not deleted since. */
export function namesIn(module: Module, view: 'checked' | 'running'): string[] {
  const { names, stars, deleted } = module.scope[view];
  const starred = stars.flatMap(({ module: from, order }) =>
    [...starNames(module.program.module(from), view)].filter((name) => !((deleted.get(name) ?? -1) > order)),
  );
  return [...[...names].flatMap(([name, bindings]) => (bindings.length ? name : [])), ...starred];
}

/** What `from module import *` binds. */
export function starNames(module: Module | undefined, view: 'checked' | 'running'): ReadonlySet<string> {
  const known = module && starSets[view].get(module);
  if (known || !module) return known ?? new Set();
  const listed = listedIn(module);
  // It is noted while it is filled, which ends a circle of star imports.
  const names = new Set(listed?.names);
  starSets[view].set(module, names);
  if (listed?.isWhole) return names;
  // What a stub imports for its own use is not there.
  const isKept = (each: Binding): boolean => module.source.isStub && each.kind === 'imported' && !isPassedOn(each);
  const add = (name: string): unknown =>
    name.startsWith('_') || bindingsOf(module.scope, name).some(isKept) || names.add(name);
  for (const [name, bindings] of module.scope[view].names) if (bindings.length) add(name);
  for (const name of [...namesIn(module, view), ...namesIn(module, 'running')]) add(name);
  return names;
}

/** A star import replaces what was bound before it. */
function boundIn(scope: Scope, name: string): Candidates {
  const { before = Infinity, checked, running, module } = scope;
  const final = bindingsOf(scope, name);
  const earlier = (): Binding[] =>
    checked.history
      .get(name)
      ?.filter(({ order }) => order < before)
      .slice(-1) ?? [];
  const own = final.every(({ order }) => order < before) ? final : earlier();
  const latest = Math.max(-1, ...own.map(({ order }) => order));
  for (const { order, module: from, isCertain } of [...running.stars, ...checked.stars].reverse()) {
    const other = order > latest && order < before ? module.program.module(from) : undefined;
    const found = other && starNames(other, 'checked').has(name) ? attributeOf(other, name) : [];
    // `try: from _fast import *` leaves the slow ones if it fails.
    if (found.some(Boolean)) return isCertain ? found : [...found, ...followed(own, scope)];
  }
  return followed(own, scope);
}

const answers = new WeakMap<Module, Map<string, Candidates>>();

function definedIn(module: Module, name: string): Candidates {
  const known = answers.get(module) ?? new Map<string, Candidates>();
  answers.set(module, known);
  if (known.has(name)) return known.get(name) as Candidates;
  // Imports that go round in a circle come back to the same question. Asked from elsewhere, it may have an answer.
  known.set(name, []);
  const found = [...new Set(boundIn(module.scope, name))];
  if (found.some(Boolean)) known.set(name, found);
  else known.delete(name);
  return found;
}

/** An attribute of a module: one of its names, or a module in its package. */
export function attributeOf(module: Module, name: string): Candidates {
  const found = definedIn(module, name);
  const inner = !found.some(Boolean) && module.source.isPackage && module.program.module(`${module.name}.${name}`);
  return inner ? [inner] : found;
}

/** In an annotation, a class's field or method does not hide a type of the same name, as in `date: date`. */
const canBeType = (found: Entity): boolean =>
  found.kind !== 'function' &&
  (found.kind !== 'variable' ||
    !found.node.annotation ||
    nameOf(found.node.annotation, { ...found.scope, before: -1 }) === 'typing.TypeAlias');

function lookUp(name: string, scope: Scope): Entity | undefined {
  const { module, parent, before } = scope;
  // The parser writes a type parameter as a call of `<typing>.TypeVar`, which no user's name can hide.
  if (name === '<typing>') return module.program.module('typing');
  if (parent) {
    const found = likeliest(boundIn(scope, mangled(name, scope)));
    return found && (before !== undefined || canBeType(found)) ? found : lookUp(name, { ...parent, before: undefined });
  }
  const builtIn = (): Entity | undefined => likeliest(definedIn(module.program.module('builtins') as Module, name));
  const final = likeliest(definedIn(module, name));
  if (before === undefined) return final ?? builtIn();
  const later = final && final.kind !== 'module' && final.order === before ? undefined : final;
  // A stub may use a name before it defines it.
  return likeliest(boundIn(scope, name)) ?? (module.source.isStub ? (later ?? builtIn()) : (builtIn() ?? later));
}

/** What a name or a dotted name stands for. A plain alias such as `Mapping = typing.Mapping` is followed. */
export function resolve(expression: Expression, scope: Scope): Entity | undefined {
  if (expression.kind === 'name') return unaliased(lookUp(expression.name, scope));
  if (expression.kind !== 'attribute') return undefined;
  const owner = resolve(expression.of, scope);
  if (owner?.kind === 'module') return unaliased(likeliest(attributeOf(owner, expression.name)));
  return owner?.kind === 'class' ? unaliased(likeliest(boundIn(bodyOf(owner), expression.name))) : undefined;
}

const originals = new WeakMap<Entity, Entity>();

export function unaliased<Given extends Entity | undefined>(entity: Given): Given | Entity {
  if (entity?.kind !== 'variable') return entity;
  const { annotation, value, typeParameters } = entity.node;
  if (annotation || !value || typeParameters) return entity;
  // The first entry ends a circle of aliases. `typing` has `Text = str`, but also `Union = object()`, which is none.
  if (!originals.has(entity)) originals.set(entity, entity).set(entity, resolve(value, scopeAt(entity)) ?? entity);
  return originals.get(entity) as Entity;
}

/** The full name of what an expression names, or of what it calls. It is empty if that is not known. */
export function nameOf(expression: Expression, scope: Scope): string {
  const found = resolve(
    expression.kind === 'call' || expression.kind === 'subscript' ? expression.of : expression,
    scope,
  );
  return found ? fullName(found) : '';
}
