// The members of a module, of an instance and of a class, with all that is inherited.

import type { Assignment } from '../read/syntax.js';
import { keywordIn, literalOf, qualifiersOf, standard, typeOf, typeOfValue } from './annotations.js';
import { decoratorsOf, overloadsOf, substituted, type Overload } from './callables.js';
import { argumentsOf, derivesFrom, lineageOf } from './classes.js';
import { dataclassOptions, isNamedTuple, isTrue } from './constructors.js';
import {
  bodyOf,
  fullName,
  memberIn,
  nameOf,
  publicNames,
  resolve,
  unaliased,
  type ClassDefinition,
  type Definition,
  type FunctionDefinition,
  type Module,
  type Scope,
  type Variable,
} from './names.js';
import { SELF, substitute, unionOf, UNKNOWN, type InstanceType, type Substitution, type Type } from './types.js';

export type Member = {
  readonly name: string;
  /** Where it is defined, for its docstring. */
  readonly definition?: Definition;
} & (
  | { readonly kind: 'function'; readonly overloads: readonly Overload[] }
  | {
      readonly kind: 'value';
      readonly type: Type;
      readonly isWritable: boolean;
      /** What its setter takes, if it is a property that declares that. */
      readonly written?: Type | undefined;
      readonly doc?: string | undefined;
    }
  | { readonly kind: 'class'; readonly of: ClassDefinition }
  | { readonly kind: 'module'; readonly of: Module }
);

/** Where a member of a class can be read. */
type Side = 'instance' | 'class' | 'both';

const isOnlyForTypes = (definition: Definition): boolean =>
  definition.kind !== 'variable' &&
  [definition.node].flat().every((node) => decoratorsOf(node, definition.scope).includes('typing.type_check_only'));

function valueType({ annotation, value }: Assignment, scope: Scope, depth = 0): Type {
  const isBare = annotation?.kind !== 'subscript' && qualifiersOf(annotation, scope).length > 0;
  if (annotation && !isBare) return typeOf(annotation, scope);
  const isFinal = qualifiersOf(annotation, scope).includes('typing.Final');
  if (isFinal && (value?.kind === 'text' || value?.kind === 'constant')) return literalOf(value, scope);
  const owner = value?.kind === 'attribute' ? resolve(value.of, scope) : undefined;
  if (owner?.kind === 'class' && derivesFrom(owner, 'enum.Enum')) return { kind: 'instance', of: owner, args: [] };
  const same = value && resolve(value, scope);
  return same?.kind === 'variable' && same.node.annotation && depth < 10
    ? valueType(same.node, same.scope, depth + 1)
    : typeOfValue(value, scope);
}

/** Whether an assignment makes a type, and no value that a caller could want. */
function isTypeAlias({ node: { annotation, value, typeParameters }, scope }: Variable): boolean {
  if (annotation) return nameOf(annotation, scope) === 'typing.TypeAlias';
  if (typeParameters) return true;
  const head = value?.kind === 'or' ? value.items[0] : value;
  return (
    !!head &&
    head.kind !== 'text' &&
    /^typing\.|^builtins\.(list|dict|set|tuple|int|str|float)$/.test(nameOf(head, scope)) &&
    (head.kind !== 'call' || nameOf(head, scope).startsWith('typing.'))
  );
}

function valueOf(name: string, definition: Variable, isFrozen = false): Member {
  const { node, scope } = definition;
  const isWritable = !isFrozen && !qualifiersOf(node.annotation, scope).includes('typing.Final');
  return { name, definition, kind: 'value', type: valueType(node, scope), isWritable, doc: node.doc };
}

/** The member of an instance that a variable is assigned, as in `randint = _instance.randint`. */
function borrowedBy({ node: { annotation, value }, scope }: Variable): Member | undefined {
  if (annotation || value?.kind !== 'attribute') return undefined;
  const owner = resolve(value.of, scope);
  const type = owner?.kind === 'variable' ? valueType(owner.node, owner.scope) : UNKNOWN;
  if (type.kind !== 'instance') return undefined;
  const member = classMembers(type.of, 'instance').find(({ name }) => name === value.name);
  return member && substitutedMember(member, argumentsOf(type));
}

