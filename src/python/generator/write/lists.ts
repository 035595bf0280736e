// A list of parameters in TypeScript: as a signature of this library, and as the parameters of a native function.

import type { Parameter } from '../model/callables.js';
import { membersOf, type Type } from '../model/types.js';
import { isPositional, textOf, type List } from '../model/widest.js';
import { listFor, typescriptFor, type Context } from './mapping.js';
import { shapeOf } from './shapes.js';
import { commentFor, identifierFor, indented, keyFor, quoted } from './text.js';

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

export function signatureFor(list: List, context: Context, isDocumented = true): string {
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

/**
 * The parameters as TypeScript would list them, with a last one for the keywords that cannot go by position. The list
 * ends in a rest parameter, or the function would pass for a callback that gets more arguments, as that of `map` does.
 */
export function nativeList(list: List, context: Context): string {
  const [star, named] = [list.find(({ kind }) => kind === 'star'), list.filter(({ kind }) => kind === 'keyword')];
  const needsKeywords = named.some((each) => !each.default);
  const positional = list.filter(isPositional).map(({ name, type, default: fallback }) => {
    const [label, value] = [identifierFor(name), typescriptFor(type, 'in', context)];
    // TypeScript allows no required parameter after an optional one.
    return !fallback ? `${label}: ${value}` : needsKeywords ? `${label}: ${value} | undefined` : `${label}?: ${value}`;
  });
  const keywords = (): string =>
    `kw$${needsKeywords ? '' : '?'}: Keywords<{ ${named.map((each) => propertyFor(each, context, false)).join('; ')} }>`;
  if (!star) return [...positional, ...(named.length ? [keywords()] : []), '...$: never[]'].join(', ');
  const [label, items] = [identifierFor(star.name), listFor(star.type, context)];
  return [...positional, `...${label}: ${needsKeywords ? `[...${label}: ${items}, ${keywords()}]` : items}`].join(', ');
}

/** Whether a `kw()` could pass for a value of this type. */
function fitsMarker(type: Type, context: Context): boolean {
  const isOpen = (each: Type): boolean =>
    each.kind === 'variable' || (each.kind === 'instance' && /^(record|dict)$/.test(shapeOf(each.of, 'in')));
  return membersOf(type).some(isOpen) || typescriptFor(type, 'in', context) === 'unknown';
}

/** Whether `nativeList` takes just the valid calls: no keyword is possible, and no position would take a `kw()`. */
export const isNative = (list: List, context: Context): boolean =>
  list.every(({ kind, type }) => (kind === 'only' || kind === 'star') && !fitsMarker(type, context));
