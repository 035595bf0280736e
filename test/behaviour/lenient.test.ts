import { kw, lenient } from 'callsig';
import { expect, test } from 'vitest';
import { echo } from './support.js';

test('lenient drops only the surplus', () => {
  const fn = lenient(echo('x, /, *, unknown?'));
  expect([5, 6].map(fn)).toEqual([{ x: 5 }, { x: 6 }]);
  expect(fn(1, kw({ x: 2, unknown: 3, other: 4 }))).toEqual({ x: 1, unknown: 3 });
  expect(lenient(echo('*args, **rest'))(1, kw({ z: 2 }))).toEqual({ args: [1], rest: { z: 2 } });
  expect(() => fn(kw({ other: 1 }))).toThrow("missing 1 required positional argument: 'x'");
});
