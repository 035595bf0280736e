import { promisify } from 'node:util';
import { def, kw, overload, partial, renameKeyword, signature, signed, tryCall, wrapper } from 'callsig';
import lodash from 'lodash';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { echo, heat } from './support.js';

const passing = (options = {}) => wrapper(options, (call) => call.proceed());
const logged = passing();
const retry = passing({ adds: signature('*, retries?') });
const counted = wrapper(
  {
    state: () => ({ calls: 0 }),
    members: (state) => ({
      get calls() {
        return state.calls;
      },
      set calls(value) {
        state.calls = value;
      },
    }),
  },
  (call) => (call.state.calls++, call.proceed()),
);

const OUTER = {
  keeping: logged,
  adding: retry,
  'adding in front': passing({ adds: signature('first, /') }),
  supplying: wrapper({ supplies: signature('b') }, (call) => call.proceed({ b: 0 })),
};

describe('state and members', () => {
  test.each([
    ['a def', () => echo('a?')],
    ['a plain function', () => () => 0],
    ['an overload', () => overload(echo('a?'))],
    ['a proxy', () => new Proxy(echo('a?'), {})],
  ])('each function has its own, cold and hot: %s', (_, make) => {
    const inner = make();
    const [first, second] = [counted(inner), logged(counted(inner))];
    first();
    for (let count = 0; count < 500; count++) second();
    expect([first.calls, second.calls]).toEqual([1, 500]);
    expect(inner).not.toHaveProperty('calls');
  });

  test('state is made once, when the wrapper is applied and fits', () => {
    const state = vi.fn(() => 'made');
    const reading = wrapper({ state, uses: signature('a') }, (call) => call.state);
    expect(() => reading(echo('b'))).toThrow("no parameter 'a'");
    expect(state).not.toHaveBeenCalled();
    const fn = reading(echo('a'));
    expect([state.mock.calls.length, fn(1), fn(2), state.mock.calls.length]).toEqual([1, 'made', 'made', 1]);
  });

  test('a member hides an inner one, and leaves it alone', () => {
    const inner = counted(echo(''));
    const outer = counted(inner);
    outer();
    inner();
    outer.calls += 10;
    expect([outer.calls, inner.calls]).toEqual([11, 2]);
  });

  test.each(Object.keys(OUTER))('members and properties come through a wrapper that is %s', (name) => {
    const bare = Object.assign(echo('b'), { tag: 'a' });
    const inner = counted(bare);
    const outer = retry === OUTER[name] ? logged(retry(inner)) : retry(OUTER[name](inner));
    inner(1);
    Object.assign(bare, { tag: 'b', late: true });
    expect([outer.calls, outer.tag, outer.late, Object.keys(outer)]).toEqual([1, 'b', true, Object.keys(inner)]);
    outer.calls = 5;
    expect(inner.calls).toBe(5);
  });

  test.each(Object.keys(OUTER))('other libraries see a function under a wrapper that is %s', (name) => {
    expect(lodash.isFunction(OUTER[name](echo('b')))).toBe(true);
  });

  test.each(Object.keys(OUTER))('a write to a property stays on a wrapper that is %s', (name) => {
    const inner = Object.assign(echo('b'), { tag: 'inner' });
    const [outer, other] = [OUTER[name](inner), OUTER[name](inner)];
    Object.assign(outer, { tag: 'outer' });
    expect([outer.tag, other.tag, inner.tag]).toEqual(['outer', 'inner', 'inner']);
  });

  test('the promise form of a function has its state and its members', async () => {
    const [state, members] = [vi.fn(() => ({ calls: 0 })), vi.fn((count) => count)];
    const counting = wrapper({ state, members }, (call) => (call.state.calls++, call.proceed()));
    const wait = logged(counting(Object.assign((done) => done(), { [promisify.custom]: async () => 'later' })));
    wait(() => {});
    expect(await promisify(wait)()).toBe('later');
    expect([wait.calls, promisify(wait).calls]).toEqual([2, 2]);
    expect(state).toHaveBeenCalledOnce();
    expect(members).toHaveBeenCalledOnce();
  });

  test('what describes the calls of a function does not come through a wrapper that adds', async () => {
    const twinned = Object.assign((done) => done(null, 'wrapped'), { [promisify.custom]: async () => 'bare' });
    expect(await promisify(retry(twinned))()).toBe('wrapped');
    expect(await tryCall(retry(overload(def('a', ({ a }) => a))), [1], { retries: 1 })).toEqual({ ok: true, value: 1 });
  });

  test('the members may be an instance, and any key is a key', () => {
    const fn = passing({ members: () => new Map([['a', 1]]) })(echo(''));
    expect([retry(fn).get('a'), fn.size, [...fn], fn.constructor]).toEqual([1, 1, [['a', 1]], Function]);
    const odd = passing({ members: () => JSON.parse('{ "__proto__": { "polluted": 1 } }') })(echo(''));
    expect([odd.polluted, odd.__proto__, odd()]).toEqual([undefined, { polluted: 1 }, {}]);
  });

  test("a method's members are on its function, for all instances", () => {
    class Shelf {
      read() {}
    }
    Shelf.prototype.read = counted(signed(signature(''))(Shelf.prototype.read));
    new Shelf().read();
    new Shelf().read();
    expect(Shelf.prototype.read.calls).toBe(2);
  });
});

