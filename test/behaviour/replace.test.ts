import { breakingChanges, fresh, signature } from 'callsig';
import { describe, expect, test, vi } from 'vitest';

describe('breakingChanges', () => {
  const reasons = (before, after) => breakingChanges(signature(before), signature(after)).map(({ reason }) => reason);

  test('shows a call for each', () => {
    expect(breakingChanges(signature('n, /, **rest'), signature('x?, **rest'))[0]).toEqual({
      kind: 'refused',
      reason: "got multiple values for argument 'x'",
      call: { args: ['n'], kwargs: { x: 'rest' } },
    });
    expect(breakingChanges(signature('a, b?'), signature('a, extra?, b?'))).toContainEqual({
      kind: 'changed',
      reason: "positional argument 2 went to 'b' and now goes to 'extra'",
      call: { args: ['a', 'b'], kwargs: {} },
    });
  });

  test('lists every reason, and no harmless change', () => {
    expect(reasons('a, *, b?, c?', 'a, *, d')).toEqual([
      "missing 1 required keyword-only argument: 'd'",
      "got an unexpected keyword argument 'b'",
      "got an unexpected keyword argument 'c'",
    ]);
    expect(reasons('**rest', '*, a?, **rest')).toEqual(["keyword 'a' went to '**rest' and now goes to 'a'"]);
    expect(reasons('a, /, *args', 'renamed, /, *others, b?')).toEqual([]);
  });

  test('notices a changed default', () => {
    const withDefault = (a) => signature('a?').defaults({ a });
    expect(breakingChanges(withDefault(1), withDefault(2))).toMatchObject([
      { reason: "the default of 'a' has changed" },
    ]);
  });

  const changed = (was, now) =>
    breakingChanges(signature('a?').defaults({ a: was }), signature('a?').defaults({ a: now })).map(
      ({ reason }) => reason,
    );
  const circle = (size) => {
    const ring = { size };
    return Object.assign(ring, { ring });
  };
  const nested = (leaf) => Array.from({ length: 20 }).reduce((inner) => [inner], leaf);

  // Each row has a way to make a default, and two arguments for which it differs.
  test.each([
    ['a frozen array', (item) => Object.freeze([item]), 1, 2],
    ['a length', (length) => fresh(() => Array(length)), 1, 2],
    ['an array or an object', (isList) => fresh(() => (isList ? [] : {})), true, false],
    ['a key', (key) => Object.freeze({ [key]: undefined }), 'a', 'b'],
    ['a deep item', (leaf) => fresh(() => nested(leaf)), 1, 2],
    ['a circle', (size) => fresh(() => circle(size)), 1, 2],
    ['a map', (value) => fresh(() => new Map([['a', { value }]])), 1, 2],
    ['a set', (item) => fresh(() => new Set([item])), 1, 2],
    ['a date', (time) => fresh(() => new Date(time)), 1, 2],
    ['bytes', (byte) => fresh(() => Uint8Array.of(byte).buffer), 1, 2],
    ['a URL', (path) => new URL(path, 'https://example.org'), 'a', 'b'],
    [
      'an instance',
      (size) =>
        new (class {
          size = size;
        })(),
      1,
      2,
    ],
    ['a function', (name) => Math[name], 'min', 'max'],
  ])('compares defaults by their contents: %s', (_, make, one, other) => {
    expect(changed(make(one), make(one))).toEqual([]);
    expect(changed(make(one), make(other))).toEqual(["the default of 'a' has changed"]);
  });

  test('a default that is frozen, reordered or new for each call is no change', () => {
    expect(
      changed(
        fresh(() => ({ a: 1, b: [] })),
        Object.freeze({ b: Object.freeze([]), a: 1 }),
      ),
    ).toEqual([]);
    expect(changed(fresh(Math.random), fresh(Math.random))).toEqual([]);
    expect(changed(fresh(Math.random), 2)).toEqual(["the default of 'a' has changed"]);
  });
});

test('the calls that breakingChanges tries grow with the number of parameters, not with its square', () => {
  const callsFor = (size) => {
    const names = Array.from({ length: size }, (_, index) => `p${index}`);
    // Each call has its keywords made so.
    const made = vi.spyOn(Object, 'fromEntries');
    const changes = breakingChanges(signature(names.join()), signature(['first', ...names].join()));
    const count = made.mock.calls.length;
    made.mockRestore();
    expect(changes.length).toBeGreaterThan(0);
    return count;
  };
  expect(callsFor(80) / callsFor(40)).toBeLessThan(2.5);
});
