import { refusal, within } from '../base/errors.js';
import { lastOf } from '../base/lists.js';
import { markerAsValue, repeatedKeyword } from '../base/messages.js';
import { INSPECT, KEYWORDS } from '../base/tags.js';
import { put, valuesOf, type Values } from '../base/values.js';

// A local copy, because the engine inlines a constant of this module into hot code, but not an imported binding.
const TAG: typeof KEYWORDS = KEYWORDS;

/**
 * Every argument is asked this, and may be someone else's proxy, such as a Python dictionary. Only an object whose
 * `constructor` is `null`, as that of a marker is, is asked for the tag. `hasTag` would be far slower.
 */
export function isMarker(value: unknown): value is Record<typeof KEYWORDS, Values> {
  try {
    return typeof value === 'object' && value !== null && value.constructor === null && TAG in value;
  } catch {
    return false;
  }
}

const SHOW: typeof INSPECT = INSPECT;

/** Prints a marker as `kw({ ... })` in Node's `console.log`. */
function show(
  this: Record<typeof TAG, Values>,
  depth: number,
  options: object,
  inspect: (value: unknown, options: object) => string,
): string {
  return `kw(${inspect(this[TAG], { ...options, depth })})`;
}

/**
 * A function that does not expect keywords, such as a native override of a declared method, takes a marker for the
 * value of a parameter. This is a marker's `toString`, so that it cannot then pass as `[object Object]` or `NaN`.
 */
function refuseConversion(): never {
  throw new TypeError(markerAsValue);
}

const merge = (parts: unknown[]): Values =>
  within(
    kw,
    () => {
      const all: Values = {};
      for (const part of parts) {
        for (const [key, value] of Object.entries(valuesOf('keywords', part))) {
          if (Object.hasOwn(all, key)) return refusal('multiple-values', repeatedKeyword(key), [key]);
          put(all, key, value);
        }
      }
      return all;
    },
    'kw()',
  );

/* @__NO_SIDE_EFFECTS__ */
export function kw(values?: unknown, ...more: unknown[]): unknown {
  // Reading `constructor` is nearly free, unlike the full check in `merge`. A marker has `constructor: null`, so that
  // `kw(kw(...))` fails this test and is refused there.
  const isPlain = (values as Values | undefined)?.constructor === Object && !more.length;
  const all = isPlain ? values : merge([values, ...more]);
  // The marker is an object literal, because the engine can optimise away its allocation, but not that of a class
  // instance. The string key makes the keywords show in `JSON.stringify`.
  return { constructor: null, 'kw()': all, [TAG]: all, [SHOW]: show, toString: refuseConversion };
}

/** The positionals and the keywords of an argument list. */
export function split(args: readonly unknown[]): [readonly unknown[], Values] {
  const last = lastOf(args);
  return isMarker(last) ? [args.slice(0, -1), last[KEYWORDS]] : [args, {}];
}

/**
 * The argument list with these positionals and keywords. An empty `kw()` is left out, unless the last positional is a
 * marker, which would otherwise be read as the keywords.
 */
export const join = (args: readonly unknown[], kwargs: Values): unknown[] =>
  Reflect.ownKeys(kwargs).length || isMarker(lastOf(args)) ? [...args, kw(kwargs)] : [...args];

/** The keywords that `partial` has fixed, with the `later` ones on top. A later `undefined` leaves the fixed value. */
export function override(fixed: Values, later: Values): Values {
  const all = { ...fixed, ...later };
  for (const key of Object.keys(fixed)) if (all[key] === undefined) put(all, key, fixed[key]);
  return all;
}
