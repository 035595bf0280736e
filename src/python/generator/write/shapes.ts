// Which Python classes cross as JavaScript's own values. The types and the plans both ask here, so they agree.

import { substituted, type Overload } from '../model/callables.js';
import { argumentsOf, lineageOf } from '../model/classes.js';
import { classMembers } from '../model/members.js';
import { fullName, type ClassDefinition } from '../model/names.js';
import { membersOf, substitute, UNKNOWN, type InstanceType, type Type } from '../model/types.js';

/** `in` is from JavaScript to Python. */
export type Direction = 'in' | 'out';

export const opposite = (direction: Direction): Direction => (direction === 'in' ? 'out' : 'in');

const BY_SHAPE = {
  str: 'builtins.str',
  bool: 'builtins.bool',
  int: 'builtins.int',
  float: 'builtins.float',
  bytes: 'builtins.bytes',
  bytearray: 'builtins.bytearray',
  list: 'builtins.list typing.Sequence typing.MutableSequence',
  tuple: 'builtins.tuple',
  set: 'builtins.set typing.AbstractSet typing.MutableSet',
  frozenset: 'builtins.frozenset',
  dict: 'builtins.dict typing.Mapping typing.MutableMapping',
  iterable: 'typing.Iterable',
  iterator: 'typing.Iterator typing.Generator',
  asyncIterable: 'typing.AsyncIterable',
  asyncIterator: 'typing.AsyncIterator typing.AsyncGenerator',
  await: 'typing.Awaitable typing.Coroutine',
};

/** Protocols that an argument meets as one of those shapes. As a result, each is a handle. */
const BY_SHAPE_IN = {
  collection: 'typing.Collection typing.Reversible typing.Container _typeshed.SupportsLenAndGetItem',
  dict: '_typeshed.SupportsKeysAndGetItem _typeshed.SupportsItems',
};

export type Shape = keyof typeof BY_SHAPE | keyof typeof BY_SHAPE_IN | 'record' | 'protocol' | 'handle';

const indexed = (table: Record<string, string>): Map<string, Shape> =>
  new Map(
    Object.entries(table).flatMap(([shape, names]) => names.split(' ').map((name) => [name, shape as Shape] as const)),
  );

const [SHAPES, SHAPES_IN] = [indexed(BY_SHAPE), indexed(BY_SHAPE_IN)];

export function shapeOf(of: ClassDefinition, direction: Direction): Shape {
  const [name, { isTypedDict, isProtocol }] = [fullName(of), lineageOf(of)];
  if (isTypedDict) return 'record';
  if (direction === 'out') return SHAPES.get(name) ?? 'handle';
  return SHAPES.get(name) ?? SHAPES_IN.get(name) ?? (isProtocol ? 'protocol' : 'handle');
}

/** The arguments of an instance type, with none left out. Of a coroutine, only what it returns counts. */
export function itemsOf(type: InstanceType): [Type, Type, ...Type[]] {
  const all = [...argumentsOf(type).values()];
  const [first = UNKNOWN, second = UNKNOWN] = fullName(type.of) === 'typing.Coroutine' ? all.slice(2) : all;
  return [first, second];
}

export const isText = (type: Type): boolean =>
  (type.kind === 'literal' && typeof type.value === 'string') ||
  (type.kind === 'instance' && fullName(type.of) === 'builtins.str');

/** Whether a dictionary with such keys is an object in JavaScript, and not a `Map`. */
export const hasTextKeys = (key: Type): boolean => membersOf(key).every(isText);

/** The name of the table for a class's instances: see `Generated`. */
export const tableOf = ({ name, scope }: ClassDefinition): string => `${scope.module.name}:${scope.path}${name}`;

/** Whether it is the protocol that a typed array meets with its memory. */
export const isBuffer = (type: InstanceType): boolean =>
  /^(collections\.abc|_collections_abc|typing|typing_extensions)\.Buffer$/.test(fullName(type.of));

/** A method as the callback that JavaScript gives for it. With a default or a keyword, its parameters are left open. */
export function callableOf({ parameters, result }: Overload): Type {
  const isPlain = parameters.every(
    ({ kind, default: fallback }) => (kind === 'only' || kind === 'either') && !fallback,
  );
  return {
    kind: 'callable',
    args: [result, ...(isPlain ? parameters.map(({ type }) => type) : [])],
    takesAny: !isPlain,
  };
}

/** The members that a JavaScript object needs to meet a protocol, each with its type. */
export function demandsOf(type: InstanceType): [name: string, type: Type][] {
  const given = argumentsOf(type);
  return classMembers(type.of, 'instance').map((member) => {
    if (member.kind !== 'function')
      return [member.name, member.kind === 'value' ? substitute(member.type, given) : UNKNOWN];
    const [only, other] = member.overloads;
    return [
      member.name,
      only && !other ? callableOf(substituted(only, given)) : { kind: 'callable', args: [UNKNOWN], takesAny: true },
    ];
  });
}
