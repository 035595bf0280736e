// One member of a module or a class, and what it is where its name is bound in several ways.

import type { ClassDefinition, Definition, Module } from '../names/scopes.js';
import { decoratorsOf, substituted, typesIn, type Overload } from './callables.js';
import { commonList } from './common.js';
import { lost, plainOf, substitute, unionOf, UNKNOWN, type Substitution, type Type } from './types.js';
import { isFunction, type Value } from './values.js';

export type Member = {
  readonly name: string;
  /** Where it is defined, for its docstring. */
  readonly definition?: Definition | undefined;
} & (
  | { readonly kind: 'function'; readonly overloads: readonly Overload[] }
  | {
      readonly kind: 'value';
      readonly type: Type;
      readonly isWritable: boolean;
      /** What its setter takes, if it declares that. */
      readonly written?: Type | undefined;
      readonly doc?: string | undefined;
      readonly deprecation?: string | undefined;
    }
  | { readonly kind: 'class'; readonly of: ClassDefinition }
  | { readonly kind: 'module'; readonly of: Module }
);

/** The member for a value. What a call has made is a function if its type says so. */
export function memberFor(name: string, value: Value, definition: Definition | undefined, isWritable: boolean): Member {
  if (isFunction(value)) return { name, definition, kind: 'function', overloads: value };
  const [type, node] = [plainOf(value), definition?.kind === 'variable' ? definition.node : undefined];
  if (type.kind === 'callable' && !node?.annotation) return { name, definition, kind: 'function', overloads: [type] };
  return { name, definition, kind: 'value', type: value, isWritable, doc: node?.doc };
}

export const isOnlyForTypes = (definition: Definition): boolean =>
  definition.kind !== 'variable' &&
  [definition.node].flat().every((node) => decoratorsOf(node, definition.scope).includes('typing.type_check_only'));

export const typesOf = (member: Member): Type[] =>
  member.kind === 'value'
    ? [member.type, member.written ?? UNKNOWN]
    : member.kind === 'function'
      ? member.overloads.flatMap(typesIn)
      : [];

export function substitutedMember(member: Member, by: Substitution): Member {
  if (member.kind === 'value')
    return { ...member, type: substitute(member.type, by), written: member.written && substitute(member.written, by) };
  return member.kind === 'function'
    ? { ...member, overloads: member.overloads.map((each) => substituted(each, by)) }
    : member;
}

/** A function that may be either of two takes the calls that both take, and gives what either gives. */
function eitherOf(first: Member, second: Member): Member {
  const { name, definition } = first;
  if (first.kind === 'value' && second.kind === 'value') return { ...first, type: unionOf([first.type, second.type]) };
  if (first.kind !== 'function' || second.kind !== 'function') return first.kind === 'value' ? second : first;
  const overloads = first.overloads.flatMap((one) =>
    second.overloads.flatMap((other) => {
      const parameters = commonList(one.parameters, other.parameters);
      return parameters ? { ...one, parameters, result: unionOf([one.result, other.result]) } : [];
    }),
  );
  // Overloads cannot be paired by their shapes alone, so there the likeliest definition counts.
  if (first.overloads.length > 1 || second.overloads.length > 1) return first;
  if (overloads.length) return { ...first, overloads };
  return {
    name,
    definition,
    kind: 'value',
    type: lost('it is defined in two ways, and no call suits both'),
    isWritable: false,
  };
}

/** What a name is that may be any of these. The likeliest comes first. */
export const anyOf = (all: readonly Member[]): Member | undefined => (all.length ? all.reduce(eitherOf) : undefined);