export function moduleMembers(module: Module): Member[] {
  return [...publicNames(module)].sort().flatMap((name): Member | [] => {
    const named = memberIn(module, name);
    const aliased = named && unaliased(named);
    const found = aliased?.kind === 'variable' ? named : aliased;
    if (!found || found.kind === 'module') return found ? { name, kind: 'module', of: found } : [];
    if (isOnlyForTypes(found)) return [];
    if (found.kind === 'class')
      return lineageOf(found).isTypedDict ? [] : { name, definition: found, kind: 'class', of: found };
    if (found.kind === 'variable')
      return isTypeAlias(found) ? [] : { ...(borrowedBy(found) ?? valueOf(name, found)), name };
    return {
      name,
      definition: found,
      kind: 'function',
      overloads: overloadsOf(found, !!found.scope.path && !isStatic(found)),
    };
  });
}

const isStatic = ({ node, scope }: FunctionDefinition): boolean =>
  node.some((each) => decoratorsOf(each, scope).includes('builtins.staticmethod'));

function methodOf(name: string, definition: FunctionDefinition): [Member, Side] {
  const decorators = definition.node.flatMap((each) => decoratorsOf(each, definition.scope));
  const overloads = overloadsOf(definition, !isStatic(definition));
  if (decorators.some((each) => /property$|DynamicClassAttribute$/.test(each))) {
    const [{ result, doc }] = overloads as [Overload];
    const isWritable = decorators.some((each) => /\.setter$|cached_property$/.test(each));
    const setter = definition.node.find((each) =>
      decoratorsOf(each, definition.scope).some((one) => one.endsWith('.setter')),
    );
    const annotation = setter?.parameters[1]?.annotation;
    const written = annotation && typeOf(annotation, definition.scope);
    return [{ name, definition, kind: 'value', type: result, isWritable, written, doc }, 'instance'];
  }
  const isShared = isStatic(definition) || decorators.includes('builtins.classmethod');
  return [{ name, definition, kind: 'function', overloads }, isShared ? 'both' : 'instance'];
}

const isEnumMember = ({ name, node }: Variable, of: ClassDefinition): boolean =>
  !!node.value && !name.startsWith('_') && derivesFrom(of, 'enum.Enum');

/** What the methods of a class in a `.py` file assign to `self`. A parameter that is only stored gives its type. */
function assigned(scope: Scope): [Member, Side][] {
  const methods = [...scope.names.values()].flatMap((each) => (each.kind === 'function' ? each.node : []));
  const all = methods.flatMap((method) => method.attributes.map((node) => ({ method, node })));
  return [...new Set(all.map(({ node }) => node.name))].map((name) => {
    const own = all.filter(({ node }) => node.name === name);
    const declared = own.find(({ node }) => node.annotation);
    const types = (declared ? [declared] : own).map(({ method, node }) => {
      const stored = method.parameters.find(
        (each) => node.value?.kind === 'name' && each.name === node.value.name && !each.kind.startsWith('star'),
      );
      return node.annotation || !stored ? valueType(node, scope) : typeOf(stored.annotation, scope);
    });
    return [{ name, kind: 'value', type: unionOf(types), isWritable: true }, 'instance'];
  });
}

/** What the decorators and the metaclass of a class add to it. Protocols ask for these, as that of `sorted` does. */
function synthesised(of: ClassDefinition): [Member, Side][] {
  const [options, { node, scope }] = [dataclassOptions(of), of];
  const comparison = (name: string, type: Type): [Member, Side] => {
    const overload = {
      parameters: [{ name: 'other', kind: 'only', type }],
      result: standard('builtins.bool', scope),
    } as const;
    return [{ name, kind: 'function', overloads: [overload] }, 'instance'];
  };
  const table = (name: string, item: Type, side: Side): [Member, Side] => [
    {
      name,
      kind: 'value',
      type: standard('typing.Mapping', scope, standard('builtins.str', scope), item),
      isWritable: false,
    },
    side,
  ];
  const isOrdered =
    (options && isTrue(keywordIn(options, 'order'))) || decoratorsOf(node, scope).includes('functools.total_ordering');
  return [
    ...(options ? [table('__dataclass_fields__', UNKNOWN, 'both'), comparison('__eq__', UNKNOWN)] : []),
    ...(isOrdered
      ? ['__lt__', '__le__', '__gt__', '__ge__'].map((name) => comparison(name, lineageOf(of).ancestors[0] as Type))
      : []),
    ...(fullName(of) === 'enum.Enum' ? [table('__members__', SELF, 'class')] : []),
  ];
}

