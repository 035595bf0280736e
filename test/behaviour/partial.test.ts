import { adopt, bind, curry, def, fresh, kw, partial, placeholder, signature, wrapper } from 'callsig';
import { describe, expect, test } from 'vitest';
import { echo, thrownBy } from './support.js';

describe('partial', () => {
  test.each([
    ['a, b', [3], 'b'],
    ['a, b', [kw({ b: 3 })], 'a, *, b?'],
    ['a, b, *args', [kw({ a: 3 })], '*, a?, b'],
    ['a, b', [placeholder, 3], 'a, /'],
    ['a?, b?, c?', [placeholder, 5], 'a, /, c?'],
    ['args_0, *args', [1, placeholder, 3], 'args_0_, /, *args'],
  ])('leaves of %s the signature %#', (text, fixed, left) => {
    expect(String(partial(echo(text), ...fixed).signature)).toBe(left);
  });

  test('a fixed positional stays taken, and a fixed keyword is a default', () => {
    expect(() => partial(echo('x, **rest'), 1)(kw({ x: 2 }))).toThrow("f() got multiple values for argument 'x'");
    const fixed = partial(echo('a, b, /, c, **rest'), kw({ b: 0, c: 1 }));
    expect(fixed(1, 2)).toEqual({ a: 1, b: 2, c: 1, rest: { b: 0 } });
    expect(fixed(1, 2, kw({ c: undefined, b: 5 }))).toEqual({ a: 1, b: 2, c: 1, rest: { b: 5 } });
    expect(fixed(1, 2, kw({ b: undefined, z: undefined })).rest).toStrictEqual({ b: 0, z: undefined });
    expect(bind(fixed.signature, [1, 2]).c).toBe(1);
  });

  test('messages count the parameters that are left', () => {
    expect(() => partial(echo('a, b'), 1)(2, 3)).toThrow('f() takes 1 positional argument but 2 were given');
  });

  test('undefined, fixed or in a hole, stands for the default', () => {
    const fn = echo(signature('a?, b?, *args').defaults({ a: fresh(() => []) }));
    const fixed = partial(fn, undefined);
    expect(fixed().a).toEqual([]);
    expect(fixed().a).not.toBe(fixed().a);
    expect(partial(fn, placeholder, 2)(undefined)).toEqual({ a: [], b: 2, args: [] });
    expect(partial(fn, placeholder, 2, 3)(undefined)).toEqual({ a: [], b: 2, args: [3] });
  });

  test('takes a copy of the keywords, and gives each call new variadics', () => {
    const values = { a: 1, z: 1 };
    const fixed = partial(echo('*args, a, **rest'), [0], kw(values));
    values.a = values.z = 2;
    fixed().args.push(1);
    fixed().rest.z = 3;
    expect(fixed([4])).toEqual({ args: [[0], [4]], a: 1, rest: { z: 1 } });
  });

  test('keeps the name and passes this', () => {
    function total({ by }) {
      return this.size + by;
    }
    const box = { size: 1, signed: partial(def('by', total), 2), plain: partial(total, { by: 3 }) };
    expect([box.signed(), box.plain(), box.signed.name, box.plain.name]).toEqual([3, 4, 'total', 'total']);
  });

  test('takes a plain function', () => {
    const list = (...args) => args;
    expect(partial(list, 1)(2)).toEqual([1, 2]);
    expect(partial(list, placeholder, 2, placeholder, 4)(1, 3, 5)).toEqual([1, 2, 3, 4, 5]);
    expect(() => partial(list, placeholder, 2)()).toThrow('expected at least 1, got 0');
    expect(() => partial((a) => a, kw({ a: 1 }))).toThrow('a plain function takes no keywords');
    expect(() => partial(1)).toThrow('the function must be a function, not number');
    expect(() => partial(echo('a'), kw({ a: placeholder }))).toThrow(
      'Placeholder cannot be passed as a keyword argument',
    );
  });

  test("calls someone else's wrapper that copied the signature", () => {
    const inner = echo(signature('a, b?').defaults({ b: 2 }));
    const foreign = Object.assign((...args) => ({ wrapped: inner(...args) }), inner);
    expect(partial(foreign, 1)()).toEqual({ wrapped: { a: 1, b: 2 } });
  });
});

