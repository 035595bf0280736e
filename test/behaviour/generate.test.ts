import { bind, disableCodeGeneration, kw, partial, renameKeyword, signature, wrapper } from 'callsig';
import { format } from 'prettier';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { SWITCH, isForbidden } from '../support/generation.js';
import { echo, heat, thrownBy } from './support.js';

let sources, ran;

/** Notes in `ran` each call of a generated function, and each time that one hands a call back to the code it replaces. */
function construct(target, [names, source]) {
  const index = sources.push(source) - 1;
  const make = Reflect.construct(target, [names, source]);
  const noting = (word, fn) =>
    function (...args) {
      return (ran.push(word), fn.apply(this, args));
    };
  const isFallback = (place) => ['slow', 'spread', 'proceed'].includes(names.split(',')[place]);
  return (...values) =>
    noting(index, make(...values.map((value, place) => (isFallback(place) ? noting('fallback', value) : value))));
}

beforeEach(() => {
  [sources, ran] = [[], []];
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
});

afterEach(() => vi.unstubAllGlobals());

test('generates once, and only for a hot function', () => {
  const fn = echo('a');
  for (let count = 0; count < 100; count++) fn(1);
  expect(sources).toHaveLength(0);
  heat(() => fn(1));
  heat(() => fn(1));
  expect(sources).toHaveLength(1);
});

describe.skipIf(isForbidden)('a hot call runs generated code alone', () => {
  const sig = () => signature('a, b?, *, c?');
  const passing = wrapper((call) => call.proceed());
  const fixed = () => partial(echo(signature('z, a, /, b?, *args, c, **rest').defaults({ b: 0 })), 0);
  const listing =
    (each) =>
    (...args) =>
      bind(each, args);
  const pairing = (each) => (a) => bind(each, [a], { c: 2 });

  test.each([
    ['of a function', () => echo(sig()), { a: 1, c: 2 }, 1],
    ['of a partial', fixed, { z: 0, a: 1, b: 0, args: [], c: 2, rest: {} }, 1],
    ['with schemas', () => echo(sig().schemas({ a: z.number().transform(String), b: z.never() })), { a: '1', c: 2 }, 1],
    ['through wrappers', () => passing(passing(echo(sig()))), { a: 1, c: 2 }, 3],
    ['of bind', () => listing(sig()), { a: 1, c: 2 }, 2],
    ['of bind, with keywords apart', () => pairing(sig()), { a: 1, c: 2 }, 2],
  ])('%s', (_, make, record, pieces) => {
    const fn = make();
    heat(() => fn(1, kw({ c: 2 })));
    ran = [];
    expect([fn(1, kw({ c: 2 })), ran.sort()]).toStrictEqual([record, [...Array(pieces).keys()]]);
  });

  test('unless its shape is refused', () => {
    const fn = echo(sig());
    heat(() => fn(1));
    ran = [];
    expect([thrownBy(fn).code, ran]).toEqual(['missing-argument', [0, 'fallback']]);
  });
});

test('a hot schema is asked once, and refuses as a cold one does', () => {
  const validate = vi.fn((value) =>
    value < 0 ? Promise.resolve({ value }) : z.number().max(9)['~standard'].validate(value),
  );
  const fn = echo(
    signature('a, b?')
      .schemas({ a: { '~standard': { validate } } })
      .defaults({ b: 0 }),
  );
  const outcomes = () => [
    fn(1),
    ...[10, -1].map((value) => ({ ...thrownBy(() => fn(value)), text: String(thrownBy(() => fn(value))) })),
  ];
  const cold = outcomes();
  heat(() => fn(1));
  validate.mockClear();
  expect([outcomes(), validate.mock.calls.length]).toEqual([cold, 5]);
});

test.each(['cold', 'hot'])('a %s wrapped function binds and refuses a very long list', (state) => {
  const fn = wrapper((call) => call.proceed())(echo('*args, last'));
  const args = Array.from({ length: 5000 }, (_, index) => index);
  if (state === 'hot') heat(() => fn(kw({ last: 1 })));
  expect(fn(...args, kw({ last: 1 }))).toEqual({ args, last: 1 });
  expect(thrownBy(() => fn(...args)).message).toBe(thrownBy(() => fn()).message);
});

test('names are only ever strings in the source, and values are not in it', () => {
  const old = '"]);throw 1//\n';
  const fn = renameKeyword(echo(signature('slow, body, return?, **K').defaults({ return: 'secret' })), old, 'body', {
    warn() {},
  });
  heat(() => fn(1, 2));
  expect(fn(1, kw({ [old]: 2, put: 3 }))).toEqual({ slow: 1, body: 2, return: 'secret', K: { put: 3 } });
  expect(sources[0]).toContain(JSON.stringify(old));
  expect(sources[0]).not.toContain('secret');
});

test.each([
  ['simple', 'a, b, c?, *, d?'],
  ['defaults', signature('a, /, b?, *, c').defaults({ b: 0 })],
  ['variadic', 'a, *args, b?, **rest'],
])('writes this for the %s signature', async (kind, spec) => {
  const fn = echo(spec);
  heat(() => fn(...(kind === 'defaults' ? [1, kw({ c: 2 })] : [1, 2])));
  const readable = await format(`// ${fn.signature}\n${sources[0]}`, { parser: 'babel' });
  await expect(readable).toMatchFileSnapshot(`../snapshots/generated-${kind}.txt`);
});

test('the switch prevents the attempt', () => {
  const fn = echo('a');
  disableCodeGeneration();
  heat(() => fn(1));
  delete globalThis[SWITCH];
  expect([fn(2), sources]).toEqual([{ a: 2 }, []]);
});

test.runIf(isForbidden)('where it is forbidden, there is one attempt and no error', () => {
  for (const fn of [echo('a'), echo('a')]) heat(() => expect(fn(1)).toEqual({ a: 1 }));
  expect(sources).toHaveLength(1);
});

test.skipIf(isForbidden)('writes this for a stack of wrappers', async () => {
  const adding = wrapper({ adds: signature('*, tag?') }, (call) => call.proceed());
  const fn = adding(wrapper((call) => call.proceed())(echo('a, b?')));
  heat(() => fn(1));
  const readable = await format(`// ${fn.signature}\n${sources[1]}`, { parser: 'babel' });
  await expect(readable).toMatchFileSnapshot('../snapshots/generated-stack.txt');
});
