import { types } from 'node:util';
import { type } from 'arktype';
import {
  BindError,
  def,
  deprecatePositional,
  fresh,
  kw,
  lenient,
  overload,
  partial,
  placeholder,
  renameKeyword,
  signature,
  tryCall,
  wrapper,
} from 'callsig';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { echo, thrownBy } from './support.js';

const passing = wrapper((call) => call.proceed());

describe.each([
  ['zod', z.string().transform(async (text) => text.length)],
  [
    'valibot',
    v.pipeAsync(
      v.string(),
      v.transformAsync(async (text) => text.length),
    ),
  ],
  ['yup', yup.mixed().transform((value) => value.length ?? null)],
  ['arktype', type('string').pipe((text) => text.length)],
])('with a schema from %s', (_, length) => {
  function counted() {
    const validate = vi.fn((value) => length['~standard'].validate(value));
    const schema = { '~standard': { validate } };
    const sig = signature('a, b?, *args, c?, **rest').schemas({
      a: schema,
      b: schema,
      args: schema,
      c: schema,
      rest: schema,
    });
    return [echo(sig.defaults({ c: 0 })), () => validate.mock.calls.length];
  }

  const record = { a: 1, b: 2, args: [3, 4], c: 5, rest: { z: 6 } };
  const [a, b, x, y, c, last] = [1, 2, 3, 4, 5, 6].map((size) => 'x'.repeat(size));

  test.each([
    ['directly', (fn) => tryCall(fn, [a, b, x, y], { c, z: last })],
    ['with a marker', (fn) => tryCall(fn, [a, b, x, y, kw({ c, z: last })])],
    ['through a partial', (fn) => tryCall(partial(fn, a, kw({ c })), [b, x, y], { z: last })],
    [
      'through partials of variadics',
      (fn) => tryCall(partial(partial(fn, a, b, placeholder, y), kw({ z: last })), [x], { c }),
    ],
    ['through wrappers', (fn) => tryCall(lenient(passing(partial(passing(fn), a))), [b, x, y], { c, z: last })],
    [
      'through a deprecation',
      (fn) => tryCall(passing(renameKeyword(fn, 'old', 'c', { warn() {} })), [a, b, x, y], { old: c, z: last }),
    ],
    ['through overload', (fn) => tryCall(partial(passing(overload(echo(''), fn)), a), [b, x, y], { c, z: last })],
    [
      'with a supplied value',
      (fn) =>
        tryCall(passing(wrapper({ supplies: signature('a') }, (call) => call.proceed({ a }))(fn)), [b, x, y], {
          c,
          z: last,
        }),
    ],
  ])('runs each schema once, %s', async (_, call) => {
    const [fn, runs] = counted();
    expect([await call(fn), runs()]).toEqual([{ ok: true, value: record }, 6]);
  });

  test('reports every failure', async () => {
    const [fn, runs] = counted();
    const { error } = await tryCall(fn, [a, 1, 2]);
    expect([error.code, error.names, runs()]).toEqual(['wrong-type', ['b', 'args'], 3]);
    expect(error.message).toBe(
      `f() argument 'b' has the wrong type: ${error.issues[0].message}; argument 'args' has the wrong type at '0': ${error.issues[1].message}`,
    );
  });

  test('lets overload go on to the next function', async () => {
    expect(
      await tryCall(
        overload(
          counted()[0],
          def('a', () => 'second'),
        ),
        [1],
      ),
    ).toEqual({ ok: true, value: 'second' });
  });
});

describe('an asynchronous schema', () => {
  const fn = echo(signature('a, b').schemas({ a: yup.number() }));

  test('on a fixed value leaves the function to tryCall, also once it has answered', async () => {
    const fixed = partial(fn, '1');
    expect(await tryCall(fixed, [2])).toEqual({ ok: true, value: { a: 1, b: 2 } });
    for (const each of [fixed, passing(fixed), lenient(fixed), overload(fixed)])
      expect(() => each(2)).toThrow("the schema for 'a' is asynchronous");
    expect((await tryCall(partial(fn, 'one'), [2])).error.names).toEqual(['a']);
  });

  test('on a supplied value rejects if the wrapper does not await, or its value is refused', async () => {
    const changing = (around) => tryCall(wrapper({ supplies: signature('a') }, around)(fn), [2]);
    await expect(changing((call) => [call.proceed({ a: 1 })])).rejects.toThrow("the schema for 'a' is asynchronous");
    await expect(changing((call) => call.proceed({ a: 'one' }))).rejects.toThrow("argument 'a' has the wrong type");
    expect((await changing(async (call) => [await call.proceed({ a: 1 })])).value).toEqual([{ a: 1, b: 2 }]);
  });
});

