// From a `Type` to TypeScript. A parameter takes more than a result gives, so each type has two forms.

import { standardClass } from '../model/annotations.js';
import { substituted } from '../model/callables.js';
import { argumentsOf } from '../model/classes.js';
import { classMembers, type Member } from '../model/members.js';
import { fullName, type ClassDefinition } from '../model/names.js';
import { membersOf, substitute, UNKNOWN, type InstanceType, type Type, type TypeVariable } from '../model/types.js';
import {
  callableOf,
  demandsOf,
  hasTextKeys,
  isBuffer,
  isText,
  itemsOf,
  opposite,
  shapeOf,
  type Direction,
} from './shapes.js';
import { keyFor, quoted } from './text.js';

/** What the mapping needs of the file that it writes for. */
export interface Context {
  /** The name of a class's interface in this file. The class then gets declared. */
  readonly refer: (of: ClassDefinition, direction: Direction) => string;
  /** The type parameters in force. A function's own are `Returned` in its result. */
  readonly variables: ReadonlyMap<TypeVariable, { readonly name: string; readonly isOwn: boolean }>;
  readonly lose: (reason: string) => void;
}

/** The members of a union. Each can stand before a `|` as it is. */
type Alternatives = string[];

function joined(all: Alternatives): string {
  if (all.includes('unknown')) return 'unknown';
  // A bare `string` would swallow the literals beside it, and a keyword's value would then lose its literal type.
  const hasLiteral = {
    string: all.some((each) => each.startsWith("'")),
    number: all.some((each) => /^-?\d/.test(each)),
  };
  const apart = all.map((each) =>
    (each === 'string' || each === 'number') && hasLiteral[each] ? `(${each} & {})` : each,
  );
  return [...new Set(apart)].join(' | ') || 'never';
}

const arrayOf = (item: string, direction: Direction): string =>
  `${direction === 'in' ? 'readonly ' : ''}${/^[\w$.]+$/.test(item) ? item : `(${item})`}[]`;

/** The type arguments in a brand. They are compared with those of a handle, which has the types of results. */
export const brandArguments = (type: InstanceType, context: Context): string[] =>
  [...argumentsOf(type).values()].map((each) => typescriptFor(each, 'out', asWritten(context)));

/** In a parameter, a type parameter must stand bare, or nothing could be inferred for it. */
const asWritten = (context: Context): Context => ({
  ...context,
  variables: new Map([...context.variables].map(([variable, { name }]) => [variable, { name, isOwn: false }])),
});

function brandOf(type: InstanceType, context: Context): string {
  const args = brandArguments(type, context);
  return `Instance<${quoted(fullName(type.of))}${args.some((each) => each !== 'unknown') ? `, [${args.join(', ')}]` : args.length ? ', unknown[]' : ''}>`;
}

function callbackFor(
  parameters: readonly Type[] | undefined,
  result: Type,
  direction: Direction,
  context: Context,
): string {
  const gives = direction === 'in' && result.kind === 'none' ? 'void' : typescriptFor(result, direction, context);
  if (!parameters) return direction === 'in' ? `Callback<${gives}>` : `((...args: unknown[]) => ${gives})`;
  const list = parameters.map(
    (each, index) => `arg${index}: ${typescriptFor(each, opposite(direction), asWritten(context))}`,
  );
  return `((${list.join(', ')}) => ${gives})`;
}

/** The JavaScript values that may meet a protocol, each with the class that it arrives as. */
const NATIVES = Object.entries({
  str: 'string',
  int: 'number | bigint',
  bool: 'boolean',
  bytes: 'Uint8Array',
  list: 'readonly unknown[]',
  set: 'ReadonlySet<unknown>',
  dict: 'Readonly<Record<string, unknown>> | ReadonlyMap<unknown, unknown>',
});

const nameSets = new WeakMap<ClassDefinition, Set<string>>();

function namesOf(of: ClassDefinition): Set<string> {
  const names = nameSets.get(of) ?? new Set(classMembers(of, 'instance', true).map(({ name }) => name));
  nameSets.set(of, names);
  return names;
}

