// The type of one Python function, and its entry for the bridge.
//
// A function with one signature is an `Fn`. One with overloads or type parameters has an overload for each, and then
// `DeclaredOverloads`. Both start with an overload that no call reaches, whose purpose is signature help: it has the
// real names of the parameters, and the docstring.

import type { Entry, Field } from '../../plan.js';
import { expanded, substituted, typesIn, type Overload, type Parameter } from '../model/callables.js';
import { membersOf, substitute, unionOf, UNKNOWN, variablesIn, type Type, type TypeVariable } from '../model/types.js';
import { textOf, widestOf } from '../model/widest.js';
import { listFor, typescriptFor, type Context } from './mapping.js';
import { planOf } from './plans.js';
import { commentFor, identifierFor, indented, keyFor, quoted } from './text.js';

type List = readonly Parameter[];

function propertyFor(
  { name, kind, type, default: fallback, doc }: Parameter,
  context: Context,
  isDocumented: boolean,
): string {
  if (kind === 'star') return `${keyFor(name)}: ${listFor(type, context)}`;
  const value = typescriptFor(type, 'in', context);
  if (kind === 'stars') return `${keyFor(name)}: Record<string, ${value}>`;
  const comment = isDocumented
    ? commentFor([doc, fallback && fallback !== '...' && `Default: \`${fallback}\`.`].filter(Boolean).join(' '))
    : '';
  return `${comment}${keyFor(name)}${fallback ? '?' : ''}: ${value}`;
}

function signatureFor(list: List, context: Context, isDocumented = true): string {
  const properties = list.map((each) => propertyFor(each, context, isDocumented));
  const line = properties.join('; ');
  const isShort = line.length < 80 && !line.includes('\n');
  const types = !line
    ? '{}'
    : isShort
      ? `{ ${line} }`
      : `{\n${indented(properties.map((each) => `${each};`).join('\n'))}\n}`;
  return `TypedSignature<${quoted(textOf(list))}, ${types}>`;
}

/** The parameters as TypeScript would list them. The keywords that cannot go by position are one last object. */
function helpFor(list: List, context: Context): string {
  const named = list.filter(({ kind }) => kind === 'keyword');
  const star = list.find(({ kind }) => kind === 'star');
  const positional = list
    .filter(({ kind }) => kind === 'only' || kind === 'either')
    .map((each) => `${identifierFor(each.name)}${each.default ? '?' : ''}: ${typescriptFor(each.type, 'in', context)}`);
  const keywords = named.map((each) => propertyFor(each, context, false)).join('; ');
  const last = star
    ? [`...${identifierFor(star.name)}: ${listFor(star.type, context)}`]
    : keywords
      ? [`kw$?: { ${keywords} }`]
      : [];
  return ['this: never', ...positional, ...last].join(', ');
}

const ownVariables = (overload: Overload, context: Context): TypeVariable[] => [
  ...new Set(variablesIn(typesIn(overload)).filter((each) => !context.variables.has(each))),
];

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

function typeParametersFor(own: readonly TypeVariable[], context: Context): string {
  const declared = own.map((variable) => {
    const closed = (bound: Type): Type => substitute(bound, new Map(own.map((each) => [each, UNKNOWN])));
    const bound = variable.bound ? typescriptFor(closed(variable.bound), 'in', context) : 'unknown';
    return `${context.variables.get(variable)?.name}${bound === 'unknown' ? '' : ` extends ${bound}`}`;
  });
  return own.length ? `<${declared.join(', ')}>` : '';
}

const resultFor = ({ result }: Overload, context: Context): string => typescriptFor(result, 'out', context);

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

/** One overload of a call or of `new`. */
function overloadFor(overload: Overload, all: readonly Overload[], outer: Context, prefix: string): string {
  const own = ownVariables(overload, outer);
  const context = withVariables(outer, own, true);
  const receiver = overload.receiver && !prefix ? typescriptFor(overload.receiver, 'in', context) : undefined;
  const widest = signatureFor(
    widestOf(erased([overload, ...all.filter((each) => each !== overload)], outer, own)).map(withOneCallback),
    context,
    false,
  );
  const args = `...args: DeclaredOverload<${signatureFor(overload.parameters, context)}, ${widest}>`;
  return `${prefix}${typeParametersFor(own, context)}(${receiver?.startsWith('Instance<') ? `this: ${receiver}, ` : ''}${args}): ${resultFor(overload, context)};`;
}

function fieldFor({ name, type }: Parameter): Field[] {
  const plan = planOf(type, 'in');
  if (variablesIn([type]).length) return [[name, plan, 'generic']];
  return plan === 'any' ? [] : [[name, plan]];
}

export interface Callable {
  /** The comment for whatever holds the function. */
  readonly comment: string;
  /** The overloads that stand before those of `base`. */
  readonly overloads: readonly string[];
  /** The `new` overloads, for a class. */
  readonly constructors: () => string[];
  readonly base: string;
  readonly entry: (name: string) => Entry;
}

export function callableFor(
  name: string,
  declared: readonly Overload[],
  doc: string | undefined,
  context: Context,
): Callable {
  const fixed = [...context.variables.keys()];
  const all = declared.flatMap((each) => expanded(each, fixed));
  const [first] = all as [Overload];
  const isSimple = all.length === 1 && !ownVariables(first, context).length && !first.receiver;
  const plain = erased(all, context);
  const [widest, result] = [widestOf(plain), unionOf(plain.map((each) => each.result))];
  const [signature, gives] = [signatureFor(widest, context, isSimple), typescriptFor(result, 'out', context)];
  const shown = declared.map(
    ({ parameters }) =>
      `${name}(${textOf(parameters, (each) => each.name + (each.default ? `=${each.default}` : ''))})`,
  );
  const comment = commentFor([...new Set(shown)].map((each) => `\`${each}\``).join('\n\n'), first.doc ?? doc);
  const help = `${comment}(${helpFor(widest, context)}): ${gives};`;
  const fields = widestOf(all).flatMap(fieldFor);
  return {
    comment,
    overloads: isSimple
      ? [help]
      : [help, ...all.map((each) => overloadFor(each, all, context, '')), `readonly signature: ${signature};`],
    constructors: () =>
      isSimple
        ? [`new (...args: DeclaredArguments<${signature}>): ${gives};`]
        : all.map((each) => overloadFor(each, all, context, 'new ')),
    base: `${isSimple ? 'Fn' : 'DeclaredOverloads'}<${signature}, ${gives}>`,
    entry: (member) => [member, 'def', textOf(widest), planOf(result, 'out'), ...fields],
  };
}