function ownMembers(of: ClassDefinition): [Member, Side][] {
  const scope = bodyOf(of);
  const options = dataclassOptions(of);
  const isFrozen = isNamedTuple(of) || (!!options && isTrue(keywordIn(options, 'frozen')));
  const declared = [...scope.names].flatMap(([name, named]): [Member, Side][] => {
    if (named.kind === 'imported') return [];
    if (named.kind === 'variable' && isEnumMember(named, of))
      return [[{ name, kind: 'value', type: SELF, isWritable: false, doc: named.node.doc }, 'class']];
    const alias =
      named.kind === 'variable' &&
      !named.node.annotation &&
      named.node.value?.kind === 'name' &&
      scope.names.get(named.node.value.name);
    const found = alias && alias.kind === 'function' ? alias : named;
    if (isOnlyForTypes(found)) return [];
    if (found.kind === 'function') return [methodOf(name, found)];
    if (found.kind === 'class') return [[{ name, definition: found, kind: 'class', of: found }, 'both']];
    const qualifiers = qualifiersOf(found.node.annotation, scope);
    if (isTypeAlias(found) || qualifiers.includes('dataclasses.InitVar')) return [];
    const isShared = qualifiers.includes('typing.ClassVar') || (!!found.node.value && !options && !isNamedTuple(of));
    return [[valueOf(name, found, isFrozen), isShared ? 'both' : 'instance']];
  });
  return [...declared, ...assigned(scope), ...synthesised(of)];
}

/** What Python calls for itself, or what every object has. Any other name with two underscores is an operator. */
const MACHINERY =
  /^__(init|new|del|class|class_getitem|init_subclass|subclasshook|slots|dict|doc|module|annotations|match_args|str|repr|hash|format|sizeof|dir|[gs]etattr|delattr|getattribute|reduce|reduce_ex|[gs]etstate|getnewargs|post_init|proto|replace|copy|deepcopy|release_buffer)__$/;

const isOffered = (name: string): boolean =>
  /^__.+__$/.test(name) ? !MACHINERY.test(name) : /^(?!_)|^_(asdict|replace|fields|make)$/.test(name);

function substitutedMember(member: Member, by: Substitution): Member {
  if (member.kind === 'value')
    return { ...member, type: substitute(member.type, by), written: member.written && substitute(member.written, by) };
  return member.kind === 'function'
    ? { ...member, overloads: member.overloads.map((each) => substituted(each, by)) }
    : member;
}

/** The type of an enum's `value`, if all its members are written out. */
function enumValue(of: ClassDefinition): Type {
  const scope = bodyOf(of);
  const members = [...scope.names.values()].filter(
    (each) => each.kind === 'variable' && isEnumMember(each, of),
  ) as Variable[];
  const types = members.map(({ node }) => (node.value?.kind === 'call' ? UNKNOWN : typeOfValue(node.value, scope)));
  return types.length ? unionOf(types) : UNKNOWN;
}

export function classMembers(of: ClassDefinition, side: 'instance' | 'class', withHidden = false): Member[] {
  const { ancestors } = lineageOf(of);
  const found = new Map<string, [Member, Side]>();
  for (const ancestor of ancestors.filter((each) => fullName(each.of) !== 'builtins.object')) {
    const by: Substitution = new Map([
      ...argumentsOf(ancestor),
      ['self' as const, ancestors[0] as InstanceType],
    ] as never);
    for (const [member, where] of ownMembers(ancestor.of))
      if (!found.has(member.name) && (withHidden || isOffered(member.name)))
        found.set(member.name, [substitutedMember(member, by), where]);
  }
  const [value] = found.get('value') ?? [];
  if (value?.kind === 'value' && value.type.kind === 'unknown' && derivesFrom(of, 'enum.Enum'))
    found.set('value', [{ ...value, type: enumValue(of) }, 'instance']);
  return [...found.values()].flatMap(([member, where]) => (where === side || where === 'both' ? member : []));
}
