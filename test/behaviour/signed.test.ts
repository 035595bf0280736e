import { bind, def, kw, partial, signature, signed, tryCall, wrapper } from 'callsig';
import { expect, test } from 'vitest';
import { z } from 'zod';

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
  expect(() => stacked(' ', kw({ tag: 't' }))).toThrow("argument 'name' has the wrong type");
});

test('the method itself is left as it was, and a declared function serves partial and tryCall', async () => {
  signed(save)(method);
  expect('signature' in method).toBe(false);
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