describe('a positional in front', () => {
  const greeting = wrapper({ adds: signature('user, /, *, loud?') }, (call, added) => [added, call.proceed()]);

  test('goes to the wrapper alone, cold and hot', () => {
    const fn = greeting(echo('a, /, b?'));
    expect([String(fn.signature), fn.length]).toEqual(['user, a, /, b?, *, loud?', 2]);
    const outcome = [{ user: 'ada' }, { a: 1, b: 2 }];
    expect(fn('ada', 1, 2)).toEqual(outcome);
    heat(() => fn('ada', 1, 2));
    expect(fn('ada', 1, kw({ b: 2 }))).toEqual(outcome);
    expect(() => fn('ada')).toThrow("missing 1 required positional argument: 'a'");
  });

  test('works on a plain function and a proxy, and under partial', () => {
    expect(greeting(Math.max)('ada', 1, 2)).toEqual([{ user: 'ada' }, 2]);
    expect(partial(greeting(new Proxy(echo('a'), {})), 'ada')(1)).toEqual([{ user: 'ada' }, { a: 1 }]);
  });

  test('leaves its name to **rest, unless that name is taken', () => {
    expect(greeting(echo('**rest'))('ada', kw({ user: 1 }))).toEqual([{ user: 'ada' }, { rest: { user: 1 } }]);
    expect(() => greeting(partial(echo('user, **rest'), 0))('ada', kw({ user: 1 }))).toThrow('multiple values');
  });
});

describe('a key of **rest', () => {
  const sig = signature('a?, **rest').schemas({ rest: z.string().transform(Number) });
  const supplying = wrapper({ supplies: signature('base') }, (call) => call.proceed({ base: '1' }));
  const using = (changes) => wrapper({ uses: signature('base?') }, (call) => [call.bound, call.proceed(changes)]);

  test.each([
    ['a def', () => echo(sig)],
    ['a proxy', () => new Proxy(echo(sig), {})],
    ['a wrapped one', () => logged(echo(sig))],
  ])('is supplied and used, and each value meets its schema once: %s', (_, make) => {
    expect(supplying(make())(kw({ z: '2' }))).toEqual({ rest: { z: 2, base: 1 } });
    expect(() => supplying(make())(kw({ base: '2' }))).toThrow("unexpected keyword argument 'base'");
    const seen = { base: 3, rest: { z: 2 } };
    const given = kw({ base: '3', z: '2' });
    expect(using()(make())(given)).toEqual([seen, { rest: { base: 3, z: 2 } }]);
    expect(logged(using({ base: 4 })(make()))(given)).toEqual([seen, { rest: { base: 4, z: 2 } }]);
    expect(using({ base: undefined })(make())(given)).toStrictEqual([seen, { rest: { z: 2 } }]);
    expect(using()(make())()).toStrictEqual([{ rest: {} }, { rest: {} }]);
  });

  test('one that is used stays out of the signature, and the old forms of call stay', () => {
    const inner = renameKeyword(echo('a?, **rest'), 'old', 'a', { warn() {} });
    expect(using()(inner).signature).toBe(inner.signature);
    expect(using()(inner)(kw({ old: 1, base: 2 }))[1]).toEqual({ a: 1, rest: { base: 2 } });
    const both = passing({ uses: signature('base'), adds: signature('*, tag?') })(echo('**rest'));
    expect([String(both.signature), both(kw({ base: 1, tag: 2 }))]).toEqual(['*, tag?, **rest', { rest: { base: 1 } }]);
  });

  test('overrides one that partial has fixed, and is missed if it is not supplied', () => {
    expect(supplying(partial(echo('a, **rest'), 0, kw({ base: 0, z: 0 })))()).toEqual({
      a: 0,
      rest: { base: '1', z: 0 },
    });
    expect(passing({ supplies: signature('base') })(echo('**rest'))).toThrow("keyword-only argument: 'base'");
  });
});

test("a wrapper's code gets the call's this, at any depth, cold and hot", () => {
  const noting = wrapper(function (call) {
    this.seen.push([this.name, call.receiver.name]);
    return call.proceed();
  });
  const holder = { name: 'holder', seen: [], signed: noting(noting(echo(''))), plain: noting(noting(() => 0)) };
  heat(() => (holder.signed(), holder.plain()));
  holder.seen.length = 0;
  holder.signed();
  holder.plain();
  expect(holder.seen).toEqual(Array(4).fill(['holder', 'holder']));
});

test.each([
  [() => passing({ state: new Map() }), "'state' must be a function"],
  [() => passing({ members: { tag: 1 } }), "'members' must be a function"],
  [() => passing({ members() {} })(echo('')), 'the members must be an object, not undefined'],
  [() => passing({ members: () => ({ signature: 1 }) })(() => 0), "a member cannot be named 'signature'"],
  [() => passing({ members: () => ({ call() {} }) })(echo('')), "a member cannot be named 'call'"],
  [() => passing({ adds: signature('*more') }), "'more' is not a keyword-only parameter, nor a positional-only one"],
  [() => passing({ adds: signature('a?, /') })(echo('b')), "adds 'a' as optional, in front of a parameter"],
  [() => passing({ adds: signature('a, /') })(echo('a')), "the function has a parameter 'a' already"],
  [() => passing({ uses: signature('a') })(partial(echo('a, **rest'), 1)), "the function has no parameter 'a'"],
])('bad options are refused: %s', (make, message) => {
  expect(make).toThrow(message);
});
