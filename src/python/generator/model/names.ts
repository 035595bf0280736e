// What each name in a module or a class stands for, with imports followed.

import { readFileSync } from 'node:fs';
import { dotted, inForce } from '../read/conditions.js';
import { asStatements } from '../read/functional.js';
import type { Parser } from '../read/parser.js';
import type { Source } from '../read/sources.js';
import type { Assignment, ClassNode, Expression, FunctionNode, Import, Statement } from '../read/syntax.js';

export interface Scope {
  readonly module: Module;
  /** The classes around it, each with a dot after its name. */
  readonly path: string;
  readonly parent: Scope | undefined;
  readonly names: Map<string, Definition | Imported>;
}

interface Defined<Kind, Node> {
  readonly kind: Kind;
  readonly name: string;
  readonly node: Node;
  readonly scope: Scope;
}

/** A function has a node for each overload, and a property one for each accessor. */
export type FunctionDefinition = Defined<'function', FunctionNode[]>;
export type ClassDefinition = Defined<'class', ClassNode>;
export type Variable = Defined<'variable', Assignment>;
export type Definition = FunctionDefinition | ClassDefinition | Variable;
export type Entity = Definition | Module;

interface Imported {
  readonly kind: 'imported';
  readonly module: string;
  readonly name: string | undefined;
  /** Whether it was written `name as name`, by which a module passes a name on. */
  readonly isPassedOn: boolean;
}

export interface Module {
  readonly kind: 'module';
  readonly name: string;
  readonly source: Source;
  readonly program: Program;
  readonly doc: string | undefined;
  readonly scope: Scope;
  /** The modules that it imports with `*`. */
  readonly starred: string[];
  /** Its `__all__`, and whether that is known to be complete. */
  listed?: { names: string[]; isWhole: boolean };
}

export class Program {
  readonly parser: Parser;
  readonly #find: (name: string) => Source | undefined;
  readonly #modules = new Map<string, Module | undefined>();

  constructor(parser: Parser, find: (name: string) => Source | undefined) {
    this.parser = parser;
    this.#find = find;
  }

  has(name: string): boolean {
    return !!this.#find(name);
  }