/** What a protocol asks of a handle's member. Only a simple result is compared, which lets it give a type argument. */
function demandFor(member: Member, given: ReadonlyMap<TypeVariable, Type>, context: Context): string {
  const [only, other] = member.kind === 'function' ? member.overloads : [];
  const result = only && !other ? substitute(only.result, given) : UNKNOWN;
  const isSimple =
    result.kind === 'variable' || (result.kind === 'instance' && /^(str|bytes)$/.test(shapeOf(result.of, 'out')));
  return `${keyFor(member.name)}: ${isSimple ? `(...args: never) => ${typescriptFor(result, 'out', asWritten(context))}` : 'unknown'}`;
}

/** The protocols that are being mapped. A callback protocol may mention itself. */
const inside = new Set<ClassDefinition>();

/** The JavaScript object that meets a protocol with members of its own. Within another protocol, it is left out. */
function objectFor(type: InstanceType, context: Context): Alternatives {
  if (isBuffer(type)) return ['NumberArray'];
  const demands = inside.size ? [] : demandsOf(type);
  // A dataclass is known by a field of its class, which no JavaScript object has.
  if (!demands.length || demands.some(([name]) => name === '__dataclass_fields__')) return [];
  inside.add(type.of);
  const members = demands.map(
    ([name, own]) => `readonly ${keyFor(name)}: ${typescriptFor(own, 'in', { ...context, lose() {} })}`,
  );
  inside.delete(type.of);
  return [`{ ${members.join('; ')} }`];
}

/** A protocol is met by each native value and each handle that has its members. Only their names are compared. */
function protocolFor(type: InstanceType, context: Context): Alternatives {
  const given = argumentsOf(type);
  const members = classMembers(type.of, 'instance');
  const call = members.find(({ name }) => name === '__call__');
  if (call?.kind === 'function') {
    const [only, other] = call.overloads;
    if (!only || other || inside.has(type.of)) return ['Callback<unknown>'];
    inside.add(type.of);
    const mapped = typescriptFor(callableOf(substituted(only, given)), 'in', context);
    inside.delete(type.of);
    return [mapped];
  }
  const needed = [...namesOf(type.of)].filter(
    (name) => !/^__(slots|hash|str|repr|init|class_getitem|eq|ne)__$/.test(name),
  );
  if (!needed.length) return ['unknown'];
  const natives = NATIVES.filter(([name]) =>
    needed.every((each) => namesOf(standardClass(`builtins.${name}`, type.of.scope)).has(each)),
  );
  const demands = members.map((member) => demandFor(member, given, context));
  return [
    ...natives.flatMap(([, form]) => form.split(' | ')),
    demands.length ? `(Handle & { ${demands.join('; ')} })` : brandOf(type, context),
    ...objectFor(type, context),
  ];
}

function dictionaryFor(type: InstanceType, direction: Direction, context: Context): Alternatives {
  const [key, value] = itemsOf(type);
  const [keys, values] = [key, value].map((each) => typescriptFor(each, direction, context));
  if (direction === 'out') return [hasTextKeys(key) ? `Record<string, ${values}>` : `Map<${keys}, ${values}>`];
  // With a type parameter for its keys, a record alone would take any value, such as an array with the names of its methods.
  const record =
    key.kind === 'variable' && keys !== 'unknown'
      ? `(Readonly<Record<${keys} & string, ${values}>> & object & { [Symbol.iterator]?: never; '~python'?: never })`
      : `Readonly<Record<string, ${values}>>`;
  const takesText =
    membersOf(key).some((each) => isText(each) || each.kind === 'unknown' || each.kind === 'variable') ||
    keys === 'unknown';
  const mapping = { ...type, of: standardClass('typing.Mapping', type.of.scope) };
  return [...(takesText ? [record] : []), `ReadonlyMap<${keys}, ${values}>`, brandOf(mapping, context)];
}

