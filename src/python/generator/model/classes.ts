// A class's type parameters and ancestors, and what kind of class it is.

import type { Expression } from '../read/syntax.js';
import { keywordIn, qualifiersOf, standardClass, typeOf } from './annotations.js';
import { bodyOf, fullName, nameOf, type ClassDefinition, type Scope } from './names.js';
import { substitute, unionOf, UNKNOWN, variablesIn, type InstanceType, type Type, type TypeVariable } from './types.js';

export interface Lineage {
  readonly parameters: readonly TypeVariable[];
  /** The class and its ancestors in the order of search, each with its arguments in terms of `parameters`. */
  readonly ancestors: readonly InstanceType[];
  readonly isProtocol: boolean;
  readonly isTypedDict: boolean;
  /** Whether some base could not be read, so that it may have any constructor. */
  readonly isOpen: boolean;
}

const lineages = new WeakMap<ClassDefinition, Lineage>();

/** A base that is listed twice counts where it is listed last. For all but contrived hierarchies, that is C3's order. */
const linearised = (all: readonly InstanceType[]): InstanceType[] =>
  all
    .filter(({ of }, index) => all.findLastIndex((each) => each.of === of) === index)
    .map(({ of }) => all.find((each) => each.of === of) as InstanceType);

function baseType(base: Expression, scope: Scope): Type {
  const type = typeOf(base, scope);
  if (type.kind === 'tuple')
    return { kind: 'instance', of: standardClass('builtins.tuple', scope), args: [unionOf(type.args)] };
  return type.kind === 'class' ? { kind: 'instance', of: standardClass('builtins.type', scope), args: [] } : type;
}

export function lineageOf(of: ClassDefinition): Lineage {
  const known = lineages.get(of);
  if (known) return known;
  const own: InstanceType = { kind: 'instance', of, args: [] };
  // This stands while the bases are read, which ends a circle of classes.
  lineages.set(of, { parameters: [], ancestors: [own], isProtocol: false, isTypedDict: false, isOpen: true });
  const scope = bodyOf(of).parent as Scope;
  const names = of.node.bases.map((base) => nameOf(base, scope));
  const isListing = (index: number): boolean => /^typing\.(Generic|Protocol)$/.test(names[index] ?? '');
  const isSpecial = (index: number): boolean =>
    isListing(index) || /^(typing\.TypedDict|builtins\.object)$/.test(names[index] ?? '');
  const bases = of.node.bases.filter((_, index) => !isSpecial(index)).map((base) => baseType(base, scope));
  const listed = [
    ...of.node.typeParameters.map(({ name }): Expression => ({ kind: 'name', name })),
    ...of.node.bases.flatMap((base, index) => (isListing(index) && base.kind === 'subscript' ? base.items : [])),
  ].map((each) => typeOf(each.kind === 'star' ? each.of : each, scope));
  const parameters = [...new Set(variablesIn([...listed, ...bases]))];
  const instances = bases.filter((base) => base.kind === 'instance');
  const lineage = {
    parameters,
    ancestors: linearised([
      { ...own, args: parameters },
      ...instances.flatMap(ancestorsOf).filter((each) => each.of !== of),
    ]),
    isProtocol: names.includes('typing.Protocol'),
    isTypedDict: names.includes('typing.TypedDict') || instances.some((base) => lineageOf(base.of).isTypedDict),
    isOpen: bases.some((base) => base.kind !== 'instance' || lineageOf(base.of).isOpen),
  };
  lineages.set(of, lineage);
  return lineage;
}

/** What each of a class's parameters is in an instance type. One that is left out has its default, or is unknown. */
export function argumentsOf({ of, args }: InstanceType): Map<TypeVariable, Type> {
  const given = new Map<TypeVariable, Type>();
  lineageOf(of).parameters.forEach((each, index) => {
    given.set(each, each.isVariadic ? UNKNOWN : (args[index] ?? substitute(each.default ?? UNKNOWN, given)));
  });
  return given;
}

export function ancestorsOf(type: InstanceType): InstanceType[] {
  const given = argumentsOf(type);
  return lineageOf(type.of).ancestors.map((each) => substitute(each, given) as InstanceType);
}

export const derivesFrom = (of: ClassDefinition, full: string): boolean =>
  lineageOf(of).ancestors.some((each) => fullName(each.of) === full);

export const isFalse = (value: Expression | undefined): boolean => value?.kind === 'constant' && !value.value;

export interface Key {
  readonly name: string;
  readonly type: Type;
  readonly isOptional: boolean;
  readonly doc: string | undefined;
}

/** The keys of a `TypedDict`. */
export function keysOf(type: InstanceType): Key[] {
  const keys = new Map<string, Key>();
  for (const ancestor of ancestorsOf(type).reverse()) {
    const [scope, isPartial] = [bodyOf(ancestor.of), isFalse(keywordIn(ancestor.of.node, 'total'))];
    for (const [name, found] of scope.names) {
      if (found.kind !== 'variable' || !found.node.annotation) continue;
      const qualifiers = qualifiersOf(found.node.annotation, scope);
      const isOptional =
        qualifiers.includes('typing.NotRequired') || (isPartial && !qualifiers.includes('typing.Required'));
      keys.set(name, {
        name,
        type: substitute(typeOf(found.node.annotation, scope), argumentsOf(ancestor)),
        isOptional,
        doc: found.node.doc,
      });
    }
  }
  return [...keys.values()];
}
