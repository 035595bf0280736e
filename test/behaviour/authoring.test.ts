import * as callsig from 'callsig';
import { describe, expect, test, vi } from 'vitest';
import * as v from 'valibot';
import { z } from 'zod';
import { shapeSubjects } from '../lock/cases.js';
import { signatureOf } from '../lock/judges.js';
import { echo, thrownBy } from './support.js';

const { bind, def, kw, overload, partial, signature, toArguments, tryBind, wrapper } = callsig;

describe('introspection', () => {
  const sig = signature('a, /, b, c?, *args, d?, **rest').defaults({ d: 0 });

  test('names and arity', () => {
    expect(callsig.namesOf(echo(sig))).toEqual({
      positionalOnly: ['a'],
      positionalOrKeyword: ['b', 'c'],
      varPositional: 'args',
      keywordOnly: ['d'],
      varKeyword: 'rest',
    });
    expect([sig, signature('a, b?, *, c')].map(callsig.arityOf)).toEqual([
      { min: 2, max: Infinity },
      { min: 1, max: 2 },
    ]);
  });

  test('bindPartial allows only missing parameters', () => {
    expect(callsig.bindPartial(sig, [], { b: 2 })).toStrictEqual({ b: 2, args: [], d: 0, rest: {} });
    expect(() => callsig.bindPartial(sig, [1, 2], { b: 2 })).toThrow('multiple values');
  });

  test('sourcesOf', () => {
    expect(callsig.sourcesOf(sig, [1, kw({ b: 2, d: undefined, z: 3 })])).toEqual({
      a: 'position',
      b: 'keyword',
      c: 'absent',
      args: 'absent',
      d: 'default',
      rest: 'keyword',
    });
    expect(() => callsig.sourcesOf(sig, [])).toThrow('missing 2');
  });

  test('toArguments binds back to the same record, for every shape', () => {
    let count = 0;
    for (const subject of shapeSubjects()) {
      const shape = signatureOf(subject);
      for (const { args, keywords } of subject.calls) {
        const { bound } = tryBind(
          shape,
          args.map((value) => (value === 2 ? undefined : value)),
          Object.fromEntries(keywords),
        );
        if (bound && ++count) expect(bind(shape, toArguments(shape, bound))).toStrictEqual(bound);
      }
    }
    expect(count).toBeGreaterThan(1000);
  });

  test('toArguments refuses a record that no call gives', () => {
    expect(() => toArguments(sig, { a: 1 })).toThrow("missing 1 required positional argument: 'b'");
    expect(() => toArguments(sig, { a: 1, b: 2, z: 3 })).toThrow("no parameter 'z'");
    expect(() => toArguments(sig, { a: 1, b: 2, rest: { c: 3 } })).toThrow("multiple values for argument 'c'");
  });
});

describe('evolving', () => {
  const { deprecatePositional, renameKeyword } = callsig;
  const orders = {
    'rename last': (fn, options) => renameKeyword(deprecatePositional(fn, ['b', 'c'], options), 'old', 'c', options),
    'rename between': (fn, options) =>
      deprecatePositional(renameKeyword(deprecatePositional(fn, ['b'], options), 'old', 'c', options), ['c'], options),
    'under a wrapper': (fn, options) => wrapper((call) => call.proceed())(orders['rename last'](fn, options)),
  };

  test.each(Object.keys(orders))('old forms work and warn once: %s', (order) => {
    const warn = vi.fn();
    const fn = orders[order](echo('a, *, b?, c?, **rest'), { warn });
    expect([String(fn.signature), fn(1, kw({ c: 3 })), warn.mock.calls]).toEqual([
      'a, *, b?, c?, **rest',
      { a: 1, c: 3, rest: {} },
      [],
    ]);
    for (const args of [
      [1, 2, kw({ old: 3 })],
      [1, 2, 3],
      [1, kw({ b: 2, old: 3 })],
    ])
      expect(fn(...args)).toEqual({ a: 1, b: 2, c: 3, rest: {} });
    expect(warn.mock.calls.flat()).toEqual([
      "f() passing 'b' by position is deprecated: pass it by keyword",
      "f() keyword 'old' is deprecated: use 'c'",
      "f() passing 'c' by position is deprecated: pass it by keyword",
    ]);
    for (const args of [
      [1, kw({ old: 1, c: 2 })],
      [1, 2, 3, kw({ old: 1 })],
    ]) {
      expect(() => fn(...args)).toThrow("f() got multiple values for argument 'c'");
    }
    expect(() => fn(1, 2, 3, 4)).toThrow('f() takes from 1 to 3 positional arguments but 4 were given');
  });

  test('warns on the console by default', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    renameKeyword(echo('a'), 'old', 'a')(kw({ old: 1 }));
    expect(warn.mock.calls).toEqual([["f() keyword 'old' is deprecated: use 'a'"]]);
    warn.mockRestore();
  });

  test.each([
    [() => deprecatePositional(echo('a'), ['a']), "'a' is not a keyword-only parameter"],
    [() => deprecatePositional(echo('*args, a'), ['a']), "'*args' takes the further positional arguments already"],
    [() => deprecatePositional(echo('*, a'), 'a'), 'the names must be an array, not string'],
    [() => renameKeyword(echo('a, /'), 'old', 'a'), "'a' is not a parameter that a keyword can fill"],
    [() => renameKeyword(echo('a, b'), 'a', 'b'), "the function has a parameter 'a' already"],
    [() => renameKeyword(echo('a'), { old: 'a' }), 'a name must be a string, not object'],
  ])('refuses misuse %#', (action, message) => {
    expect(action).toThrow(message);
  });
});

