import { runInNewContext } from 'node:vm';
import { bind, fresh, signature } from 'callsig';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyText } from '../lock/cases.js';
import { thrownBy } from './support.js';

test('lists its parameters', () => {
  expect(signature('a, /, b?, *args, c, **rest').defaults({ b: 1 }).parameters).toEqual([
    { name: 'a', kind: 'positional-only', optional: false },
    { name: 'b', kind: 'positional-or-keyword', optional: true, default: 1 },
    { name: 'args', kind: 'var-positional', optional: false },
    { name: 'c', kind: 'keyword-only', optional: false },
    { name: 'rest', kind: 'var-keyword', optional: false },
  ]);
});

test('each method returns a new frozen signature', () => {
  const plain = signature('a?');
  const others = [plain.of(), plain.defaults({ a: 1 }), plain.schemas({})];
  expect(others).not.toContain(plain);
  expect([plain, ...others, plain.parameters, plain.parameters[0]].filter((each) => !Object.isFrozen(each))).toEqual(
    [],
  );
  expect(bind(plain, [])).toEqual({});
});

test('a default is shared, and a fresh one is made for each call that needs it', () => {
  let made = 0;
  const sig = signature('shared?, own?').defaults({ shared: Object.freeze([]), own: fresh(() => [made++]) });
  const [first, second] = [bind(sig, []), bind(sig, [])];
  expect(first.shared).toBe(second.shared);
  expect([first.own, second.own, bind(sig, [1, 2]).own, made]).toEqual([[0], [1], 2, 2]);
});

test.each([
  ['b=2', "instead of 'b=2', write 'b?' and give the default in the body or in .defaults()"],
  ['a: int', "instead of 'a: int', write 'a' and give the type in the body or in .of()"],
  ['...args', "instead of '...args', write '*args'"],
  ['a€', "invalid syntax: 'a€' is not a parameter name"],
  ['a,,b', "invalid syntax: '' is not a parameter name"],
  ['a?, /, b', 'parameter without a default follows parameter with a default'],
])('%s is a SyntaxError', (text, message) => {
  expect(thrownBy(() => signature(text))).toEqual(new SyntaxError(message));
});

test.each([
  [() => signature(3), 'the signature must be text, not number'],
  [() => signature('a').defaults({ a: 1 }), "'a' is not an optional parameter, so it takes no default"],
  [() => signature('a?').defaults({ b: 1 }), "the signature has no parameter 'b'"],
  [() => signature('a?').defaults(null), 'defaults must be an object, not null'],
  [() => fresh([]), "fresh()'s argument must be a function, not array"],
])('refuses bad input %#', (action, message) => {
  expect(action).toThrow(message);
});

test('print and parse round-trip, whatever the white space', () => {
  const space = fc.string({ unit: fc.constantFrom(' ', '\t', '\n', '\r'), maxLength: 3 });
  fc.assert(
    fc.property(anyText, space, fc.boolean(), (text, gap, isEnclosed) => {
      const spaced = gap + text.replaceAll(', ', `${gap},${gap}`) + (text && ',') + gap;
      expect(String(signature(isEnclosed ? `(${spaced})` : spaced))).toBe(text);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('any string gives a signature or a SyntaxError', () => {
  const nearly = fc.string({ unit: fc.constantFrom(...'ab,, */?()=:.'.split('')) });
  fc.assert(
    fc.property(fc.oneof(nearly, fc.string({ unit: 'binary' })), (text) => {
      let sig;
      try {
        sig = signature(text);
      } catch (error) {
        return error instanceof SyntaxError;
      }
      return signature(sig.text).text === sig.text;
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test('takes 10,000 parameters and no more', () => {
  const names = (count) => Array.from({ length: count }, (_, index) => `p${index}`);
  const widest = signature(`${names(9999)}, /, *, last,`);
  expect(Object.keys(bind(widest, names(9999), { last: 0 }))).toHaveLength(10_000);
  for (const count of [10_001, 500_000]) {
    expect(thrownBy(() => signature(names(count).join()))).toEqual(
      new SyntaxError('a signature takes at most 10000 parameters'),
    );
  }
});

const ring = [];
ring.push(ring);

test.each([
  ['an array', []],
  ['an object', {}],
  ['an object without a prototype', Object.create(null)],
  ['an array from another realm', runInNewContext('[]')],
  ['an object from another realm', runInNewContext('({})')],
  ['an array within a frozen object', Object.freeze({ tags: [] })],
  ['a frozen map', Object.freeze(new Map())],
  ['a set', new Set()],
  ['a weak map', new WeakMap()],
  ['a date', new Date()],
  ['bytes', new Uint8Array(1)],
  ['a buffer', new ArrayBuffer(1)],
  ['search parameters', new URLSearchParams()],
  ['headers', new Headers()],
])('a default that one call could change for the next is refused: %s', (_, tags) => {
  expect(() => signature('tags?').defaults({ tags })).toThrow(new TypeError("mutable default for 'tags': use fresh()"));
  expect(bind(signature('tags?').defaults({ tags: fresh(() => tags) }), []).tags).toBe(tags);
});

test.each([
  ['a frozen array', Object.freeze(['a'])],
  ['a deeply frozen object', Object.freeze({ tags: Object.freeze([]), run() {} })],
  ['a frozen circle', Object.freeze(ring)],
  ['an instance', new (class Logger {})()],
  ['the console', console],
  ['a function', () => {}],
  ['null', null],
])('%s is a default that calls share', (_, value) => {
  expect(bind(signature('value?').defaults({ value }), []).value).toBe(value);
});
