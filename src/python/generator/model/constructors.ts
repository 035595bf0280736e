// How a class is called: by its `__init__` or `__new__`, or by its fields if it is a dataclass or a named tuple.

import type { Call, Expression } from '../read/syntax.js';
import { keywordIn, qualifiersOf, typeOf } from './annotations.js';
import { decoratorsOf, overloadsOf, substituted, type Overload, type Parameter } from './callables.js';
import { argumentsOf, derivesFrom, isFalse, lineageOf } from './classes.js';
import { bodyOf, fullName, nameOf, type ClassDefinition } from './names.js';
import { substitute, UNKNOWN, type InstanceType, type Type, type TypeVariable } from './types.js';

/** The options of a class's `@dataclass`, if it has one. */
export function dataclassOptions({ node, scope }: ClassDefinition): Pick<Call, 'keywords'> | undefined {
  const found = node.decorators.find((each) => nameOf(each, scope) === 'dataclasses.dataclass');
  return found && (found.kind === 'call' ? found : { keywords: [] });
}

export const isNamedTuple = ({ node, scope }: ClassDefinition): boolean =>
  node.bases.some((base) => nameOf(base, scope) === 'typing.NamedTuple');

export const isTrue = (value: Expression | undefined): boolean => value?.kind === 'constant' && !!value.value;

/** The fields that a class itself declares. One that its constructor does not take has no parameter. */
function ownFields(type: InstanceType): [string, Parameter | undefined][] {
  const scope = bodyOf(type.of);
  let isKeywordOnly = isTrue(keywordIn(dataclassOptions(type.of) ?? { keywords: [] }, 'kw_only'));
  const fields: [string, Parameter | undefined][] = [];
  for (const [name, found] of scope.names) {
    if (found.kind !== 'variable' || !found.node.annotation) continue;
    const { annotation, value, shown, doc } = found.node;
    if (nameOf(annotation, scope) === 'dataclasses.KW_ONLY') isKeywordOnly = true;
    else if (!qualifiersOf(annotation, scope).includes('typing.ClassVar')) {
      const field = value?.kind === 'call' && nameOf(value, scope) === 'dataclasses.field' ? value : undefined;
      const option = (key: string): Expression | undefined => field && keywordIn(field, key);
      const kind = (option('kw_only') ? isTrue(option('kw_only')) : isKeywordOnly) ? 'keyword' : 'either';
      const fallback = field ? (option('default') ?? option('default_factory')) && '...' : shown;
      const parameter = {
        name,
        kind,
        type: substitute(typeOf(annotation, scope), argumentsOf(type)),
        default: fallback,
        doc,
      } as const;
      fields.push([name, isFalse(option('init')) ? undefined : parameter]);
    }
  }
  return fields;
}

const withFields = (ancestors: readonly InstanceType[]): InstanceType[] =>
  ancestors.filter(({ of }) => dataclassOptions(of) ?? isNamedTuple(of)).reverse();

/** The public fields of a dataclass or a named tuple, or `undefined` for any other class. */
export function fieldNamesOf(of: ClassDefinition): string[] | undefined {
  const declaring = withFields(lineageOf(of).ancestors);
  const names = new Set(declaring.flatMap(ownFields).map(([name]) => name));
  return declaring.length ? [...names].filter((name) => !name.startsWith('_')) : undefined;
}

function byFields(ancestors: readonly InstanceType[]): Parameter[] {
  const all = [...new Map(withFields(ancestors).flatMap(ownFields)).values()].filter((each) => each !== undefined);
  const positional = all.filter(({ kind }) => kind === 'either');
  // Python refuses a class with a required field after an optional one, but a stub can write it.
  const first = positional.findIndex((each) => each.default);
  const ordered = positional.map((each, index) =>
    first >= 0 && index > first ? { ...each, default: each.default ?? '...' } : each,
  );
  return [...ordered, ...all.filter(({ kind }) => kind === 'keyword')];
}

const ANY_CALL: readonly Parameter[] = [
  { name: 'args', kind: 'star', type: UNKNOWN },
  { name: 'kwargs', kind: 'stars', type: UNKNOWN },
];

/** `self: Box[int]` on an overload of `__init__`, or such a result of `__new__`, says what the call makes. */
function making(overload: Overload, own: InstanceType, declaring: ClassDefinition): Overload {
  const stated = overload.receiver ?? overload.result;
  const isOther = stated.kind === 'instance' && (stated.of !== declaring || declaring === own.of);
  return { ...overload, receiver: undefined, result: isOther ? stated : own };
}

function declaredConstructor(of: ClassDefinition): Overload[] {
  const { ancestors, isOpen } = lineageOf(of);
  const own = ancestors[0] as InstanceType;
  const only = (parameters: readonly Parameter[]): Overload[] => [{ parameters, result: own }];
  if (derivesFrom(of, 'enum.Enum') && of.scope.module.name !== 'enum')
    return only([{ name: 'value', kind: 'either', type: UNKNOWN }]);
  for (const [index, ancestor] of ancestors.entries()) {
    const { names } = bodyOf(ancestor.of);
    const method = [names.get('__init__'), names.get('__new__')].find((each) => each?.kind === 'function');
    const options = dataclassOptions(ancestor.of);
    if (!method && (isNamedTuple(ancestor.of) || (options && !isFalse(keywordIn(options, 'init')))))
      return only(byFields(ancestors.slice(index)));
    if (!method || fullName(ancestor.of) === 'builtins.object') continue;
    const by = new Map<TypeVariable | 'self', Type>([...argumentsOf(ancestor), ['self', own]]);
    return overloadsOf(method, true).map((each) => making(substituted(each, by), own, ancestor.of));
  }
  // A decorator that is not known may write an `__init__`, as those of `attrs` do.
  const isDecorated = ancestors.some(({ of: { node, scope } }) =>
    node.decorators.some((each) => !/^(typing|functools|warnings|enum|dataclasses)\./.test(nameOf(each, scope))),
  );
  return only(isOpen || isDecorated ? ANY_CALL : []);
}

export const constructorOf = (of: ClassDefinition): Overload[] =>
  declaredConstructor(of).map((each) => ({ ...each, classVariables: lineageOf(of).parameters }));

/** Whether Python refuses to call a class: it is a protocol, or it has an abstract method and a metaclass that minds. */
export function isAbstract(of: ClassDefinition): boolean {
  const classes = lineageOf(of).ancestors.map((each) => each.of);
  const minds = (each: ClassDefinition): boolean =>
    lineageOf(each).isProtocol ||
    each.node.keywords.some(([key, value]) => key === 'metaclass' && nameOf(value, each.scope) === 'abc.ABCMeta');
  const members = new Map(classes.toReversed().flatMap((each) => [...bodyOf(each).names]));
  const isLacking = [...members.values()].some(
    (each) =>
      each.kind === 'function' &&
      each.node.some((node) => decoratorsOf(node, each.scope).includes('abc.abstractmethod')),
  );
  return lineageOf(of).isProtocol || (isLacking && classes.some(minds));
}
