import { inspect } from 'node:util';
import {
  bind,
  bindPartial,
  curry,
  def,
  fresh,
  kw,
  overload,
  partial,
  placeholder,
  renameKeyword,
  signature,
  sourcesOf,
  toArguments,
  tryBind,
  unpack,
  wrapper,
} from 'callsig';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { echo, heat, thrownBy } from './support.js';

const limit = Error.stackTraceLimit;
beforeEach(() => void (Error.stackTraceLimit = 10));
afterEach(() => void (Error.stackTraceLimit = limit));

const framesOf = (error) => error.stack.split('\n').filter((line) => /^ +at /.test(line));

test('a marker and a signature print as they are written', () => {
  expect(inspect([kw({ a: 1 }), signature('a, *, b?').defaults({ b: 1 })])).toBe(
    "[ kw({ a: 1 }), signature('a, *, b?') ]",
  );
});

const passing = wrapper((call) => call.proceed());
const adding = (name) => wrapper({ adds: signature(`*, ${name}?`) }, (call) => call.proceed());
const sig = signature('a');

describe.each(['cold', 'hot'])('the stack of a %s function', (temperature) => {
  function stackOf(fn, args) {
    function theCaller() {
      return fn(...args);
    }
    if (temperature === 'hot') heat(() => thrownBy(theCaller));
    return framesOf(thrownBy(theCaller));
  }

  test.each([
    ['def', echo('a'), []],
    ['three wrappers', passing(adding('x')(passing(echo('a')))), []],
    ['a partial', partial(echo('a, b, *args'), placeholder, 1, 2), []],
    ['a plain partial', partial(Math.max, placeholder, 1), []],
    ['a deprecation', renameKeyword(echo('a'), 'old', 'a'), [kw({ old: 1, a: 1 })]],
    ['curry', curry(echo('a')), [1, 2]],
    ['overload', overload(echo('a')), []],
    ['partial', partial, [echo('a'), 1, 2]],
    ['bind', bind, [sig, []]],
    ['bind of bad input', bind, [sig, [], null]],
    ['bindPartial', bindPartial, [sig, [1, 2]]],
    ['sourcesOf', sourcesOf, [sig, []]],
    ['toArguments', toArguments, [sig, {}]],
    ['kw', kw, [{ a: 1 }, { a: 1 }]],
    ['unpack', unpack, ['a, b', [1]]],
  ])('starts at the caller of %s', (_, fn, args) => {
    expect(stackOf(fn, args)[0]).toContain('theCaller');
  });

  const fail = () => {
    throw new Error('from the body');
  };

  test.each([
    ['that keep the signature', passing(passing(passing(def('a', fail))))],
    ['that add to it', adding('x')(adding('y')(adding('z')(def('a, *args', fail))))],
    ['on a plain function', passing(passing(passing(fail)))],
  ])('reaches the caller through three wrappers %s', (_, fn) => {
    expect(stackOf(fn, [1]).join()).toContain('theCaller');
  });
});

test("the stack of tryBind's error starts at the caller too", () => {
  const theCaller = () => tryBind(sig, []).error;
  expect(framesOf(theCaller())[0]).toContain('theCaller');
});

test('a mistyped keyword needs no TextEncoder', () => {
  vi.stubGlobal('TextEncoder', undefined);
  const messages = ['colour', '\ud800'].map((key) => thrownBy(() => echo('color')(kw({ [key]: 1 }))).message);
  vi.unstubAllGlobals();
  expect(messages[0]).toContain("Did you mean 'color'?");
  expect(messages[1]).toMatch(/unexpected keyword argument '\ud800'$/);
});

test("a BindError that a user's code throws keeps its stack", () => {
  const theThrower = () => echo('a')();
  const failing = signature('a?').defaults({ a: fresh(theThrower) });
  expect(framesOf(thrownBy(() => bindPartial(failing, [])))[0]).toContain('theThrower');
});
