// Counts and bytes repeat exactly, so they can be held to budgets. Times are in `bench/`.
import { expect, test } from 'vitest';
import { bundle, gzippedBytes } from '../bench/bundle.mjs';
import { instantiations } from '../bench/checker.mjs';

const INSTANTIATIONS = {
  'a signature and its first call': 1240,
  'each further call': 68,
  'average over the 200 sites': 360,
  'the first signature in a program': 3880,
  'each further call, positionals only': 0,
  'each further call, an optional keyword left out': 58,
  'each further refused call': 670,
  'a signature, a declared function and its first call': 2900,
  'each further call of a declared function': 68,
  'Call, the first on a signature': 1480,
  'Call, each further one': 910,
  'partial and its first call': 6200,
  'a wrapper that keeps the signature, and its first call': 1030,
  'a wrapper that adds a keyword, and its first call': 3700,
  'each further generic call, native': 11,
  'each further generic call, declared, over Arguments': 800,
  'each further generic call, def with generic()': 980,
  '10 parameters and a call': 2190,
  '50 parameters and a call': 9400,
  '255 parameters and a call': 173_000,
};

test('instantiation counts stay within budget', () => {
  expect(Object.entries(instantiations('7')).filter(([name, count]) => !(count <= INSTANTIATIONS[name]))).toEqual([]);
});

test.each([
  ['{ def, kw }', 6650],
  ['*', 20_100],
])('the bundle of %s stays within budget', (names, bytes) => {
  expect(gzippedBytes(names)).toBeLessThanOrEqual(bytes);
});

test('what a program does not import is shaken out', () => {
  const telltales = [
    'Placeholder',
    'deprecated',
    'no overload',
    'unpack',
    'now goes to',
    'surplus',
    'supplies',
    '$ref',
  ];
  const found = (names) => telltales.filter((words) => bundle(names).includes(words));
  expect([found('*'), found('{ def, kw }'), found('{ unpack }')]).toEqual([telltales, [], ['unpack']]);
  expect(bundle('{ unpack }')).not.toContain('new Function');
});
