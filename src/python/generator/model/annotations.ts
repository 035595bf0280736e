// From an annotation to its `Type`.

import { dotted } from '../read/conditions.js';
import type { Call, Expression } from '../read/syntax.js';
import {
  fullName,
  memberIn,
  nameOf,
  resolve,
  scopeOf,
  type ClassDefinition,
  type Scope,
  type Variable,
} from './names.js';
import { lost, NONE, SELF, substitute, unionOf, UNKNOWN, variablesIn, type Type, type TypeVariable } from './types.js';

/** The names in `typing` that stand for a class somewhere else. */
const OLD_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    List: 'builtins.list',
    Dict: 'builtins.dict',
    Set: 'builtins.set',
    FrozenSet: 'builtins.frozenset',
    Tuple: 'builtins.tuple',
    Type: 'builtins.type',
    LiteralString: 'builtins.str',
    TypeGuard: 'builtins.bool',
    TypeIs: 'builtins.bool',
    DefaultDict: 'collections.defaultdict',
    OrderedDict: 'collections.OrderedDict',
    Counter: 'collections.Counter',
    Deque: 'collections.deque',
    ChainMap: 'collections.ChainMap',
  }).map(([name, full]) => [`typing.${name}`, full]),
);

/** These say something about a declaration, and leave its type as their first argument. */
const QUALIFIERS = /^(typing\.(Annotated|Final|ClassVar|Required|NotRequired|ReadOnly)|dataclasses\.InitVar)$/;

/** A class of the standard library, by its full name. */
export function standardClass(full: string, { module }: Scope): ClassDefinition {
  const dot = full.lastIndexOf('.');
  const home = module.program.module(full.slice(0, dot));
  return (home && memberIn(home, full.slice(dot + 1))) as ClassDefinition;
}

export const standard = (full: string, scope: Scope, ...args: Type[]): Type => ({
  kind: 'instance',
  of: standardClass(full, scope),
  args,
});

export const keywordIn = ({ keywords }: Pick<Call, 'keywords'>, name: string): Expression | undefined =>
  keywords.find(([key]) => key === name)?.[1];

/** The type of a value that is written out, as for a constant without an annotation. */
export function typeOfValue(value: Expression | undefined, scope: Scope): Type {
  if (value?.kind === 'text') return standard('builtins.str', scope);
  if (value?.kind === 'bytes') return standard('builtins.bytes', scope);
  if (value?.kind === 'constant' && value.type !== 'NoneType') return standard(`builtins.${value.type}`, scope);
  const made = value?.kind === 'call' ? resolve(value.of, scope) : undefined;
  return made?.kind === 'class' ? instanceOf(made, [], scope) : UNKNOWN;
}

export function literalOf(item: Expression, scope: Scope): Type {
  if (item.kind === 'text') return { kind: 'literal', value: item.value };
  if (item.kind === 'constant' && item.value !== null) return { kind: 'literal', value: item.value };
  if (item.kind === 'constant') return item.type === 'NoneType' ? NONE : typeOfValue(item, scope);
  if (item.kind === 'bytes') return typeOfValue(item, scope);
  // A member of an enum is a handle, and has the type of its class.
  const owner = item.kind === 'attribute' ? resolve(item.of, scope) : undefined;
  return owner?.kind === 'class' ? instanceOf(owner, [], scope) : typeOf(item, scope);
}

const isVariadic = (item: Expression, scope: Scope): boolean =>
  item.kind === 'star' || nameOf(item, scope) === 'typing.Unpack';

function instanceOf(of: ClassDefinition, items: readonly Expression[], scope: Scope, isBare = !items.length): Type {
  const name = fullName(of);
  const types = (list = items): Type[] => list.map((each) => typeOf(each, scope));
  if (name === 'builtins.object' || name === 'typing.Any') return UNKNOWN;
  if (name === 'types.NoneType') return NONE;
  if (name === 'builtins.type') return { kind: 'class', args: [types()[0] ?? UNKNOWN] };
  if (name === 'builtins.tuple' && !isBare) {
    if (items.some((each) => isVariadic(each, scope)))
      return { kind: 'instance', of, args: [lost('a variadic tuple')] };
    if (items[1]?.kind !== 'ellipsis') return { kind: 'tuple', args: types() };
    return { kind: 'instance', of, args: types(items.slice(0, 1)) };
  }
  // The argument for a `ParamSpec` is a list or an ellipsis.
  return {
    kind: 'instance',
    of,
    args: items.map((each) => (/list|ellipsis/.test(each.kind) ? UNKNOWN : typeOf(each, scope))),
  };
}

function callableOf([parameters, result]: readonly Expression[], scope: Scope): Type {
  const known =
    parameters?.kind === 'list' && !parameters.items.some((each) => isVariadic(each, scope))
      ? parameters.items
      : undefined;
  return { kind: 'callable', args: [result, ...(known ?? [])].map((each) => typeOf(each, scope)), takesAny: !known };
}

const variables = new WeakMap<Variable, TypeVariable>();