describe('breakingChanges', () => {
  const reasons = (before, after) =>
    callsig.breakingChanges(signature(before), signature(after)).map(({ reason }) => reason);

  test('shows a call for each', () => {
    expect(callsig.breakingChanges(signature('n, /, **rest'), signature('x?, **rest'))[0]).toEqual({
      kind: 'refused',
      reason: "got multiple values for argument 'x'",
      call: { args: ['n'], kwargs: { x: 'rest' } },
    });
    expect(callsig.breakingChanges(signature('a, b?'), signature('a, extra?, b?'))).toContainEqual({
      kind: 'changed',
      reason: "positional argument 2 went to 'b' and now goes to 'extra'",
      call: { args: ['a', 'b'], kwargs: {} },
    });
  });

  test('lists every reason, and no harmless change', () => {
    expect(reasons('a, *, b?, c?', 'a, *, d')).toEqual([
      "missing 1 required keyword-only argument: 'd'",
      "got an unexpected keyword argument 'b'",
      "got an unexpected keyword argument 'c'",
    ]);
    expect(reasons('**rest', '*, a?, **rest')).toEqual(["keyword 'a' went to '**rest' and now goes to 'a'"]);
    expect(reasons('a, /, *args', 'renamed, /, *others, b?')).toEqual([]);
  });

  test('notices a changed default', () => {
    const withDefault = (a) => signature('a?').defaults({ a });
    expect(callsig.breakingChanges(withDefault(1), withDefault(2))).toMatchObject([
      { reason: "the default of 'a' has changed" },
    ]);
    expect(callsig.breakingChanges(withDefault([]), withDefault([]))).toEqual([]);
  });
});

describe.each([
  ['zod', z.string().transform(Number), z.string().refine(async () => true)],
  ['valibot', v.pipe(v.string(), v.transform(Number)), v.pipeAsync(v.string())],
])('schemas from %s', (_, numeric, asynchronous) => {
  const sig = signature('a, b?, *args, c?, **rest')
    .schemas({ a: numeric, b: numeric, args: numeric, c: numeric, rest: numeric })
    .defaults({ c: 9 });

  test("the body gets the output, and the caller's values stay", () => {
    const [args, kwargs] = [Object.freeze(['1', undefined, '3']), Object.freeze({ z: '4' })];
    expect(bind(sig, args, kwargs)).toStrictEqual({ a: 1, args: [3], c: 9, rest: { z: 4 } });
  });

  test.each([
    [[1], 'a', "f() argument 'a' has the wrong type: "],
    [['1', '2', 3], 'args', "f() argument 'args' has the wrong type at '0': "],
    [['1', kw({ z: 1 })], 'rest', "f() argument 'rest' has the wrong type at 'z': "],
  ])('a failure names the parameter %#', (args, name, lead) => {
    const error = thrownBy(() => echo(sig)(...args));
    expect(error).toMatchObject({ code: 'wrong-type', names: [name], message: lead + error.issues[0].message });
  });

  test('partial checks its values at once, and once only', () => {
    expect(() => partial(echo(sig), 1)).toThrow('wrong type');
    const fixed = partial(echo(sig), '1', '2', callsig.placeholder, '4', kw({ c: '5', z: '6' }));
    expect(fixed('3', '7')).toEqual({ a: 1, b: 2, args: [3, 4, 7], c: 5, rest: { z: 6 } });
  });

  test('an asynchronous one is refused', () => {
    expect(() => bind(signature('a').schemas({ a: asynchronous }), ['a'])).toThrow(
      "the schema for 'a' is asynchronous",
    );
  });
});