function instanceFor(type: InstanceType, direction: Direction, context: Context): Alternatives {
  const [shape, [first], isIn] = [shapeOf(type.of, direction), itemsOf(type), direction === 'in'];
  const item = (): string => typescriptFor(first, direction, context);
  // An abstract class such as `Sequence` is also met by a handle, and perhaps by a string.
  const isAbstract = isIn && !fullName(type.of).startsWith('builtins.');
  const handles = (): Alternatives => (isAbstract ? [brandOf(type, context)] : []);
  const texts =
    isAbstract &&
    fullName(type.of) !== 'typing.MutableSequence' &&
    membersOf(first).some((each) => each.kind === 'unknown' || (each.kind === 'instance' && isText(each)));
  const numberArrays = (): Alternatives => {
    const isNumber = (each: Type): boolean =>
      each.kind === 'unknown' || (each.kind === 'instance' && /^(int|float)$/.test(shapeOf(each.of, 'in')));
    if (first.kind === 'variable') return [`(ArrayBufferView & Iterable<${item()}>)`];
    return membersOf(first).some(isNumber) ? ['NumberArray'] : [];
  };
  switch (shape) {
    case 'str':
      return ['string'];
    case 'bool':
      return ['boolean'];
    case 'int':
      return [isIn ? 'Int' : 'number'];
    case 'float':
      return ['number'];
    case 'bytes':
    case 'bytearray':
      return ['Uint8Array'];
    case 'list':
    case 'tuple':
      return [
        arrayOf(item(), direction),
        ...(texts ? ['string'] : []),
        ...(isAbstract && first.kind === 'variable' ? [`(string & Iterable<${item()}>)`] : []),
        ...(isAbstract ? numberArrays() : []),
        ...handles(),
      ];
    case 'collection':
      return [
        arrayOf(item(), direction),
        `ReadonlySet<${item()}>`,
        `(string & Iterable<${item()}>)`,
        ...numberArrays(),
        `(Handle & Iterable<${item()}>)`,
      ];
    case 'set':
    case 'frozenset':
      return [`${isIn ? 'ReadonlySet' : 'Set'}<${item()}>`, ...handles()];
    case 'dict':
      return dictionaryFor(type, direction, context);
    case 'iterable':
      return [`Iterable<${item()}>`];
    case 'iterator':
      return [`IterableIterator<${item()}>`];
    case 'asyncIterable':
      return [`AsyncIterable<${item()}>`];
    case 'asyncIterator':
      return [`AsyncIterableIterator<${item()}>`];
    case 'await':
      return [
        `Promise<${first.kind === 'none' && isIn ? 'void' : item()}>`,
        ...(fullName(type.of) === 'typing.Awaitable' ? handles() : []),
      ];
    case 'protocol':
      return protocolFor(type, context);
    default: {
      if (isIn && shape === 'handle')
        return [brandOf(type, context), ...(fullName(type.of) === 'datetime.datetime' ? ['Date'] : [])];
      const args = [...argumentsOf(type).values()].map((each) => typescriptFor(each, direction, context));
      return [`${context.refer(type.of, direction)}${args.length ? `<${args.join(', ')}>` : ''}`];
    }
  }
}

function alternativesFor(type: Type, direction: Direction, context: Context): Alternatives {
  switch (type.kind) {
    case 'instance':
      return instanceFor(type, direction, context);
    case 'union': {
      const all = type.args.flatMap((each) => alternativesFor(each, direction, context));
      // A function that takes a `float | str` looks at its argument's type, so there must be a way to give it an `int`.
      const isMixed = direction === 'in' && all.includes('number') && all.includes('string');
      return isMixed ? [...all, 'bigint'] : all;
    }
    case 'literal':
      return [typeof type.value === 'string' ? quoted(type.value) : String(type.value)];
    case 'none':
      return ['null'];
    case 'never':
      return [];
    case 'tuple':
      return [
        `${direction === 'in' ? 'readonly ' : ''}[${type.args.map((each) => typescriptFor(each, direction, context)).join(', ')}]`,
      ];
    case 'callable':
      return [callbackFor(type.takesAny ? undefined : type.args.slice(1), type.args[0] as Type, direction, context)];
    case 'class': {
      // A parameter asks for no more of a class than it would of its instances.
      const isLoose = membersOf(type.args[0]).every(
        (each) => each.kind === 'instance' && /^(handle|protocol)$/.test(shapeOf(each.of, direction)),
      );
      const made = typescriptFor(type.args[0], isLoose ? direction : 'out', asWritten(context));
      return [
        `${direction === 'in' ? '' : '(Handle & '}Instance<'builtins.type', [${made}]>${direction === 'in' ? '' : ')'}`,
      ];
    }
    case 'variable': {
      const found = context.variables.get(type);
      return [found ? (found.isOwn && direction === 'out' ? `Returned<${found.name}>` : found.name) : 'unknown'];
    }
    default:
      if (type.kind === 'unknown' && type.loss) context.lose(type.loss);
      return ['unknown'];
  }
}

export const typescriptFor = (type: Type, direction: Direction, context: Context): string =>
  joined(alternativesFor(type, direction, context));

export const listFor = (item: Type, context: Context): string => arrayOf(typescriptFor(item, 'in', context), 'out');