describe('adopt', () => {
  test("keeps the function's defaults, name and this", () => {
    function connect(host, port = 80, ssl = false) {
      return [this, host, port, ssl, arguments.length];
    }
    const holder = { connect: adopt(connect, 'host, port?, *, ssl?') };
    expect(holder.connect('h', kw({ ssl: true }))).toEqual([holder, 'h', 80, true, 3]);
    expect(holder.connect(kw({ host: 'h' }))).toEqual([holder, 'h', 80, false, 1]);
    expect(() => holder.connect()).toThrow('connect() missing');
  });

  test('passes **rest as the last named parameter, and *args after it', () => {
    const fn = adopt((...args) => args, 'a, *args, b?, **rest');
    expect(fn(1, 2, 3, kw({ z: 4 }))).toEqual([1, undefined, { z: 4 }, 2, 3]);
    expect(fn(1)).toEqual([1, undefined, {}]);
  });

  test('refuses a function that has a signature', () => {
    expect(() => adopt(echo('a'), 'a')).toThrow('the function has a signature already');
  });
});

describe('curry', () => {
  const curried = curry(echo('a, b, *, c, d?, **rest'));

  test('runs once every required parameter is bound, and each step can be used again', () => {
    const step = curried(1)(kw({ c: 3, z: 0 }))();
    expect([step(2), step(kw({ b: 5, d: 4 }))]).toEqual([
      { a: 1, b: 2, c: 3, rest: { z: 0 } },
      { a: 1, b: 5, c: 3, d: 4, rest: { z: 0 } },
    ]);
    expect(curry(echo('a?'))()).toEqual({});
  });

  test('refuses a fault at the step that makes it', () => {
    expect(thrownBy(() => curried(kw({ c: 1 }))(kw({ c: 2 }))).message).toBe(
      "f() got multiple values for argument 'c'",
    );
    expect(thrownBy(() => curried(kw({ a: 1 }))(1)).code).toBe('multiple-values');
    expect(thrownBy(() => curried(1)(2, 3)).code).toBe('too-many-positional');
    expect(() => curry(() => {})).toThrow('must be one with a signature, from def() or adopt()');
  });
});

describe('adopt, with no keyword for a **rest', () => {
  const OWN = { tries: 3 };
  const one = (url, options = OWN) => options;
  class Client {
    static label = 'constructor(a, b)';
    constructor(url, port = 80, options = OWN) {
      return options;
    }
  }
  const passing = wrapper((call) => call.proceed());

  test.each([
    ['the first default', one, 'url, **options'],
    ['a later default', (url, port = 80, options = OWN) => port && options, 'url, port?, **options'],
    ['a pattern', (url, { tries = 0 } = OWN) => ({ tries }), 'url, **options'],
    [
      'brackets and commas in other defaults',
      (url, a = ['),', `(`], b = (c, d) => c + d, options = OWN) => a && b && options,
      'url, a?, b?, **options',
    ],
    ['a class', Client, 'url, port?, **options'],
    ['a subclass', class extends Client {}, 'url, port?, **options'],
    ['a bound function', one.bind(null), 'url, **options'],
    ['a wrapped function', passing(one), 'url, **options'],
    ['*args after it', (url, options = OWN, ...more) => more && options, 'url, *more, **options'],
  ])("the function's own default applies: %s", (_, fn, text) => {
    expect(adopt(fn, text)('u')).toEqual(OWN);
    expect(adopt(fn, text)('u', kw({ tries: 1 }))).toEqual({ tries: 1 });
  });

  test('so it does for the only parameter', () => {
    const only = (options = OWN) => options;
    for (const fn of [only, only.bind(null), passing(only)]) expect(adopt(fn, '**options')()).toBe(OWN);
  });

  test.each([
    ['a required parameter', (url, options) => options, 'url, **options'],
    ['one after a default', (url, port = 80, options) => port && options, 'url, port?, **options'],
    [
      'a pattern with defaults inside',
      (url, port = 80, { tries = 0, ...others }) => port && (tries || others),
      'url, port?, **options',
    ],
    ['a function that passes all on', (...args) => args[1], 'url, **options'],
  ])('a parameter without one gets an object: %s', (_, fn, text) => {
    expect(adopt(fn, text)('u')).toEqual({});
  });
});
