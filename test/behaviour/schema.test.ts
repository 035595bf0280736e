import { bind, kw, partial, placeholder, signature, wrapper, tryBind, tryCall } from 'callsig';
import { type } from 'arktype';
import * as yup from 'yup';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { echo, thrownBy } from './support.js';
import * as v from 'valibot';

describe.each([
  ['zod', z.string().transform(Number), z.string().refine(async () => true)],
  ['valibot', v.pipe(v.string(), v.transform(Number)), v.pipeAsync(v.string())],
  ['arktype, and yup', type('string').pipe((text) => Number(text)), yup.string()],
])('schemas from %s', (_, numeric, asynchronous) => {
  const sig = signature('a, b?, *args, c?, **rest')
    .schemas({ a: numeric, b: numeric, args: numeric, c: numeric, rest: numeric })
    .defaults({ c: 9 });

  test("the body gets the output, and the caller's values stay", () => {
    const [args, kwargs] = [Object.freeze(['1', undefined, '3']), Object.freeze({ z: '4' })];
    expect(bind(sig, args, kwargs)).toStrictEqual({ a: 1, args: [3], c: 9, rest: { z: 4 } });
  });

  test.each([
    [[1], 'a', "f() argument 'a' has the wrong type: "],
    [['1', '2', 3], 'args', "f() argument 'args' has the wrong type at '0': "],
    [['1', kw({ z: 1 })], 'rest', "f() argument 'rest' has the wrong type at 'z': "],
  ])('a failure names the parameter %#', (args, name, lead) => {
    const error = thrownBy(() => echo(sig)(...args));
    expect(error).toMatchObject({ code: 'wrong-type', names: [name], message: lead + error.issues[0].message });
  });

  test('partial checks its values at once, and once only', () => {
    expect(() => partial(echo(sig), 1)).toThrow('wrong type');
    const fixed = partial(echo(sig), '1', '2', placeholder, '4', kw({ c: '5', z: '6' }));
    expect(fixed('3', '7')).toEqual({ a: 1, b: 2, args: [3, 4, 7], c: 5, rest: { z: 6 } });
  });

  test('an asynchronous one is refused', () => {
    expect(() => bind(signature('a').schemas({ a: asynchronous }), ['a'])).toThrow(
      "the schema for 'a' is asynchronous",
    );
  });
});

test('schemas refuses what is no schema', () => {
  expect(() => signature('a').schemas({ a: String })).toThrow(
    "the schema for 'a' must be a Standard Schema, not function",
  );
});

test.each([z.object({ x: z.number() }), v.object({ x: v.number() })])(
  "a schema's message names the field %#",
  (point) => {
    expect(() => bind(signature('point').schemas({ point }), [{ x: 'a' }])).toThrow(
      "argument 'point' has the wrong type: x: ",
    );
  },
);

test("for an optional parameter, a schema's undefined counts as not given", () => {
  const blank = z.string().transform((text) => text.length || undefined);
  const fn = echo(signature('r, a?, b?').schemas({ r: blank, a: blank, b: blank }).defaults({ a: 9 }));
  const record = { r: undefined, a: 9 };
  expect(fn('', '', '')).toStrictEqual(record);
  expect(partial(fn, '', '', '')()).toStrictEqual(record);
  expect(partial(fn, kw({ r: 'fixed', a: '' }))(kw({ r: '' }))).toStrictEqual(record);
  expect(wrapper({ supplies: signature('a') }, (call) => call.proceed({ a: '' }))(fn)('')).toStrictEqual(record);
});

test('a refinement that throws is not taken for an asynchronous one, and its error is kept', async () => {
  const broken = new RangeError('broken');
  const fn = echo(
    signature('a').schemas({
      a: z.string().refine(() => {
        throw broken;
      }),
    }),
  );
  const error = thrownBy(() => fn('a'));
  expect(error.message).toBe("the schema for 'a' is asynchronous, or it threw: tryCall() awaits it");
  await expect(tryCall(fn, ['a'])).rejects.toBe(broken);
  await vi.waitFor(() => expect(error.cause).toBe(broken));
});

test.each([
  [v.set(v.number()), new Set(['a']), ''],
  [v.map(v.string(), v.number()), new Map([['key', 'a']]), 'key: '],
  [v.map(v.unknown(), v.object({ n: v.number() })), new Map([[{}, { n: 'a' }]]), 'n: '],
  [v.map(v.unknown(), v.number()), new Map([[Object.create(null), 'a']]), ''],
  [v.array(v.number()), ['a'], '0: '],
])('a path names only the keys that can be named %#', (schema, value, path) => {
  const { error } = tryBind(signature('x').schemas({ x: schema }), [value]);
  expect(error.message).toBe(`argument 'x' has the wrong type: ${path}${error.issues[0].message}`);
});

describe('a refusal has every bad value', () => {
  test.each([
    ['zod', z.number()],
    ['valibot', v.number()],
    ['arktype', type('number')],
  ])('with %s, cold and hot', (_, number) => {
    const fn = echo(signature('a, b, *, c?').schemas({ a: number, b: number, c: number }));
    for (let round = 0; round < 2000; round++) {
      const { code, names, issues, message } = thrownBy(() => fn('x', 1, kw({ c: 'y' })));
      expect([code, names, issues.map(({ argument }) => argument)]).toEqual(['wrong-type', ['a', 'c'], [['a'], ['c']]]);
      expect(message).toBe(
        `f() argument 'a' has the wrong type: ${issues[0].message}; argument 'c' has the wrong type: ${issues[1].message}`,
      );
      expect(fn(1, 2)).toEqual({ a: 1, b: 2 });
    }
  });

  test('also among items, and after a schema that is awaited', async () => {
    const late = z.number().refine(async () => false);
    const fn = echo(signature('a, *args, **rest').schemas({ a: late, args: z.number(), rest: z.number() }));
    const { error } = await tryCall(fn, [1, 'x', 2, 'y'], { key: 'z' });
    expect(error.names).toEqual(['a', 'args', 'rest']);
    expect(error.issues.map(({ argument }) => argument)).toEqual([
      ['a'],
      ['args', '0'],
      ['args', '2'],
      ['rest', 'key'],
    ]);
  });
});

test('a supplied name stays unexpected through other features, and a fixed one is given twice', () => {
  const supplying = wrapper({ supplies: signature('db') }, (call) => call.proceed({ db: 0 }));
  const fn = partial(supplying(echo('a, db, **rest')), 1);
  expect([{ db: 1 }, { a: 1 }].map((each) => thrownBy(() => fn(kw(each))).code)).toEqual([
    'unexpected-keyword',
    'multiple-values',
  ]);
});
