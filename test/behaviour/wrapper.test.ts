import { composeWrappers, def, fresh, kw, lenient, partial, placeholder, signature, wrapper } from 'callsig';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { echo, heat } from './support.js';

function spying() {
  const calls = [];
  return [calls, wrapper((call) => (calls.push(call), call.proceed()))];
}

const adding = wrapper({ adds: signature('*, tag?').defaults({ tag: 't' }) }, (call, { tag }) => ({
  ...call.proceed(),
  outer: tag,
}));
const supplying = wrapper({ supplies: signature('db') }, (call) => call.proceed({ db: 'db' }));

test('sees the call, and keeps the name, this and the signature', () => {
  const [calls, spy] = spying();
  const inner = def('a, b?', function method(bound) {
    return [this, bound];
  });
  const holder = { method: spy(inner) };
  expect(holder.method(kw({ a: 1 }))).toEqual([holder, { a: 1 }]);
  expect(holder.method.name).toBe('method');
  expect(holder.method.signature).toBe(inner.signature);
  expect(calls[0]).toMatchObject({
    name: 'method',
    signature: inner.signature,
    bound: { a: 1 },
    target: inner,
    receiver: holder,
  });
});

test("a bad call fails before the wrapper's code runs", () => {
  const [calls, spy] = spying();
  expect(() => spy(echo('a'))()).toThrow('f() missing');
  expect(() => spy(echo(signature('a').schemas({ a: z.string() })))(1)).toThrow('wrong type');
  expect(calls).toEqual([]);
});

test('can skip the function, or change values', () => {
  const body = vi.fn();
  expect(wrapper(() => 'skipped')(def('', body))()).toBe('skipped');
  expect(body).not.toHaveBeenCalled();
  const changing = (changes) =>
    wrapper((call) => call.proceed(changes))(echo(signature('a, b?, *args').defaults({ b: 0 })));
  expect(changing({ a: 5, b: undefined, args: [6] })(1, 2)).toEqual({ a: 5, b: 0, args: [6] });
  expect(() => changing({ z: 1 })(1)).toThrow("f() the signature has no parameter 'z'");
  expect(() => changing({ args: 1 })(1)).toThrow("'args' must be an array, not number");
});

test('defaults and schemas run once, and a supplied value is checked', () => {
  const sig = signature('n, id?')
    .schemas({ n: z.string().transform(Number) })
    .defaults({ id: fresh(() => ({})) });
  const [calls, spy] = spying();
  const bound = spy(wrapper((call) => call.proceed(call.bound))(echo(sig)))('1');
  expect(bound.n).toBe(1);
  expect(bound.id).toBe(calls[0].bound.id);
  const giving = (n) => wrapper({ supplies: signature('n') }, (call) => call.proceed({ n }))(echo(sig));
  expect(giving('2')().n).toBe(2);
  expect(giving(2)).toThrow("argument 'n' has the wrong type");
});

test('undefined in a hole stands for the default under a wrapper too', () => {
  const sig = signature('a?, b?, c?').schemas({ a: z.number(), b: z.number() }).defaults({ a: 1 });
  const fixed = partial(echo(sig), placeholder, placeholder, 3);
  expect(fixed.signature.parameters[0]).toEqual({
    name: 'a',
    kind: 'positional-only',
    optional: false,
    schema: sig.parameters[0].schema,
  });
  for (const fn of [spying()[1](fixed), lenient(fixed)]) expect(fn(undefined, undefined)).toStrictEqual({ a: 1, c: 3 });
});

test('a second attempt does not see what the first did to the record', () => {
  const twice = wrapper(({ proceed }) => [proceed(), proceed()]);
  expect(twice(def('n, *args', (bound) => (bound.n += bound.args.push(0))))(1)).toEqual([2, 2]);
  expect(twice(def('n', (bound) => ++bound.n))(1)).toEqual([2, 2]);
});

test('added keywords never reach the function', () => {
  const fn = adding(echo('a, **rest'));
  expect(String(fn.signature)).toBe('a, *, tag?, **rest');
  expect(fn(1, kw({ tag: 'x', z: 2 }))).toEqual({ a: 1, rest: { z: 2 }, outer: 'x' });
  expect(adding((...args) => ({ args }))(1, 2)).toEqual({ args: [1, 2], outer: 't' });
  expect(adding(partial(echo('tag, /'), 'inner'))(kw({ tag: 'x' }))).toEqual({ tag: 'inner', outer: 'x' });
});

test('supplied parameters leave the signature', () => {
  const fn = supplying(echo('a, db, b, **rest'));
  expect(String(fn.signature)).toBe('a, b, **rest');
  expect(fn(1, 2)).toEqual({ a: 1, db: 'db', b: 2, rest: {} });
  expect(() => fn(1, 2, kw({ db: 0 }))).toThrow("unexpected keyword argument 'db'");
  expect(() => wrapper({ supplies: signature('db') }, (call) => call.proceed())(echo('db'))()).toThrow(
    "argument: 'db'",
  );
});

