// The fields of a dataclass, of a named tuple, and of what `dataclass_transform` makes like a dataclass.

import { nameOf, resolve } from '../names/lookup.js';
import { fullName, scopeAt, type ClassDefinition, type Entity, type Scope, type Variable } from '../names/scopes.js';
import { dotted } from '../read/conditions.js';
import type { Call, ClassNode, Expression, FunctionNode } from '../read/syntax.js';
import { keywordIn, qualifiersOf, typeOf } from './annotations.js';
import { decoratorName, overloadsIn, withRest } from './callables.js';
import { ancestorsOf, argumentsOf, isTrue, lineageOf, metaclassOf, variablesOf } from './classes.js';
import {
  closed,
  isPositional,
  plainOf,
  substitute,
  unionOf,
  UNKNOWN,
  type InstanceType,
  type Parameter,
  type Type,
} from './types.js';
import { isFunction, valueOf } from './values.js';

/** How a class's fields become its constructor. */
export interface Recipe {
  readonly hasInit: boolean;
  readonly isKeywordOnly: boolean;
  readonly isFrozen: boolean;
  readonly isOrdered: boolean;
  /** Whether an annotation alone makes no field, as under `@attr.s`. */
  readonly needsCalls?: boolean;
  /** The full names of the functions that describe a field, such as `dataclasses.field`. */
  readonly specifiers: readonly string[];
  /** The top package of what makes the class. */
  readonly maker: string;
}

type Keywords = Pick<Call, 'keywords'>;
type Transform = Keywords & Pick<Recipe, 'specifiers' | 'maker'>;

const NO_KEYWORDS: Keywords = { keywords: [] };

/** The `@dataclass_transform` on a class, or on any overload of a function. */
function transformOn(entity: Entity | undefined): Transform | undefined {
  if (entity?.kind !== 'class' && entity?.kind !== 'function') return undefined;
  const { scope } = entity;
  const [maker = ''] = scope.module.name.split('.');
  if (fullName(entity) === 'dataclasses.dataclass') return { keywords: [], specifiers: ['dataclasses.field'], maker };
  for (const node of [entity.node].flat() as (ClassNode | FunctionNode)[]) {
    const call = node.decorators.find((each) =>
      /\b(__)?dataclass_transform(__)?$/.test(decoratorName(each, node, scope)),
    );
    if (call?.kind !== 'call') continue;
    const listed = keywordIn(call, 'field_specifiers');
    return {
      ...call,
      specifiers: listed?.kind === 'tuple' ? listed.items.map((each) => nameOf(each, scope)) : [],
      maker,
    };
  }
  return undefined;
}

/** What a call says for a keyword, or else the default that its function has for it, if that is `True` or `False`. */
function flagIn(call: Keywords, name: string, callee?: Entity): boolean | undefined {
  const given = keywordIn(call, name);
  if (given?.kind === 'constant' && given.value !== null) return !!given.value;
  const parameters =
    callee?.kind === 'function' ? callee.node.map((each) => each.parameters.find((one) => one.name === name)) : [];
  return ['True', 'False'].flatMap((text) =>
    parameters.length && parameters.every((each) => each?.default === text) ? text === 'True' : [],
  )[0];
}

function recipeFrom(transform: Transform, given: Keywords): Recipe {
  const flag = (name: string): boolean => flagIn(given, name) ?? isTrue(keywordIn(transform, `${name}_default`));
  const hasInit = flagIn(given, 'init') ?? true;
  return { ...transform, hasInit, isKeywordOnly: flag('kw_only'), isFrozen: flag('frozen'), isOrdered: flag('order') };
}

