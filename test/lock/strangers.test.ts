// Other people's objects and functions. Every form of call must treat each object as the plain value that it is, and a
// wrapper that keeps a function's type must keep all that the type promises.
import { execFile } from 'node:child_process';
import { read } from 'node:fs';
import { mock } from 'node:test';
import { callbackify, promisify } from 'node:util';
import {
  BindError,
  bind,
  composeWrappers,
  curry,
  def,
  fresh,
  kw,
  lenient,
  overload,
  partial,
  renameKeyword,
  signature,
  toArguments,
  tryCall,
  wrapper,
} from 'callsig';
import lodash from 'lodash';
import { loadPyodide } from 'pyodide';
import { describe, expect, test, vi } from 'vitest';
import { heat, thrownBy } from '../behaviour/support.js';

const logged = wrapper((call) => call.proceed());
const retry = wrapper({ adds: signature('*, retries?') }, (call) => call.proceed());

const refuse = () => {
  throw new Error('a trap');
};

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  return (revoke(), proxy);
}

const everything = new Proxy({}, { has: () => true, get: (_, key) => (key === 'then' ? undefined : everything) });
const python = await loadPyodide();

describe.each(
  [
    ['a Python dictionary', python.runPython('{"a": 1}')],
    ['a Python list', python.runPython('[1]')],
    ['a proxy that has every key', new Proxy({}, { has: () => true })],
    ['a proxy that has and gives everything', everything],
    ['a proxy whose traps throw', new Proxy({}, { has: refuse, get: refuse, getOwnPropertyDescriptor: refuse })],
    ['a revoked proxy', revoked()],
    ['an object without a prototype', Object.create(null)],
  ].map(([name, value]) => [name, () => value]),
)('%s', (_, get) => {
  const value = get();
  const same = ({ a }) => a === value;
  const [fn, sig] = [() => def('a, b?', same), signature('a')];

  test.each([
    ['a call', fn],
    [
      'a keyword',
      (f = fn()) =>
        (a) =>
          f(kw({ a })),
    ],
    ['*args', () => def('*args', ({ args }) => args[0] === value)],
    [
      'a default',
      (f = def(signature('a?').defaults({ a: fresh(() => value) }), same)) =>
        () =>
          f(),
    ],
    ['bind', () => (a) => same(bind(sig, [a]))],
    ['toArguments', () => (a) => toArguments(sig, { a })[0] === value],
    [
      'partial',
      (f = fn()) =>
        (a) =>
          partial(f, a)(),
    ],
    ['partial of a plain function', () => (a) => partial((each) => each === value, a)()],
    ['curry', () => curry(fn())],
    [
      'overload',
      () =>
        overload(
          def('', () => 0),
          fn(),
        ),
    ],
    ['lenient', () => lenient(fn())],
    ['a deprecation', () => renameKeyword(fn(), 'c', 'b')],
    ['wrappers', () => retry(logged(fn()))],
    ['wrappers of a plain function', () => retry(logged((...args) => args[0] === value))],
  ])('is a plain value in %s, cold and hot', (_, make) => {
    const call = make();
    const outcomes = new Set();
    heat(() => outcomes.add(call(value)));
    expect([...outcomes]).toEqual([true]);
  });

  test('is a plain value in tryCall', async () => {
    expect(await tryCall(fn(), [value])).toEqual({ ok: true, value: true });
  });
});

