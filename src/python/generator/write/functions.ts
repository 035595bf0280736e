// The type of one Python function, and its entry for the bridge.
//
// A function with one signature is an `Fn`. One with overloads or type parameters has an overload for each, and then
// `DeclaredOverloads`. Both start with an overload that no call reaches, whose purpose is signature help: it has the
// real names of the parameters, and the docstring. Where no keyword is possible, native overloads stand in its place.
// They take the valid calls, which is many times faster, and leave it to the base to explain the others.

import type { Entry, Field } from '../../plan.js';
import { substituted, typesIn, type Overload, type Parameter } from '../model/callables.js';
import {
  membersOf,
  partsOf,
  substitute,
  unionOf,
  UNKNOWN,
  variablesIn,
  type Type,
  type TypeVariable,
} from '../model/types.js';
import { textOf, widestOf } from '../model/widest.js';
import { isNative, nativeList, signatureFor } from './lists.js';
import { typescriptFor, type Context } from './mapping.js';
import { inTermsOf, overloadsFor, withOwnPositionals } from './overloads.js';
import { planOf } from './plans.js';
import { commentFor, identifierFor } from './text.js';

/** The type parameters of an overload. Those of a class come first and in its order, as type arguments expect them. */
function ownVariables(overload: Overload, context: Context): TypeVariable[] {
  const used = variablesIn(typesIn(overload)).filter((each) => !context.variables.has(each));
  return [...new Set([...(overload.classVariables ?? []).filter((each) => used.includes(each)), ...used])];
}

/** The context with these type parameters, each under a name that is not in use. No class's name starts with `$`. */
export function withVariables(context: Context, own: readonly TypeVariable[], isOwn: boolean): Context {
  const variables = new Map(context.variables);
  for (const variable of own) {
    let name = `$${identifierFor(variable.name.replace(/^_+(?=.)|_co(ntra)?$/g, ''))}`;
    while ([...variables.values()].some((each) => each.name === name)) name += '_';
    variables.set(variable, { name, isOwn });
  }
  return { ...context, variables };
}

/** The type parameters of a class have defaults, since a call such as `deque()` infers nothing for them. */
function typeParametersFor(own: readonly TypeVariable[], context: Context, hasDefaults: boolean): string {
  const declared = own.map((variable) => {
    const closed = (bound: Type): Type => substitute(bound, new Map(own.map((each) => [each, UNKNOWN])));
    const bound = variable.bound ? typescriptFor(closed(variable.bound), 'in', context) : 'unknown';
    const stated = [variable.default, variable.bound].find((each) => each && each.kind !== 'unknown') ?? UNKNOWN;
    const given = typescriptFor(closed(stated), 'out', context);
    // A default has to fit the constraint, and the type of a result need not fit that of a parameter.
    const fallback = bound === 'unknown' || bound === given ? given : `(${given}) & (${bound})`;
    return `${context.variables.get(variable)?.name}${bound === 'unknown' ? '' : ` extends ${bound}`}${hasDefaults ? ` = ${fallback}` : ''}`;
  });
  return own.length ? `<${declared.join(', ')}>` : '';
}

/** A type parameter that no argument has is chosen by the caller, and is not `Returned`. */
function resultFor({ parameters, result }: Overload, context: Context): string {
  const taken = variablesIn(parameters.map(({ type }) => type));
  const variables = [...context.variables].map(
    ([each, { name, isOwn }]) => [each, { name, isOwn: isOwn && taken.includes(each) }] as const,
  );
  return typescriptFor(result, 'out', { ...context, variables: new Map(variables) });
}

/** The overloads with `unknown` for each type variable but those in `kept`. */
const erased = (overloads: readonly Overload[], context: Context, kept: readonly TypeVariable[] = []): Overload[] =>
  overloads.map((each) =>
    substituted(
      each,
      new Map(
        ownVariables(each, context)
          .filter((one) => !kept.includes(one))
          .map((one) => [one, UNKNOWN]),
      ),
    ),
  );

/** A callback gets no parameter types from a union of function types, so only the first of those is kept. */
function withOneCallback(parameter: Parameter): Parameter {
  const members = membersOf(parameter.type);
  const first = members.find(({ kind }) => kind === 'callable');
  return { ...parameter, type: unionOf(members.filter((each) => each.kind !== 'callable' || each === first)) };
}

