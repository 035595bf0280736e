// A wrapper reads a schema's output, so what it puts back is an output. What it supplies is an input.
import { bind, def, kw, lenient, partial, signature, signed, tryCall, wrapper } from 'callsig';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { heat } from './support.js';

const cents = z.number().transform((dollars) => dollars * 100);
const awaitedCents = z.number().transform(async (dollars) => dollars * 100);

const atLeast = (name, least) =>
  wrapper({ uses: signature(name) }, (call) => call.proceed({ [name]: Math.max(call.bound[name], least) }));
const showing = wrapper((call) => ({ shown: call.bound, sources: call.sources, got: call.proceed() }));

const own = (sig) => def(sig, (bound) => bound);
const proxied = (fn) => new Proxy(fn, {});

describe.each([
  ['a def', own],
  ['a proxy', (sig) => proxied(own(sig))],
  ['a bound function', (sig) => own(sig).bind(null)],
  ['a declared function', (sig) => signed(sig)((...args) => bind(sig, args))],
  ['a wrapper between two proxies', (sig) => proxied(wrapper((call) => call.proceed())(proxied(own(sig))))],
  ['a partial of a proxy', (sig) => partial(proxied(own(sig)))],
])('around %s', (_, make) => {
  const sig = signature('amount, tip?, **fees').schemas({ amount: cents, tip: cents, fees: cents });

  test('no schema converts a value again, cold and hot', () => {
    const charge = atLeast('amount', 100)(make(sig));
    const both = () => [charge(0.5).amount, charge(2).amount];
    expect(both()).toEqual([100, 200]);
    heat(both);
    expect(both()).toEqual([100, 200]);
  });

  test("a caller's equal value for another parameter is still an input", () => {
    const charge = atLeast('amount', 100)(make(sig));
    expect(charge(0.5, 100, kw({ post: 100 }))).toEqual({ amount: 100, tip: 10_000, fees: { post: 10_000 } });
  });

  test('so it is for a key of **rest', () => {
    const charge = atLeast('post', 100)(make(sig));
    expect(charge(100, kw({ post: 0.5, box: 100 }))).toEqual({ amount: 10_000, fees: { post: 100, box: 10_000 } });
  });

  test('wrappers further in see the output, as a keyword, and may put back another', () => {
    const { shown, sources, got } = atLeast('amount', 100)(showing(atLeast('amount', 150)(lenient(make(sig)))))(0.5);
    expect([shown.amount, sources.amount, got.amount]).toEqual([100, 'keyword', 150]);
  });

  test('a supplied value is an input', () => {
    const paying = wrapper({ supplies: signature('amount') }, (call) => call.proceed({ amount: 1 }));
    expect(paying(atLeast('amount', 50)(make(sig)))().amount).toBe(100);
  });

  test('tryCall awaits the first conversion, and there is no second', async () => {
    const charge = atLeast('amount', 100)(make(signature('amount').schemas({ amount: awaitedCents })));
    expect(await tryCall(charge, [0.5])).toEqual({ ok: true, value: { amount: 100 } });
  });
});
