import type { Or } from '../../types/base/logic.js';
import type { KeywordValues } from '../../types/base/objects.js';
import type { Context, PutOff } from '../../types/base/quirks.js';
import type { KeywordMarker, KeywordObject } from '../../types/call/declared.js';
import type { Keywords, LiteralValues, Merged, RepeatFault } from '../../types/call/keywords.js';
import { Fault, orThrow } from '../base/errors.js';
import { repeatedKeyword } from '../base/messages.js';
import { hasTag, KEYWORDS } from '../base/tags.js';
import { put, valuesOf, type Values } from '../base/values.js';

// The engine folds a constant of this module into a hot call, but not an imported one.
const TAG = KEYWORDS;

export const isMarker = (value: unknown): value is Record<typeof KEYWORDS, Values> => hasTag(value, KEYWORDS);

function merge(parts: unknown[]): Values {
  const all: Values = {};
  for (const part of parts) {
    for (const [key, value] of Object.entries(valuesOf('keywords', part))) {
      if (Object.hasOwn(all, key)) orThrow(new Fault('multiple-values', repeatedKeyword(key), [key]), 'kw');
      put(all, key, value);
    }
  }
  return all;
}

/**
 * Keyword arguments. The marker goes last in a call.
 *
 * @example
 * const greet = def('name, *, loud?', ({ name }) => name);
 * greet('Ada', kw({ loud: true }));
 */
export function kw<Given extends LiteralValues | KeywordValues, Declared extends object | null = null>(
  values: KeywordObject<Given, Declared>,
): KeywordMarker<Given, Declared>;
export function kw<Unused>(this: PutOff): () => Unused;
/** Python's `**first, **second`: a key that stands in two of the objects is an error. */
export function kw<
  First extends LiteralValues | KeywordValues,
  Second extends LiteralValues | KeywordValues = {},
  More extends (LiteralValues | KeywordValues)[] = [],
  Expected = unknown,
>(
  first: Or<RepeatFault<[First, Second, ...More]>, First | Context<Expected>>,
  second: Second | Context<Expected>,
  ...more: More
): Keywords<Merged<[First, Second, ...More], Expected>>;
export function kw(values?: unknown, ...more: unknown[]): unknown {
  // Asking for the constructor is nearly free, unlike the full check. A marker has one of its own, to fail this.
  const isPlain = (values as Values | undefined)?.constructor === Object && !more.length;
  const all = isPlain ? values : merge([values, ...more]);
  // The string key is for what reads only those, such as a cache key made by `JSON.stringify`.
  return { constructor: null, 'kw()': all, [TAG]: all };
}

/** The positionals and the keywords of an argument list. */
export function split(args: readonly unknown[]): [readonly unknown[], Values] {
  const last = args.at(-1);
  return isMarker(last) ? [args.slice(0, -1), last[KEYWORDS]] : [args, {}];
}

/** A fixed keyword is a default, so `undefined` does not override it. */
export function override(fixed: Values, later: Values): Values {
  const given = Object.entries(later).filter(([key, value]) => value !== undefined || !Object.hasOwn(fixed, key));
  return { ...fixed, ...Object.fromEntries(given) };
}
