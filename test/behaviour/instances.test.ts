// The type of an instance has its getters and methods, so they count among its keys.
import { bind, curry, kw, lenient, partial, signature, toArguments, tryBind, tryCall, wrapper } from 'callsig';
import { expect, test } from 'vitest';
import { echo, heat } from './support.js';

class Base {
  get size() {
    return 1;
  }
  describe() {
    return 'base';
  }
}

class Options extends Base {
  name = 'a';
  #secret = 'private';
  describe() {
    return this.#secret;
  }
  helper() {}
}

const sig = signature('*, name, size?, describe?');
const fn = echo(sig);

test.each([
  ['kw()', (options) => fn(kw(options))],
  ['kw(a, b)', (options) => fn(kw({}, options))],
  ['bind', (options) => bind(sig, [], options)],
  ['tryBind', (options) => tryBind(sig, [], options).bound],
  ['partial', (options) => partial(fn, kw(options))()],
  ['curry', (options) => curry(fn)(kw(options))],
  ['lenient', (options) => lenient(fn)(kw(options))],
  ['proceed', (options) => wrapper({ supplies: sig }, (call) => call.proceed(options))(fn)()],
  ['toArguments', (options) => fn(...toArguments(sig, options))],
  ['defaults', (options) => bind(signature('name?, size?, describe?, helper?').defaults(options), [])],
])('a getter and a method arrive through %s, cold and hot', (_, pass) => {
  function seen() {
    const { name, size, describe } = pass(new Options());
    return [name, size, describe()];
  }
  expect(seen()).toEqual(['a', 1, 'private']);
  heat(seen);
  expect(seen()).toEqual(['a', 1, 'private']);
});

test('and through tryCall', async () => {
  expect((await tryCall(fn, [], new Options())).value.size).toBe(1);
});

test('a getter that no parameter takes is refused, as a field is', () => {
  expect(() => echo('name')(kw(new Options()))).toThrow("unexpected keyword argument 'size'");
});

test('a **rest gets the getters and no method, since one may be private, cold and hot', () => {
  const open = echo('**rest');
  const rest = () => open(kw(new Options())).rest;
  expect(rest()).toEqual({ name: 'a', size: 1 });
  heat(rest);
  expect(rest()).toEqual({ name: 'a', size: 1 });
});