test.each([
  [[[]], 'missing-argument'],
  [[[1], { z: 1 }], 'unexpected-keyword'],
  [[[1, 2], { b: 2 }], 'multiple-values'],
  [[[1, 2, 3]], 'too-many-positional'],
  [['a'], 'invalid-input'],
  [[[1], null], 'invalid-input'],
  [[[kw({})], {}], 'misplaced-keywords'],
])('a refusal is a result %#', async (input, code) => {
  const { ok, error } = await tryCall(deprecatePositional(echo('a, *, b?'), ['b'], { warn() {} }), ...input);
  expect({ ok, code: error.code }).toEqual({ ok: false, code });
  expect(error).toBeInstanceOf(BindError);
});

test('what the function throws rejects, even a BindError', async () => {
  const fail = () => echo('a')();
  const fns = [def('', fail), def('', async () => fail()), wrapper(fail)(echo('')), overload(def('', fail), echo(''))];
  for (const fn of fns)
    await expect(tryCall(fn, [])).rejects.toThrow("f() missing 1 required positional argument: 'a'");
  await expect(tryCall(() => 1, [])).rejects.toThrow('the function must be one with a signature');
});

test("someone else's wrapper runs, after the call is checked", async () => {
  const seen = vi.fn();
  const disguised = (fn) => Object.assign((...args) => (seen(), fn(...args)), fn);
  const fn = def(signature('a').schemas({ a: z.string().transform(Number) }), ({ a }) => a);
  for (const each of [disguised(fn), disguised(overload(fn))]) {
    expect(await tryCall(each, [1])).toEqual({ ok: false, error: expect.any(BindError) });
    expect(await tryCall(each, ['1'])).toEqual({ ok: true, value: 1 });
  }
  expect(seen).toHaveBeenCalledTimes(2);
});

test('a parameter named then is no promise', async () => {
  const then = vi.fn();
  expect(
    await tryCall(
      def('then', () => 'ran'),
      [then],
    ),
  ).toEqual({ ok: true, value: 'ran' });
  expect(then).not.toHaveBeenCalled();
});

describe('a wrapper around overload', () => {
  const either = (body, sig = 'a') => overload(echo(''), def(sig, body));

  test('gets the result and the errors from proceed() at once, and sees the arguments as they were given', async () => {
    const shouting = wrapper((call) => [call.proceed().toUpperCase(), call.bound.args]);
    expect((await tryCall(shouting(either(({ a }) => a)), ['x'])).value).toEqual(['X', ['x']]);
    const catching = wrapper((call) => thrownBy(call.proceed).message);
    const failing = either(() => JSON.parse('{'));
    expect((await tryCall(catching(passing(failing)), [1])).value).toContain('JSON');
  });

  test('can retry without asking an asynchronous schema again', async () => {
    const validate = vi.fn(async (value) => ({ value: value + 1 }));
    const sig = signature('a, seen?, *args').schemas({ a: { '~standard': { validate } } });
    const fn = either(({ a, seen, args }) => [a, seen.push(0), args.push(0)], sig.defaults({ seen: fresh(() => []) }));
    const { value } = await tryCall(wrapper((call) => [call.proceed(), call.proceed()])(fn), [1]);
    expect([value, validate.mock.calls.length]).toEqual([Array(2).fill([2, 1, 1]), 1]);
  });
});

test('a plain function is handed no unchecked keywords', async () => {
  const tagged = wrapper({ adds: signature('*, tag?') }, (call) => call.proceed())((x = 1) => x);
  expect((await tryCall(tagged, [], { tga: 1 })).error.message).toContain("unexpected keyword argument 'tga'");
  expect(await tryCall(tagged, [], { tag: 1 })).toEqual({ ok: true, value: 1 });
});

describe('an asynchronous schema behind a proxy', () => {
  const proxied = (fn) => new Proxy(fn, {});
  const supplying = wrapper({ supplies: signature('a') }, (call) => call.proceed({ a: '1' }));

  test.each([
    ['itself', (fn) => proxied(fn), ['1', 2]],
    ['under a wrapper', (fn) => passing(proxied(fn)), ['1', 2]],
    ['twice over', (fn) => passing(proxied(passing(proxied(fn)))), ['1', 2]],
    ['of a partial', (fn) => proxied(partial(fn, '1')), [2]],
    ['under a partial', (fn) => partial(proxied(fn), '1'), [2]],
    ['of overload', (fn) => proxied(partial(overload(echo(''), fn), '1')), [2]],
    ['under a wrapper that supplies', (fn) => supplying(proxied(fn)), [2]],
  ])('is awaited: %s', async (_, disguise, args) => {
    const fn = echo(signature('a, b').schemas({ a: yup.number() }));
    expect(await tryCall(disguise(fn), args)).toEqual({ ok: true, value: { a: 1, b: 2 } });
  });
});

test('the promise that proceed() gives is a real one', async () => {
  const fn = echo(signature('a').schemas({ a: yup.number() }));
  const checking = wrapper({ supplies: signature('a') }, async (call) => {
    const promise = call.proceed({ a: 1 });
    return [types.isPromise(promise), await promise];
  });
  expect((await tryCall(checking(fn), [])).value).toEqual([true, { a: 1 }]);
});
