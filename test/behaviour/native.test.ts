// What native functions have: a length, constructors and overloads.
import { adopt, curry, def, generic, kw, lenient, overload, partial, placeholder, signature, wrapper } from 'callsig';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { echo, thrownBy } from './support.js';

test('length counts the required positionals that are left', () => {
  const handler = echo('error, request, response, next, /, extra?, *args, key');
  const plain = (a, b, c, d = 0) => [a, b, c, d];
  const fns = [
    handler,
    partial(handler, 1),
    partial(handler, placeholder, placeholder, 3, 4, placeholder, 6),
    partial(echo('a, b'), kw({ b: 1 })),
    adopt(plain, 'a, b, *, c'),
    partial(plain, 1),
    partial(plain, placeholder, 2, 3, 4),
    wrapper((call) => call.proceed())(handler),
    lenient(handler),
  ];
  expect(fns.map(({ length }) => length)).toEqual([4, 3, 3, 1, 2, 2, 1, 4, 4]);
});

test('generic gives the body back', () => {
  expect(
    def(
      'a, *, b',
      generic((bound) => bound),
    )(1, kw({ b: 2 })),
  ).toEqual({ a: 1, b: 2 });
  expect(() => generic('body')).toThrow("generic()'s argument must be a function, not string");
});

describe('a class', () => {
  class Widget {
    constructor(name, size = 1) {
      Object.assign(this, { name, size });
    }
  }

  test.each([Widget, Object.freeze(class extends Widget {}), new Proxy(Widget, {})])('is constructed %#', (type) => {
    for (const made of [partial(type, placeholder, 3)('a'), adopt(type, 'name, size?')('a', kw({ size: 3 }))]) {
      expect(made).toBeInstanceOf(Widget);
      expect({ ...made }).toEqual({ name: 'a', size: 3 });
    }
  });

  test('of the platform is constructed, unless it can be called', () => {
    expect(partial(Map, [[1, 2]])()).toEqual(new Map([[1, 2]]));
    expect(partial(URL, placeholder, 'https://example.org')('/a').href).toBe('https://example.org/a');
    expect([String, Number, Boolean, BigInt, Symbol, Date].map((type) => typeof partial(type, 1)())).toEqual([
      'string',
      'number',
      'boolean',
      'bigint',
      'symbol',
      'string',
    ]);
  });

  test('is not confused with a frozen function, or a method named class', () => {
    const frozen = Object.freeze(function (x) {
      return x;
    });
    expect([partial(frozen, 1)(), partial({ class: (x) => x }.class, 1)()]).toEqual([1, 1]);
  });
});

test('curry leaves a hole, which the next positional fills', () => {
  const step = curry(echo('a, b, c?'))(placeholder, placeholder, 3);
  expect([step(1, 2), step(placeholder, 2)()(1)]).toEqual(Array(2).fill({ a: 1, b: 2, c: 3 }));
  expect(typeof curry(echo('a?, b?'))(placeholder, 2)).toBe('function');
  expect(thrownBy(() => step(kw({ a: 1 }))).code).toBe('multiple-values');
  for (const args of [[1, placeholder], [kw({ b: placeholder })]])
    expect(thrownBy(() => curry(echo('a, b'))(...args)).code).toBe('misplaced-placeholder');
});

describe('partial of overload', () => {
  const tagged = (tag, spec) => def(spec, (bound) => ({ [tag]: bound }), { name: 'f' });
  const area = overload(tagged('circle', '*, radius, unit?'), tagged('box', 'width, height, *, unit?'));

  test('fixes the arguments in each function that takes them', () => {
    const metric = partial(area, kw({ unit: 'cm' }));
    expect([metric(kw({ radius: 1, unit: undefined })), partial(metric, placeholder, 3)(2, kw({ unit: 'm' }))]).toEqual(
      [{ circle: { radius: 1, unit: 'cm' } }, { box: { width: 2, height: 3, unit: 'm' } }],
    );
    const show = overload(tagged('number', signature('x, y').schemas({ x: z.number() })), tagged('any', 'x, y'));
    expect(partial(show, 'a')(1)).toEqual({ any: { x: 'a', y: 1 } });
  });

  test('goes through a wrapper', () => {
    expect(partial(wrapper((call) => [call.proceed()])(area), kw({ radius: 1 }))()).toEqual([
      { circle: { radius: 1 } },
    ]);
  });

  test('refuses at once what none takes', () => {
    expect(thrownBy(() => partial(partial(area, 1, 2), 3)).code).toBe('no-overload');
    expect(() => partial(area, placeholder, 3)()).toThrow('expected at least 1, got 0');
  });
});
