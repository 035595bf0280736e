// A Python type, with its names resolved and its aliases expanded.

import type { ClassDefinition } from './names.js';

export interface TypeVariable {
  readonly kind: 'variable';
  readonly name: string;
  readonly bound: Type | undefined;
  readonly constraints: readonly Type[];
  readonly default: Type | undefined;
  /** A `ParamSpec` or a `TypeVarTuple` keeps its place among a class's arguments, but stands for nothing here. */
  readonly isVariadic: boolean;
}

export interface InstanceType {
  readonly kind: 'instance';
  readonly of: ClassDefinition;
  readonly args: readonly Type[];
}

export type Type =
  /** With a `loss`, there was an annotation, and this says why it has no TypeScript form. */
  | { readonly kind: 'unknown'; readonly loss?: string }
  | { readonly kind: 'none' | 'never' | 'self' }
  | { readonly kind: 'literal'; readonly value: string | number | boolean }
  | { readonly kind: 'union'; readonly args: readonly Type[] }
  /** A tuple of fixed length. */
  | { readonly kind: 'tuple'; readonly args: readonly Type[] }
  /** `args` has the result, and then the parameters if they are known. */
  | { readonly kind: 'callable'; readonly args: readonly Type[]; readonly takesAny: boolean }
  /** `type[...]`. */
  | { readonly kind: 'class'; readonly args: readonly [Type] }
  | InstanceType
  | TypeVariable;

export type Substitution = ReadonlyMap<TypeVariable | 'self', Type>;

export const UNKNOWN: Type = { kind: 'unknown' };
export const NONE: Type = { kind: 'none' };
export const SELF: Type = { kind: 'self' };

export const lost = (loss: string): Type => ({ kind: 'unknown', loss });

export const membersOf = (type: Type): readonly Type[] => (type.kind === 'union' ? type.args : [type]);

export function unionOf(types: readonly Type[]): Type {
  const members = [...new Set(types.flatMap(membersOf))].filter(({ kind }) => kind !== 'never');
  return members.length > 1 ? { kind: 'union', args: members } : (members[0] ?? { kind: 'never' });
}

export function substitute(type: Type, by: Substitution): Type {
  if (type.kind === 'variable') return by.get(type) ?? type;
  if (type.kind === 'self') return by.get('self') ?? type;
  if (!('args' in type)) return type;
  const args = type.args.map((each) => substitute(each, by));
  return type.kind === 'union' ? unionOf(args) : ({ ...type, args } as Type);
}

/** A type and all the types within it. */
export const partsOf = (type: Type): Type[] => [type, ...('args' in type ? type.args.flatMap(partsOf) : [])];

/** The type variables in some types, once for each time that they occur. */
export const variablesIn = (types: readonly Type[]): TypeVariable[] =>
  types.flatMap(partsOf).filter((each) => each.kind === 'variable');
