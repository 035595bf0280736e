import { format } from 'node:util';
import { BindError, bind, def, kw, signature, tryBind } from 'callsig';
import { describe, expect, test } from 'vitest';
import { echo, heat, thrownBy } from './support.js';

describe.each(['cold', 'hot'])('a %s function', (temperature) => {
  function warmed(spec, ...valid) {
    const fn = echo(spec);
    if (temperature === 'hot') heat(() => fn(...valid));
    return fn;
  }

  test('keeps positional-only names free for **rest', () => {
    expect(warmed('x?, /, **rest')(kw({ x: 2 }))).toStrictEqual({ rest: { x: 2 } });
    expect(() => warmed('x, /, **rest', 1)(kw({ x: 1 }))).toThrow("f() missing 1 required positional argument: 'x'");
  });

  test('takes a plain object as a value, also one parsed from a marker', () => {
    const forged = JSON.parse(JSON.stringify({ ...kw({ opt: 1 }), '~values': { opt: 1 }, 'callsig.keywords': {} }));
    expect(warmed('opt?, **rest')(forged).opt).toBe(forged);
    const answersAll = new Proxy({}, { get: () => ({}) });
    expect(warmed('opt?')(answersAll).opt === answersAll).toBe(true);
  });

  test('lets undefined fill a slot, and then counts it as not given', () => {
    const fn = warmed(signature('r, a?, b?').defaults({ a: 1 }), 0);
    expect(fn(undefined, undefined, undefined)).toStrictEqual({ r: undefined, a: 1 });
    expect(fn(kw({ r: undefined, a: undefined }))).toStrictEqual({ r: undefined, a: 1 });
    expect(fn(0, null)).toStrictEqual({ r: 0, a: null });
    expect(() => fn(0, undefined, kw({ a: 2 }))).toThrow("multiple values for argument 'a'");
    expect(() => fn(0, 0, 0, undefined)).toThrow('but 4 were given');
  });

  test('refuses a marker anywhere but last', () => {
    for (const args of [
      [kw({}), 1],
      [1, kw({}), kw({})],
      [1, 2, kw({}), 3],
    ]) {
      expect(thrownBy(() => warmed('a, *args', 1)(...args)).code).toBe('misplaced-keywords');
    }
  });

  test('takes only own enumerable string keys', () => {
    const values = Object.create({ a: 1, inherited: 1 }, { hidden: { value: 1 }, own: { value: 1, enumerable: true } });
    values[Symbol.iterator.description] = 2;
    values[Symbol('s')] = 3;
    const bound = warmed('a?, **rest')(kw(values));
    expect(bound).toStrictEqual({ rest: { own: 1, 'Symbol.iterator': 2 } });
    expect(Object.getOwnPropertySymbols(bound.rest)).toEqual([]);
  });

  test('treats inherited names as ordinary ones', () => {
    const hostile = JSON.parse('{ "__proto__": { "polluted": true }, "constructor": 1 }');
    const { rest } = warmed('**rest')(kw(hostile));
    expect(Object.entries(rest)).toEqual(Object.entries(hostile));
    expect(Object.getPrototypeOf(rest)).toBe(Object.prototype);
    const bound = warmed('__proto__?, constructor?, toString?')(kw(hostile));
    expect(Object.entries(bound)).toEqual(Object.entries(hostile));
    expect([bound.toString, bound.polluted]).toEqual([undefined, undefined]);
  });

  test("leaves the caller's objects alone, and reads each getter once", () => {
    let reads = 0;
    const values = Object.freeze({
      get b() {
        return ++reads;
      },
      z: 3,
      y: 4,
    });
    const bound = warmed('a, b?, **rest', 1)(1, kw(values));
    expect(bound).toEqual({ a: 1, b: 1, rest: { z: 3, y: 4 } });
    expect([Object.keys(bound.rest), reads]).toEqual([['z', 'y'], 1]);
  });

  test('gives the record in the order of the parameters', () => {
    expect(Object.keys(warmed('a?, b?, c?, *, d', kw({ d: 1 }))(kw({ d: 1, c: 2, a: 3 })))).toEqual(['a', 'c', 'd']);
  });

  test('passes this, and the record alone', () => {
    const holder = {
      method: def('a', function (...args) {
        return [this, args];
      }),
    };
    if (temperature === 'hot') heat(() => holder.method(0));
    const { method } = holder;
    expect(holder.method(1)).toEqual([holder, [{ a: 1 }]]);
    expect(method(1)[0]).toBeUndefined();
  });
});

test('a BindError has a code, names and the name of the function', () => {
  const error = thrownBy(() => def('a, b', function area() {})());
  expect(error).toBeInstanceOf(BindError);
  expect(error).toBeInstanceOf(TypeError);
  expect(error).toMatchObject({ name: 'BindError', code: 'missing-argument', names: ['a', 'b'] });
  expect(error.message).toBe("area() missing 2 required positional arguments: 'a' and 'b'");
  expect(() => def('', () => {})(1)).toThrow('<anonymous>() takes 0');
  expect(() => def('a, *, b?', () => {})()).toThrow('<anonymous>(a, *, b?) missing 1');
});

