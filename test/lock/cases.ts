// The one source of cases. A subject is a signature's text with the calls to try on it.
import fc from 'fast-check';

const SEED = 314;

const range = (length) => Array.from({ length }, (_, index) => index);

export const subsets = (items) => items.reduce((all, item) => [...all, ...all.map((some) => [...some, item])], [[]]);

export const namesIn = (text) => text.match(/[^\s,*/?]+/g) ?? [];

/** Every argument has a value of its own, so a record shows where each one went. */
export const callOf = (count, keys) => ({
  args: range(count).map((index) => index + 1),
  keywords: keys.map((key, index) => [key, 101 + index]),
});

function textOf(names, { only, either, star, keyword, starStar, required }) {
  const queue = [...names];
  const positional = range(only + either).map((index) => queue.shift() + (index < required ? '' : '?'));
  if (only) positional.splice(only, 0, '/');
  const middle = star ? [`*${queue.shift()}`] : keyword.length ? ['*'] : [];
  const named = keyword.map((optional) => queue.shift() + (optional ? '?' : ''));
  return [...positional, ...middle, ...named, ...(starStar ? [`**${queue.shift()}`] : [])].join(', ');
}

/** Every valid signature with up to `most` parameters. */
export function shapes(most, names = ['a', 'b', 'c', 'd']) {
  const texts = [];
  for (const only of range(most + 1))
    for (const either of range(most - only + 1))
      for (const required of range(only + either + 1))
        for (const [star, starStar] of [
          [0, 0],
          [0, 1],
          [1, 0],
          [1, 1],
        ])
          for (const count of range(Math.max(0, most - only - either - star - starStar + 1)))
            for (const optional of subsets(range(count))) {
              const keyword = range(count).map((index) => optional.includes(index));
              texts.push(textOf(names, { only, either, star, keyword, starStar, required }));
            }
  return texts;
}

/** Each count of positionals up to one too many, with each set of names and a stranger, forwards and backwards. */
export function everyCall(text) {
  const names = namesIn(text);
  const orders = subsets([...names, 'z']).flatMap((keys) => (keys.length > 1 ? [keys, [...keys].reverse()] : [keys]));
  return range(names.length + 2).flatMap((count) => orders.map((keys) => callOf(count, keys)));
}

export const shapeSubjects = () =>
  shapes(4).map((text, index) => ({ text, hasDefaults: index % 3 === 0, calls: everyCall(text) }));

// prettier-ignore
export const MODULES = [
  'argparse', 'ast', 'base64', 'builtins', 'calendar', 'codecs', 'collections', 'configparser', 'csv', 'dataclasses',
  'datetime', 'difflib', 'email.message', 'functools', 'gzip', 'heapq', 'inspect', 'itertools', 'json', 'logging', 'math',
  'os', 'pathlib', 'pprint', 'random', 're', 'shutil', 'statistics', 'subprocess', 'tarfile', 'tempfile', 'textwrap',
  'traceback', 'unittest', 'urllib.parse', 'zipfile',
];

/** Near misses, for "Did you mean". */
function misspellings(name) {
  const letters = [...name];
  return [letters.slice(0, -1).join(''), name.toUpperCase(), `${name}s`, `x${letters.slice(1, -1).join('')}é`];
}

/** Half of the calls are built to be valid; the rest name anything. */
function someCalls(text) {
  const tokens = text.split(', ');
  const names = namesIn(text);
  const positional = namesIn(text.split('*')[0]);
  const isRequired = (name) => tokens.includes(name);
  const only = text.includes('/') ? namesIn(text.split('/')[0]) : [];
  const nameable = names.filter((name) => !only.includes(name) && (isRequired(name) || tokens.includes(`${name}?`)));
  const valid = fc
    .tuple(fc.integer({ min: only.filter(isRequired).length, max: positional.length }), fc.shuffledSubarray(nameable))
    .map(([count, chosen]) => {
      const keys = new Set([...chosen, ...nameable.filter(isRequired)]);
      return callOf(
        count,
        [...keys].filter((name) => !positional.slice(0, count).includes(name)),
      );
    });
  const key = fc.constantFrom(...names, ...names, ...names.flatMap(misspellings), 'z', '__proto__', 'toString', 'a-b');
  const wild = fc.tuple(fc.nat(positional.length + 2), fc.uniqueArray(key, { maxLength: 4 }));
  return fc.oneof(
    valid,
    wild.map(([count, keys]) => callOf(count, keys)),
  );
}

export const librarySubjects = (texts) =>
  texts.map((text, index) => ({
    text,
    hasDefaults: index % 2 === 0,
    calls: fc.sample(someCalls(text), { seed: SEED + index, numRuns: 20 }),
  }));

// prettier-ignore
const ODD_NAMES = [
  '__proto__', 'constructor', 'toString', 'valueOf', 'hasOwnProperty', 'length', 'name', 'this', 'new', 'arguments',
  'größe', '名前', '𠮷', 'x', 'X', '_', 'timeout', 'time_out', 'long_'.repeat(9), `${'long_'.repeat(9)}er`,
];

const upTo = (max) => fc.nat({ max });

export const anyText = fc
  .tuple(
    fc.shuffledSubarray(ODD_NAMES, { minLength: 12 }),
    fc.record({
      only: upTo(3),
      either: upTo(4),
      required: upTo(7),
      star: upTo(1),
      starStar: upTo(1),
      keyword: fc.array(fc.boolean(), { maxLength: 3 }),
    }),
  )
  .map(([names, shape]) => textOf(names, shape));

export const randomSubjects = () =>
  fc.sample(
    anyText.chain((text) =>
      fc.record({
        text: fc.constant(text),
        hasDefaults: fc.boolean(),
        calls: fc.array(someCalls(text), { minLength: 20, maxLength: 20 }),
      }),
    ),
    { seed: SEED, numRuns: 500 },
  );

/** A seeded choice of `count` items. */
export function choose(items, count, seed = 0) {
  if (items.length <= count) return items;
  const draws = fc.sample(fc.noBias(fc.nat(items.length - 1)), { seed: SEED + seed, numRuns: count * 8 });
  return [...new Set(draws)].slice(0, count).map((index) => items[index]);
}

/** Every sequence of up to `most` of these tokens. */
export const sequences = (tokens, most) =>
  most === 0 ? [[]] : [[], ...tokens.flatMap((token) => sequences(tokens, most - 1).map((rest) => [token, ...rest]))];
