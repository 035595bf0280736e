// In every form of call, one mistake gives one error, and its first three lines say what is wrong.
import { describe, expect, test } from 'vitest';
import { compile, workspace } from '../support/compiler.js';
import { versions } from '../support/suites.js';

const PRELUDE = `import { bind, curry, def, generic, kw, overload, partial, signature, signed, wrapper } from 'callsig';
import type { Arguments, DeclaredArguments, DeclaredOverload, DeclaredOverloads, Signature } from 'callsig';
interface Params { method: 'GET' | 'POST'; url: string; timeout?: number }
const sig = signature('method, url, *, timeout?').of<Params>();
type Sig = typeof sig;
const tagging = wrapper({ adds: signature('*, tag?').of<{ tag?: string }>() }, (call) => call.proceed());
const request = def(sig, () => 0);
const loose = def('method, url, *, timeout?, body?', generic(<Body>(bound: Params & { body?: Body }) => bound.body));
declare function declared(...args: DeclaredArguments<Sig>): void;
const onHost = signature('host, /, method, url, *, timeout?').of<Params & { host: string }>();
class Client {
  constructor(...args: DeclaredArguments<Sig>) {}
  request(...args: DeclaredArguments<Sig>) {}
  hosted(...args: DeclaredArguments<typeof onHost>) {}
  @tagging @signed(sig) tagged(...args: DeclaredArguments<Sig, [typeof tagging]>) {}
}
declare const client: Client;
type Case<Method> = Signature<Sig['text'], Params & { method: Method }>;
interface Overloads extends DeclaredOverloads<Sig> {
  (...args: DeclaredOverload<Case<'GET'>, Sig>): string;
  (...args: DeclaredOverload<Case<'POST'>, Sig>): number;
}
declare const overloads: Overloads;
declare function native(...args: DeclaredOverload<Case<'GET'>, Sig>): string;
declare function native(...args: DeclaredOverload<Case<'POST'>, Sig>): number;
declare class Button { constructor(...args: DeclaredArguments<Signature<'label, **kwargs', { label: string; kwargs: { id: number } }>>) }
type Reading<Text> = Signature<'path, *, text?, limit?', { path: string; text?: Text; limit?: number }>;
declare class Files {
  constructor(...args: DeclaredArguments<Signature<'root?, mode?, *, timeout?', { root?: string; mode?: number; timeout?: number }>>);
  read(...args: DeclaredOverload<Reading<false>, Reading<boolean>>): Uint8Array;
  read(...args: DeclaredOverload<Reading<true>, Reading<boolean>>): string;
}
declare function get(...args: DeclaredArguments<Signature<'url, /, *, timeout?', Omit<Params, 'method'>>>): void;
declare function put(...args: DeclaredArguments<Signature<'key, value, /', { key: string; value: unknown }>>): void;
declare function sum(...args: DeclaredArguments<Signature<'start, *items, unit', { start: number; items: number[]; unit: string }>>): void;
const one = signature('a').of<{ a: number }>();`;

/** `$` stands for the arguments. A form that is `partly` takes a call that lacks some. */
const FORMS = {
  def: { code: 'request($)' },
  'a generic def': { code: 'loose($)' },
  'a wrapped def': { code: 'tagging(request)($)' },
  'a partial of a def': { code: "partial(def(onHost, () => 0), 'h')($)" },
  'a declared function': { code: 'declared($)', isDeclared: true },
  'a method': { code: 'client.request($)', isDeclared: true },
  'a decorated method': { code: 'client.tagged($)', isDeclared: true },
  'a constructor': { code: 'new Client($)', isDeclared: true },
  'a partial of a method': { code: "partial(client.hosted, 'h')($)", isDeclared: true },
  DeclaredOverloads: { code: 'overloads($)' },
  'signed overloads': { code: 'signed(sig)(native)($)' },
  'overload()': { code: 'overload(request)($)' },
  bind: { code: 'bind(sig, [$])' },
  'partial()': { code: 'partial(request, $)', partly: true },
  'partial() on a method': { code: 'partial(client.request, $)', partly: true },
  'curry()': { code: 'curry(request)($)', partly: true },
};

const WRONG_URL = /argument 'url' has the wrong type|'number' is not assignable to (parameter of )?type 'string'/;
const WRONG_TIMEOUT = /'timeout' has the wrong type|'string' is not assignable to type 'number/;

/**
 * The arguments, and what the error must say. A declared function has no overload that runs the binder, so for some
 * mistakes it has the compiler's words: the list that was expected, or the property that is missing.
 */