/** One overload of a call or of `new`. `listIn` writes its parameters, in a context that has its type parameters. */
function overloadFor(overload: Overload, outer: Context, prefix: string, listIn: (context: Context) => string): string {
  const own = ownVariables(overload, outer);
  const context = withVariables(outer, own, true);
  const receiver = overload.receiver && !prefix ? typescriptFor(overload.receiver, 'in', context) : undefined;
  const list = `${receiver?.startsWith('Instance<') ? `this: ${receiver}, ` : ''}${listIn(context)}`;
  return `${prefix}${typeParametersFor(own, context, !!overload.classVariables)}(${list}): ${resultFor(overload, context)};`;
}

/**
 * The signature that takes the calls of all overloads, as one of them offers it to a `kw()`. The compiler works out each
 * signature that is written, so `shared` stands for it unless there are type parameters or callbacks to type.
 */
function widestFor(
  overload: Overload,
  all: readonly Overload[],
  outer: Context,
  context: Context,
  shared: string,
): string {
  const own = ownVariables(overload, outer);
  const hasCallback = all.some(({ parameters }) =>
    parameters.flatMap(({ type }) => partsOf(type)).some(({ kind }) => kind === 'callable'),
  );
  if (!own.length && !hasCallback) return shared;
  // Only a later overload can take a call that has reached this one, so their callbacks come first.
  const index = all.indexOf(overload);
  const others = [...all.slice(index + 1), ...all.slice(0, index)].map((each) => inTermsOf(overload, each));
  const overloads = erased([overload, ...others], outer, own);
  const widest = widestOf(overloads).map(withOneCallback);
  return signatureFor(own.length ? withOwnPositionals(overload, widest) : widest, context, false);
}

/** A bare string, boolean or handle crosses alike under every plan, so it needs none. */
function fieldFor({ name, type }: Parameter): Field[] {
  const plan = planOf(type, 'in');
  return plan === 'any' || plan === 'str' || plan === 'bool' || plan[0] === 'handle' ? [] : [[name, plan]];
}

/** The comment for a function or a class: its signatures as Python writes them, and its docstring. */
export function hoverFor(name: string, declared: readonly Overload[], doc: string | undefined): string {
  const shown = declared.map(
    ({ parameters }) =>
      `\`${name}(${textOf(parameters, (each) => each.name + (each.default ? `=${each.default}` : ''))})\``,
  );
  return commentFor([...new Set(shown)].join('\n\n'), declared[0]?.doc ?? doc);
}

export interface Callable {
  /** The comment for whatever holds the function. */
  readonly comment: string;
  /** The overloads that stand before those of `base`. */
  readonly overloads: readonly string[];
  /** Whether they are native ones, which take all the valid calls. */
  readonly areNative: boolean;
  /** The `new` overloads, for a class. */
  readonly constructors: () => string[];
  readonly base: string;
  readonly entry: (name: string) => Entry;
}

/** `self` is the type that will have the overloads. */
export function callableFor(
  name: string,
  declared: readonly Overload[],
  doc: string | undefined,
  context: Context,
  self: string,
): Callable {
  const all = overloadsFor(declared, [...context.variables.keys()]);
  const [first] = all as [Overload];
  const isSimple = all.length === 1 && !ownVariables(first, context).length && !first.receiver;
  const plain = erased(all, context);
  const [widest, result] = [widestOf(plain), unionOf(plain.map((each) => each.result))];
  const signature = signatureFor(widest, context);
  const [gives, shared] = [typescriptFor(result, 'out', context), `${self}['signature']`];
  const comment = hoverFor(name, declared, doc);
  const areNative = all.every((each) => isNative(each.parameters, context));
  const declaredFor = (each: Overload, prefix: string): string =>
    overloadFor(each, context, prefix, (inner) =>
      isSimple
        ? `...args: DeclaredArguments<${shared}>`
        : `...args: DeclaredOverload<${signatureFor(each.parameters, inner)}, ${widestFor(each, all, context, inner, shared)}>`,
    );
  const calls = areNative
    ? all.map((each) => comment + overloadFor(each, context, '', (inner) => nativeList(each.parameters, inner)))
    : [
        `${comment}(this: never, ${nativeList(widest, context)}): ${gives};`,
        ...(isSimple ? [] : all.map((each) => declaredFor(each, ''))),
      ];
  return {
    comment,
    overloads: isSimple ? calls : [...calls, `readonly signature: ${signature};`],
    areNative,
    constructors: () => all.map((each) => declaredFor(each, 'new ')),
    base: `${isSimple ? 'Fn' : 'DeclaredOverloads'}<${signature}, ${gives}>`,
    entry: (member) => [member, 'def', textOf(widest), planOf(result, 'out'), ...widestOf(all).flatMap(fieldFor)],
  };
}
