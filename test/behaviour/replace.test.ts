import { breakingChanges, signature } from 'callsig';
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
    expect(breakingChanges(withDefault([]), withDefault([]))).toEqual([]);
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
