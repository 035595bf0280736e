import { bind, def, kw, partial, placeholder, signature, signed, tryCall, wrapper } from 'callsig';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { heat, thrownBy } from './support.js';

const save = signature('name, size?, *, force?')
  .schemas({ name: z.string().min(1) })
  .defaults({ size: 1 });

function method(...args) {
  return [this, bind(save, args)];
}

test('a wrapper above a signed method sees the record and its sources, and the method gets its receiver', () => {
  const seen = [];
  const spying = wrapper((call) => (seen.push(call.name, call.bound, call.sources), call.proceed()));
  const store = { save: spying(signed(save)(method)) };
  expect(store.save('a', kw({ force: true }))).toEqual([store, { name: 'a', size: 1, force: true }]);
  expect(seen).toEqual([
    'method',
    { name: 'a', size: 1, force: true },
    { name: 'position', size: 'default', force: 'keyword' },
  ]);
});

test('wrappers use, supply and add its parameters', () => {
  const trimming = wrapper({ uses: signature('name') }, (call) => call.proceed({ name: call.bound.name.trim() }));
  const sizing = wrapper({ supplies: signature('size') }, (call) => call.proceed({ size: 9 }));
  const tagging = wrapper({ adds: signature('*, tag') }, (call, { tag }) => [tag, call.proceed()[1]]);
  const stacked = tagging(sizing(trimming(signed(save)(method))));
  expect(stacked(' a ', kw({ tag: 't' }))).toEqual(['t', { name: 'a', size: 9 }]);
  expect(() => stacked('a')).toThrow("method() missing 1 required keyword-only argument: 'tag'");
  expect(() => stacked('', kw({ tag: 't' }))).toThrow("argument 'name' has the wrong type");
});

test('the method itself is left as it was, and a declared function serves partial and tryCall', async () => {
  signed(save)(method);
  expect(method).not.toHaveProperty('signature');
  const declared = signed(save)((...args) => bind(save, args));
  expect(partial(declared, kw({ size: 2 }))('a')).toEqual({ name: 'a', size: 2 });
  expect((await tryCall(declared, [''])).error.code).toBe('wrong-type');
});

test('what is no signature, no function or signed already is refused', () => {
  expect(() => signed('name')).toThrow('the signature must be made by signature(), not string');
  expect(() => signed(save)(undefined)).toThrow('the function must be a function, not undefined');
  expect(() => signed(save)(def('a', () => 0))).toThrow('the function has a signature already: @signed() goes below');
  expect(() => wrapper({ uses: signature('name') }, () => 0)(method)).toThrow('a method gets from @signed()');
});

test("a signed function's properties stay those of the function", () => {
  const counted = Object.assign(() => counted.calls++, { calls: 0 });
  const withSignature = signed(signature(''))(counted);
  withSignature();
  expect([withSignature.calls, withSignature.signature.text]).toEqual([1, '']);
});

test('a function that has the signature already is given back', () => {
  for (const fn of [def(save, () => 0), def(String(save), () => 0), signed(save)(method)])
    expect(signed(save)(fn)).toBe(fn);
});

test("a refusal starts with the method's name, also if it is async or hot, and its stack still starts at the method", async () => {
  const [get, fetch] = [
    function get(...args) {
      return bind(save, args);
    },
    async function fetch(...args) {
      return bind(save, args);
    },
  ].map((fn) => signed(save)(fn));
  const error = thrownBy(() => get());
  expect([error.message, error.code]).toEqual([
    "get() missing 1 required positional argument: 'name'",
    'missing-argument',
  ]);
  expect(error.stack).toMatch(/^\w+: get\(\) missing 1 .*\n +at get /);
  await expect(fetch('a', kw({ z: 1 }))).rejects.toThrow(/^fetch\(\) got an unexpected keyword argument 'z'/);
  heat(() => get('a'));
  expect(() => get('')).toThrow(/^get\(\) argument 'name' has the wrong type/);
});

test("a refusal of another call, within the method or after it, does not get the method's name", () => {
  const outer = signed(save)(function outer(...args) {
    bind(save, args);
    return method();
  });
  expect(() => outer('a')).toThrow(/^missing 1/);
  thrownBy(() => outer());
  expect(() => method()).toThrow(/^missing 1/);
});

test.each([
  ['without', method],
  ['with', signed(save)(method)],
])('partial takes a method %s @signed, and passes this on', (_, fn) => {
  const keywords = { force: true };
  const store = {
    forced: partial(fn, kw(keywords)),
    sized: partial(fn, placeholder, 2, kw(keywords)),
    named: partial(fn, 'a'),
  };
  keywords.force = 'changed';
  expect(store.forced('a')).toEqual([store, { name: 'a', size: 1, force: true }]);
  expect(store.forced('a', kw({ force: false, size: 3 }))[1]).toEqual({ name: 'a', size: 3, force: false });
  expect(store.forced('a', kw({ force: undefined }))[1].force).toBe(true);
  expect(store.sized('b')).toEqual([store, { name: 'b', size: 2, force: true }]);
  expect(store.named(kw({ size: 3 }))).toEqual([store, { name: 'a', size: 3 }]);
  expect(partial(store.named, kw({ size: 4 }))()[1]).toEqual({ name: 'a', size: 4 });
  expect(() => store.named(kw({ name: 'b' }))).toThrow("got multiple values for argument 'name'");
  expect(() => store.sized(kw({}))).toThrow('missing');
  expect(() => partial(fn, kw({}), 1)).toThrow('got kw() as a value');
});

test('partial takes a declared class, and still refuses keywords for one that names its parameters', () => {
  class Saved {
    kind = String('saved');
    constructor(...args) {
      Object.assign(this, bind(save, args));
    }
  }
  expect({ ...partial(partial(Saved, 'a'), kw({ size: 2 }))() }).toEqual({ kind: 'saved', name: 'a', size: 2 });
  expect(partial(class extends Saved {}, kw({ name: 'b' }))().name).toBe('b');
  class Sized {
    constructor(size = 1) {
      this.size = size;
    }
  }
  expect(() => partial(Sized, kw({ size: 2 }))).toThrow('a plain function takes no keywords');
});
