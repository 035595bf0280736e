import { disableCodeGeneration, kw, partial, renameKeyword, signature, wrapper } from 'callsig';
import { format } from 'prettier';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { echo, heat } from './support.js';

const SWITCH = Symbol.for('callsig.noCodeGeneration');
const isForbidden = process.execArgv.includes('--disallow-code-generation-from-strings');
let sources;

beforeEach(() => {
  sources = [];
  const construct = (target, args) => (sources.push(args.at(-1)), Reflect.construct(target, args));
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
});

afterEach(() => {
  vi.unstubAllGlobals();
  delete globalThis[SWITCH];
});

test('generates once, and only for a hot function', () => {
  const fn = echo('a');
  for (let count = 0; count < 100; count++) fn(1);
  expect(sources).toHaveLength(0);
  heat(() => fn(1));
  heat(() => fn(1));
  expect(sources).toHaveLength(1);
});

test.skipIf(isForbidden)('an accepted call no longer reaches the reference binder', () => {
  const fn = partial(echo(signature('a, b, /, c?, *args, d, **rest').defaults({ c: 0 })), 1);
  let listings = 0;
  const args = [2, 3, 4, kw({ d: 5, z: 6 })];
  heat(() => fn(...args));
  const keys = vi.spyOn(Object, 'keys').mockImplementation(() => (listings++, []));
  const bound = fn(...args);
  keys.mockRestore();
  expect([bound, listings]).toStrictEqual([{ a: 1, b: 2, c: 3, args: [4], d: 5, rest: { z: 6 } }, 0]);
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