const MISTAKES = [
  { args: '', lacks: true, says: /missing 2 required positional arguments: 'method' and 'url'/ },
  { args: "'GET'", lacks: true, says: /missing 1 required positional argument: 'url'/ },
  {
    args: "'GET', kw({ timeout: 1 })",
    lacks: true,
    says: /missing 1 required positional argument: 'url'/,
    declared: /Property 'url' is missing/,
  },
  { args: "'GET', '/a', 5", says: /takes 2 positional arguments but (3|more) were given/ },
  { args: "'GET', '/a', 5, 6", says: /takes 2 positional arguments but (4|more) were given/ },
  { args: "'GET', '/a', { timeout: 1 }", says: /were given\. Did you forget kw\(\)\?/, but: ['overload()', 'curry()'] },
  {
    args: "'GET', 42",
    says: WRONG_URL,
    declared: /'\["GET", 42\]' is not assignable to type '\[method: .*url: (ByPosition<)?string/,
  },
  {
    args: "'GET', 42, kw({ timeout: 1 })",
    says: WRONG_URL,
    declared: /'\["GET", 42, .* is not assignable to type '\[method: OneOf<.*>, url: string/,
  },
  { args: "'GET', '/a', kw({ timeot: 1 })", says: /got an unexpected keyword argument 'timeot'/ },
  { args: "'GET', kw({ ulr: '/a' })", says: /got an unexpected keyword argument 'ulr'/ },
  { args: "'GET', '/a', kw({ url: '/b' })", says: /got multiple values for argument 'url'/ },
  { args: "'GET', '/a', kw({ timeout: '1' })", says: WRONG_TIMEOUT },
];

const TABLE = Object.entries(FORMS).flatMap(([name, { code, isDeclared, partly }]) =>
  MISTAKES.filter(({ lacks, but }) => !(lacks && partly) && !but?.includes(name)).map(({ args, says, declared }) => [
    code.replace('$', args),
    (isDeclared && declared) || says,
  ]),
);

/** `^` marks where the error has to start. */
const PLACED = [
  ['^get();', /missing 1 required positional argument: 'url'/],
  ['get(^42);', /Type 'number' is not assignable to type 'ByPosition<string/],
  ["get(^'/a', undefined);", /takes 1 positional argument but more were given/],
  ['get(kw(^{ timeout: 1 }));', /missing 1 required positional argument: 'url'/],
  ["get(kw({ ^url: '/a' }));", /positional-only arguments passed as keyword arguments: 'url'/],
  ["put(^'k');", /missing 1 required positional argument: 'value'/],
  ["put('k', kw(^{}));", /missing 1 required positional argument: 'value'/],
  ["put('k', kw({ ^value: 1 }));", /positional-only arguments passed as keyword arguments: 'value'/],
  ["new Button(^'a');", /missing 1 required keyword-only argument: 'id'/],
  ["new Button('a', kw(^{}));", /Property 'id' is missing/],
  ['^sum();', /missing 1 required positional argument: 'start'/],
  ['sum(^1, 2, 3);', /missing 1 required keyword-only argument: 'unit'/],
  ["sum(^1, '2', kw({ unit: 'm' }));", /is not assignable to type '\[start\?: number .*\.\.\.\(number/],
  ["partial(request, 'GET', '/a', ^true);", /takes 2 positional arguments but 3 were given/],
  ["partial(request, 'GET', ^42);", WRONG_URL],
  ["partial(request, 'GET', ^[1, 2]);", WRONG_URL],
  ['partial(request, kw({ ^timeot: 1 }));', /got an unexpected keyword argument 'timeot'/],
  ["partial(request, 'GET', ^kw({ timeout: '1' }));", WRONG_TIMEOUT],
  ["partial(parseInt, 'ff', ^'16');", /argument '2' has the wrong type/],
  ['bind(one, [], { ^b: 1 });', /got an unexpected keyword argument 'b'/],
  ["bind(one, [], { ^a: 'x' });", /argument 'a' has the wrong type/],
  ['bind(one, [1], { ^a: 1 });', /got multiple values for argument 'a'/],
  ['bind(one, [1, ^2]);', /takes 1 positional argument but 2 were given/],
  ['bind(one, ^[], {});', /missing 1 required positional argument: 'a'/],
  ["overloads('GET', ^42);", WRONG_URL],
  ["overloads(^Math.random() ? 'GET' : 'POST', '/a');", /no overload accepts the call/],
  ["native('POST', '/a', kw({ ^timeot: 1 }));", /got an unexpected keyword argument 'timeot'/],
  ["new Files().read('a', kw({ ^limit: '1' }));", /Type 'string' is not assignable to type 'number/],
  ["new Files().read('a', kw({ text: true, ^limit: [1] }));", /is not assignable to type 'number/],
  ["new Client({ method: 'GET', url: '/a' });", /"keywords go in kw\(\)"/],
  ['new Files(^{ timeout: 1 });', /"keywords go in kw\(\)"/],
  ["new Files(^'/a', { timeout: 1 });", /"keywords go in kw\(\)"/],
];

const CALLS = [...TABLE, ...PLACED];

// TypeScript 5.4 explains a pair of types only the first time that it refuses them, and the forms share their types.
describe.each([...new Set(['7', '5.9', ...versions('6.0')])])('on TypeScript %s', (version) => {
  test('each mistake gives one error, which says what is wrong, and where it can, stands there', async () => {
    const lines = CALLS.map(([code]) => code.replace('^', ''));
    const files = { 'main.ts': [PRELUDE, ...lines.map((line) => `${line};`)].join('\n') };
    const diagnostics = await compile(workspace(`mistakes-${version}`), files, { version });
    const first = PRELUDE.split('\n').length + 1;
    expect(diagnostics.filter(({ line }) => !(line >= first))).toEqual([]);
    const failures = CALLS.flatMap(([code, says], index) => {
      const errors = diagnostics.filter(({ line }) => line === first + index);
      const [{ text = '', column = 0 } = {}] = errors;
      const isSaid = text.split('\n', 3).some((line) => says.test(line));
      const isPlaced = !code.includes('^') || code.indexOf('^') === column - 1;
      return errors.length === 1 && isSaid && isPlaced ? [] : [{ code, errors }];
    });
    expect(failures).toEqual([]);
    expect(TABLE.length).toBeGreaterThan(170);
  });
});