describe.each([
  ['one wrapper', (each) => each],
  ['a stack', (each) => composeWrappers(each, logged, logged)],
])('under %s', (_, stack) => {
  const calls = [];
  const noting = stack(wrapper((call) => (calls.push(call.name), call.proceed())));
  const noted = () => calls.splice(0).length;

  test('a mock shows its calls', () => {
    const [native, spy] = [noting(mock.fn()), noting(vi.fn())];
    [native, spy].forEach((each) => each(1));
    expect([native.mock.callCount(), spy.mock.calls, noted()]).toEqual([1, [[1]], 2]);
  });

  test('a constructor constructs, and has its static members', () => {
    const Noted = noting(Date);
    class Later extends Noted {}
    expect([new Noted(0).getTime(), typeof Noted(), Noted.UTC(1970), noted()]).toEqual([0, 'string', 0, 2]);
    expect(new Date()).toBeInstanceOf(Noted);
    expect(new Later(5)).toBeInstanceOf(Later);
    expect([new Later(5).getTime(), noted()]).toEqual([5, 2]);
  });

  test('call, apply and bind reach the wrapper, also around a Python function', () => {
    const next = noting(python.runPython('lambda x: x + 1'));
    expect([next.call(null, 1), next.apply(null, [2]), next.bind(null, 3)(), partial(next, 4)(), noted()]).toEqual([
      2, 3, 4, 5, 4,
    ]);
  });

  test('the result is an ordinary function, whose keys can be written', () => {
    const outer = noting(Object.defineProperty(async () => {}, 'label', { value: 'inner' }));
    expect([outer.label, outer.constructor, outer[Symbol.toStringTag]]).toEqual(['inner', Function, undefined]);
    expect(outer).toBeInstanceOf(Function);
    expect(Object.assign(outer, { label: 'outer' }).label).toBe('outer');
    expect(promisify(Object.assign(noting(setTimeout), { [promisify.custom]: refuse }))).toBe(refuse);
  });

  test('a property that is added later shows', () => {
    const inner = def('', () => 0);
    const outer = noting(inner);
    inner.late = 1;
    expect(outer.late).toBe(1);
  });

  test('promisify gives what it gives for the function itself, by way of the wrapper', async () => {
    expect(await promisify(noting(execFile))(process.execPath, ['-p', '"a"'])).toEqual({ stdout: 'a\n', stderr: '' });
    expect(await promisify(noting(setTimeout))(1, 'late')).toBe('late');
    expect(await promisify(noting(read))(0, Buffer.alloc(0), 0, 0, null)).toMatchObject({ bytesRead: 0 });
    expect(noted()).toBe(3);
  });

  test('what promisify and callbackify make has no signature, though they copy it', async () => {
    const load = def('path, callback', ({ path, callback }) => callback(null, path));
    const fetch = def('path', async ({ path }) => path);
    for (const each of [load, overload(load)]) expect(await noting(partial(promisify(each), 'a'))()).toBe('a');
    expect(await noting(promisify(load))('a')).toBe('a');
    expect(await new Promise((done) => noting(callbackify(fetch))('a', (_, path) => done(path)))).toBe('a');
    expect([noting(promisify(load)).signature, noted()]).toEqual([undefined, 4]);
  });

  test('a collection of functions can be mapped', () => {
    const api = { one: () => 1, value: () => 2 };
    const all = [...Object.values(lodash.mapValues(api, noting)), ...Object.values(api).map(noting)];
    expect([all.map((each) => each()), noted()]).toEqual([[1, 2, 1, 2], 4]);
  });
});

test.each([
  ['a default', (name = 'world') => name],
  [
    'a default in a function',
    function greet(/* the name */ name = 'world') {
      return name;
    },
  ],
  ['a destructured default', ({ name } = {}) => name],
  ['a default, under a wrapper', logged((name = 'world') => name)],
  ['a default, after partial', partial((_, name = 'world') => name, 1)],
])('a function whose parameter has %s is handed no marker', (_, fn) => {
  expect(() => retry(fn)(kw({ retrys: 1 }))).toThrow("Did you mean 'retries'?");
});

function freezeDeeply(value, seen = new Set()) {
  if (Object(value) !== value || seen.has(value)) return value;
  seen.add(value);
  for (const key of Reflect.ownKeys(value)) freezeDeeply(Object.getOwnPropertyDescriptor(value, key).value, seen);
  return Object.freeze(value);
}

test.each([0, 1])('a signature or a function still works if it is frozen deeply after %s calls', (before) => {
  const sig = signature('a, b?');
  const fn = retry(partial(def(sig, (bound) => bound)));
  const both = () => [bind(sig, [1]), fn(1)];
  if (before) both();
  freezeDeeply([sig, fn]);
  heat(both);
  expect(both()).toEqual([{ a: 1 }, { a: 1 }]);
});

test('only a BindError is an instance of it, and of a subclass only what that has made', () => {
  class Special extends BindError {}
  const error = thrownBy(def('a', () => 0));
  const others = [new TypeError(), { ...error }, null, 1];
  const special = new Special('wrong-type', '');
  expect([error, special, ...others].filter((each) => each instanceof BindError)).toEqual([error, special]);
  expect(error).not.toBeInstanceOf(Special);
});
