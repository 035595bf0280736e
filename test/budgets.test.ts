// Counts and bytes repeat exactly, so they can be held to budgets. Times are in `bench/`.
import { expect, test } from 'vitest';
import { bundle, gzippedBytes } from '../bench/bundle.mjs';
import { instantiations } from '../bench/checker.mjs';

const INSTANTIATIONS = {
  'a signature and its first call': 500,
  'each further call': 20,
  'average over the 200 sites': 140,
  'the first signature in a program': 2000,
  'each further call, positionals only': 0,
  'each further call, an optional keyword left out': 280,
  'each further refused call': 900,
  'Call, the first on a signature': 1700,
  'Call, each further one': 1200,
  'partial and its first call': 4900,
  'a wrapper that keeps the signature, and its first call': 300,
  'a wrapper that adds a keyword, and its first call': 2300,
  '10 parameters and a call': 1300,
  '50 parameters and a call': 16_000,
  '255 parameters and a call': 500_000,
};

test('instantiation counts stay within budget', () => {
  expect(Object.entries(instantiations('7')).filter(([name, count]) => !(count <= INSTANTIATIONS[name]))).toEqual([]);
});

test.each([
  ['{ def, kw }', 5000],
  ['*', 12_100],
])('the bundle of %s stays within budget', (names, bytes) => {
  expect(gzippedBytes(names)).toBeLessThanOrEqual(bytes);
});

test('what a program does not import is shaken out', () => {
  const telltales = ['Placeholder', 'deprecated', 'no overload', 'unpack', 'now goes to', 'surplus', 'supplies'];
  const found = (names) => telltales.filter((words) => bundle(names).includes(words));
  expect([found('*'), found('{ def, kw }'), found('{ unpack }')]).toEqual([telltales, [], ['unpack']]);
  expect(bundle('{ signature, bind }')).not.toContain('new Function');
});