function findRecipe(of: ClassDefinition): Recipe | undefined {
  const scope = scopeAt(of);
  if (of.node.bases.some((base) => nameOf(base, scope) === 'typing.NamedTuple'))
    return { hasInit: true, isKeywordOnly: false, isFrozen: true, isOrdered: false, specifiers: [], maker: 'typing' };
  for (const each of of.node.decorators) {
    const transform = transformOn(resolve(each.kind === 'call' ? each.of : each, scope));
    const given = each.kind === 'call' ? each : NO_KEYWORDS;
    const needsCalls =
      /^attr\.(s|attrs)$/.test(dotted(each.kind === 'call' ? each.of : each)) && !flagIn(given, 'auto_attribs');
    if (transform) return { ...recipeFrom(transform, given), needsCalls };
  }
  const [metaclass, bases] = [metaclassOf(of), lineageOf(of).ancestors.slice(1)];
  const transform = [...bases, ...(metaclass ? lineageOf(metaclass).ancestors : [])]
    .map((each) => transformOn(each.of))
    .find(Boolean);
  // The keywords of a class statement reach its subclasses too.
  const frozen = bases.flatMap((each) => each.of.node.keywords.filter(([name]) => name === 'frozen'));
  return transform && recipeFrom(transform, { keywords: [...of.node.keywords, ...frozen] });
}

const recipes = new WeakMap<ClassDefinition, Recipe | undefined>();

export function recipeOf(of: ClassDefinition): Recipe | undefined {
  if (!recipes.has(of)) recipes.set(of, findRecipe(of));
  return recipes.get(of);
}

/**
 * What the constructor takes for a field: what its converter takes, what its descriptor's `__set__` does, or its type.
 */
function takenFor(type: Type, converter: Expression | undefined, scope: Scope): Type {
  const setters = overloadsIn(plainOf(type), '__set__');
  if (!converter)
    return setters.length ? unionOf(setters.map(({ parameters }) => parameters[1]?.type ?? UNKNOWN)) : type;
  const value = valueOf(converter, scope);
  const made = !isFunction(value) && value.kind === 'class' ? value.args[0] : UNKNOWN;
  const overloads = isFunction(value)
    ? value
    : [overloadsIn(made, '__init__'), overloadsIn(made, '__new__')].find(({ length }) => length);
  const firsts = overloads?.flatMap(({ parameters }) => parameters.slice(0, 1).filter(isPositional)) ?? [];
  return firsts.length ? closed(unionOf(firsts.map((each) => each.type))) : UNKNOWN;
}

/**
 * Whether a call such as `field(default=1)` gives its field a default. Outside a stub, `...` means that it has none.
 */
function hasDefault(call: Call, specifier: Entity | undefined, { module }: Scope): boolean {
  const isFirst =
    specifier?.kind === 'function' && specifier.node.some(({ parameters }) => parameters[0]?.name === 'default');
  const given = [
    isFirst ? call.items[0] : undefined,
    ...['default', 'default_factory', 'factory'].map((name) => keywordIn(call, name)),
  ];
  return given.some((each) => each && (each.kind !== 'ellipsis' || module.source.isStub));
}

/** In attrs, `@name.default` on a method gives the field `name` a default. */
const hasDefaultMethod = ({ name, scope }: Variable): boolean =>
  [...scope.checked.names.values()]
    .flatMap(([first]) => (first?.kind === 'function' ? first.node : []))
    .some(({ decorators }) => decorators.some((each) => dotted(each) === `${name}.default`));

interface Field {
  readonly name: string;
  /** One that the constructor does not take has none. */
  readonly parameter: Parameter | undefined;
}

function fieldOf(variable: Variable, recipe: Recipe, isKeywordOnly: boolean): Field {
  const { name, node, scope } = variable;
  const [assigned, annotated] = [specifiedBy(variable, recipe), specifiersIn(variable, recipe)];
  const call = assigned ?? annotated[0];
  const keywords = [...(assigned ? [assigned] : []), ...annotated].flatMap((each) => each.keywords);
  const [options, specifier] = [{ keywords }, call && resolve(call.of, scopeAt(variable))];
  const alias = keywordIn(options, 'validation_alias') ?? keywordIn(options, 'alias');
  // Two libraries do more than `dataclass_transform` can say. attrs drops the underscore of a private field, and
  // pydantic takes such a name for no field at all.
  const isAttrs = /^attrs?$/.test(recipe.maker);
  if (flagIn(options, 'init', specifier) === false || (recipe.maker === 'pydantic' && name.startsWith('_')))
    return { name, parameter: undefined };
  const isOptional =
    call && (hasDefault({ ...call, keywords }, specifier, scope) || (isAttrs && hasDefaultMethod(variable)));
  const parameter: Parameter = {
    name: alias?.kind === 'text' ? alias.value : isAttrs ? name.replace(/^_+/, '') : name,
    kind: (flagIn(options, 'kw_only', specifier) ?? isKeywordOnly) ? 'keyword' : 'either',
    type: takenFor(
      typeOf(node.annotation ?? keywordIn(options, 'type'), scope),
      keywordIn(options, 'converter'),
      scopeAt(variable),
    ),
    default: isOptional ? '...' : assigned ? undefined : node.shown,
    doc: node.doc,
  };
  return { name, parameter };
}

