import type { Or } from '../../types/base/logic.js';
import type { KeywordValues } from '../../types/base/objects.js';
import type { Context, PutOff } from '../../types/base/quirks.js';
import type { KeywordMarker, KeywordObject } from '../../types/call/declared.js';
import type { Keywords, LiteralValues, Merged, RepeatFault } from '../../types/call/keywords.js';
import { Fault, within } from '../base/errors.js';
import { repeatedKeyword } from '../base/messages.js';
import { INSPECT, KEYWORDS } from '../base/tags.js';
import { put, valuesOf, type Values } from '../base/values.js';

// The engine folds a constant of this module into a hot call, but not an imported one.
const TAG: typeof KEYWORDS = KEYWORDS;

export const isMarker = (value: unknown): value is Record<typeof KEYWORDS, Values> =>
  typeof value === 'object' && value !== null && TAG in value;

const SHOW: typeof INSPECT = INSPECT;

function show(
  this: Record<typeof TAG, Values>,
  depth: number,
  options: object,
  inspect: (value: unknown, options: object) => string,
): string {
  return `kw(${inspect(this[TAG], { ...options, depth })})`;
}

const merge = (parts: unknown[]): Values =>
  within(
    kw,
    () => {
      const all: Values = {};
      for (const part of parts) {
        for (const [key, value] of Object.entries(valuesOf('keywords', part))) {
          if (Object.hasOwn(all, key)) return new Fault('multiple-values', repeatedKeyword(key), [key]);
          put(all, key, value);
        }
      }
      return all;
    },
    'kw',
  );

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
  // A literal, which the engine can do away with, as it cannot an instance. The string key is for `JSON.stringify`.
  return { constructor: null, 'kw()': all, [TAG]: all, [SHOW]: show };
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