test('wrappers and partials stack in any order', () => {
  const steps = [adding, supplying, (fn) => partial(fn, 1), spying()[1]];
  const orders = (rest) =>
    rest.length
      ? rest.flatMap((step) => orders(rest.filter((other) => other !== step)).map((order) => [step, ...order]))
      : [[]];
  for (const order of orders(steps)) {
    const fn = order.reduce((inner, step) => step(inner), echo('a, db, b'));
    expect([fn.name, String(fn.signature), fn(2)]).toEqual(['f', 'b, *, tag?', { a: 1, db: 'db', b: 2, outer: 't' }]);
  }
});

test('sees how each parameter got its value, through other layers too', () => {
  const [calls, spy] = spying();
  const inner = spy(echo(signature('a, b, c, db, d?, e?, **rest').defaults({ d: 0 })));
  spy(lenient(partial(supplying(inner), placeholder, 2, kw({ c: 3 }))))(1, kw({ z: 1 }));
  expect(calls.map(({ sources }) => sources)).toEqual([
    { a: 'position', surplus: 'absent', c: 'default', d: 'default', e: 'absent', rest: 'keyword' },
    { a: 'position', b: 'position', c: 'keyword', db: 'keyword', d: 'default', e: 'absent', rest: 'keyword' },
  ]);
});

test('passes a plain function its arguments as they are, and keeps its properties', () => {
  const [calls, spy] = spying();
  const plain = Object.assign((first, ...args) => [first, ...args], { cancel: 1 });
  const marker = kw({});
  expect(spy(plain)(1, marker)[1]).toBe(marker);
  expect([spy(plain).cancel, spy(plain).length, calls[0].bound.args[0]]).toEqual([1, 1, 1]);
  expect(spy(plain)).not.toHaveProperty('signature');
});

test.each([
  [() => adding(echo('tag')), "the function has a parameter 'tag' already"],
  [() => supplying(echo('*db')), "the function has no parameter 'db'"],
  [() => wrapper({ adds: signature('a') }, () => {}), "'a' is not a keyword-only parameter"],
  [() => wrapper({ add: signature('*, a') }, () => {}), "there is no option 'add'"],
  [
    () => wrapper({ uses: signature('a?').defaults({ a: 1 }) }, () => {}),
    'supplies and uses take no defaults or schemas',
  ],
  [
    () => wrapper({ supplies: signature('n?') }, () => {})(echo('n')),
    "has 'n' as optional, but the function requires it",
  ],
  [() => wrapper({ uses: signature('n?') }, () => {})(echo('n')), "has 'n' as optional, but the function requires it"],
  [
    () => wrapper({ supplies: signature('n'), uses: signature('n') }, () => {}),
    "'n' is supplied, so the wrapper cannot use",
  ],
  [() => wrapper({}), 'the wrapper must be a function, not object'],
  [() => adding(null), 'the function must be a function, not null'],
])('refuses misuse %#', (action, message) => {
  expect(action).toThrow(message);
});

test('a hot stack shows and does all that a cold one does', () => {
  const [calls, spy] = spying();
  const twice = wrapper(({ proceed }) => [proceed(), proceed({ n: 5 }), proceed()]);
  const body = def(signature('n, d?, e?').defaults({ d: 0 }), function (bound, ...more) {
    return [this, ++bound.n, bound, more];
  });
  const holder = { fn: spy(adding(spy(twice(spy(body))))) };
  function observe() {
    calls.length = 0;
    const result = holder.fn(kw({ n: 1, tag: 'x' }));
    return [result, calls.map((call) => ({ ...call, proceed: 0, sources: call.sources }))];
  }
  const cold = observe();
  heat(observe);
  expect(observe()).toStrictEqual(cold);
  expect(cold[0][2]).toEqual([holder, 2, { n: 2, d: 0 }, []]);
});

test('composed wrappers run from the first to the last, and each keeps its options', () => {
  const order = [];
  const noting = (word) => wrapper((call) => (order.push(word), call.proceed()));
  const stacked = composeWrappers(noting('outer'), composeWrappers(adding, supplying), noting('inner'))(echo('db, a'));
  expect(String(stacked.signature)).toBe('a, *, tag?');
  expect(stacked(1, kw({ tag: 'x' }))).toEqual({ db: 'db', a: 1, outer: 'x' });
  expect(order).toEqual(['outer', 'inner']);
  expect([echo('a')].map(composeWrappers(adding))[0](1)).toEqual({ a: 1, outer: 't' });
});

test('only functions can be composed', () => {
  expect(() => composeWrappers()).toThrow('the wrapper must be a function');
  expect(() => composeWrappers(adding, {})).toThrow('the wrapper must be a function');
});

test.each([
  ['a function with a signature', (body) => def('', body)],
  ['a plain function', (body) => body],
])('the properties of %s stay live', (_, make) => {
  const fn = Object.assign(
    make(() => fn.calls++),
    { calls: 0 },
  );
  const wrapped = spying()[1](spying()[1](fn));
  wrapped();
  expect({ ...wrapped }.calls).toBe(1);
});

test('a hot wrapper gets a new object of added values for each call, as a cold one does', () => {
  const fn = wrapper((_, added) => added)(def('a', () => 0));
  heat(() => fn(1));
  expect(fn(1)).not.toBe(fn(1));
});
