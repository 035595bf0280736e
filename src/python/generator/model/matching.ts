// What a call within Python's own source gives, such as that of a decorator. This is far less than a type checker does:
// it has to tell a function's overloads apart, and to find what their type variables stand for.

import { bodyOf, fullName } from '../names/scopes.js';
import { standard } from './annotations.js';
import { overloadsIn, type Overload } from './callables.js';
import { ancestorsOf, argumentsOf, lineageOf } from './classes.js';
import {
  distinct,
  isNameable,
  isPositional,
  isStarred,
  keyOf,
  membersOf,
  plainOf,
  substitute,
  tailOf,
  unionOf,
  UNKNOWN,
  variablesIn,
  type CallableType,
  type InstanceType,
  type Parameter,
  type Type,
  type TypeVariable,
} from './types.js';

export interface Arguments {
  readonly positional: readonly Type[];
  readonly keywords?: readonly (readonly [name: string, type: Type])[];
}

/** Recursive aliases and protocols would lead on for ever. */
const MOST_DEPTH = 12;

/** The class of a value of this type, as far as it has one. */
function instanceFor(type: Type, near: InstanceType): Type {
  const { scope } = near.of;
  if (type.kind === 'tuple') return standard('builtins.tuple', scope, unionOf(type.args));
  if (type.kind !== 'literal') return type;
  const name = typeof type.value === 'string' ? 'str' : typeof type.value === 'number' ? 'int' : 'bool';
  return standard(`builtins.${name}`, scope);
}

class Match {
  readonly found = new Map<TypeVariable, Type>();
  /** Whether no argument had a type that is not known, and so fitted only by default. */
  isCertain = true;
  #depth = 0;

  /** A `ParamSpec` gets the parameters that the leading ones leave. */
  #callable(declared: Pick<CallableType, 'parameters' | 'result'>, given: CallableType): boolean {
    const leading = declared.parameters.filter(isPositional);
    const taken = given.parameters.filter(isPositional).slice(0, leading.length);
    taken.forEach(({ type }, index) => this.fits((leading[index] as Parameter).type, type));
    const tail = tailOf(declared.parameters);
    if (tail) this.found.set(tail, { ...given, parameters: given.parameters.slice(taken.length), result: UNKNOWN });
    const hasRoom = taken.length === leading.length || given.parameters.some(({ kind }) => kind === 'star');
    return hasRoom && this.fits(declared.result, given.result);
  }

  #instance(declared: InstanceType, given: Type): boolean {
    const ancestors = given.kind === 'instance' ? ancestorsOf(given) : [];
    const same = ancestors.find(({ of }) => of === declared.of);
    if (same) {
      const theirs = argumentsOf(same);
      return [...argumentsOf(declared)].every(([each, type]) => this.fits(type, theirs.get(each) as Type));
    }
    if (!lineageOf(declared.of).isProtocol)
      return fullName(declared.of) === 'builtins.float' && ancestors.some(({ of }) => fullName(of) === 'builtins.int');
    const [call] = overloadsIn(declared, '__call__');
    if (call && given.kind === 'callable') return this.#callable(call, given);
    // Only the names of a protocol's members are compared.
    const namesOf = (all: readonly InstanceType[]): string[] =>
      all.flatMap(({ of }) => [...bodyOf(of).checked.names.keys()]);
    const present = new Set([...namesOf(ancestors), '__slots__', '__hash__']);
    return given.kind === 'class' || namesOf(ancestorsOf(declared)).every((name) => present.has(name));
  }

  #fits(declared: Type, given: Type): boolean {
    if (declared.kind === 'unknown' || declared.kind === 'self') return true;
    if (declared.kind === 'variable') {
      // `dict(a=1, b='x')` has both.
      const earlier = this.found.get(declared);
      this.found.set(declared, earlier && !declared.isVariadic ? unionOf([earlier, given]) : given);
      return !declared.bound || this.fits(declared.bound, given);
    }
    if (given.kind === 'unknown' || given.kind === 'variable' || given.kind === 'self')
      return !(this.isCertain = false);
    if (given.kind === 'union') return given.args.every((each) => this.fits(declared, each));
    if (declared.kind === 'union') {
      const rank = (each: Type): number => Number(each.kind === 'variable');
      return membersOf(declared)
        .toSorted((one, other) => rank(one) - rank(other))
        .some((each) => this.fits(each, given));
    }
    if (declared.kind === 'instance') return this.#instance(declared, instanceFor(given, declared));
    if (declared.kind === 'callable') {
      if (given.kind === 'callable') return this.#callable(declared, given);
      const [call] = overloadsIn(given, '__call__');
      return call ? this.#callable(declared, { ...call, kind: 'callable' }) : given.kind === 'class';
    }
    if (!('args' in declared)) return keyOf(declared) === keyOf(given);
    return (
      given.kind === declared.kind &&
      declared.args.every((each, index) => this.fits(each, given.args[index] ?? UNKNOWN))
    );
  }

  fits(declared: Type, given: Type): boolean {
    const isWithin =
      ++this.#depth > MOST_DEPTH ||
      this.#fits(plainOf(declared), declared.kind === 'variable' ? given : plainOf(given));
    this.#depth--;
    return isWithin;
  }

  takes(parameters: readonly Parameter[], { positional, keywords = [] }: Arguments): boolean {
    const [places, ofKind] = [
      parameters.filter(isPositional),
      (kind: string) => parameters.find((each) => each.kind === kind),
    ];
    const pairs = [
      ...positional.map((type, index) => [places[index] ?? ofKind('star'), type] as const),
      ...keywords.map(
        ([name, type]) =>
          [parameters.find((each) => isNameable(each) && each.name === name) ?? ofKind('stars'), type] as const,
      ),
    ];
    return (
      parameters.every((each) => isStarred(each) || each.default || pairs.some(([filled]) => filled === each)) &&
      pairs.every(([parameter, type]) => parameter && this.fits(parameter.type, type))
    );
  }
}

/**
 * A type variable that no argument has settled is unknown. One in a function that is returned is that function's own.
 */
function resultFor({ result }: Overload, found: Match['found'], kept: readonly TypeVariable[]): Type {
  const returned = plainOf(result);
  const open = returned.kind === 'callable' ? variablesIn(returned.parameters.map(({ type }) => type)) : [];
  const unsettled = variablesIn([result]).filter((each) => !open.includes(each) && !kept.includes(each));
  return substitute(result, new Map([...unsettled.map((each) => [each, each.default ?? UNKNOWN] as const), ...found]));
}

/**
 * The result of the first overload that takes these arguments, or `undefined` if none does. It is unknown if an unknown
 * argument leaves a choice. `kept` are type variables from around the call.
 */
export function resultOfCall(
  overloads: readonly Overload[],
  given: Arguments,
  kept: readonly TypeVariable[] = [],
): Type | undefined {
  const results: Type[] = [];
  for (const overload of overloads) {
    const match = new Match();
    if (!match.takes(overload.parameters, given)) continue;
    for (const each of kept) match.found.delete(each);
    results.push(resultFor(overload, match.found, kept));
    // A function is told from other things by its shape, whatever the types within it.
    if (match.isCertain || given.positional[0]?.kind === 'callable') break;
  }
  return distinct(results).length > 1 ? UNKNOWN : results[0];
}