/** The call that describes a field, if it has one. */
export function specifiedBy(variable: Variable, { specifiers }: Recipe): Call | undefined {
  const { value } = variable.node;
  return value?.kind === 'call' && specifiers.includes(nameOf(value, scopeAt(variable))) ? value : undefined;
}

/** pydantic also reads such calls in `Annotated[int, Field(alias='id')]`. */
function specifiersIn({ node: { annotation }, scope }: Variable, { specifiers, maker }: Recipe): Call[] {
  if (maker !== 'pydantic' || annotation?.kind !== 'subscript' || nameOf(annotation, scope) !== 'typing.Annotated')
    return [];
  return annotation.items.flatMap((each) =>
    each.kind === 'call' && specifiers.includes(nameOf(each, scope)) ? each : [],
  );
}

function ownFields(type: InstanceType): Field[] {
  const [recipe, all] = [recipeOf(type.of) as Recipe, variablesOf(type.of)];
  // With `x = attr.ib()` and no annotation, just those calls make the fields.
  const isByCalls = recipe.needsCalls || all.some((each) => !each.node.annotation && specifiedBy(each, recipe));
  let { isKeywordOnly } = recipe;
  return all.flatMap((variable) => {
    const {
      node: { annotation },
      scope,
    } = variable;
    if (annotation && nameOf(annotation, scope) === 'dataclasses.KW_ONLY') return ((isKeywordOnly = true), []);
    if (
      !(isByCalls ? specifiedBy(variable, recipe) : annotation) ||
      qualifiersOf(annotation, scope).includes('typing.ClassVar')
    )
      return [];
    const { name, parameter } = fieldOf(variable, recipe, isKeywordOnly);
    return { name, parameter: parameter && { ...parameter, type: substitute(parameter.type, argumentsOf(type)) } };
  });
}

/** A field that is declared again keeps its place. */
const fieldsIn = (ancestors: readonly InstanceType[]): Field[] => [
  ...new Map(
    ancestors
      .filter(({ of }) => recipeOf(of))
      .reverse()
      .flatMap(ownFields)
      .map((each) => [each.name, each]),
  ).values(),
];

/** The public fields of a dataclass or a named tuple of the standard library's making, or else `undefined`. */
export function fieldNamesOf(of: ClassDefinition): string[] | undefined {
  const ancestors = lineageOf(of).ancestors.filter((each) =>
    /^(dataclasses|typing)$/.test(recipeOf(each.of)?.maker ?? ''),
  );
  return ancestors.length ? fieldsIn(ancestors).flatMap(({ name }) => (name.startsWith('_') ? [] : name)) : undefined;
}

/** The parameters of the `__init__` that is written for a class, with the arguments that it has in `type`. */
export function parametersByFields(type: InstanceType): Parameter[] {
  const listed = fieldsIn(ancestorsOf(type)).flatMap(({ parameter }) => parameter ?? []);
  const all = withRest([...new Map(listed.map((each) => [each.name, each])).values()], 'fields');
  const positional = all.filter(isPositional);
  // Python refuses a class with a required field after an optional one, but a stub can write it.
  const first = positional.findIndex((each) => each.default);
  const ordered = positional.map((each, index) =>
    first >= 0 && index > first ? { ...each, default: each.default ?? '...' } : each,
  );
  return [...ordered, ...all.filter((each) => !isPositional(each))];
}
