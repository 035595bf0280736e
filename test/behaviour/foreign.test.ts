// Other people's functions are called, not looked through.
import {
  curry,
  def,
  fresh,
  kw,
  lenient,
  overload,
  partial,
  placeholder,
  renameKeyword,
  signature,
  signed,
  tryCall,
  wrapper,
} from 'callsig';
import lodash from 'lodash';
import onetime from 'onetime';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { echo, heat } from './support.js';

const passing = wrapper((call) => call.proceed());
const retrying = wrapper({ adds: signature('*, retries?') }, (call) => call.proceed());
const showing = wrapper((call) => ({ shown: call.bound, got: call.proceed(call.bound) }));

const DISGUISES = {
  'a proxy': (fn, seen) => new Proxy(fn, { apply: (...call) => (seen(), Reflect.apply(...call)) }),
  'a copy of every property': (fn, seen) =>
    Object.defineProperties((...args) => (seen(), fn(...args)), Object.getOwnPropertyDescriptors(fn)),
  'a copy of the signature': (fn, seen) => Object.assign((...args) => (seen(), fn(...args)), fn),
  'an heir': (fn, seen) => Object.setPrototypeOf((...args) => (seen(), fn(...args)), fn),
};

describe.each(Object.keys(DISGUISES))('%s', (kind) => {
  const disguised = (fn, seen = () => {}) => DISGUISES[kind](fn, seen);
  const numeric = z.string().transform(Number);
  const sig = signature('n, port?, id?, *args, **rest')
    .schemas({ n: numeric, port: numeric, args: numeric, rest: numeric })
    .defaults({ port: 80, id: fresh(() => ({})) });

  test.each([
    ['partial', (fn) => partial(fn, 1)()],
    ['a wrapper', (fn) => passing(fn)(1)],
    ['a wrapper that adds', (fn) => retrying(fn)(1)],
    ['lenient', (fn) => lenient(fn)(1, 2)],
    ['overload', (fn) => overload(fn)(1)],
    ['a deprecation', (fn) => renameKeyword(fn, 'old', 'a', { warn() {} })(kw({ old: 1 }))],
  ])('runs under %s', (_, use) => {
    const seen = vi.fn();
    expect([use(disguised(echo('a'), seen)), seen.mock.calls.length]).toEqual([{ a: 1 }, 1]);
  });

  test('shows its defaults and schemas in call.bound, and still gets the inputs', () => {
    const { shown, got } = showing(disguised(echo(sig)))('1', kw({ z: '2' }));
    expect([shown, got]).toEqual(Array(2).fill({ n: 1, port: 80, id: {}, args: [], rest: { z: 2 } }));
    expect(shown.id).toBe(got.id);
    expect(() => wrapper(() => 'ran')(disguised(echo(sig)))(1)).toThrow("argument 'n' has the wrong type");
  });

  test('does so under partials too, cold and hot', () => {
    const fixed = partial(partial(disguised(echo(sig)), kw({ z: '5' })), '1', '2', 'id', placeholder, '4');
    const fn = showing(retrying(fixed));
    heat(() => fn('3'));
    expect(fn('3')).toEqual({
      shown: { args_0: 3, args: [], rest: {} },
      got: { n: 1, port: 2, id: 'id', args: [3, 4], rest: { z: 5 } },
    });
    expect(showing(partial(disguised(echo(sig)), kw({ n: '7' })))().shown).toMatchObject({ n: 7, port: 80 });
    expect(partial(disguised(echo(sig)), kw({ n: '7' })).signature.parameters[0].default).toBe(7);
    for (const bad of [[1], ['1', '2', 0, 3], [kw({ z: 1 })]])
      expect(() => partial(disguised(echo(sig)), ...bad)).toThrow('has the wrong type');
  });

  test('is passed over by overload when its schema refuses', () => {
    const either = overload(
      disguised(echo(sig)),
      def('n', () => 'second'),
    );
    expect([either('1').n, either(1)]).toEqual([1, 'second']);
  });

  test('keeps its old forms under a wrapper, and warns once', () => {
    const warn = vi.fn();
    const fn = passing(disguised(renameKeyword(echo('a'), 'old', 'a', { warn })));
    expect([fn(kw({ old: 1 })), warn.mock.calls.length]).toEqual([{ a: 1 }, 1]);
  });
});

