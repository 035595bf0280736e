// A function's overloads, each as parameters and a result.

import { dotted } from '../read/conditions.js';
import { isIdentifier } from '../read/sources.js';
import type { FunctionNode, ParameterKind, ParameterNode } from '../read/syntax.js';
import { standard, typeOf } from './annotations.js';
import { keysOf, lineageOf, type Key } from './classes.js';
import { nameOf, scopeOf, type FunctionDefinition, type Scope } from './names.js';
import {
  lost,
  NONE,
  SELF,
  substitute,
  UNKNOWN,
  variablesIn,
  type Substitution,
  type Type,
  type TypeVariable,
} from './types.js';

export interface Parameter {
  readonly name: string;
  readonly kind: ParameterKind;
  /** For `*args` and `**kwargs`, the type of one value. */
  readonly type: Type;
  /** The default as source text. A parameter without one is required. */
  readonly default?: string | undefined;
  readonly doc?: string | undefined;
}

export interface Overload {
  readonly parameters: readonly Parameter[];
  readonly result: Type;
  /** The annotation of `self`, if the overload is for only some instances. */
  readonly receiver?: Type | undefined;
  /** For a constructor, the type variables of its class. */
  readonly classVariables?: readonly TypeVariable[];
  readonly doc?: string | undefined;
}

/** Decorators that leave a function's calls and its result as they are. */
const HARMLESS =
  /^(builtins\.(static|class)method|builtins\.property|abc\.abstract\w+|typing\.(overload|final|override|deprecated|type_check_only|no_type_check|dataclass_transform)|warnings\.deprecated|functools\.(cache|lru_cache|cached_property|wraps|singledispatch)|types\.DynamicClassAttribute|enum\.property)$/;

export const decoratorsOf = ({ decorators }: Pick<FunctionNode, 'decorators'>, scope: Scope): string[] =>
  decorators.map((each) => nameOf(each, scope) || dotted(each.kind === 'call' ? each.of : each));

function resultOf(node: FunctionNode, scope: Scope): Type {
  let result = typeOf(node.returns, scope);
  if (node.isAsync && !node.yields) result = standard('typing.Awaitable', scope, result);
  for (const name of decoratorsOf(node, scope).filter((each) => !HARMLESS.test(each))) {
    const item = result.kind === 'instance' ? (result.args[0] ?? UNKNOWN) : UNKNOWN;
    if (name === 'contextlib.contextmanager') result = standard('contextlib.AbstractContextManager', scope, item);
    else if (name === 'contextlib.asynccontextmanager')
      result = standard('contextlib.AbstractAsyncContextManager', scope, item);
    else result = lost(`the decorator '${name}' may change the result`);
  }
  return result;
}

/** A `**rest: Unpack[Keys]` is a keyword-only parameter for each key. A key such as `content-type` cannot be one. */
function unpackedFrom(keys: readonly Key[], rest: string): Parameter[] {
  const named = keys.filter(({ name }) => isIdentifier(name));
  const others: Parameter = {
    name: rest,
    kind: 'stars',
    type: lost(`a key of **${rest} cannot be the name of a parameter`),
  };
  return [
    ...named.map((key): Parameter => ({ ...key, kind: 'keyword', default: key.isOptional ? '...' : undefined })),
    ...(named.length < keys.length ? [others] : []),
  ];
}

function parametersFor(node: ParameterNode, scope: Scope): Parameter[] {
  const { name, kind, annotation } = node;
  const unpacked = annotation?.kind === 'text' ? annotation.parsed : annotation;
  if (kind === 'stars' && unpacked?.kind === 'subscript' && nameOf(unpacked, scope) === 'typing.Unpack') {
    const keys = typeOf(unpacked.items[0], scope);
    if (keys.kind === 'instance' && lineageOf(keys.of).isTypedDict) return unpackedFrom(keysOf(keys), name);
  }
  const type = typeOf(annotation, scope);
  // Before there was a `/`, two underscores made a parameter positional-only.
  const isOldStyle = kind === 'either' && /^__(?!.*__$)/.test(name);
  return [{ name, kind: isOldStyle ? 'only' : kind, type, default: node.default }];
}

