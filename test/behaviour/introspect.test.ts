import { arityOf, bind, bindPartial, kw, namesOf, signature, sourcesOf, toArguments, tryBind } from 'callsig';
import { describe, expect, test } from 'vitest';
import { shapeSubjects } from '../lock/cases.js';
import { signatureOf } from '../lock/judges.js';
import { echo } from './support.js';

describe('introspection', () => {
  const sig = signature('a, /, b, c?, *args, d?, **rest').defaults({ d: 0 });

  test('names and arity', () => {
    expect(namesOf(echo(sig))).toEqual({
      positionalOnly: ['a'],
      positionalOrKeyword: ['b', 'c'],
      varPositional: 'args',
      keywordOnly: ['d'],
      varKeyword: 'rest',
    });
    expect([sig, signature('a, b?, *, c')].map(arityOf)).toEqual([
      { min: 2, max: Infinity },
      { min: 1, max: 2 },
    ]);
  });

  test('bindPartial allows only missing parameters', () => {
    expect(bindPartial(sig, [], { b: 2 })).toStrictEqual({ b: 2, args: [], d: 0, rest: {} });
    expect(() => bindPartial(sig, [1, 2], { b: 2 })).toThrow('multiple values');
  });

  test('sourcesOf', () => {
    expect(sourcesOf(sig, [1, kw({ b: 2, d: undefined, z: 3 })])).toEqual({
      a: 'position',
      b: 'keyword',
      c: 'absent',
      args: 'absent',
      d: 'default',
      rest: 'keyword',
    });
    expect(() => sourcesOf(sig, [])).toThrow('missing 2');
  });

  test('toArguments binds back to the same record, for every shape', () => {
    let count = 0;
    for (const subject of shapeSubjects()) {
      const shape = signatureOf(subject);
      for (const { args, keywords } of subject.calls) {
        const { bound } = tryBind(
          shape,
          args.map((value) => (value === 2 ? undefined : value)),
          Object.fromEntries(keywords),
        );
        if (bound && ++count) expect(bind(shape, toArguments(shape, bound))).toStrictEqual(bound);
      }
    }
    expect(count).toBeGreaterThan(1000);
  });

  test('toArguments refuses a record that no call gives', () => {
    expect(() => toArguments(sig, { a: 1 })).toThrow("missing 1 required positional argument: 'b'");
    expect(() => toArguments(sig, { a: 1, b: 2, z: 3 })).toThrow("no parameter 'z'");
    expect(() => toArguments(sig, { a: 1, b: 2, rest: { c: 3 } })).toThrow("multiple values for argument 'c'");
  });
});
