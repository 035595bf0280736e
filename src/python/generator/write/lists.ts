// A list of parameters in TypeScript: as a signature of this library, and as the parameters of a native function.

import { isPositional, membersOf, type Parameter, type Type } from '../model/types.js';
import { textOf, type List } from '../model/widest.js';
import {
  array,
  either,
  inCore,
  literal,
  named,
  NEVER,
  object,
  slot,
  STRING,
  tuple,
  type Line,
  type Node,
  type Slot,
} from '../output/nodes.js';
import { identifierFor } from '../output/text.js';
import type { Context } from './context.js';
import { isAnything, typescriptFor } from './mapping.js';
import { shapeOf } from './shapes.js';

function propertyFor(
  { name: key, kind, type, default: fallback, doc }: Parameter,
  context: Context,
  isDocumented: boolean,
): Line {
  const value = typescriptFor(type, 'in', context);
  if (kind === 'star') return { kind: 'property', key, type: array(value) };
  if (kind === 'stars') return { kind: 'property', key, type: named('Record', STRING, value) };
  const text =
    isDocumented && [doc, fallback && fallback !== '...' && `Default: \`${fallback}\`.`].filter(Boolean).join(' ');
  return { kind: 'property', key, type: value, isOptional: !!fallback, doc: text ? { paragraphs: [text] } : undefined };
}

export const signatureFor = (list: List, context: Context, isDocumented = true): Node =>
  inCore('TypedSignature', literal(textOf(list)), object(list.map((each) => propertyFor(each, context, isDocumented))));

/**
 * The parameters as TypeScript would list them, with a last one for the keywords that cannot go by position. The list
 * ends in a rest parameter, or the function would pass for a callback that gets more arguments, as that of `map` does.
 */
export function nativeList(list: List, context: Context): Slot[] {
  const [star, keywords] = [list.find(({ kind }) => kind === 'star'), list.filter(({ kind }) => kind === 'keyword')];
  const needsKeywords = keywords.some((each) => !each.default);
  const positional = list.filter(isPositional).map(({ name, type, default: fallback }) => {
    const [label, value] = [identifierFor(name), typescriptFor(type, 'in', context)];
    // TypeScript allows no required parameter after an optional one.
    if (fallback && needsKeywords) return slot(label, either([value, named('undefined')]));
    return slot(label, value, fallback ? 'optional' : 'required');
  });
  const marker = (): Slot =>
    slot(
      'kw$',
      inCore('Keywords', object(keywords.map((each) => propertyFor(each, context, false)))),
      needsKeywords ? 'required' : 'optional',
    );
  if (!star) return [...positional, ...(keywords.length ? [marker()] : []), slot('$', array(NEVER), 'rest')];
  const items = slot(identifierFor(star.name), array(typescriptFor(star.type, 'in', context)), 'rest');
  return [...positional, needsKeywords ? { ...items, type: tuple([items, marker()]) } : items];
}

/** Whether a `kw()` could pass for a value of this type. */
function fitsMarker(type: Type, context: Context): boolean {
  const isOpen = (each: Type): boolean =>
    each.kind === 'variable' || (each.kind === 'instance' && /^(record|dict)$/.test(shapeOf(each.of, 'in')));
  return membersOf(type).some(isOpen) || isAnything(type, 'in', context);
}

/** Whether `nativeList` takes just the valid calls: no keyword is possible, and no position would take a `kw()`. */
export const isNative = (list: List, context: Context): boolean =>
  list.every(({ kind, type }) => (kind === 'only' || kind === 'star') && !fitsMarker(type, context));
