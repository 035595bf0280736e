import { unpack } from 'callsig';
import { expect, test } from 'vitest';
import { thrownBy } from './support.js';

test('reads one item more than it needs, and closes the iterator', () => {
  const events = [];
  function* endless() {
    try {
      for (let item = 0; ; item++) yield events.push(item);
    } finally {
      events.push('closed');
    }
  }
  expect(thrownBy(() => unpack('a, b', endless()))).toMatchObject({
    code: 'too-many-values',
    message: 'too many values to unpack (expected 2)',
  });
  expect(events).toEqual([0, 1, 2, 'closed']);
});

test('takes any iterable', () => {
  expect(unpack('a, *b', 'x𠮷')).toEqual({ a: 'x', b: ['𠮷'] });
  expect(unpack('[[key, value]]', new Map([[1, 2]]))).toEqual({ key: 1, value: 2 });
  expect(unpack('_, *middle, _', Array.from({ length: 1_000_000 }).keys()).middle).toHaveLength(999_998);
});

test('a name never reaches the prototype', () => {
  const record = unpack('__proto__, toString', [{ polluted: true }, 1]);
  expect([Object.keys(record), record.polluted]).toEqual([['__proto__', 'toString'], undefined]);
});

test('nests 100 deep and no more', () => {
  const nested = (depth, inner) => `${'['.repeat(depth)}${inner}${']'.repeat(depth)}`;
  expect(unpack(nested(100, 'a'), JSON.parse(nested(100, 1)))).toEqual({ a: 1 });
  for (const depth of [101, 100_000]) {
    expect(thrownBy(() => unpack(nested(depth, 'a'), []))).toEqual(new SyntaxError('a pattern nests at most 100 deep'));
  }
});

test('names the cause of bad input', () => {
  expect(() => unpack(['a'], [])).toThrow('the pattern must be text, not array');
  expect(() => unpack('a,', null)).toThrow('cannot unpack non-iterable null object');
});