test('async bodies and generators refuse a bad call at once', async () => {
  const later = def('x', async ({ x }) => x);
  const counting = def('x', function* ({ x }) {
    yield x;
  });
  expect([await later(1), ...counting(2)]).toEqual([1, 2]);
  for (const fn of [later, counting]) expect(() => fn()).toThrow(BindError);
});

test('a subclass hands its leftover keywords to super', () => {
  class Shape {
    constructor(...args) {
      Object.assign(this, bind(signature('*, color'), args));
    }
  }
  class Circle extends Shape {
    constructor(...args) {
      const { radius, rest } = bind(signature('radius, **rest'), args);
      super(kw(rest));
      this.radius = radius;
    }
  }
  expect({ ...new Circle(2, kw({ color: 'red' })) }).toEqual({ radius: 2, color: 'red' });
  expect(() => new Circle(2, kw({ colour: 'red' }))).toThrow("Did you mean 'color'?");
});

test('kw merges objects, and refuses a key in two of them', () => {
  expect(echo('**rest')(kw({ a: 1 }, { toString: 2 }, { b: 3 })).rest).toEqual({ a: 1, toString: 2, b: 3 });
  expect(thrownBy(() => kw({ a: 1 }, { a: undefined }))).toMatchObject({
    code: 'multiple-values',
    message: "kw() got multiple values for keyword argument 'a'",
  });
});

test.each([
  [() => kw(), 'keywords must be an object, not undefined'],
  [() => kw(null), 'keywords must be an object, not null'],
  [() => kw([1]), 'keywords must be an object, not array'],
  [() => kw(new Map()), 'keywords must be an object, not map'],
  [() => kw(Promise.resolve({})), 'keywords must be an object, not promise'],
  [() => kw(kw({})), 'keywords must be an object, not a kw() marker'],
  [() => kw({}, 'a'), 'keywords must be an object, not string'],
  [() => def('a', {}), 'the body must be a function, not object'],
  [() => def(null, () => {}), 'the signature must be made by signature(), not null'],
  [() => def('a', () => {}, 'name'), 'options must be an object, not string'],
  [() => def('a', () => {}, { name: 1 }), 'the name must be a string, not number'],
])('names the cause of bad input %#', (action, message) => {
  expect(thrownBy(action)).toMatchObject({ code: 'invalid-input', message });
});

test.each([
  [['a', []], 'the signature must be made by signature(), not string'],
  [[signature('a'), 'a'], 'arguments must be an array, not string'],
  [[signature('a'), [], null], 'keywords must be an object, not null'],
  [[signature('a'), [kw({ a: 1 })], {}], 'got kw() as a value: it must be the last argument'],
])('tryBind reports bad input %#', (input, message) => {
  expect(tryBind(...input)).toMatchObject({ ok: false, error: { message } });
});

test('bind takes a million values into a new array, and reads each one once', () => {
  const values = Object.freeze(Array.from({ length: 1_000_000 }, (_, index) => index));
  let reads = 0;
  const counted = new Proxy(values, { get: (target, key) => (key === '500000' && reads++, target[key]) });
  const { args } = bind(signature('*args'), counted);
  expect({ length: args.length, last: args[999_999], reads, isFrozen: Object.isFrozen(args) }).toEqual({
    length: 1_000_000,
    last: 999_999,
    reads: 1,
    isFrozen: false,
  });
});

test('markers differ in JSON as their keywords do, and from a plain object', () => {
  const texts = [kw({ y: 1 }), kw({ y: 100 }), kw({}), { y: 1 }, {}].map((value) => JSON.stringify(value));
  expect(new Set(texts).size).toBe(texts.length);
  const parsed = JSON.parse(texts[0]);
  expect(echo('x, y?')(parsed)).toStrictEqual({ x: parsed });
});

test('an argument too many that looks like keywords gets a word on kw()', () => {
  const [closed, open] = [echo('a, *, b?'), echo('a, **rest')];
  const advised = (fn, value) =>
    thrownBy(() => fn(1, value)).message.replace('f() takes 1 positional argument but 2 were given', '');
  expect([advised(closed, { b: 1, z: 2 }), advised(open, { z: 1 })]).toEqual(Array(2).fill('. Did you forget kw()?'));
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const others = [
    {},
    { z: 1 },
    null,
    'b',
    new (class {
      b = 1;
    })(),
    proxy,
  ];
  expect(others.map((value) => advised(closed, value))).toEqual(others.map(() => ''));
});

test('a marker refuses to become text or a number, and can still be logged', () => {
  const marker = kw({ key: 'a' });
  for (const convert of [
    String,
    Number,
    (key) => `got ${key}`,
    (key) => key + 1,
    (key) => [key].join(),
    (key) => ({})[key],
  ])
    expect(() => convert(marker)).toThrow(new TypeError('got kw() as a value: use DeclaredArguments'));
  expect(format('got', marker, [marker])).toBe("got kw({ key: 'a' }) [ kw({ key: 'a' }) ]");
  expect(JSON.stringify(marker)).toBe('{"constructor":null,"kw()":{"key":"a"}}');
});
