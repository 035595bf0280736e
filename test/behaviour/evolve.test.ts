import { def, deprecatePositional, kw, lenient, partial, renameKeyword, wrapper } from 'callsig';
import { describe, expect, test, vi } from 'vitest';
import { echo } from './support.js';

describe('evolving', () => {
  const orders = {
    'rename last': (fn, options) => renameKeyword(deprecatePositional(fn, ['b', 'c'], options), 'old', 'c', options),
    'rename between': (fn, options) =>
      deprecatePositional(renameKeyword(deprecatePositional(fn, ['b'], options), 'old', 'c', options), ['c'], options),
    'under a wrapper': (fn, options) => wrapper((call) => call.proceed())(orders['rename last'](fn, options)),
  };

  test.each(Object.keys(orders))('old forms work and warn once: %s', (order) => {
    const warn = vi.fn();
    const fn = orders[order](echo('a, *, b?, c?, **rest'), { warn });
    expect([String(fn.signature), fn(1, kw({ c: 3 })), warn.mock.calls]).toEqual([
      'a, *, b?, c?, **rest',
      { a: 1, c: 3, rest: {} },
      [],
    ]);
    for (const args of [
      [1, 2, kw({ old: 3 })],
      [1, 2, 3],
      [1, kw({ b: 2, old: 3 })],
    ])
      expect(fn(...args)).toEqual({ a: 1, b: 2, c: 3, rest: {} });
    expect(warn.mock.calls.flat()).toEqual([
      "f() passing 'b' by position is deprecated: pass it by keyword",
      "f() keyword 'old' is deprecated: use 'c'",
      "f() passing 'c' by position is deprecated: pass it by keyword",
    ]);
    for (const args of [
      [1, kw({ old: 1, c: 2 })],
      [1, 2, 3, kw({ old: 1 })],
    ]) {
      expect(() => fn(...args)).toThrow("f() got multiple values for argument 'c'");
    }
    expect(() => fn(1, 2, 3, 4)).toThrow('f() takes from 1 to 3 positional arguments but 4 were given');
  });

  test('warns on the console by default', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    renameKeyword(echo('a'), 'old', 'a')(kw({ old: 1 }));
    expect(warn.mock.calls).toEqual([["f() keyword 'old' is deprecated: use 'a'"]]);
    warn.mockRestore();
  });

  test.each([
    [() => deprecatePositional(echo('a'), ['a']), "'a' is not a keyword-only parameter"],
    [() => deprecatePositional(echo('*args, a'), ['a']), "'*args' takes the further positional arguments already"],
    [() => deprecatePositional(echo('*, a'), 'a'), 'the names must be an array, not string'],
    [() => renameKeyword(echo('a, /'), 'old', 'a'), "'a' is not a parameter that a keyword can fill"],
    [() => renameKeyword(echo('a, b'), 'a', 'b'), "the function has a parameter 'a' already"],
    [() => renameKeyword(echo('a'), { old: 'a' }), 'a name must be a string, not object'],
  ])('refuses misuse %#', (action, message) => {
    expect(action).toThrow(message);
  });
});

test('an old name is refused, not dropped, by what derives from the new signature', () => {
  const renamed = (text) => renameKeyword(echo(text), 'old', 'a');
  expect(() => partial(renamed('a?'))(kw({ old: 1 }))).toThrow("unexpected keyword argument 'old'");
  for (const fn of [partial(renamed('a?, **rest')), lenient(renamed('a?'))]) {
    expect(() => fn(kw({ old: 1 }))).toThrow("argument 'old'");
  }
});

test('a misspelt option is refused', () => {
  expect(() => def('', () => {}, { nmae: 'f' })).toThrow("there is no option 'nmae'");
  expect(() => renameKeyword(echo('a'), 'old', 'a', { wran() {} })).toThrow("there is no option 'wran'");
});