test('a partial of onetime runs the function once', () => {
  const body = vi.fn();
  const fixed = partial(onetime(def('a, b', body)), 1);
  fixed(2);
  fixed(3);
  expect(body.mock.calls).toEqual([[{ a: 1, b: 2 }]]);
});

test.each([
  ['the bind of a plain function', (fn) => Function.prototype.bind.call(fn, null)],
  ['lodash.memoize', (fn) => lodash.memoize(fn, (...args) => JSON.stringify(args))],
])('keywords reach a function that lost its signature to %s', (_, strip) => {
  const tagging = wrapper({ adds: signature('*, tag?') }, (call) => call.proceed());
  const fn = retrying(strip(echo('x, y')));
  expect(fn(1, kw({ y: 2, retries: 3 }))).toEqual({ x: 1, y: 2 });
  expect(partial(tagging(passing(fn)), 1)(kw({ y: 5, tag: 0, retries: 3 }))).toEqual({ x: 1, y: 5 });
  expect(() => fn(1, kw({ z: 2 }))).toThrow("f() got an unexpected keyword argument 'z'");
  expect(() => wrapper({ supplies: signature('y') }, () => {})(strip(echo('x, y')))).toThrow('it has no signature');
});

test('a plain function with parameters of its own is handed no marker', () => {
  expect(() => retrying((a, b) => [a, b])(1, kw({ retrys: 2 }))).toThrow("Did you mean 'retries'?");
});

test('undefined fills the hole of an optional parameter behind a proxy', () => {
  expect(passing(new Proxy(partial(echo('a?, b?'), placeholder, 2), {}))(undefined)).toEqual({ b: 2 });
});

test('a function with an entry of another version is called', () => {
  const [inner, seen] = [echo('a, b'), vi.fn()];
  const future = Object.assign((...args) => (seen(), inner(...args)), inner);
  const entry = { ...inner[Symbol.for('callsig.entry')], version: 'next', owner: future };
  Object.assign(future, { [Symbol.for('callsig.entry')]: entry });
  expect([partial(future, 1)(2), seen.mock.calls.length]).toEqual([{ a: 1, b: 2 }, 1]);
});

describe('fn.bind(receiver)', () => {
  const method = def('a, b', function ({ a, b }) {
    return [this, a, b];
  });
  const declared = signed(method.signature)(function (...args) {
    return method.apply(this, args);
  });

  test.each([
    ['a def', method, 'a, b'],
    ['a partial', partial(method, kw({ b: 2 })), 'a, *, b?'],
    ['a wrapper that adds', retrying(method), 'a, b, *, retries?'],
    ['a declared function', declared, 'a, b'],
    ['a bound function', method.bind('self'), 'a, b'],
  ])('keeps the signature of %s', async (_, fn, text) => {
    const bound = fn.bind('self');
    expect(bound.signature.text).toBe(text);
    expect(curry(bound)(kw({ b: 2 }))(1)).toEqual(['self', 1, 2]);
    expect(showing(partial(bound, 1))(kw({ b: 2 }))).toEqual({ shown: { b: 2 }, got: ['self', 1, 2] });
    expect(await tryCall(bound, [1], { b: 2 })).toEqual({ ok: true, value: ['self', 1, 2] });
  });

  test('keeps overloads', async () => {
    const bound = overload(echo(''), method).bind('self');
    expect(await tryCall(partial(bound, kw({ b: 2 })), [1])).toEqual({ ok: true, value: ['self', 1, 2] });
  });

  test('with arguments too, it is a plain function', () => {
    for (const bound of [method.bind('self', 1), retrying(method).bind('self', 1)])
      expect([bound.signature, bound(2)]).toEqual([undefined, ['self', 1, 2]]);
  });
});