function typeVariable(definition: Variable, call: Call, isList: boolean): TypeVariable {
  const known = variables.get(definition);
  if (known) return known;
  const { name, scope } = definition;
  const given = (key: string): Type | undefined => {
    const expression = isList ? undefined : keywordIn(call, key);
    return expression && typeOf(expression, scope);
  };
  // The variable is noted before its bound is read, since that may mention it.
  const variable = { kind: 'variable', name, isVariadic: isList } as TypeVariable;
  variables.set(definition, variable);
  const constraints = call.items.slice(1).map((each) => typeOf(each, scope));
  return Object.assign(variable, { bound: given('bound'), default: given('default'), constraints });
}

/** The aliases that are being expanded. One that is met again is recursive. */
const expanding = new Set<Variable>();

function aliasedBy(definition: Variable, items: readonly Expression[], scope: Scope): Type {
  const { name, node } = definition;
  const { value, annotation, typeParameters } = node;
  if (value?.kind === 'call') {
    const maker = nameOf(value, definition.scope);
    if (/^typing\.(TypeVar|ParamSpec|TypeVarTuple)$/.test(maker))
      return typeVariable(definition, value, maker !== 'typing.TypeVar');
    return maker === 'typing.NewType' ? typeOf(value.items[1], definition.scope) : lost(`'${name}' is made by a call`);
  }
  if (!value || (annotation && nameOf(annotation, definition.scope) !== 'typing.TypeAlias'))
    return lost(`'${name}' is no type`);
  if (expanding.has(definition)) return lost(`'${name}' is recursive`);
  expanding.add(definition);
  const own = scopeOf(typeParameters ?? [], definition.scope.module, definition.scope.path, definition.scope);
  const type = typeOf(value, own);
  expanding.delete(definition);
  const declared = typeParameters?.map((each) => typeOf({ kind: 'name', name: each.name }, own));
  const parameters = [...new Set(variablesIn(declared ?? [type]))];
  const argumentFor = (parameter: TypeVariable, index: number): Type =>
    parameter.isVariadic ? UNKNOWN : items[index] ? typeOf(items[index], scope) : (parameter.default ?? UNKNOWN);
  return substitute(type, new Map(parameters.map((each, index) => [each, argumentFor(each, index)])));
}

function named(name: Expression, items: readonly Expression[], scope: Scope, isBare: boolean): Type {
  const found = resolve(name, scope);
  if (!found)
    return /\.(args|kwargs)$/.test(dotted(name)) ? lost('a ParamSpec') : lost(`'${dotted(name)}' was not found`);
  const full = fullName(found);
  const old = OLD_NAMES.get(full);
  if (old) return instanceOf(standardClass(old, scope), old === 'builtins.bool' ? [] : items, scope, isBare);
  if (QUALIFIERS.test(full)) return typeOf(items[0], scope);
  if (full === 'typing.Optional') return unionOf([typeOf(items[0], scope), NONE]);
  if (full === 'typing.Union') return unionOf(items.map((each) => typeOf(each, scope)));
  if (full === 'typing.Literal') return unionOf(items.map((each) => literalOf(each, scope)));
  if (full === 'typing.Callable') return callableOf(items, scope);
  if (full === 'typing.Self') return SELF;
  if (full === 'typing.Never' || full === 'typing.NoReturn') return { kind: 'never' };
  if (full === 'typing.Unpack') return lost('a TypeVarTuple');
  // In a result, this means "perhaps `None`", and asks a checker not to insist.
  if (full === '_typeshed.MaybeNone') return NONE;
  // Each alias is for any buffer. These two are only read, so a `Uint8Array` can cross as `bytes`, with nothing to
  // write back.
  if (/^_typeshed\.Read(able|Only)Buffer$/.test(full) && found.kind === 'variable')
    return unionOf([standard('builtins.bytes', scope), aliasedBy(found, items, scope)]);
  if (found.kind === 'class') return instanceOf(found, items, scope, isBare);
  return found.kind === 'variable' ? aliasedBy(found, items, scope) : lost(`'${found.name}' is no type`);
}

export function typeOf(annotation: Expression | undefined, scope: Scope): Type {
  if (!annotation) return UNKNOWN;
  if (annotation.kind === 'name' || annotation.kind === 'attribute') return named(annotation, [], scope, true);
  if (annotation.kind === 'subscript') return named(annotation.of, annotation.items, scope, false);
  if (annotation.kind === 'or') return unionOf(annotation.items.map((each) => typeOf(each, scope)));
  if (annotation.kind === 'text' && annotation.parsed) return typeOf(annotation.parsed, scope);
  if (annotation.kind === 'constant' && annotation.type === 'NoneType') return NONE;
  return lost(annotation.kind === 'star' ? 'a TypeVarTuple' : 'the annotation is no type');
}

/** The full names of the qualifiers around an annotation, such as `typing.ClassVar`. */
export function qualifiersOf(annotation: Expression | undefined, scope: Scope): string[] {
  if (annotation?.kind === 'text') return qualifiersOf(annotation.parsed, scope);
  const name = annotation ? nameOf(annotation, scope) : '';
  if (!QUALIFIERS.test(name)) return [];
  return [name, ...qualifiersOf(annotation?.kind === 'subscript' ? annotation.items[0] : undefined, scope)];
}