test('schemas refuses what is no schema', () => {
  expect(() => signature('a').schemas({ a: String })).toThrow(
    "the schema for 'a' must be a Standard Schema, not function",
  );
});

test('lenient drops only the surplus', () => {
  const fn = callsig.lenient(echo('x, /, *, unknown?'));
  expect([5, 6].map(fn)).toEqual([{ x: 5 }, { x: 6 }]);
  expect(fn(1, kw({ x: 2, unknown: 3, other: 4 }))).toEqual({ x: 1, unknown: 3 });
  expect(callsig.lenient(echo('*args, **rest'))(1, kw({ z: 2 }))).toEqual({ args: [1], rest: { z: 2 } });
  expect(() => fn(kw({ other: 1 }))).toThrow("missing 1 required positional argument: 'x'");
});

describe('overload', () => {
  const ofNumber = def(signature('x').schemas({ x: z.number() }), () => 'number', { name: 'show' });
  const ofTwo = def('x, y?', function () {
    return this;
  });

  test('calls the first that accepts, with this', () => {
    const holder = { show: overload(ofNumber, ofTwo) };
    expect([holder.show(kw({ x: 1 })), holder.show('a'), holder.show(1, 2)]).toEqual(['number', holder, holder]);
  });

  test("gives each one's reason", () => {
    expect(thrownBy(() => overload(ofNumber, ofTwo)(1, 2, 3))).toMatchObject({
      code: 'no-overload',
      message:
        'show() no overload accepts the call: (x) takes 1 positional argument but 3 were given; (x, y?) takes from 1 to 2 positional arguments but 3 were given',
    });
  });

  test('a BindError from a body or a default is no mismatch', () => {
    const fail = () => echo('a')();
    for (const first of [def('x', fail), echo(signature('x, y?').defaults({ y: callsig.fresh(fail) }))]) {
      expect(() => overload(first, ofTwo)(1)).toThrow("f() missing 1 required positional argument: 'a'");
    }
  });
});

test('an old name is refused, not dropped, by what derives from the new signature', () => {
  const renamed = (text) => callsig.renameKeyword(echo(text), 'old', 'a');
  expect(() => partial(renamed('a?'))(kw({ old: 1 }))).toThrow("unexpected keyword argument 'old'");
  for (const fn of [partial(renamed('a?, **rest')), callsig.lenient(renamed('a?'))]) {
    expect(() => fn(kw({ old: 1 }))).toThrow("argument 'old'");
  }
});

test.each([z.object({ x: z.number() }), v.object({ x: v.number() })])(
  "a schema's message names the field %#",
  (point) => {
    expect(() => bind(signature('point').schemas({ point }), [{ x: 'a' }])).toThrow(
      "argument 'point' has the wrong type: x: ",
    );
  },
);

test('a misspelt option is refused', () => {
  expect(() => def('', () => {}, { nmae: 'f' })).toThrow("there is no option 'nmae'");
  expect(() => callsig.renameKeyword(echo('a'), 'old', 'a', { wran() {} })).toThrow("there is no option 'wran'");
});

test("for an optional parameter, a schema's undefined counts as not given", () => {
  const blank = z.string().transform((text) => text.length || undefined);
  const fn = echo(signature('r, a?, b?').schemas({ r: blank, a: blank, b: blank }).defaults({ a: 9 }));
  const record = { r: undefined, a: 9 };
  expect(fn('', '', '')).toStrictEqual(record);
  expect(partial(fn, '', '', '')()).toStrictEqual(record);
  expect(partial(fn, kw({ r: 'fixed', a: '' }))(kw({ r: '' }))).toStrictEqual(record);
  expect(wrapper((call) => call.proceed({ a: '' }))(fn)('', 'given')).toStrictEqual(record);
});

test('the calls that breakingChanges tries grow with the number of parameters, not with its square', () => {
  const callsFor = (size) => {
    const names = Array.from({ length: size }, (_, index) => `p${index}`);
    // Each call has its keywords made so.
    const made = vi.spyOn(Object, 'fromEntries');
    const changes = callsig.breakingChanges(signature(names.join()), signature(['first', ...names].join()));
    const count = made.mock.calls.length;
    made.mockRestore();
    expect(changes.length).toBeGreaterThan(0);
    return count;
  };
  expect(callsFor(80) / callsFor(40)).toBeLessThan(2.5);
});