export const substituted = (overload: Overload, by: Substitution): Overload => ({
  ...overload,
  parameters: overload.parameters.map((each) => ({ ...each, type: substitute(each.type, by) })),
  result: substitute(overload.result, by),
  receiver: overload.receiver && substitute(overload.receiver, by),
});

/** The overload as its caller meets it, without `self` or `cls`. A type variable there is the older way to say `Self`. */
function bound(overload: Overload): Overload {
  const [first, ...others] = overload.parameters;
  if (!first || first.kind === 'star') return overload;
  const own = first.type.kind === 'class' ? first.type.args[0] : first.type;
  const rest = { ...overload, parameters: others };
  if (own.kind === 'variable') return substituted(rest, new Map([[own, SELF]]));
  return first.type.kind === 'instance' ? { ...rest, receiver: first.type } : rest;
}

function overloadOf(node: FunctionNode, outer: Scope, isMethod: boolean): Overload {
  const scope = scopeOf(node.typeParameters, outer.module, outer.path, outer);
  const listed = node.parameters.flatMap((each) => parametersFor(each, scope));
  const lastOnly = listed.findLastIndex(({ kind }) => kind === 'only');
  const parameters = listed.map((each, index): Parameter => (index < lastOnly ? { ...each, kind: 'only' } : each));
  const overload = { parameters, result: node.name === '__init__' ? NONE : resultOf(node, scope), doc: node.doc };
  return isMethod ? bound(overload) : overload;
}

export function overloadsOf({ node, scope }: FunctionDefinition, isMethod: boolean): Overload[] {
  const declared = node.filter((each) => decoratorsOf(each, scope).includes('typing.overload'));
  const doc = node.findLast((each) => each.doc)?.doc;
  return (declared.length ? declared : node.slice(0, 1))
    .map((each) => overloadOf(each, scope, isMethod))
    .map((each) => ({ ...each, doc: each.doc ?? doc }));
}

export const typesIn = ({ parameters, result, receiver }: Overload): Type[] => [
  ...parameters.map(({ type }) => type),
  result,
  ...(receiver ? [receiver] : []),
];

/**
 * The overloads that TypeScript needs for one of Python's. `fixed` are the variables of the class around it.
 *
 * A constrained variable gives an overload for each constraint, since as a type parameter it would keep a literal. One
 * that ties no two types together becomes its bound, so that the function need not be generic. A class keeps its own, for
 * a call such as `deque<number>()`.
 */
export function expanded(overload: Overload, fixed: readonly TypeVariable[]): Overload[] {
  const uses = variablesIn(typesIn(overload)).filter((each) => !fixed.includes(each));
  const taken = variablesIn(typesIn({ ...overload, result: UNKNOWN }));
  for (const variable of new Set(uses)) {
    const as = (type: Type): Overload[] => expanded(substituted(overload, new Map([[variable, type]])), fixed);
    // A bound that mentions a variable could lead back to this one.
    const closed = (type: Type): Type => substitute(type, new Map(variablesIn([type]).map((each) => [each, UNKNOWN])));
    if (variable.isVariadic) return as(UNKNOWN);
    if (
      overload.classVariables?.includes(variable) &&
      !variable.constraints.length &&
      variablesIn([overload.result]).includes(variable)
    )
      continue;
    if (!taken.includes(variable)) return as(closed(variable.default ?? variable.bound ?? UNKNOWN));
    const isAlone = uses.filter((each) => each === variable).length === 1;
    if (variable.constraints.length)
      return isAlone
        ? as(closed({ kind: 'union', args: variable.constraints }))
        : variable.constraints.map(closed).flatMap(as);
    if (isAlone) return as(closed(variable.bound ?? UNKNOWN));
  }
  return [overload];
}