  /** A module, which is read when it is first asked for. */
  module(name: string): Module | undefined {
    if (this.#modules.has(name)) return this.#modules.get(name);
    const source = this.#find(name);
    const module = source && this.moduleFrom(name, source, readFileSync(source.file));
    this.#modules.set(name, module);
    return module;
  }

  moduleFrom(name: string, source: Source, bytes: Uint8Array): Module {
    const { body, doc } = this.parser.parse(bytes, source.file);
    const module = { kind: 'module', name, source, program: this, doc, starred: [] } as unknown as Module;
    return Object.assign(module, { scope: scopeOf(body, module, '', undefined) });
  }
}

function absolute({ module }: Import, { name, source }: Module): string {
  const level = module.search(/[^.]|$/);
  if (!level) return module;
  const parts = name.split('.');
  return [...parts.slice(0, parts.length - level + Number(source.isPackage)), module.slice(level)]
    .filter(Boolean)
    .join('.');
}

function addImport(each: Import, { module, names }: Scope): void {
  const [from, { name, alias }] = [absolute(each, module), each];
  if (name === '*') return void module.starred.push(from);
  const [top = from] = from.split('.');
  const isPassedOn = alias !== undefined && alias === (name ?? from);
  // In a package, `from . import path as _path` is the module below it, even if the package later assigns to `path`.
  if (name && from === module.name && module.program.has(`${from}.${name}`))
    return void names.set(alias ?? name, { kind: 'imported', module: `${from}.${name}`, name: undefined, isPassedOn });
  names.set(alias ?? name ?? top, { kind: 'imported', module: (name ?? alias) ? from : top, name, isPassedOn });
}

/** Whether a `def` adds to the earlier ones of its name, as an overload or a setter does, and does not replace them. */
const continues = (earlier: readonly FunctionNode[], { decorators }: FunctionNode): boolean =>
  earlier.every((each) => each.decorators.some((one) => dotted(one).endsWith('overload'))) ||
  decorators.some((one) => /\.(setter|deleter)$/.test(dotted(one)));

export function scopeOf(body: readonly Statement[], module: Module, path: string, parent: Scope | undefined): Scope {
  const scope: Scope = { module, path, parent, names: new Map() };
  for (const node of inForce(body, module.program.parser.target).flatMap(asStatements)) {
    if (node.kind === 'import') addImport(node, scope);
    else if (node.kind === 'exports') {
      const { names, isWhole } = module.listed ?? { names: [], isWhole: true };
      module.listed = { names: [...names, ...node.names], isWhole: isWhole && node.isWhole };
    } else {
      const [{ name }, earlier] = [node, scope.names.get(node.name)];
      if (node.kind === 'class') scope.names.set(name, { kind: 'class', name, node, scope });
      else if (node.kind === 'def') {
        const before = earlier?.kind === 'function' && continues(earlier.node, node) ? earlier.node : [];
        scope.names.set(name, { kind: 'function', name, node: [...before, node], scope });
      } else if (node.annotation || earlier?.kind !== 'variable' || !earlier.node.annotation)
        scope.names.set(name, { kind: 'variable', name, node, scope });
    }
  }
  return scope;
}

const classScopes = new WeakMap<ClassDefinition, Scope>();

/** The scope of a class's body. Its parent has the class's type parameters. */
export function bodyOf(definition: ClassDefinition): Scope {
  const { name, node, scope } = definition;
  const around = (): Scope => scopeOf(node.typeParameters, scope.module, `${scope.path}${name}.`, scope);
  const body = classScopes.get(definition) ?? scopeOf(node.body, scope.module, `${scope.path}${name}.`, around());
  classScopes.set(definition, body);
  return body;
}

/** The full name, under which a name from `typing_extensions` is that from `typing`. */
export const fullName = (entity: Entity): string =>
  entity.kind === 'module'
    ? entity.name
    : `${entity.scope.module.name.replace(/^typing_extensions$/, 'typing')}.${entity.scope.path}${entity.name}`;

function followed(found: Definition | Imported, program: Program, seen: Set<string>): Entity | undefined {
  if (found.kind !== 'imported') return found;
  const module = program.module(found.module);
  if (found.name === undefined) return module;
  return (module && memberIn(module, found.name, seen)) ?? program.module(`${found.module}.${found.name}`);
}

function definedIn(module: Module, name: string, seen: Set<string>): Entity | undefined {
  // `from . import name` in a package, and imports that go round in a circle, come back to the same question.
  if (seen.has(`${module.name}.${name}`)) return undefined;
  seen.add(`${module.name}.${name}`);
  const own = module.scope.names.get(name);
  if (own) return followed(own, module.program, seen);
  for (const each of module.starred) {
    const other = module.program.module(each);
    if (other && starNames(other).has(name)) return definedIn(other, name, seen);
  }
  return undefined;
}

/** An attribute of a module: one of its names, or a module in its package. */
export const memberIn = (module: Module, name: string, seen: Set<string> = new Set()): Entity | undefined =>
  definedIn(module, name, seen) ??
  (module.source.isPackage ? module.program.module(`${module.name}.${name}`) : undefined);

const publicSets = new WeakMap<Module, Set<string>>();

/**
 * The names that a module offers: those in `__all__`, and those without an underscore that it defines or passes on. The
 * `__init__.py` of a package also passes on what it imports from within that package.
 */
export function publicNames(module: Module): ReadonlySet<string> {
  const known = publicSets.get(module);
  if (known) return known;
  const names = new Set(module.listed?.names);
  publicSets.set(module, names);
  const { isPackage, isStub } = module.source;
  for (const [name, found] of module.scope.names) {
    const isOwn = found.kind !== 'imported' || found.isPassedOn;
    const isFromWithin =
      found.kind === 'imported' && isPackage && !isStub && `${found.module}.`.startsWith(`${module.name}.`);
    if ((isOwn || isFromWithin) && !/^_(?!_version__$)/.test(name)) names.add(name);
  }
  for (const each of module.starred) {
    const other = module.program.module(each);
    for (const name of other ? starNames(other) : []) names.add(name);
  }
  return names;
}

const starNames = (module: Module): ReadonlySet<string> =>
  module.listed?.isWhole ? new Set(module.listed.names) : publicNames(module);

/** In an annotation, a class's field or method does not hide a type of the same name, as in `date: date`. */
const canBeType = (found: Definition | Imported): boolean =>
  found.kind !== 'function' && (found.kind !== 'variable' || !found.node.annotation);

function lookUp(name: string, scope: Scope): Entity | undefined {
  const { program } = scope.module;
  // The parser writes a type parameter as a call of `<typing>.TypeVar`, which no user's name can hide.
  if (name === '<typing>') return program.module('typing');
  if (!scope.parent) {
    const builtins = program.module('builtins');
    return definedIn(scope.module, name, new Set()) ?? (builtins && definedIn(builtins, name, new Set()));
  }
  const found = scope.names.get(name);
  return found && canBeType(found) ? followed(found, program, new Set()) : lookUp(name, scope.parent);
}

/** What a name or a dotted name stands for. A plain alias such as `Mapping = typing.Mapping` is followed. */
export function resolve(expression: Expression, scope: Scope, depth = 0): Entity | undefined {
  let found: Entity | undefined;
  if (expression.kind === 'name') found = lookUp(expression.name, scope);
  else if (expression.kind === 'attribute') {
    const owner = resolve(expression.of, scope, depth);
    const inClass = owner?.kind === 'class' ? bodyOf(owner).names.get(expression.name) : undefined;
    found =
      owner?.kind === 'module'
        ? memberIn(owner, expression.name)
        : inClass && followed(inClass, scope.module.program, new Set());
  }
  return found && unaliased(found, depth);
}

export function unaliased(entity: Entity, depth = 0): Entity {
  if (entity.kind !== 'variable' || entity.node.annotation || !entity.node.value || depth > 20) return entity;
  // `typing` has `Text = str`, but also `Union = object()`, which is no alias.
  return resolve(entity.node.value, entity.scope, depth + 1) ?? entity;
}

/** The full name of what an expression names, or of what it calls. It is empty if that is not known. */
export function nameOf(expression: Expression, scope: Scope): string {
  const found = resolve(
    expression.kind === 'call' || expression.kind === 'subscript' ? expression.of : expression,
    scope,
  );
  return found ? fullName(found) : '';
}
